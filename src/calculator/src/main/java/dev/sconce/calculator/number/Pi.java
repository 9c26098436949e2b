package dev.sconce.calculator.number;

import dev.sconce.calculator.Limits;
import java.math.BigInteger;

/** π to as many places as an angle needs. */
final class Pi {
  private static final int GUARD_BITS = 32;
  private static final int USUAL_BITS = 2 * FixedPoint.BITS;
  private static final BigInteger USUAL = machin(USUAL_BITS);

  static final BigInteger FIXED = withBits(FixedPoint.BITS);
  static final Decimal DECIMAL = FixedPoint.round(FIXED, 0);

  private Pi() {}

  /** π in units of 2^-{@code bits}. */
  static BigInteger withBits(int bits) {
    return bits <= USUAL_BITS
        ? USUAL.shiftRight(USUAL_BITS - bits)
        : Widest.PI.shiftRight(Widest.BITS - bits);
  }

  /** Computed lazily, for the first huge angle. */
  private static final class Widest {
    static final int BITS = FixedPoint.BITS + 4 * Limits.RADIANS_EXPONENT;
    static final BigInteger PI = machin(BITS);
  }

  /** π = 16 atan(1/5) - 4 atan(1/239). */
  private static BigInteger machin(int bits) {
    BigInteger one = BigInteger.ONE.shiftLeft(bits + GUARD_BITS);
    return arccot(5, one)
        .shiftLeft(4)
        .subtract(arccot(239, one).shiftLeft(2))
        .shiftRight(GUARD_BITS);
  }

  private static BigInteger arccot(int x, BigInteger one) {
    BigInteger sum = BigInteger.ZERO;
    BigInteger power = FixedPoint.over(one, x);
    for (int n = 1; power.signum() != 0; n += 2) {
      sum = sum.add(FixedPoint.over(power, n));
      power = FixedPoint.over(power, -x * x);
    }
    return sum;
  }
}
