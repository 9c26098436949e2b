package dev.sconce.calculator.number;

import dev.sconce.calculator.CalculatorException;
import java.math.BigInteger;

/** The trigonometric functions, each a ratio of two sides of a right-angled triangle. */
public enum Trigonometry {
  /** Sine. */
  SIN("sine", Side.OPPOSITE, Side.HYPOTENUSE),
  /** Cosine. */
  COS("cosine", Side.ADJACENT, Side.HYPOTENUSE),
  /** Tangent. */
  TAN("tangent", Side.OPPOSITE, Side.ADJACENT),
  /** Secant. */
  SEC("secant", Side.HYPOTENUSE, Side.ADJACENT),
  /** Cosecant. */
  CSC("cosecant", Side.HYPOTENUSE, Side.OPPOSITE),
  /** Cotangent. */
  COT("cotangent", Side.ADJACENT, Side.OPPOSITE);

  private enum Side {
    OPPOSITE,
    ADJACENT,
    HYPOTENUSE
  }

  /** A {@link FixedPoint} number times a power of ten. */
  private record Length(BigInteger fixed, int tens) {}

  private final String title;
  private final Side dividend;
  private final Side divisor;

  Trigonometry(String title, Side dividend, Side divisor) {
    this.title = title;
    this.dividend = dividend;
    this.divisor = divisor;
  }

  /** The function's value at an angle. */
  public Decimal of(Decimal x, AngleUnit unit) {
    Angle angle = Angle.of(x.abs(), unit);
    Length above = length(dividend, angle);
    Length below = length(divisor, angle);
    if (below.fixed.signum() == 0) {
      String written = unit == AngleUnit.DEGREES ? x + "°" : x.toString();
      throw new CalculatorException("The " + title + " of " + written + " is undefined.");
    }
    Decimal value = Decimal.quotient(above.fixed, below.fixed, above.tens - below.tens);
    boolean odd = dividend == Side.OPPOSITE || divisor == Side.OPPOSITE;
    return odd && x.signum() < 0 ? value.negate() : value;
  }

  /** An angle that is given in degrees, in {@code unit}. */
  public static Decimal fromDegrees(Decimal x, AngleUnit unit) {
    return unit == AngleUnit.DEGREES
        ? x
        : FixedPoint.round(Angle.toRadians(FixedPoint.of(x, x.magnitude())), x.magnitude());
  }

  private static Length length(Side side, Angle angle) {
    if (side == Side.HYPOTENUSE) {
      return new Length(FixedPoint.ONE, 0);
    }
    // A cosine is the sine of a quarter turn more.
    int quarters = (angle.quarters() + (side == Side.ADJACENT ? 1 : 0)) % 4;
    boolean sine = quarters % 2 == 0;
    BigInteger rest =
        angle.tens() < FixedPoint.SMALLEST
            ? BigInteger.ZERO
            : angle.rest().divide(Decimal.ten(-angle.tens()));
    BigInteger ratio = FixedPoint.multiply(rest, rest).negate();
    BigInteger sum = BigInteger.ZERO;
    BigInteger term = sine ? angle.rest() : FixedPoint.ONE;
    for (int n = sine ? 2 : 1; term.bitLength() > 1; n += 2) {
      sum = sum.add(term);
      term = FixedPoint.over(FixedPoint.multiply(term, ratio), n * (n + 1));
    }
    return new Length(quarters < 2 ? sum : sum.negate(), sine ? angle.tens() : 0);
  }
}
