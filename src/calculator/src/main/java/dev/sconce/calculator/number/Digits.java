package dev.sconce.calculator.number;

import dev.sconce.calculator.Limits;

/**
 * The absolute value of a number, and how it is formatted.
 *
 * @param text the significant digits, with no zero at either end; empty for 0
 * @param magnitude the power of ten of the first digit
 */
record Digits(String text, int magnitude) {
  static final Digits NONE = new Digits("", 0);

  /** Below this power of ten, leading zeros are harder to count than an exponent is to read. */
  private static final int SMALLEST_PLAIN = -7;

  /** The digits of a text that may have zeros at either end. */
  static Digits of(String text, int magnitude) {
    int start = 0;
    int end = text.length();
    while (start < end && text.charAt(start) == '0') {
      start++;
    }
    while (start < end && text.charAt(end - 1) == '0') {
      end--;
    }
    return start == end ? NONE : new Digits(text.substring(start, end), magnitude - start);
  }

  boolean isZero() {
    return text.isEmpty();
  }

  /** At most {@code count} digits, with a tie going to the even one. */
  Digits round(int count) {
    if (text.length() <= count) {
      return this;
    }
    char next = text.charAt(count);
    boolean tie = next == '5' && text.length() == count + 1;
    if (tie ? (text.charAt(count - 1) - '0') % 2 == 0 : next < '5') {
      return of(text.substring(0, count), magnitude);
    }
    int last = count - 1;
    while (last >= 0 && text.charAt(last) == '9') {
      last--;
    }
    return last < 0
        ? new Digits("1", magnitude + 1)
        : new Digits(text.substring(0, last) + (char) (text.charAt(last) + 1), magnitude);
  }

  String fit(int width) {
    for (int count = Math.min(text.length(), width); count > 0; count--) {
      Digits rounded = round(count);
      String usual = rounded.toString();
      String written = usual.length() <= width ? usual : rounded.scientific();
      if (written.length() <= width) {
        return written;
      }
    }
    return round(1).toString();
  }

  @Override
  public String toString() {
    if (magnitude < SMALLEST_PLAIN || magnitude >= Limits.DIGITS) {
      return scientific();
    }
    return magnitude < 0 ? "0." + "0".repeat(-magnitude - 1) + text : withPointAfter(magnitude + 1);
  }

  private String scientific() {
    return withPointAfter(1) + "e" + magnitude;
  }

  private String withPointAfter(int count) {
    return text.length() <= count
        ? text + "0".repeat(count - text.length())
        : text.substring(0, count) + "." + text.substring(count);
  }
}
