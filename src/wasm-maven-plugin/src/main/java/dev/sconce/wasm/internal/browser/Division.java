package dev.sconce.wasm.internal.browser;

/**
 * Divides as a JVM does. WebAssembly stops at a zero divisor, where no {@code catch} sees it, and
 * at a quotient that overflows. It has no remainder for doubles, and that of TeaVM is not exact.
 */
public final class Division {
  private Division() {}

  public static int quotient(int a, int b) {
    return b == -1 ? -a : a / nonZero(b);
  }

  public static long quotient(long a, long b) {
    return b == -1 ? -a : a / nonZero(b);
  }

  public static int remainder(int a, int b) {
    return a % nonZero(b);
  }

  public static long remainder(long a, long b) {
    return a % nonZero(b);
  }

  /** Each subtraction is exact, since what it takes away is over half of what is left. */
  public static double remainder(double a, double b) {
    if (!Double.isFinite(a) || Double.isNaN(b) || b == 0) {
      return Double.NaN;
    }
    double rest = Math.abs(a);
    double divisor = Math.abs(b);
    if (rest < divisor) {
      return a;
    }
    double multiple = divisor;
    while (multiple * 2 <= rest) {
      multiple *= 2;
    }
    for (; multiple >= divisor; multiple /= 2) {
      rest -= rest >= multiple ? multiple : 0;
    }
    return rest * (a < 0 ? -1 : 1);
  }

  public static float remainder(float a, float b) {
    return (float) remainder((double) a, (double) b);
  }

  private static int nonZero(int divisor) {
    if (divisor == 0) {
      throw new ArithmeticException("/ by zero");
    }
    return divisor;
  }

  private static long nonZero(long divisor) {
    if (divisor == 0) {
      throw new ArithmeticException("/ by zero");
    }
    return divisor;
  }
}
