package dev.sconce.generator.internal.data;

import dev.sconce.support.Fault;
import dev.sconce.support.FaultException;
import dev.sconce.support.SourceFile;
import dev.sconce.support.Span;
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
 * A template or a Markdown file, with the front matter that leads it.
 *
 * @param bodyStart the offset after the front matter
 */
public record Document(SourceFile source, Map<String, @Nullable Object> values, int bodyStart) {
  private static final Pattern OPENING =
      Pattern.compile("\\s*?^(---|\\+\\+\\+)[ \\t]*\\n", Pattern.MULTILINE);
  private static final Pattern YAML_END = Pattern.compile("\\n---[ \\t]*(\\n|\\z)");
  private static final Pattern TOML_END = Pattern.compile("\\n\\+\\+\\+[ \\t]*(\\n|\\z)");
  private static final String CODE = "front-matter";

  /** Throws a {@link FaultException} if the front matter is malformed. */
  public static Document parse(SourceFile source) {
    String text = source.text();
    Matcher opening = OPENING.matcher(text);
    if (!opening.lookingAt()) {
      return new Document(source, Map.of(), 0);
    }
    boolean yaml = opening.group(1).equals("---");
    Span fence = source.span(opening.start(1), opening.end(1));
    Matcher closing = (yaml ? YAML_END : TOML_END).matcher(text);
    if (!closing.find(opening.end() - 1)) {
      throw new FaultException(
          fence.error(
              CODE,
              "This front matter never ends.",
              "End it with a line of " + opening.group(1) + "."));
    }
    String matter =
        lineBreaks(text, opening.end()) + text.substring(opening.end(), closing.start() + 1);
    Object value =
        yaml ? YamlData.read(source, matter) : DataFile.toml(SourceFile.of(source.path(), matter));
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    if (value instanceof Map<?, ?> map) {
      map.forEach((key, item) -> values.put((String) key, item));
    } else if (value != null) {
      throw new FaultException(
          fence.error(
              CODE,
              "This front matter has no keys.",
              "Write each line as key: value, with a space after the colon."));
    }
    // JSON and quotes cannot mark a date, so this key's name does.
    values.computeIfPresent(
        "date", (key, date) -> date instanceof String iso ? Scalars.dateOrText(iso.strip()) : date);
    return new Document(source, Collections.unmodifiableMap(values), closing.end());
  }

  private static String lineBreaks(String text, int end) {
    StringBuilder breaks = new StringBuilder();
    for (int at = text.indexOf('\n'); at >= 0 && at < end; at = text.indexOf('\n', at + 1)) {
      breaks.append('\n');
    }
    return breaks.toString();
  }

  /** The text with blank lines for its front matter, so that every line keeps its number. */
  public String body() {
    return lineBreaks(source.text(), bodyStart) + source.text().substring(bodyStart);
  }

  /** A value as text; empty if there is none. */
  public String text(String key) {
    return Objects.toString(values.get(key), "");
  }

  /** A list, or a single value, as texts. */
  public List<String> texts(String key) {
    Object value = values.get(key);
    return value instanceof List<?> list
        ? list.stream().map(String::valueOf).toList()
        : Stream.ofNullable(value).map(String::valueOf).toList();
  }

  /** An error on the line of a key, or else on the first line. */
  public Fault error(String key, String message, String hint) {
    Matcher line =
        Pattern.compile("(?m)^[\"']?" + Pattern.quote(key) + "[\"']?\\s*[:=]")
            .matcher(source.text())
            .region(0, bodyStart);
    int start = line.find() ? line.start() : 0;
    return source.span(start, source.lineEnd(start)).error(CODE, message, hint);
  }
}
