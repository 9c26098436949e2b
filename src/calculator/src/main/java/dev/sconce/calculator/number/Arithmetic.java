package dev.sconce.calculator.number;

import dev.sconce.calculator.CalculatorException;
import dev.sconce.calculator.Limits;
import java.math.BigInteger;

/** The operations beyond the basic four that need only integer arithmetic. */
public final class Arithmetic {
  private Arithmetic() {}

  /** The Euclidean remainder, which is never negative. */
  public static Decimal mod(Decimal x, Decimal divisor) {
    divisor.requireDivisor();
    Decimal size = divisor.abs();
    if (x.abs().compareTo(size) < 0) {
      return x.signum() < 0 ? x.add(size) : x;
    }
    int scale = Math.min(x.scale(), size.scale());
    BigInteger modulus = size.coefficientAt(scale);
    // x may have 20,000 zeros more than the divisor, so they go in by repeated squaring.
    BigInteger rest = x.coefficient().mod(modulus);
    BigInteger power = BigInteger.TEN;
    for (int zeros = x.scale() - scale; zeros > 0; zeros /= 2) {
      rest = zeros % 2 == 0 ? rest : rest.multiply(power).mod(modulus);
      power = power.multiply(power).mod(modulus);
    }
    return Decimal.of(rest, scale);
  }

  /** The nearest whole number, with halves going away from zero. */
  public static Decimal round(Decimal x) {
    if (x.isWhole()) {
      return x;
    }
    if (x.magnitude() < -1) {
      return Decimal.ZERO;
    }
    BigInteger unit = Decimal.ten(-x.scale());
    Decimal size = Decimal.of(x.abs().coefficient().add(unit.shiftRight(1)).divide(unit), 0);
    return x.signum() < 0 ? size.negate() : size;
  }

  /** The square root, correctly rounded. */
  public static Decimal sqrt(Decimal x) {
    if (x.signum() < 0) {
      throw new CalculatorException("The square root of a negative number is undefined.");
    }
    int scale = x.scale() - 2 * (Limits.DIGITS + 1) - (x.scale() & 1);
    BigInteger square = x.coefficientAt(scale);
    BigInteger root = floorSqrt(square);
    return Decimal.inexact(root, !root.multiply(root).equals(square), scale / 2);
  }

  /** Newton's method, which converges monotonically from a first guess above the root. */
  static BigInteger floorSqrt(BigInteger square) {
    BigInteger root = BigInteger.ONE.shiftLeft((square.bitLength() + 1) / 2);
    while (root.signum() > 0) {
      BigInteger next = root.add(square.divide(root)).shiftRight(1);
      if (next.compareTo(root) >= 0) {
        break;
      }
      root = next;
    }
    return root;
  }
}
