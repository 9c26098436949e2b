package dev.sconce.e2e;

import dev.sconce.runtime.app.App;
import dev.sconce.runtime.app.Event;
import dev.sconce.runtime.app.StateReader;
import dev.sconce.runtime.app.StateWriter;
import dev.sconce.runtime.app.Update;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;

/**
 * An app whose view is what a call of the JDK gave. An event's name is the call's number, and its
 * value the seed of the arguments.
 */
public abstract class JdkProbe implements App<String> {
  record Point(int x, String label) {}

  enum Suit {
    HEARTS,
    SPADES
  }

  /** Awkward values that follow from a seed, made with nothing that is under test. */
  static final class Values {
    private static final String[] PIECES = {
      "a", "b", "B", "z", "1", " ", "  ", ",", ", ", "\t", "\n", "\r\n", "ß", "é", "İ", "ı", "ΟΣ ",
      "ﬁ", "😀", "\u00A0", "\u2003", "я", "$", "٣"
    };
    private static final double[] REALS = {
      0.0,
      -0.0,
      0.5,
      -0.5,
      2.5,
      -2.5,
      0.125,
      1.005,
      0.49999999999999994,
      999.9999,
      1e7,
      1e-4,
      1e21,
      3e9,
      -1e19,
      Double.NaN,
      Double.POSITIVE_INFINITY,
      Double.NEGATIVE_INFINITY
    };
    private long state;

    Values(long seed) {
      state = seed;
    }

    long bits() {
      state += 0x9E3779B97F4A7C15L;
      long mixed = (state ^ state >>> 30) * 0xBF58476D1CE4E5B9L;
      return mixed ^ mixed >>> 29;
    }

    int below(int bound) {
      return (int) ((bits() >>> 1) % bound);
    }

    int integer() {
      int[] edges = {0, 1, -1, Integer.MIN_VALUE, Integer.MAX_VALUE};
      return below(3) == 0 ? edges[below(edges.length)] : (int) bits() >> below(32);
    }

    long wide() {
      return below(2) == 0 ? integer() : below(9) == 0 ? Long.MIN_VALUE : bits() >> below(64);
    }

    double real() {
      return below(3) == 0
          ? REALS[below(REALS.length)]
          : (below(200_001) - 100_000) / new double[] {2, 8, 100, 1000, 7, 1e7}[below(6)];
    }

    String pick(String... choices) {
      return choices[below(choices.length)];
    }

    String text() {
      StringBuilder text = new StringBuilder();
      for (int left = below(7); left > 0; left--) {
        text.append(pick(PIECES));
      }
      return text.toString();
    }

    String numeral() {
      return pick("", "", "", "-", "+", " ")
          + pick("", "0", "" + below(1000), "" + (bits() >>> (1 + below(60))))
          + pick("", "", "", ".", "." + below(1000), "e" + (below(60) - 30), "x", "f", " ");
    }

    List<Integer> numbers() {
      List<Integer> numbers = new ArrayList<>();
      for (int left = below(9); left > 0; left--) {
        numbers.add(below(100));
      }
      return numbers;
    }
  }

  private final String name;
  final List<Function<Values, Object>> calls;

  JdkProbe(String name, List<Function<Values, Object>> calls) {
    this.name = name;
    this.calls = calls;
  }

  static double cube(int number) {
    return (double) number * number * number;
  }

  static List<Integer> shuffled(List<Integer> numbers, Random random) {
    Collections.shuffle(numbers, random);
    return numbers;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String init() {
    return "";
  }

  /** An exception counts by the kind that a program would catch. */
  @Override
  public Update<String> update(String last, Event event) {
    try {
      return Update.of(
          String.valueOf(calls.get(number(event.name())).apply(new Values(number(event.value())))));
    } catch (ArithmeticException e) {
      return Update.of("arithmetic");
    } catch (IndexOutOfBoundsException | IllegalArgumentException e) {
      return Update.of("refused");
    } catch (RuntimeException e) {
      return Update.of("failed");
    }
  }

  private static int number(String digits) {
    return Integer.parseInt(digits);
  }

  @Override
  public Map<String, ?> view(String last) {
    return Map.of("last", last);
  }

  @Override
  public void save(String last, StateWriter state) {}

  @Override
  public String restore(StateReader state) {
    return "";
  }
}
