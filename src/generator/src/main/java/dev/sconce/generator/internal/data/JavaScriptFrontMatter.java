package dev.sconce.generator.internal.data;

import dev.sconce.support.FaultCode;
import dev.sconce.support.FaultException;
import dev.sconce.support.SourceFile;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads Eleventy's JavaScript front matter without running it. Each line must assign a literal
 * value to a name.
 */
final class JavaScriptFrontMatter {
  private static final String SCALAR =
      "(?:\"(?:[^\"\\\\]++|\\\\[\"\\\\/nt])*+\"|'[^'\\\\]*+'|-?\\d++(?:\\.\\d++)?|true|false|null)";
  private static final Pattern ENTRY =
      Pattern.compile(
          "\\s*(?:(?:const|let|var)\\s+(\\w+)\\s*=|[\"']?(\\w+)[\"']?\\s*:)\\s*"
              + "(%s|\\[\\s*(?:%s\\s*,?\\s*)*+])\\s*[;,]?\\s*(?://.*)?".formatted(SCALAR, SCALAR));
  private static final Pattern IGNORED_LINE = Pattern.compile("\\s*(?:[{}];?|//.*)?\\s*");

  private JavaScriptFrontMatter() {}

  /** Parses {@code text}, which has the same line numbers as {@code source}. */
  static @Nullable Object read(SourceFile source, String text) {
    // These literals mean the same in YAML.
    StringBuilder yaml = new StringBuilder();
    List<String> lines = text.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      Matcher entry = ENTRY.matcher(lines.get(i));
      if (entry.matches()) {
        yaml.append(Objects.requireNonNullElse(entry.group(1), entry.group(2)));
        yaml.append(": ").append(entry.group(3));
      } else if (!IGNORED_LINE.matcher(lines.get(i)).matches()) {
        int start = source.offset(i, 0);
        throw new FaultException(
            source
                .span(start, source.lineEnd(start))
                .error(
                    FaultCode.FRONT_MATTER,
                    "Sconce runs no JavaScript, so it cannot tell what this line means.",
                    "Write a plain value on one line, as const title = \"Hello\"; or use YAML."));
      }
      yaml.append('\n');
    }
    return YamlData.read(source, yaml.toString());
  }
}
