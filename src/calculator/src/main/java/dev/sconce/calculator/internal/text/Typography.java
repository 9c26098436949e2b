package dev.sconce.calculator.internal.text;

import dev.sconce.calculator.CalculatorException;
import dev.sconce.calculator.Limits;

/**
 * Replaces pasted typographic characters with those of a keyboard, one for one so that columns
 * stay.
 */
final class Typography {
  /** Stands for every space that is too thin to be anything but a thousands separator. */
  static final char THIN_SPACE = '\u202f';

  private static final String FANCY = "×·⋅∙∗✕÷∕⁄−–—‐‑[]{}’ºΠ\u2009";
  private static final String PLAIN = "******///-----()()'°π" + THIN_SPACE;
  private static final String SPACES = "\t\n\r\u00a0\u2060\u3000\ufeff";
  private static final int FULL_WIDTH_OFFSET = '！' - '!';

  private Typography() {}

  /**
   * The line in lower case and with ASCII operators, without the spaces and {@code =} at its end.
   */
  static String fold(String line) {
    if (line.length() > Limits.LINE_LENGTH) {
      throw new CalculatorException(
          "A line can be at most " + Limits.LINE_LENGTH + " characters long.");
    }
    StringBuilder plain = new StringBuilder();
    int end = 0;
    for (int i = 0; i < line.length(); i++) {
      char c = fold(line.charAt(i));
      plain.append(c);
      end = isSpace(c) ? end : i + 1;
    }
    // An RPN line can end in <=, >= or ==.
    boolean comparison = end > 1 && "<>=".indexOf(plain.charAt(end - 2)) >= 0;
    boolean trailingEquals = end > 0 && plain.charAt(end - 1) == '=' && !comparison;
    return plain.substring(0, trailingEquals ? end - 1 : end);
  }

  static boolean isSpace(char c) {
    return c == ' ' || c == THIN_SPACE;
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static char fold(char typed) {
    char c = typed >= '！' && typed <= '～' ? (char) (typed - FULL_WIDTH_OFFSET) : typed;
    if (c >= 'A' && c <= 'Z') {
      return (char) (c - 'A' + 'a');
    }
    int fancy = FANCY.indexOf(c);
    if (fancy >= 0) {
      return PLAIN.charAt(fancy);
    }
    // Unicode's spaces, and its invisible marks of direction.
    boolean blank = (c >= '\u2000' && c <= '\u200f') || (c >= '\u202a' && c <= '\u202e');
    return blank || SPACES.indexOf(c) >= 0 ? ' ' : c;
  }
}
