package dev.sconce.wasm.internal.browser;

import static java.util.Locale.ROOT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Each repair, run on this JVM beside the JDK's own method. Those that need the browser or the
 * compiler, and that the repairs take effect at all, are left to JdkAgreementIT.
 */
class RepairsTest {
  private static final List<Integer> INTS =
      List.of(Integer.MIN_VALUE, -1234567, -7, -1, 0, 1, 2, 3, 64, (1 << 30) + 1, 0x7FFFFFFF);
  private static final List<Long> LONGS = List.of(Long.MIN_VALUE, -7L, -1L, 0L, 3L, Long.MAX_VALUE);
  private static final List<Integer> INDEXES = List.of(-1, 0, 1, 2, 3, 9);
  private static final List<Double> DOUBLES = doubles();
  private static final List<String> TEXTS =
      List.of(
          "",
          " ",
          "\t\u2003",
          "\u00A0",
          "a",
          "A",
          "ab",
          "aB,",
          ",a,,b,,",
          "a😀b",
          "😀",
          "\uD83Da",
          "İ",
          "ß",
          "Σ",
          "ΟΔΟΣ",
          "ΟΣΟ Σ",
          "𐐀",
          "𐐨");

  private static List<Double> doubles() {
    Random random = new Random(1);
    DoubleStream edges =
        DoubleStream.of(0, 0.49999999999999994, 0.5, 1.005, 1.5, 2.5, 9.995, 0.00095, 999999.5);
    DoubleStream extremes =
        DoubleStream.of(
            0x1p52 - 0.5,
            0x1p52 + 1,
            1e19,
            Double.MIN_VALUE,
            Double.MAX_VALUE,
            Double.POSITIVE_INFINITY,
            Double.NaN);
    DoubleStream others =
        DoubleStream.generate(() -> random.nextDouble() * Math.pow(10, random.nextInt(-9, 12)));
    return Stream.of(edges, extremes, others.limit(40))
        .flatMap(DoubleStream::boxed)
        .flatMap(value -> Stream.of(value, -value))
        .toList();
  }

  /** A result as text, which tells 0.0 from -0.0, or the class of an exception. */
  private static String outcome(Supplier<?> call) {
    try {
      return String.valueOf(call.get());
    } catch (RuntimeException e) {
      return e.getClass().getName();
    }
  }

  private static <A> void agree(List<A> values, Function<A, ?> repair, Function<A, ?> jdk) {
    agree(values, List.of(""), (a, unused) -> repair.apply(a), (a, unused) -> jdk.apply(a));
  }

  private static <A, B> void agree(
      List<A> firsts, List<B> seconds, BiFunction<A, B, ?> repair, BiFunction<A, B, ?> jdk) {
    for (A a : firsts) {
      for (B b : seconds) {
        assertThat(outcome(() -> repair.apply(a, b)))
            .as(() -> a + " and " + b)
            .isEqualTo(outcome(() -> jdk.apply(a, b)));
      }
    }
  }

  @Test
  void divisionAgreesAlsoAtZeroAndAtAnOverflow() {
    agree(INTS, INTS, (a, b) -> Division.quotient(a, b), (a, b) -> a / b);
    agree(INTS, INTS, (a, b) -> Division.remainder(a, b), (a, b) -> a % b);
    agree(LONGS, LONGS, (a, b) -> Division.quotient(a, b), (a, b) -> a / b);
    agree(LONGS, LONGS, (a, b) -> Division.remainder(a, b), (a, b) -> a % b);
    agree(DOUBLES, DOUBLES, (a, b) -> Division.remainder(a, b), (a, b) -> a % b);
    List<Float> floats = DOUBLES.stream().map(Double::floatValue).toList();
    agree(floats, floats, (a, b) -> Division.remainder(a, b), (a, b) -> a % b);
  }

  @Test
  void roundingAndAnglesAgree() {
    agree(DOUBLES, x -> NumberRepairs.round(x), x -> Math.round(x));
    agree(DOUBLES, x -> NumberRepairs.round(x.floatValue()), x -> Math.round(x.floatValue()));
    agree(DOUBLES, NumberRepairs::rint, Math::rint);
    agree(DOUBLES, NumberRepairs::toRadians, Math::toRadians);
    agree(DOUBLES, NumberRepairs::toDegrees, Math::toDegrees);
  }

  @Test
  void aSeedGivesTheSameNumbers() {
    List<Long> seeds = new Random(1).longs(50).boxed().toList();
    agree(
        seeds,
        INTS,
        (seed, bound) -> NumberRepairs.nextInt(new Random(seed), bound),
        (seed, bound) -> new Random(seed).nextInt(bound));
    for (int origin : List.of(Integer.MIN_VALUE, -2_000_000_000, -7, -1, 0, 1)) {
      agree(
          seeds,
          INTS,
          (seed, bound) -> NumberRepairs.nextInt(new Random(seed), origin, bound),
          (seed, bound) -> new Random(seed).nextInt(origin, bound));
    }
    agree(
        seeds,
        seed -> NumberRepairs.nextBoolean(new Random(seed)),
        seed -> new Random(seed).nextBoolean());
  }

  @Test
  void numbersAreFormattedAlike() {
    BiFunction<String, Object, String> repair =
        (format, value) -> FormatRepairs.format(format, new Object[] {value});
    BiFunction<String, Object, String> jdk = (format, value) -> String.format(ROOT, format, value);
    agree(
        List.of("%f|%.0f|%#.0f|%.2f|%,.3f|%+012.2f|%-12.1f|%(,.2f|% .20f".split("\\|", -1)),
        List.<Object>copyOf(DOUBLES),
        repair,
        jdk);
    agree(List.of("%e", "%.0e", "%.2E", "%+015.3e"), List.<Object>copyOf(DOUBLES), repair, jdk);
    agree(
        List.of("%d", "%,d", "%+05d", "%-9d", "%(,012d", "% d", "%x"),
        Stream.<Object>concat(INTS.stream(), LONGS.stream()).toList(),
        repair,
        jdk);
  }

  @Test
  void argumentsAreTakenInTurnByIndexOrAgain() {
    Object[] arguments = {"a", 2, 0.25};
    agree(
        List.of("", "%s%%%d %.1f", "%3$.1f %1$s %s", "%s %<S %d %<03d", "%5s|%-5s|"),
        format -> FormatRepairs.format(format, arguments),
        format -> String.format(ROOT, format, arguments));
    assertThatIllegalArgumentException().isThrownBy(() -> FormatRepairs.format("%4$s", arguments));
  }

  @Test
  void caseAndBlanknessAgree() {
    agree(TEXTS, TextRepairs::isBlank, String::isBlank);
    agree(TEXTS, TextRepairs::toLowerCase, text -> text.toLowerCase(ROOT));
    agree(
        TEXTS,
        TEXTS,
        (a, b) -> Integer.signum(TextRepairs.compareToIgnoreCase(a, b)),
        (a, b) -> Integer.signum(a.compareToIgnoreCase(b)));
  }

  @Test
  void partsOfATextAgreeAlsoOutOfRange() {
    for (int index : INDEXES) {
      agree(
          TEXTS,
          INDEXES,
          (text, end) -> TextRepairs.substring(text, index, end),
          (text, end) -> text.substring(index, end));
      agree(
          TEXTS,
          TEXTS,
          (text, wanted) -> TextRepairs.indexOf(text, wanted, index),
          (text, wanted) -> text.indexOf(wanted, index));
      agree(
          TEXTS,
          Stream.of("", ",", ",*", "(?=b)", "x").map(Pattern::compile).toList(),
          (text, pattern) -> List.of(TextRepairs.split(pattern, text, index)),
          (text, pattern) -> List.of(pattern.split(text, index)));
    }
  }

  @Test
  void surrogatesStayTogether() {
    agree(
        TEXTS,
        text -> TextRepairs.codePoints(text).boxed().toList(),
        text -> text.codePoints().boxed().toList());
    agree(
        TEXTS,
        text -> TextRepairs.reverse(new StringBuilder(text)),
        text -> new StringBuilder(text).reverse());
  }

  @Test
  void streamsAndTheirResultsAgree() {
    assertThat(StreamRepairs.distinct(Stream.of("a", "b", "a", "c")).skip(1))
        .containsExactly("b", "c");
    assertThat(StreamRepairs.distinct(IntStream.of(1, 2, 1, 3)).skip(1)).containsExactly(2, 3);
    agree(List.of(Optional.empty(), Optional.of("a")), StreamRepairs::toString, Object::toString);
    agree(
        List.of(OptionalInt.empty(), OptionalInt.of(1)), StreamRepairs::toString, Object::toString);
    agree(
        List.of(OptionalLong.empty(), OptionalLong.of(1)),
        StreamRepairs::toString,
        Object::toString);
    agree(
        List.of(OptionalDouble.empty(), OptionalDouble.of(1)),
        StreamRepairs::toString,
        Object::toString);
  }
}
