package dev.sconce.wasm.internal.browser;

import java.util.Random;
import org.teavm.interop.Import;

/** Methods on numbers, as the JDK's documentation defines them. */
public final class NumberRepairs {
  /** From here on, every double is a whole number. */
  private static final double WHOLE = 0x1p52;

  private NumberRepairs() {}

  /** TeaVM derives these from other functions, which spoils even exact results. */
  private static final class Browser {
    @Import(module = "teavmMath", name = "log10")
    static native double log10(double x);

    @Import(module = "teavmMath", name = "cbrt")
    static native double cbrt(double x);

    @Import(module = "teavmMath", name = "hypot")
    static native double hypot(double x, double y);
  }

  @Replaces(Math.class)
  public static double log10(double x) {
    return Browser.log10(x);
  }

  @Replaces(Math.class)
  public static double cbrt(double x) {
    return Browser.cbrt(x);
  }

  @Replaces(Math.class)
  public static double hypot(double x, double y) {
    return Browser.hypot(x, y);
  }

  @Replaces(Math.class)
  public static long round(double x) {
    double below = Math.floor(x);
    return (long) (x - below >= 0.5 ? below + 1 : below);
  }

  @Replaces(Math.class)
  public static int round(float x) {
    double below = Math.floor(x);
    return (int) (x - below >= 0.5 ? below + 1 : below);
  }

  @Replaces(Math.class)
  public static double rint(double x) {
    double size = Math.abs(x);
    // The addition itself rounds to the nearest whole number, and a tie to the even one.
    return x == 0 || !(size < WHOLE) ? x : ((size + WHOLE) - WHOLE) * (x < 0 ? -1 : 1);
  }

  @Replaces(Math.class)
  public static double toRadians(double degrees) {
    return degrees * (Math.PI / 180);
  }

  @Replaces(Math.class)
  public static double toDegrees(double radians) {
    return radians * (180 / Math.PI);
  }

  @Replaces(Random.class)
  public static int nextInt(Random random, int bound) {
    if (bound <= 0) {
      throw new IllegalArgumentException("bound must be positive");
    }
    int bits = random.nextInt() >>> 1;
    if (Integer.bitCount(bound) == 1) {
      return (int) ((bound * (long) bits) >> 31);
    }
    // The last, partial run of values would make small results likelier.
    while (bits - bits % bound + (bound - 1) < 0) {
      bits = random.nextInt() >>> 1;
    }
    return bits % bound;
  }

  @Replaces(Random.class)
  public static int nextInt(Random random, int origin, int bound) {
    if (origin >= bound) {
      throw new IllegalArgumentException("bound must be greater than origin");
    }
    int count = bound - origin;
    if (Integer.bitCount(count) == 1) {
      // With an origin the JDK takes the low bits, and without one the high bits.
      return origin + (random.nextInt() & (count - 1));
    } else if (count > 0) {
      return origin + nextInt(random, count);
    }
    // The range has more than half of all ints, so its count has overflowed.
    int value;
    do {
      value = random.nextInt();
    } while (value < origin || value >= bound);
    return value;
  }

  @Replaces(Random.class)
  public static boolean nextBoolean(Random random) {
    return random.nextInt() < 0;
  }
}
