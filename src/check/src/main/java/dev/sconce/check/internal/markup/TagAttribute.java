package dev.sconce.check.internal.markup;

import dev.sconce.support.Span;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An attribute. An inlined expression counts as a {@code th:text}, as it does for Thymeleaf.
 *
 * @param prefix such as {@code th}, also if it was written {@code data-th-}; or empty
 * @param name in small letters, without the prefix
 * @param value unescaped
 * @param start the offset of its name in the file
 * @param written where its value stands in the file
 */
public record TagAttribute(String prefix, String name, String value, int start, Span written) {
  /** The whole attribute. */
  public Span span() {
    return written.file().span(start, written.end());
  }

  /** Whether it stands for {@code [[…]]}, or is in the textual syntax of a script. */
  public boolean isInlined() {
    return start == written.start();
  }

  /** Its name alone. */
  public Span nameSpan() {
    int length =
        written.file().text().substring(start, written.end()).split("[\\s=]", 2)[0].length();
    return written.file().span(start, start + length);
  }

  /** Whether its value has this text as a whole word. */
  public boolean spells(String word) {
    return matcher(word).find();
  }

  /** A word of the value: the first after {@code from} characters, or any, or else the value. */
  public Span find(String word, int from) {
    Matcher found = matcher(word);
    return !word.isEmpty() && ((from <= found.regionEnd() && found.find(from)) || found.find(0))
        ? written.file().span(written.start() + found.start(), written.start() + found.end())
        : written;
  }

  private Matcher matcher(String word) {
    return Pattern.compile("(?<![\\p{L}\\p{N}])" + Pattern.quote(word) + "(?![\\p{L}\\p{N}])")
        .matcher(written.file().text().substring(written.start(), written.end()));
  }
}
