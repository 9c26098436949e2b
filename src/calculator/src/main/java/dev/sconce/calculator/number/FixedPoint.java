package dev.sconce.calculator.number;

import java.math.BigInteger;

/**
 * Binary fixed point, in which the functions work: a {@link BigInteger} counts units of 2^-320.
 * That is 96 decimal places, enough to lose 40 to cancellation and still round to the right 34.
 */
final class FixedPoint {
  static final int BITS = 320;
  static final BigInteger ONE = BigInteger.ONE.shiftLeft(BITS);

  /** Below this power of ten a number is less than one unit. */
  static final int SMALLEST = -100;

  private FixedPoint() {}

  static BigInteger of(Decimal x) {
    return of(x, 0);
  }

  /** {@code x} ÷ 10^{@code tens}. */
  static BigInteger of(Decimal x, int tens) {
    if (x.magnitude() - tens < SMALLEST) {
      return BigInteger.ZERO;
    }
    BigInteger units = x.coefficient().shiftLeft(BITS);
    int scale = x.scale() - tens;
    return scale < 0 ? units.divide(Decimal.ten(-scale)) : units.multiply(Decimal.ten(scale));
  }

  /** The nearest number to {@code x} × 10^{@code tens}. */
  static Decimal round(BigInteger x, int tens) {
    return Decimal.quotient(x, ONE, tens);
  }

  static BigInteger multiply(BigInteger x, BigInteger y) {
    return x.multiply(y).shiftRight(BITS);
  }

  static BigInteger divide(BigInteger x, BigInteger y) {
    return x.shiftLeft(BITS).divide(y);
  }

  static BigInteger times(BigInteger x, int factor) {
    return x.multiply(BigInteger.valueOf(factor));
  }

  static BigInteger over(BigInteger x, int divisor) {
    return x.divide(BigInteger.valueOf(divisor));
  }

  /** x + x·r/3 + x·r²/5 + …, which is atanh x for r = x², and atan x for r = -x². */
  static BigInteger oddSeries(BigInteger x, BigInteger ratio) {
    BigInteger sum = BigInteger.ZERO;
    BigInteger power = x;
    for (int n = 1; power.bitLength() > 1; n += 2) {
      sum = sum.add(over(power, n));
      power = multiply(power, ratio);
    }
    return sum;
  }
}
