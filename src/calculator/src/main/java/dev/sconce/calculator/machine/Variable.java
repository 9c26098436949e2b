package dev.sconce.calculator.machine;

import dev.sconce.calculator.CalculatorException;
import dev.sconce.calculator.Limits;
import dev.sconce.calculator.number.Decimal;

/**
 * A number with a name.
 *
 * @param name lower-case letters, digits and underscores, starting with a letter
 * @param value what it holds
 */
public record Variable(String name, Decimal value) {
  /** Checks the name. */
  public Variable {
    boolean valid =
        !name.isEmpty() && name.length() <= Limits.NAME_LENGTH && isStart(name.charAt(0));
    for (int i = 1; valid && i < name.length(); i++) {
      valid = isPart(name.charAt(i));
    }
    if (!valid) {
      throw new CalculatorException(
          "A name starts with a letter from a to z, and has at most "
              + Limits.NAME_LENGTH
              + " letters, digits and underscores.");
    }
    if (Operations.spelled(name) != null && !Operations.yieldsToVariable(name)) {
      throw new CalculatorException(
          "\"" + name + "\" is built in, so a variable needs another name.");
    }
  }

  /** Whether a name can start with this character. */
  public static boolean isStart(char c) {
    return c >= 'a' && c <= 'z';
  }

  /** Whether a name can go on with this character. */
  public static boolean isPart(char c) {
    return isStart(c) || (c >= '0' && c <= '9') || c == '_';
  }
}
