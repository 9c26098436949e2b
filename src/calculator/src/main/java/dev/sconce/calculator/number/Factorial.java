package dev.sconce.calculator.number;

import dev.sconce.calculator.CalculatorException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Factorials, each from the nearest of a few that are precomputed. */
public final class Factorial {
  /** The last whole number whose factorial is within the limit on exponents. */
  private static final int LARGEST = 3248;

  private static final int STRIDE = 32;
  private static final int DROPPED_DIGITS = 30;
  private static final BigInteger DROPPED = Decimal.ten(DROPPED_DIGITS);
  private static final List<Product> MILESTONES = milestones();

  /** n!, truncated to no fewer than its first 66 digits, times 10^{@code scale}. */
  private record Product(int n, BigInteger digits, int scale) {
    Product upTo(int last) {
      BigInteger product = digits;
      int tens = scale;
      for (int factor = n + 1; factor <= last; factor++) {
        product = FixedPoint.times(product, factor);
        if (product.bitLength() > FixedPoint.BITS) {
          product = product.divide(DROPPED);
          tens += DROPPED_DIGITS;
        }
      }
      return new Product(last, product, tens);
    }
  }

  private Factorial() {}

  /** The product of the whole numbers from 1 to {@code x}. */
  public static Decimal of(Decimal x) {
    if (x.signum() < 0 || !x.isWhole()) {
      throw new CalculatorException("The factorial is defined only for whole numbers from 0 up.");
    }
    if (x.compareTo(Decimal.of(LARGEST)) > 0) {
      throw Decimal.outOfRange(true);
    }
    int n = x.coefficientAt(0).intValue();
    Product product = MILESTONES.get(n / STRIDE).upTo(n);
    return Decimal.of(product.digits, product.scale);
  }

  private static List<Product> milestones() {
    List<Product> milestones = new ArrayList<>();
    Product product = new Product(0, BigInteger.ONE, 0);
    for (int n = 0; n <= LARGEST; n += STRIDE) {
      product = product.upTo(n);
      milestones.add(product);
    }
    return milestones;
  }
}
