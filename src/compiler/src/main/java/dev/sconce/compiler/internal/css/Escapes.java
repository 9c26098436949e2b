package dev.sconce.compiler.internal.css;

import java.util.HexFormat;

/** Reads and writes the backslash escapes of identifiers, strings and URLs. */
public final class Escapes {
  private static final char REPLACEMENT = '\uFFFD';

  private Escapes() {}

  /** The name as an identifier, escaped as CSSOM serializes it. */
  public static String identifier(String name) {
    StringBuilder text = new StringBuilder(name.length());
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      boolean leading = i == 0 || (i == 1 && name.charAt(0) == '-');
      if (isControl(c) || (leading && Tokenizer.isDigit(c))) {
        text.append('\\').append(Integer.toHexString(c)).append(' ');
      } else if (Tokenizer.isNameChar(c) && !name.equals("-")) {
        text.append(c);
      } else {
        text.append('\\').append(c);
      }
    }
    return text.toString();
  }

  /** The text in double quotes, escaped as CSSOM serializes it. */
  public static String string(String value) {
    StringBuilder text = new StringBuilder("\"");
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if (isControl(c)) {
        text.append('\\').append(Integer.toHexString(c)).append(' ');
      } else {
        text.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      }
    }
    return text.append('"').toString();
  }

  /** Lowercases ASCII letters only, as CSS does: the Kelvin sign must not become {@code k}. */
  static String lowerCase(String name) {
    char[] lowered = null;
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c >= 'A' && c <= 'Z') {
        lowered = lowered == null ? name.toCharArray() : lowered;
        lowered[i] = (char) (c + ('a' - 'A'));
      }
    }
    return lowered == null ? name : new String(lowered);
  }

  static String unescape(String name) {
    return unescape(name, Kind.IDENT);
  }

  static String unescapeString(String content) {
    return unescape(content, Kind.STRING);
  }

  static String unescapeUrl(String content) {
    return unescape(content, Kind.URL);
  }

  private static String unescape(String text, Kind kind) {
    if (kind != Kind.URL && text.indexOf('\\') < 0 && text.indexOf('\0') < 0) {
      return text;
    }
    StringBuilder value = new StringBuilder(text.length());
    int at = 0;
    while (at < text.length()) {
      char c = text.charAt(at);
      int end = c == '\\' ? Tokenizer.escapeEnd(text, at) : at + 1;
      if (c == '\\') {
        appendEscaped(value, text.substring(at + 1, end), kind);
      } else if (kind != Kind.URL || !Tokenizer.isWhitespace(c)) {
        value.append(c);
      }
      at = end;
    }
    return value.toString().replace('\0', REPLACEMENT);
  }

  private static void appendEscaped(StringBuilder value, String escaped, Kind kind) {
    if (escaped.isEmpty()) {
      value.append(kind == Kind.STRING ? "" : REPLACEMENT);
    } else if (HexFormat.isHexDigit(escaped.charAt(0))) {
      int code = Integer.parseInt(escaped.strip(), 16);
      boolean surrogate = code >= Character.MIN_SURROGATE && code <= Character.MAX_SURROGATE;
      value.appendCodePoint(surrogate || code > Character.MAX_CODE_POINT ? REPLACEMENT : code);
    } else if (!Tokenizer.isNewline(escaped.charAt(0))) {
      value.append(escaped);
    }
  }

  private static boolean isControl(char c) {
    return c < ' ' || c == 0x7F;
  }
}
