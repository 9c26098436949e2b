package dev.sconce.compiler.internal.constants;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.StringJoiner;

/**
 * Escapes a user's text for Java source. The result is ASCII, so javac's encoding does not matter.
 */
public final class JavaText {
  /** A class file holds at most 65,535 bytes a string, at up to three bytes a character. */
  private static final int MAX_LITERAL = 21_000;

  private JavaText() {}

  /** An expression for the text: a constant one, unless the text is too long for a class file. */
  public static String string(String text) {
    boolean fits =
        text.length() <= MAX_LITERAL
            || (text.length() <= 3 * MAX_LITERAL && text.getBytes(UTF_8).length == text.length());
    if (fits) {
      return literal(text);
    }
    StringJoiner pieces = new StringJoiner(", ", "String.join(\"\", ", ")");
    for (int at = 0; at < text.length(); at += MAX_LITERAL) {
      pieces.add(literal(text.substring(at, Math.min(text.length(), at + MAX_LITERAL))));
    }
    return pieces.toString();
  }

  private static String literal(String text) {
    StringBuilder literal = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\') {
        literal.append('\\').append(c);
      } else if (c < ' ') {
        literal.append(c == '\n' ? "\\n" : "\\0" + (c >> 3) + (c & 7));
      } else {
        appendAscii(literal, c);
      }
    }
    return literal.append('"').toString();
  }

  static String identifier(String name) {
    StringBuilder identifier = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      appendAscii(identifier, name.charAt(i));
    }
    return identifier.toString();
  }

  /** The text as Javadoc, with {@code newline} in the place of each line break. */
  static String javadoc(String text, String newline) {
    StringBuilder html = new StringBuilder(text.length() + 32);
    int at = 0;
    while (at < text.length()) {
      int c = text.codePointAt(at);
      if (c == '\n') {
        html.append(newline);
      } else if (c < ' ') {
        html.append(' ');
      } else if (c > '~' || c == '<' || c == '>' || c == '&' || c == '@' || c == '*' || c == '\\') {
        html.append("&#").append(c).append(';');
      } else {
        html.append((char) c);
      }
      at += Character.charCount(c);
    }
    return html.toString();
  }

  private static void appendAscii(StringBuilder out, char c) {
    if (c > '~') {
      out.append("\\u").append(HexFormat.of().toHexDigits(c));
    } else {
      out.append(c);
    }
  }
}
