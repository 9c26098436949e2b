package dev.sconce.check;

import dev.sconce.check.internal.markup.MarkupTag;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FaultException;
import dev.sconce.support.SourceFile;
import dev.sconce.support.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The reports that a user has turned off, with the setting or with a comment. */
final class Ignored {
  private static final String WORD = "sconce-ignore";
  private static final Pattern ALONE =
      Pattern.compile("\\s*(<!--((?!-->).)*-->|//.*|/\\*((?!\\*/).)*\\*/)\\s*");

  /** An entry of the setting. An empty code stands for all. */
  private record Rule(String code, Pattern file) {}

  private final List<Rule> rules = new ArrayList<>();

  /**
   * Reads the setting, in which an entry is a code, the end of a file's path, or {@code code:path}.
   *
   * @throws FaultException if one names no code and does not look like a path
   */
  Ignored(List<String> entries) {
    List<String> codes = Stream.of(FaultCode.values()).map(FaultCode::id).toList();
    for (String entry : entries) {
      String[] parts = entry.strip().split(":", 2);
      boolean isPath = parts.length == 1 && parts[0].matches(".*[./*\\\\].*");
      if (!isPath && !codes.contains(parts[0])) {
        throw new FaultException(
            FaultCode.SETTING,
            "\"%s\" cannot be ignored, as it is neither a code nor a file.".formatted(parts[0]),
            Spelling.nearest(parts[0], codes)
                .map("Did you mean \"%s\"?"::formatted)
                .orElse("Give a code such as unknown-path, or a path such as mail/**."));
      }
      rules.add(
          new Rule(
              isPath ? "" : parts[0],
              glob(isPath || parts.length == 2 ? parts[parts.length - 1] : "**")));
    }
  }

  private static Pattern glob(String path) {
    String whole = path.replace('\\', '/').replaceFirst("^\\.?/", "").replaceFirst("/$", "/**");
    return Pattern.compile(
        "(?:.*/)?" + Pattern.quote(whole).replace("**", "\\E.{0,}\\Q").replace("*", "\\E[^/]*\\Q"));
  }

  boolean bySetting(String code, String file) {
    return rules.stream()
        .anyMatch(
            rule ->
                (rule.code().isEmpty() || rule.code().equals(code))
                    && rule.file().matcher(file.replace('\\', '/')).matches());
  }

  /**
   * Whether a comment stands on the fault's line, or alone on the line above. A start tag counts as
   * one line, since no comment can stand inside it.
   */
  static boolean byComment(Fault fault, SourceFile file, List<MarkupTag> tags) {
    if (fault.range().line() == 0 || !file.text().contains(WORD)) {
      return false;
    }
    int offset = file.offset(fault.range().line() - 1, fault.range().column() - 1);
    int first = fault.range().line();
    int last = first;
    for (MarkupTag tag : tags) {
      int end = tag.attributes().stream().mapToInt(one -> one.written().end()).max().orElse(0);
      if (tag.span().start() <= offset && offset <= end) {
        first = Math.min(first, tag.span().line());
        last = Math.max(last, file.line(end) + 1);
      }
    }
    List<String> lines = file.text().lines().toList();
    String above = first > 1 ? lines.get(first - 2) : "";
    return (above.contains(WORD) && ALONE.matcher(above).matches())
        || lines.subList(first - 1, Math.min(last, lines.size())).stream()
            .anyMatch(line -> line.contains(WORD));
  }
}
