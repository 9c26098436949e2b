package dev.sconce.generator.internal.data;

import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FaultException;
import dev.sconce.support.FileNames;
import dev.sconce.support.Json;
import dev.sconce.support.SourceFile;
import dev.sconce.support.Span;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A template or a Markdown file, with its parsed front matter.
 *
 * @param bodyStart the offset after the front matter
 */
public record Document(SourceFile source, Map<String, @Nullable Object> values, int bodyStart) {

  private static final String UNREADABLE = "sconce:unreadable";

  private static final Pattern OPENING =
      Pattern.compile(
          "\\s*?^(?:(---)[ \\t]?(?<format>ya?ml|toml|json|js|javascript)?|(\\+\\+\\+))[ \\t]*\\n",
          Pattern.MULTILINE);
  private static final Pattern DASHES = Pattern.compile("\\n---[ \\t]*(\\n|\\z)");
  private static final Pattern DOTS = Pattern.compile("\\n\\.\\.\\.[ \\t]*(\\n|\\z)");
  private static final Pattern PLUSES = Pattern.compile("\\n\\+\\+\\+[ \\t]*(\\n|\\z)");

  /**
   * Hugo's JSON front matter has no fence. The quoted key tells it from a shortcode or a Liquid
   * tag.
   */
  private static final Pattern JSON_OPENING = Pattern.compile("\\s*\\{\\s*\"[^\"\\n]*\"\\s*:");

  /** A placeholder for a file that could not be read or parsed. */
  public static Document unreadable(Path file) {
    return new Document(SourceFile.of(file, ""), Map.of(UNREADABLE, true), 0);
  }

  public boolean isUnreadable() {
    return values.containsKey(UNREADABLE);
  }

  /** Throws a {@link FaultException} if the front matter is malformed. */
  public static Document parse(SourceFile source) {
    String text = source.text();
    Matcher opening = OPENING.matcher(text);
    if (!opening.lookingAt()) {
      return JSON_OPENING.matcher(text).lookingAt()
              && !FileNames.name(source.path()).endsWith(".html")
          ? withUnfencedJson(source)
          : new Document(source, Map.of(), 0);
    }
    boolean dashes = opening.group(1) != null;
    Span fence = source.span(opening.start(dashes ? 1 : 3), opening.end(dashes ? 1 : 3));
    Matcher closing = (dashes ? DASHES : PLUSES).matcher(text);
    // Pandoc and Jekyll also accept YAML's document end marker.
    if (!closing.find(opening.end() - 1)
        && !(dashes && closing.usePattern(DOTS).find(opening.end() - 1))) {
      throw new FaultException(
          fence.error(
              FaultCode.FRONT_MATTER,
              "This front matter never ends.",
              "End it with a line of %s.".formatted(dashes ? "---" : "+++")));
    }
    String frontMatter =
        lineBreaks(text, opening.end()) + text.substring(opening.end(), closing.start() + 1);
    Object value =
        switch (Objects.requireNonNullElse(opening.group("format"), dashes ? "yaml" : "toml")) {
          case "toml" -> DataFile.toml(SourceFile.of(source.path(), frontMatter));
          case "json" -> DataFile.json(SourceFile.of(source.path(), frontMatter));
          case "js", "javascript" -> JavaScriptFrontMatter.read(source, frontMatter);
          default -> YamlData.read(source, frontMatter);
        };
    if (value != null && !(value instanceof Map)) {
      throw new FaultException(
          fence.error(
              FaultCode.FRONT_MATTER,
              "This front matter has no keys.",
              "Write each line as key: value, with a space after the colon."));
    }
    return of(source, value, closing.end());
  }

  private static Document withUnfencedJson(SourceFile source) {
    int found = Json.endOfValue(source.text());
    // If the JSON is malformed, parsing the whole text reports the error at the right position.
    int end = found < 0 ? source.text().length() : found;
    return of(
        source, DataFile.json(SourceFile.of(source.path(), source.text().substring(0, end))), end);
  }

  private static Document of(SourceFile source, @Nullable Object frontMatter, int bodyStart) {
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    if (frontMatter instanceof Map<?, ?> map) {
      map.forEach((key, item) -> values.put((String) key, item));
    }
    return new Document(source, Collections.unmodifiableMap(values), bodyStart);
  }

  private static String lineBreaks(String text, int end) {
    StringBuilder breaks = new StringBuilder();
    for (int at = text.indexOf('\n'); at >= 0 && at < end; at = text.indexOf('\n', at + 1)) {
      breaks.append('\n');
    }
    return breaks.toString();
  }

  /** The text with its front matter replaced by blank lines, so that line numbers stay the same. */
  public String body() {
    return lineBreaks(source.text(), bodyStart) + source.text().substring(bodyStart);
  }

  public boolean has(PageKey key) {
    return values.containsKey(key.key());
  }

  public @Nullable Object get(PageKey key) {
    return values.get(key.key());
  }

  /** A value as a string; empty if there is none. */
  public String text(PageKey key) {
    return Objects.toString(get(key), "");
  }

  /** A list, or a single value, as a list of strings. */
  public List<String> texts(PageKey key) {
    Object value = get(key);
    return value instanceof List<?> list
        ? list.stream().map(String::valueOf).toList()
        : Stream.ofNullable(value).map(String::valueOf).toList();
  }

  /** An error on the line of a key, or else on the first line. */
  public Fault error(PageKey key, String message, String hint) {
    return error(key.key(), message, hint);
  }

  /** The same for a key that is not in the table. */
  public Fault error(String key, String message, String hint) {
    return line(key).error(FaultCode.FRONT_MATTER, message, hint);
  }

  /** A warning on the line of a key, or else on the first line. */
  public Fault warning(PageKey key, String message, String hint) {
    return warning(key.key(), message, hint);
  }

  /** The same for a key that is not in the table. */
  public Fault warning(String key, String message, String hint) {
    return line(key).warning(FaultCode.FRONT_MATTER, message, hint);
  }

  /** Prefers a key that is not indented, since an indented one may be nested in another key. */
  private Span line(String key) {
    for (String indent : List.of("", "[ \\t{]*(?:(?:const|let|var) +)?")) {
      Matcher line =
          Pattern.compile("(?mi)^" + indent + "[\"']?" + Pattern.quote(key) + "[\"']?\\s*[:=]")
              .matcher(source.text())
              .region(0, bodyStart);
      if (line.find()) {
        return source.span(line.start(), source.lineEnd(line.start()));
      }
    }
    return source.span(0, source.lineEnd(0));
  }
}
