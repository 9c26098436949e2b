package dev.sconce.calculator.number;

import dev.sconce.calculator.CalculatorException;
import java.math.BigInteger;

/** The inverse trigonometric functions. */
public final class InverseTrigonometry {
  private static final BigInteger RIGHT_ANGLE = Pi.FIXED.shiftRight(1);

  /** Below this power of ten, asin x and atan x equal x to over 50 digits. */
  private static final int TINY = -25;

  private InverseTrigonometry() {}

  /** The angle from -90° to 90° whose sine is {@code x}. */
  public static Decimal asin(Decimal x, AngleUnit unit) {
    return x.magnitude() < TINY ? tiny(x, unit) : inUnit(fixedAsin(x, "arcsine"), 0, unit);
  }

  /** The angle from 0° to 180° whose cosine is {@code x}. */
  public static Decimal acos(Decimal x, AngleUnit unit) {
    return inUnit(RIGHT_ANGLE.subtract(fixedAsin(x, "arccosine")), 0, unit);
  }

  /** The angle from -90° to 90° whose tangent is {@code x}. */
  public static Decimal atan(Decimal x, AngleUnit unit) {
    if (x.magnitude() < TINY) {
      return tiny(x, unit);
    }
    BigInteger size =
        x.magnitude() > -FixedPoint.SMALLEST
            ? RIGHT_ANGLE
            : slope(FixedPoint.of(x.abs()), FixedPoint.ONE);
    return inUnit(FixedPoint.times(size, x.signum()), 0, unit);
  }

  private static BigInteger fixedAsin(Decimal x, String title) {
    if (x.abs().compareTo(Decimal.ONE) > 0) {
      throw new CalculatorException("The " + title + " is defined only from -1 to 1.");
    }
    BigInteger rise = FixedPoint.of(x.abs());
    BigInteger run =
        Arithmetic.floorSqrt(FixedPoint.ONE.subtract(rise).multiply(FixedPoint.ONE.add(rise)));
    return FixedPoint.times(slope(rise, run), x.signum());
  }

  /**
   * atan(rise / run), with its argument reduced to below 1/2, where its series converges quickly.
   */
  private static BigInteger slope(BigInteger rise, BigInteger run) {
    if (rise.compareTo(run) > 0) {
      return RIGHT_ANGLE.subtract(slope(/* rise= */ run, /* run= */ rise));
    }
    if (rise.shiftLeft(1).compareTo(run) > 0) {
      return RIGHT_ANGLE.shiftRight(1).subtract(slope(run.subtract(rise), run.add(rise)));
    }
    BigInteger x = FixedPoint.divide(rise, run);
    return FixedPoint.oddSeries(x, FixedPoint.multiply(x, x).negate());
  }

  private static Decimal tiny(Decimal x, AngleUnit unit) {
    return inUnit(FixedPoint.of(x, x.magnitude()), x.magnitude(), unit);
  }

  private static Decimal inUnit(BigInteger radians, int tens, AngleUnit unit) {
    return unit == AngleUnit.DEGREES
        ? Decimal.quotient(FixedPoint.times(radians, 180), Pi.FIXED, tens)
        : FixedPoint.round(radians, tens);
  }
}
