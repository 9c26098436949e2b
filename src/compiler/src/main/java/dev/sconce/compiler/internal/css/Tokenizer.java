package dev.sconce.compiler.internal.css;

import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * Splits CSS into tokens, by section 4 of CSS Syntax Level 3. Any text is accepted, and
 * concatenating the tokens gives it back. As in browsers, every non-ASCII character may be part of
 * a name.
 */
final class Tokenizer {
  private static final int END = -1;

  private final String css;
  private final Origin origin;
  private int at;

  Tokenizer(String css, Origin origin) {
    this.css = css;
    this.origin = origin;
  }

  /** The next token, or null at the end. */
  @Nullable Token next() {
    if (at == css.length()) {
      return null;
    }
    int start = at;
    Kind kind = scan(css.charAt(at));
    return new Token(kind, css.substring(start, at), origin, start);
  }

  private Kind scan(char c) {
    return switch (c) {
      case ' ', '\t', '\n', '\r', '\f' -> whitespace();
      case '"', '\'' -> string(c);
      case ':' -> take(1, Kind.COLON);
      case ';' -> take(1, Kind.SEMICOLON);
      case ',' -> take(1, Kind.COMMA);
      case '(' -> take(1, Kind.OPEN_PAREN);
      case ')' -> take(1, Kind.CLOSE_PAREN);
      case '[' -> take(1, Kind.OPEN_BRACKET);
      case ']' -> take(1, Kind.CLOSE_BRACKET);
      case '{' -> take(1, Kind.OPEN_BRACE);
      case '}' -> take(1, Kind.CLOSE_BRACE);
      case '/' -> peek(css, at + 1) == '*' ? comment() : take(1, Kind.DELIM);
      case '<' -> css.startsWith("<!--", at) ? take(4, Kind.CDO) : take(1, Kind.DELIM);
      case '#' -> prefixed(nameEnd(at + 1) > at + 1, Kind.HASH);
      case '@' -> prefixed(startsIdentifier(css, at + 1), Kind.AT_KEYWORD);
      default -> word(c);
    };
  }

  private Kind take(int length, Kind kind) {
    at += length;
    return kind;
  }

  private Kind prefixed(boolean named, Kind kind) {
    return named ? take(nameEnd(at + 1) - at, kind) : take(1, Kind.DELIM);
  }

  private Kind whitespace() {
    at = whitespaceEnd(at);
    return Kind.WHITESPACE;
  }

  private Kind comment() {
    int end = css.indexOf("*/", at + 2);
    at = end < 0 ? css.length() : end + 2;
    return Kind.COMMENT;
  }

  private Kind string(char quote) {
    at++;
    while (at < css.length()) {
      char c = css.charAt(at);
      if (c == quote) {
        return take(1, Kind.STRING);
      } else if (isNewline(c)) {
        return Kind.BAD_STRING;
      }
      at = c == '\\' ? escapeEnd(css, at) : at + 1;
    }
    return Kind.STRING;
  }

  private Kind word(char c) {
    int numberEnd = c <= '9' ? numberEnd(css, at) : at;
    if (numberEnd > at) {
      at = numberEnd;
      if (startsIdentifier(css, at)) {
        return take(nameEnd(at) - at, Kind.DIMENSION);
      }
      return peek(css, at) == '%' ? take(1, Kind.PERCENTAGE) : Kind.NUMBER;
    }
    if (c == '-' && css.startsWith("-->", at)) {
      return take(3, Kind.CDC);
    }
    return startsIdentifier(css, at) ? identLike() : take(1, Kind.DELIM);
  }

  private Kind identLike() {
    int start = at;
    at = nameEnd(at);
    if (peek(css, at) != '(') {
      return Kind.IDENT;
    }
    String name = Escapes.unescape(css.substring(start, at++));
    int next = peek(css, whitespaceEnd(at));
    boolean unquoted = next != '"' && next != '\'';
    return unquoted && Escapes.lowerCase(name).equals("url") ? url() : Kind.FUNCTION;
  }

  private Kind url() {
    Kind kind = Kind.URL;
    at = whitespaceEnd(at);
    while (at < css.length() && css.charAt(at) != ')') {
      char c = css.charAt(at);
      if (startsEscape(css, at)) {
        at = escapeEnd(css, at);
      } else if (isWhitespace(c)) {
        at = whitespaceEnd(at);
        kind = at == css.length() || css.charAt(at) == ')' ? kind : Kind.BAD_URL;
      } else {
        boolean unprintable = (c < ' ' && c != 0) || c == 0x7F;
        kind = unprintable || "\"'(\\".indexOf(c) >= 0 ? Kind.BAD_URL : kind;
        at++;
      }
    }
    return take(at < css.length() ? 1 : 0, kind);
  }

  private int whitespaceEnd(int from) {
    int end = from;
    while (isWhitespace(peek(css, end))) {
      end++;
    }
    return end;
  }

  private int nameEnd(int from) {
    int end = from;
    while (true) {
      if (isNameChar(peek(css, end))) {
        end++;
      } else if (startsEscape(css, end)) {
        end = escapeEnd(css, end);
      } else {
        return end;
      }
    }
  }

  /** Where the number at {@code from} ends; {@code from} itself if none starts there. */
  static int numberEnd(String text, int from) {
    int digits = signEnd(text, from);
    int end = digitsEnd(text, digits);
    if (peek(text, end) == '.' && isDigit(peek(text, end + 1))) {
      end = digitsEnd(text, end + 1);
    }
    if (end == digits) {
      return from;
    }
    int exponent = signEnd(text, end + 1);
    boolean scientific = (peek(text, end) | 0x20) == 'e' && isDigit(peek(text, exponent));
    return scientific ? digitsEnd(text, exponent) : end;
  }

  private static int signEnd(String text, int from) {
    int c = peek(text, from);
    return c == '+' || c == '-' ? from + 1 : from;
  }

  private static int digitsEnd(String text, int from) {
    int end = from;
    while (isDigit(peek(text, end))) {
      end++;
    }
    return end;
  }

  /** Where the escape ends whose backslash is at {@code from}. */
  static int escapeEnd(String text, int from) {
    int end = from + 1;
    while (end < from + 7 && HexFormat.isHexDigit(peek(text, end))) {
      end++;
    }
    // Hex digits may be ended by one white space character; a bare backslash takes any character.
    if (end > from + 1 && !isWhitespace(peek(text, end))) {
      return end;
    }
    return Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
  }

  static boolean startsIdentifier(String text, int from) {
    int first = peek(text, from) == '-' ? from + 1 : from;
    int c = peek(text, first);
    return (isNameChar(c) && !isDigit(c)) || startsEscape(text, first);
  }

  private static boolean startsEscape(String text, int from) {
    return peek(text, from) == '\\' && !isNewline(peek(text, from + 1));
  }

  static boolean isNameChar(int c) {
    return (c >= 'a' && c <= 'z')
        || c == '-'
        || isDigit(c)
        || (c >= 'A' && c <= 'Z')
        || c == '_'
        || c >= 0x80
        || c == 0;
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  static boolean isWhitespace(int c) {
    return c == ' ' || c == '\t' || isNewline(c);
  }

  static boolean isNewline(int c) {
    return c == '\n' || c == '\r' || c == '\f';
  }

  private static int peek(String text, int index) {
    return index < text.length() ? text.charAt(index) : END;
  }
}
