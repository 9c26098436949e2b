package dev.sconce.calculator.internal.text;

import dev.sconce.calculator.CalculatorException;
import dev.sconce.calculator.machine.Machine;
import dev.sconce.calculator.machine.Variable;

/**
 * Decides whether {@code x}, {@code •} or {@code :} after an operand is an operator. Each has other
 * uses too: as a variable, as the bullet of a list, and in a time of day.
 */
final class PastedSigns {
  private static final String OPERAND_STARTS = "(.√∛π$#@";

  private PastedSigns() {}

  /** Whether the {@code x} at this index, which starts {@code word}, can only mean times. */
  static boolean isTimes(String line, int index, String word, Machine machine) {
    boolean defined = machine.find("x") != null;
    if (word.length() > 1) {
      boolean hexadecimal = at(line, index - 1) == '0' && !isInNumber(at(line, index - 2));
      return Typography.isDigit(word.charAt(1))
          && !defined
          && !hexadecimal
          && machine.find(word) == null;
    }
    int next = index + 1;
    while (next < line.length() && Typography.isSpace(line.charAt(next))) {
      next++;
    }
    char following = at(line, next);
    if (Typography.isDigit(following)) {
      // No number can follow a variable.
      return true;
    }
    // "3 x -4" is a product, but "3x-4" and "3x - 4" are algebra.
    boolean negative =
        following == '-'
            && next > index + 1
            && Typography.isSpace(at(line, index - 1))
            && !Typography.isSpace(at(line, next + 1));
    return !defined
        && (negative || Variable.isStart(following) || OPERAND_STARTS.indexOf(following) >= 0);
  }

  /** Refuses the colon at this index if it stands as in {@code 12:30}. */
  static void refuseTime(String line, int index) {
    int start = index;
    while (isInNumber(at(line, start - 1))) {
      start--;
    }
    int end = index + 1;
    while (isInNumber(at(line, end))) {
      end++;
    }
    String hours = line.substring(start, index);
    String minutes = line.substring(index + 1, end);
    if (isAtMost(hours.length() == 1 ? "0" + hours : hours, "24") && isAtMost(minutes, "59")) {
      throw new CalculatorException(
          index + 1,
          "\""
              + hours
              + ":"
              + minutes
              + "\" could be a time. To divide, write \"/\" for the colon.");
    }
  }

  /** Whether the text is two digits, up to those of the limit. */
  private static boolean isAtMost(String text, String limit) {
    return text.length() == 2
        && Typography.isDigit(text.charAt(0))
        && Typography.isDigit(text.charAt(1))
        && text.compareTo(limit) <= 0;
  }

  private static boolean isInNumber(char c) {
    return Typography.isDigit(c) || c == '.' || c == ',';
  }

  private static char at(String line, int index) {
    return index >= 0 && index < line.length() ? line.charAt(index) : ' ';
  }
}
