package dev.sconce.compiler.internal.css;

import dev.sconce.support.SourceFile;
import dev.sconce.support.Span;
import java.net.URL;

/**
 * A token with its text exactly as written.
 *
 * @param offset where it starts in the CSS that {@code origin} describes
 */
public record Token(Kind kind, String text, Origin origin, int offset) implements Value, Node {
  private static final int MAX_STATEMENT_LENGTH = 2000;

  @Override
  public Token first() {
    return this;
  }

  /** Another token with this one's source position. */
  public Token with(Kind newKind, String newText) {
    return new Token(newKind, newText, origin, offset);
  }

  /** This identifier, hash or string with another {@link #value()}. */
  public Token withValue(String value) {
    return switch (kind) {
      case HASH -> with(kind, "#" + Escapes.identifier(value));
      case STRING -> with(kind, Escapes.string(value));
      default -> with(Kind.IDENT, Escapes.identifier(value));
    };
  }

  /** The name, string or URL, without its punctuation and with its escapes decoded. */
  public String value() {
    return switch (kind) {
      case IDENT -> Escapes.unescape(text);
      case AT_KEYWORD, HASH -> Escapes.unescape(text.substring(1));
      case FUNCTION -> Escapes.unescape(text.substring(0, text.length() - 1));
      case STRING -> Escapes.unescapeString(text.substring(1, contentEnd()));
      case URL -> Escapes.unescapeUrl(text.substring(text.indexOf('(') + 1, contentEnd()));
      default -> text;
    };
  }

  /** The {@link #value()} in lower case, for the names that are case-insensitive in CSS. */
  public String keyword() {
    return Escapes.lowerCase(value());
  }

  /** The digits of a number, percentage or dimension, with their sign and exponent. */
  public String number() {
    return text.substring(0, Tokenizer.numberEnd(text, 0));
  }

  /** What follows the {@link #number()}: a unit, {@code %}, or nothing. */
  public String unit() {
    return Escapes.unescape(text.substring(Tokenizer.numberEnd(text, 0)));
  }

  /** Whether this is a hash that can be an id selector: {@code #a1}, but not {@code #1a}. */
  public boolean isId() {
    return kind == Kind.HASH && Tokenizer.startsIdentifier(text, 1);
  }

  /** Whether this is a string, URL or comment that the end of the file cut short. */
  public boolean isUnclosed() {
    return switch (kind) {
      case STRING -> !endsWithUnescaped(text.charAt(0));
      case URL -> !endsWithUnescaped(')');
      case COMMENT -> text.length() < 4 || !text.endsWith("*/");
      default -> false;
    };
  }

  /** Where the user wrote this token; failing that, the statement that Sass made it from. */
  public Span span() {
    Span statement = origin.locate(offset);
    SourceFile file = statement.file();
    int start = statement.start();
    int limit = Math.min(file.text().length(), start + MAX_STATEMENT_LENGTH);
    for (int at = start; at < limit; at++) {
      if (file.text().startsWith(text, at) && (at == start || standsAlone(file.text(), at))) {
        return file.span(at, at + text.length());
      }
      if (";{}".indexOf(file.text().charAt(at)) >= 0) {
        limit = at;
      }
    }
    return file.span(start, Math.min(limit, file.lineEnd(start)));
  }

  private boolean standsAlone(String source, int at) {
    int end = at + text.length();
    return kind != Kind.IDENT
        || !(Tokenizer.isNameChar(source.charAt(at - 1))
            || (end < source.length() && Tokenizer.isNameChar(source.charAt(end))));
  }

  private int contentEnd() {
    return isUnclosed() ? text.length() : text.length() - 1;
  }

  /** Whether it ends in a backslash that would escape the next character of the output. */
  boolean endsInBackslash() {
    return isEscaped(text.length());
  }

  private boolean endsWithUnescaped(char closer) {
    int last = text.length() - 1;
    return last > 0 && text.charAt(last) == closer && !isEscaped(last);
  }

  private boolean isEscaped(int index) {
    int before = index;
    while (before > 0 && text.charAt(before - 1) == '\\') {
      before--;
    }
    return (index - before) % 2 == 1;
  }
}
