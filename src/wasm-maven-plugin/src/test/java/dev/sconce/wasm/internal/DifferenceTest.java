package dev.sconce.wasm.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DifferenceTest {
  @ParameterizedTest
  @CsvSource({
    "big-decimal, java.math.BigDecimal.precision()I",
    "big-integer-text, java.math.BigInteger.<init>(Ljava/lang/String;I)V",
    "math, java.lang.StrictMath.atan2(DD)D",
    "math, java.lang.Float.parseFloat(Ljava/lang/String;)F",
    "math, java.util.stream.DoubleStream.sum()D",
    "ulp, java.lang.Math.ulp(D)D",
    "double-text, java.lang.StringBuilder.append(D)Ljava/lang/StringBuilder;",
    "hash-order, java.util.HashMap.keySet()Ljava/util/Set;",
    "hash-order, java.util.HashSet.<init>()V",
    "random, java.util.Random.nextGaussian()D",
    "random, java.util.random.RandomGenerator.nextLong(J)J",
    "random, java.math.BigInteger.<init>(ILjava/util/Random;)V",
    "formatter, java.text.DecimalFormat.<init>()V",
    "locale, java.util.Locale.GERMANY",
    "locale, java.util.Locale.getDefault()Ljava/util/Locale;",
    "distinct, java.util.stream.LongStream.distinct()Ljava/util/stream/LongStream;"
  })
  void aMemberThatDiffersHasItsKey(String key, String member) {
    assertThat(Difference.of(member)).contains(Difference.named(key));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "java.math.BigInteger.<init>([B)V",
        "java.lang.Math.sqrt(D)D",
        "java.lang.Math.signum(D)D",
        "java.lang.Float.valueOf(F)Ljava/lang/Float;",
        "java.lang.StringBuilder.append(I)Ljava/lang/StringBuilder;",
        "java.util.HashMap.get(Ljava/lang/Object;)Ljava/lang/Object;",
        "java.util.LinkedHashSet.<init>()V",
        "java.util.Random.nextInt(I)I",
        "java.util.Random.nextLong()J",
        "java.util.Locale.ROOT",
        "java.util.stream.IntStream.distinct()Ljava/util/stream/IntStream;"
      })
  void aMemberThatAgreesHasNone(String member) {
    assertThat(Difference.of(member)).isEmpty();
  }

  @Test
  void aMisspeltKeyIsRefusedWithTheNearest() {
    assertThatThrownBy(() -> Difference.named("hash_order"))
        .hasMessageContainingAll("<accept> cannot list", "Did you mean \"hash-order\"?");
  }

  @ParameterizedTest
  @CsvSource({
    "com.example.Lamp, true",
    "javafx.util.Pair, true",
    "dev.sconce.calculator.Key, true",
    "dev.sconce.runtime.app.Event, false",
    "java.util.HashSet, false",
    "org.teavm.runtime.Fiber, false"
  })
  void onlyCallsFromAnAppAndItsLibrariesCount(String className, boolean counts) {
    assertThat(Differences.isApps(className)).isEqualTo(counts);
  }
}
