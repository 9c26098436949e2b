package dev.sconce.calculator.session;

import dev.sconce.calculator.CalculatorException;
import dev.sconce.calculator.Limits;
import dev.sconce.calculator.machine.Operation;
import dev.sconce.calculator.number.Decimal;

/**
 * A number as far as it has been typed: nothing, {@code -1.}, {@code 2.5e-}.
 *
 * @param text the start of a number within the {@link Limits}; anything else is refused
 */
public record NumberEntry(String text) {
  private static final int EXPONENT_DIGITS = Integer.toString(Limits.EXPONENT).length();

  /** Nothing is being typed. */
  public static final NumberEntry NONE = new NumberEntry("");

  /** Checks the text. */
  public NumberEntry {
    if (text.length() > Limits.ENTRY_LENGTH) {
      throw new CalculatorException(
          "A number can be at most " + Limits.ENTRY_LENGTH + " characters long.");
    }
    String mantissa = mantissa(text);
    String digits = withoutPoint(unsigned(mantissa));
    String exponent = unsigned(exponent(text));
    if (!isDigits(digits + exponent) || (digits.isEmpty() && !mantissa.equals(text))) {
      throw new CalculatorException("\"" + text + "\" is not a number.");
    }
    if (significant(digits) > Limits.DIGITS) {
      throw new CalculatorException(
          "A number can have at most " + Limits.DIGITS + " significant digits.");
    }
    if (exponent.length() > EXPONENT_DIGITS) {
      throw new CalculatorException("An exponent can have at most " + EXPONENT_DIGITS + " digits.");
    }
  }

  /** Whether nothing is being typed. */
  public boolean isEmpty() {
    return text.isEmpty();
  }

  /** A number's text as the keypad would have it: with one 0 before the point, or none. */
  static String tidy(String text) {
    String digits = unsigned(text);
    while (digits.length() > 1 && digits.charAt(0) == '0' && isDigits(digits.substring(1, 2))) {
      digits = digits.substring(1);
    }
    return (text.startsWith("-") ? "-" : "") + (digits.startsWith(".") ? "0" : "") + digits;
  }

  /** Whether a number's text is within the limits of the keypad. */
  static boolean fits(String text) {
    return text.length() <= Limits.ENTRY_LENGTH
        && significant(withoutPoint(unsigned(mantissa(text)))) <= Limits.DIGITS
        && unsigned(exponent(text)).length() <= EXPONENT_DIGITS;
  }

  boolean isNegative() {
    return text.startsWith("-");
  }

  Decimal value() {
    return Decimal.parse(text);
  }

  /** Whether the operation edits this entry. With nothing typed, a change of sign does not. */
  boolean isEditedBy(Operation operation) {
    return operation.key().equals("chs")
        ? !isEmpty()
        : operation.kind() == Operation.Kind.NUMBER || operation.key().equals("backspace");
  }

  NumberEntry press(String key) {
    return switch (key) {
      case "point" -> point();
      case "exponent" -> startExponent();
      case "chs" -> changeSign();
      case "backspace" -> backspace();
      default -> digit(key.charAt(0));
    };
  }

  private boolean isComplete() {
    return hasExponent()
        ? !unsigned(exponent(text)).isEmpty()
        : !withoutPoint(unsigned(text)).isEmpty();
  }

  private NumberEntry digit(char digit) {
    boolean replacesZero = unsigned(text).equals("0");
    return new NumberEntry((replacesZero ? withoutLast() : text) + digit);
  }

  private NumberEntry point() {
    if (hasExponent()) {
      throw new CalculatorException("An exponent must be a whole number.");
    }
    if (text.indexOf('.') >= 0) {
      throw new CalculatorException("This number already has a decimal point.");
    }
    return new NumberEntry(text + (isComplete() ? "." : "0."));
  }

  private NumberEntry startExponent() {
    if (hasExponent()) {
      throw new CalculatorException("This number already has an exponent.");
    }
    return new NumberEntry(text + (isComplete() ? "e" : "1e"));
  }

  /** Changes the sign of the part that is being typed: the exponent, once there is one. */
  private NumberEntry changeSign() {
    int start = text.indexOf('e') + 1;
    String part = text.substring(start);
    return new NumberEntry(
        text.substring(0, start) + (part.startsWith("-") ? unsigned(part) : "-" + part));
  }

  private NumberEntry backspace() {
    return unsigned(text).length() <= 1 ? NONE : new NumberEntry(withoutLast());
  }

  private boolean hasExponent() {
    return text.indexOf('e') >= 0;
  }

  private String withoutLast() {
    return text.substring(0, text.length() - 1);
  }

  private static String mantissa(String text) {
    int mark = text.indexOf('e');
    return mark < 0 ? text : text.substring(0, mark);
  }

  private static String exponent(String text) {
    int mark = text.indexOf('e');
    return mark < 0 ? "" : text.substring(mark + 1);
  }

  private static String unsigned(String part) {
    return part.startsWith("-") ? part.substring(1) : part;
  }

  private static String withoutPoint(String part) {
    int point = part.indexOf('.');
    return point < 0 ? part : part.substring(0, point) + part.substring(point + 1);
  }

  private static boolean isDigits(String part) {
    for (int i = 0; i < part.length(); i++) {
      if (part.charAt(i) < '0' || part.charAt(i) > '9') {
        return false;
      }
    }
    return true;
  }

  private static int significant(String digits) {
    int zeros = 0;
    while (zeros < digits.length() && digits.charAt(zeros) == '0') {
      zeros++;
    }
    return digits.length() - zeros;
  }
}
