package dev.sconce.calculator.number;

import dev.sconce.calculator.CalculatorException;
import dev.sconce.calculator.Limits;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A number of at most 34 significant digits. Arithmetic is correctly rounded, with ties to even.
 *
 * <p>The digits are kept as text, because a request restores and saves every number of a state but
 * calculates with only one or two.
 */
public final class Decimal implements Comparable<Decimal> {
  /** 0. */
  public static final Decimal ZERO = new Decimal(false, Digits.NONE);

  /** 1. */
  public static final Decimal ONE = parse("1");

  /** An exponent beyond every limit, at which reading stops so that no {@code int} overflows. */
  private static final int HUGE_EXPONENT = 10_000_000;

  private final boolean negative;
  private final Digits digits;

  private Decimal(boolean negative, Digits exact) {
    this.digits = exact.round(Limits.DIGITS);
    this.negative = negative && !digits.isZero();
    if (Math.abs(digits.magnitude()) > Limits.EXPONENT) {
      throw outOfRange(digits.magnitude() > 0);
    }
  }

  /**
   * Reads a number such as {@code -1.5e3}, rounding it to 34 digits.
   *
   * @throws CalculatorException if the text is no number, or is beyond the {@link Limits}
   */
  public static Decimal parse(String text) {
    int start = text.startsWith("-") ? 1 : 0;
    int mark = text.indexOf('e');
    int end = mark < 0 ? text.length() : mark;
    int point = text.lastIndexOf('.', end);
    String whole = text.substring(start, point < 0 ? end : point);
    String all = point < 0 ? whole : whole + text.substring(point + 1, end);
    requireDigits(all, text);
    int exponent = mark < 0 ? 0 : exponent(text, mark + 1);
    return new Decimal(start == 1, Digits.of(all, whole.length() - 1 + exponent));
  }

  /** A whole number. */
  public static Decimal of(int value) {
    return parse(Integer.toString(value));
  }

  /** The nearest number to {@code coefficient} × 10^{@code scale}. */
  static Decimal of(BigInteger coefficient, int scale) {
    String all = coefficient.abs().toString();
    return new Decimal(coefficient.signum() < 0, Digits.of(all, all.length() - 1 + scale));
  }

  /** The nearest number to {@code dividend} ÷ {@code divisor} × 10^{@code scale}. */
  static Decimal quotient(BigInteger dividend, BigInteger divisor, int scale) {
    // A bit is worth less than a third of a digit, so this leaves two digits to spare.
    int shift = Limits.DIGITS + 3 + Math.max(0, divisor.bitLength() - dividend.bitLength()) / 3;
    BigInteger[] parts = dividend.abs().multiply(ten(shift)).divideAndRemainder(divisor.abs());
    Decimal size = inexact(parts[0], parts[1].signum() != 0, scale - shift);
    return dividend.signum() == divisor.signum() ? size : size.negate();
  }

  /**
   * Rounds a truncated result. If digits were cut, a sticky digit keeps it from rounding as a tie.
   */
  static Decimal inexact(BigInteger truncated, boolean cut, int scale) {
    return of(truncated.multiply(BigInteger.TEN).add(BigInteger.valueOf(cut ? 1 : 0)), scale - 1);
  }

  static BigInteger ten(int power) {
    return BigInteger.TEN.pow(power);
  }

  static CalculatorException outOfRange(boolean large) {
    return new CalculatorException(
        large
            ? "That number is too large: its size must be below 1e" + (Limits.EXPONENT + 1) + "."
            : "That number is too close to zero: its size must be at least 1e-"
                + Limits.EXPONENT
                + ".");
  }

  /** The sum. */
  public Decimal add(Decimal other) {
    int gap = magnitude() - other.magnitude();
    if (signum() == 0 || other.signum() == 0) {
      return signum() == 0 ? other : this;
    }
    if (Math.abs(gap) > Limits.DIGITS + 2) {
      return gap > 0 ? this : other;
    }
    int scale = Math.min(scale(), other.scale());
    return of(coefficientAt(scale).add(other.coefficientAt(scale)), scale);
  }

  /** The difference. */
  public Decimal subtract(Decimal other) {
    return add(other.negate());
  }

  /** The product. */
  public Decimal multiply(Decimal other) {
    return of(coefficient().multiply(other.coefficient()), scale() + other.scale());
  }

  /** The quotient. */
  public Decimal divide(Decimal divisor) {
    divisor.requireDivisor();
    return quotient(coefficient(), divisor.coefficient(), scale() - divisor.scale());
  }

  /** The number with the other sign. */
  public Decimal negate() {
    return new Decimal(!negative, digits);
  }

  /** The number without its sign. */
  public Decimal abs() {
    return new Decimal(false, digits);
  }

  /** -1, 0 or 1. */
  public int signum() {
    if (digits.isZero()) {
      return 0;
    }
    return negative ? -1 : 1;
  }

  void requireDivisor() {
    if (signum() == 0) {
      throw new CalculatorException("Cannot divide by zero.");
    }
  }

  boolean isWhole() {
    return scale() >= 0;
  }

  /** The power of ten of the first digit. */
  int magnitude() {
    return digits.magnitude();
  }

  /** The power of ten of the last digit. */
  int scale() {
    return magnitude() + 1 - digits.text().length();
  }

  /** The digits as a whole number, with the sign. */
  BigInteger coefficient() {
    BigInteger size = digits.isZero() ? BigInteger.ZERO : new BigInteger(digits.text());
    return negative ? size.negate() : size;
  }

  /** This number in units of 10^{@code scale}, which is at most its own {@link #scale()}. */
  BigInteger coefficientAt(int scale) {
    return coefficient().multiply(ten(scale() - scale));
  }

  /**
   * As many digits as fit into {@code width} characters, rounded. Eight characters hold any number;
   * in fewer, the text may be longer than asked.
   */
  public String fit(int width) {
    return negative ? "-" + digits.fit(width - 1) : digits.fit(width);
  }

  /** Every digit, as {@code 0.25} or {@code 2.5e40}. {@link #parse} reads it back unchanged. */
  @Override
  public String toString() {
    return negative ? "-" + digits : digits.toString();
  }

  @Override
  public int compareTo(Decimal other) {
    if (signum() != other.signum()) {
      return signum() - other.signum();
    }
    int gap = magnitude() - other.magnitude();
    return signum() * (gap != 0 ? gap : digits.text().compareTo(other.digits.text()));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Decimal decimal && compareTo(decimal) == 0;
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  private static int exponent(String text, int start) {
    boolean minus = text.startsWith("-", start);
    String figures = text.substring(minus ? start + 1 : start);
    requireDigits(figures, text);
    int size = 0;
    for (int i = 0; i < figures.length() && size < HUGE_EXPONENT; i++) {
      size = size * 10 + figures.charAt(i) - '0';
    }
    return minus ? -size : size;
  }

  private static void requireDigits(String part, String text) {
    if (part.isEmpty()) {
      throw new CalculatorException("\"" + text + "\" is not a complete number: it needs a digit.");
    }
    for (int i = 0; i < part.length(); i++) {
      if (part.charAt(i) < '0' || part.charAt(i) > '9') {
        throw new CalculatorException("\"" + text + "\" is not a number.");
      }
    }
  }
}
