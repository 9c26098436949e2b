package dev.sconce.calculator.number;

import dev.sconce.calculator.CalculatorException;
import dev.sconce.calculator.Limits;
import java.math.BigInteger;

/** Powers and logarithms. */
public final class Exponentials {
  private static final BigInteger LN_2 = lnNearOne(FixedPoint.times(FixedPoint.ONE, 2));
  private static final BigInteger LN_10 =
      FixedPoint.times(LN_2, 3)
          .add(lnNearOne(FixedPoint.over(FixedPoint.times(FixedPoint.ONE, 5), 4)));

  /** No logarithm but 0 is below 1e-35, so an exponent from 10^40 up is sure to overflow. */
  private static final int LARGEST_MAGNITUDE = 39;

  /** An integer power of up to this many bits is computed exactly, so that ties round to even. */
  private static final int EXACT_BITS = 1000;

  private Exponentials() {}

  /** e to the power of {@code x}. */
  public static Decimal exp(Decimal x) {
    return exp(x, FixedPoint.ONE);
  }

  /** {@code base} to the power of {@code exponent}. 0^0 is 1. */
  public static Decimal power(Decimal base, Decimal exponent) {
    if (exponent.signum() == 0) {
      return Decimal.ONE;
    }
    if (base.signum() == 0) {
      return exponent.signum() > 0 ? base : Decimal.ONE.divide(base);
    }
    if (base.signum() < 0) {
      if (!exponent.isWhole()) {
        throw new CalculatorException(
            "A negative number can be raised only to a whole power. For an odd root, use root or cbrt.");
      }
      Decimal size = power(base.negate(), exponent);
      return Arithmetic.mod(exponent, Decimal.of(2)).signum() == 0 ? size : size.negate();
    }
    if (exponent.isWhole() && exponent.magnitude() < 3) {
      int n = exponent.coefficientAt(0).intValue();
      if (base.coefficient().bitLength() * Math.abs(n) <= EXACT_BITS) {
        BigInteger whole = base.coefficient().pow(Math.abs(n));
        int scale = base.scale() * n;
        return n > 0 ? Decimal.of(whole, scale) : Decimal.quotient(BigInteger.ONE, whole, scale);
      }
    }
    return base.equals(Decimal.ONE) ? base : exp(exponent, fixedLn(base));
  }

  /** The real {@code n}th root. A negative number has one if {@code n} is odd. */
  public static Decimal root(Decimal x, Decimal n) {
    if (n.signum() == 0) {
      throw new CalculatorException("The 0th root is undefined.");
    }
    if (x.signum() < 0) {
      if (!Arithmetic.mod(n.abs(), Decimal.of(2)).equals(Decimal.ONE)) {
        throw new CalculatorException(
            "A negative number has only odd roots: the 3rd, the 5th and so on.");
      }
      return root(x.negate(), n).negate();
    }
    if (x.signum() == 0 || x.equals(Decimal.ONE)) {
      return power(x, n);
    }
    BigInteger ln = fixedLn(x);
    if (-n.magnitude() > LARGEST_MAGNITUDE + 1) {
      throw Decimal.outOfRange(ln.signum() == n.signum());
    }
    // 1/n is not rounded on the way, which keeps the cube root of 8 exactly 2.
    int scale = Math.min(n.scale(), 0);
    return exp(ln.multiply(Decimal.ten(-scale)).divide(n.coefficientAt(scale)));
  }

  /** The natural logarithm. */
  public static Decimal ln(Decimal x) {
    return FixedPoint.round(fixedLn(x), 0);
  }

  /** The logarithm to base 10. */
  public static Decimal log(Decimal x) {
    return Decimal.quotient(fixedLn(x), LN_10, 0);
  }

  /** The logarithm to any base. */
  public static Decimal log(Decimal x, Decimal base) {
    if (base.signum() <= 0 || base.equals(Decimal.ONE)) {
      throw new CalculatorException("The base of a logarithm must be above 0, and not 1.");
    }
    return Decimal.quotient(fixedLn(x), fixedLn(base), 0);
  }

  /** e^(x·factor). */
  private static Decimal exp(Decimal x, BigInteger factor) {
    if (x.magnitude() > LARGEST_MAGNITUDE) {
      throw Decimal.outOfRange(x.signum() == factor.signum());
    }
    return exp(FixedPoint.multiply(FixedPoint.of(x), factor));
  }

  /** e^x, as a power of ten times the Taylor series of the remainder. */
  private static Decimal exp(BigInteger x) {
    BigInteger[] parts = x.divideAndRemainder(LN_10);
    if (parts[0].abs().compareTo(BigInteger.valueOf(Limits.EXPONENT + 1)) > 0) {
      throw Decimal.outOfRange(x.signum() > 0);
    }
    BigInteger sum = BigInteger.ZERO;
    BigInteger term = FixedPoint.ONE;
    for (int n = 1; term.bitLength() > 1; n++) {
      sum = sum.add(term);
      term = FixedPoint.over(FixedPoint.multiply(term, parts[1]), n);
    }
    return FixedPoint.round(sum, parts[0].intValue());
  }

  private static BigInteger fixedLn(Decimal x) {
    if (x.signum() <= 0) {
      throw new CalculatorException("The logarithm is defined only for numbers above 0.");
    }
    BigInteger mantissa = FixedPoint.of(x, x.magnitude());
    // Halving this many times leaves a number from 2/3 to 4/3.
    int twos = FixedPoint.times(mantissa, 3).bitLength() - FixedPoint.BITS - 2;
    return lnNearOne(mantissa.shiftRight(twos))
        .add(FixedPoint.times(LN_2, twos))
        .add(FixedPoint.times(LN_10, x.magnitude()));
  }

  /** ln x = 2 atanh((x - 1) / (x + 1)). */
  private static BigInteger lnNearOne(BigInteger x) {
    BigInteger z = FixedPoint.divide(x.subtract(FixedPoint.ONE), x.add(FixedPoint.ONE));
    return FixedPoint.oddSeries(z, FixedPoint.multiply(z, z)).shiftLeft(1);
  }
}
