package dev.sconce.calculator.number;

import dev.sconce.calculator.CalculatorException;
import dev.sconce.calculator.Limits;
import java.math.BigInteger;
import java.util.List;

/**
 * An angle as whole quarter turns and a remainder between -45° and 45°.
 *
 * @param quarters from 0 to 3
 * @param rest in radians, in {@linkplain FixedPoint fixed point}, and to be multiplied by 10^{@code
 *     tens}
 * @param tens 0, or negative so that a tiny angle keeps all its digits
 */
record Angle(int quarters, BigInteger rest, int tens) {
  private static final Decimal TURN = Decimal.of(360);

  /** From this power of ten up, too few places are left to tell a multiple of π from chance. */
  private static final int LARGEST_EXACT_MAGNITUDE = 15;

  /** An angle that is no nearer than 2^-40 to a multiple of π/12 is not a rounded form of one. */
  private static final int NEAR_BITS = 40;

  /** The divisors of π whose multiples have exact sines or tangents. */
  private static final List<Integer> EXACT_DIVISORS = List.of(1, 2, 3, 4, 6);

  static Angle of(Decimal x, AngleUnit unit) {
    return unit == AngleUnit.DEGREES ? degrees(x) : radians(x);
  }

  static BigInteger toRadians(BigInteger degrees) {
    return FixedPoint.over(FixedPoint.multiply(degrees, Pi.FIXED), 180);
  }

  /** This and {@link #radians} take an angle that is not negative. */
  private static Angle degrees(Decimal x) {
    if (x.magnitude() < 0) {
      return new Angle(0, toRadians(FixedPoint.of(x, x.magnitude())), x.magnitude());
    }
    Angle split =
        reduce(FixedPoint.of(Arithmetic.mod(x, TURN)), FixedPoint.times(FixedPoint.ONE, 90));
    return new Angle(split.quarters, toRadians(split.rest), 0);
  }

  private static Angle radians(Decimal x) {
    if (x.magnitude() >= Limits.RADIANS_EXPONENT) {
      throw new CalculatorException(
          "An angle in radians must be below 1e" + Limits.RADIANS_EXPONENT + " in size.");
    }
    if (x.magnitude() < -1) {
      return new Angle(0, FixedPoint.of(x, x.magnitude()), x.magnitude());
    }
    BigInteger fixed = FixedPoint.of(x);
    if (x.magnitude() < LARGEST_EXACT_MAGNITUDE) {
      BigInteger twelfth = FixedPoint.over(Pi.FIXED, 12);
      BigInteger count = nearest(fixed, twelfth);
      boolean near =
          fixed.subtract(count.multiply(twelfth)).bitLength() < FixedPoint.BITS - NEAR_BITS;
      if (near && isRoundedMultiple(x, count.longValue())) {
        return degrees(Decimal.of(FixedPoint.times(count, 15), 0));
      }
    }
    int extra = 4 * (x.magnitude() + 1);
    Angle split = reduce(fixed.shiftLeft(extra), Pi.withBits(FixedPoint.BITS + extra - 1));
    return new Angle(split.quarters, split.rest.shiftRight(extra), 0);
  }

  /** Whether {@code x} is this many twelfths of π, as one of the usual ways to write it rounds. */
  private static boolean isRoundedMultiple(Decimal x, long twelfths) {
    for (int divisor : EXACT_DIVISORS) {
      if (twelfths * divisor % 12 == 0) {
        BigInteger count = BigInteger.valueOf(twelfths * divisor / 12);
        Decimal n = Decimal.of(count, 0);
        Decimal d = Decimal.of(divisor);
        Decimal degrees = n.multiply(Decimal.of(180 / divisor));
        return x.equals(FixedPoint.round(FixedPoint.over(Pi.FIXED.multiply(count), divisor), 0))
            || x.equals(Pi.DECIMAL.multiply(n).divide(d))
            || x.equals(Pi.DECIMAL.divide(d).multiply(n))
            || x.equals(Pi.DECIMAL.multiply(n.divide(d)))
            || x.equals(Pi.DECIMAL.multiply(degrees).divide(Decimal.of(180)));
      }
    }
    return false;
  }

  private static Angle reduce(BigInteger x, BigInteger quarter) {
    BigInteger count = nearest(x, quarter);
    return new Angle(count.intValue() & 3, x.subtract(count.multiply(quarter)), 0);
  }

  private static BigInteger nearest(BigInteger x, BigInteger step) {
    return x.add(step.shiftRight(1)).divide(step);
  }
}
