package dev.sconce.wasm.internal;

import dev.sconce.support.FaultCode;
import dev.sconce.support.FaultException;
import dev.sconce.support.Spelling;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A way in which TeaVM's JDK still answers otherwise than a JVM's, with the methods that show it.
 */
enum Difference {
  BIG_DECIMAL(
      "Division, rounding and precision() of a BigDecimal can be wrong. Calculate with long or BigInteger.",
      "java\\.math\\.BigDecimal\\..*"),
  BIG_INTEGER_TEXT(
      "A BigInteger may refuse text that starts with a plus sign. Take the sign off first.",
      "java\\.math\\.BigInteger\\.<init>\\(Ljava/lang/String;.*"),
  MATH(
      "The last digits of the result can differ. Round it before it reaches a state or a view.",
      "java\\.lang\\.(Strict)?Math\\.(a?(sin|cos|tan)[h2]?|exp|expm1|log|log10|log1p|pow|cbrt|hypot|IEEEremainder)\\(.*",
      "java\\.lang\\.Float\\.(parseFloat\\(|valueOf\\(Ljava/lang/String).*",
      "java\\.util\\.stream\\..*Double.*\\.(sum|average|summaryStatistics)\\(.*",
      "java\\.util\\.stream\\.Collectors\\.(summing|averaging|summarizing)Double.*"),
  ULP("Math.ulp is wrong. Use Math.nextUp(x) - x.", "java\\.lang\\.(Strict)?Math\\.ulp\\(.*"),
  DOUBLE_TEXT(
      "A float, or a double that needs 17 digits or is very large or small, can be written with other last digits. Format it with fewer, as with %.10e.",
      "java\\.lang\\.(Double|Float)\\.toString\\(.*",
      "java\\.lang\\.(String\\.valueOf|StringBuilder\\.append)\\([DF]\\).*"),
  HASH_ORDER(
      "A hash table can give its items in another order. Use a LinkedHashMap, a LinkedHashSet or a sorted one.",
      "java\\.util\\.HashMap\\.(keySet|values|entrySet|forEach|toString)\\(.*",
      "java\\.util\\.HashSet\\.<init>\\(.*",
      "java\\.util\\.stream\\.Collectors\\.toSet\\(.*"),
  RANDOM(
      "With the same seed, only a Random's nextInt, nextLong(), nextDouble(), nextFloat() and nextBoolean() are sure to agree. Derive the value from those.",
      "java\\.util\\.(Random|random\\.\\w+)\\.(?!<init>|setSeed|nextInt\\(|next(Long|Double|Float|Boolean)\\(\\)).*",
      "java\\.math\\.BigInteger\\..*Ljava/util/Random;.*"),
  FORMATTER(
      "These round otherwise, and know few locales. Use String.format.",
      "java\\.text\\.\\w*Format\\w*\\..*",
      "java\\.util\\.Formatter\\..*"),
  LOCALE(
      "Text is formatted and cased as for Locale.ROOT, whatever locale is given.",
      "java\\.util\\.Locale\\.(<init>|forLanguageTag|of|getDefault|(?!ROOT|US|UK|ENGLISH)[A-Z_]+$).*"),
  DISTINCT(
      "It can let a value through twice. Call boxed() first.",
      "java\\.util\\.stream\\..*(Long|Double).*\\.distinct\\(.*");

  final String advice;
  private final Pattern members;

  Difference(String advice, String... members) {
    this.advice = advice;
    this.members = Pattern.compile(String.join("|", members));
  }

  /**
   * The one that a method or a field shows, given as its class, a dot, its name and any descriptor.
   */
  static Optional<Difference> of(String member) {
    return Stream.of(values())
        .filter(difference -> difference.members.matcher(member).matches())
        .findFirst();
  }

  /** The one that has this {@link #key}, or a {@link FaultException}. */
  static Difference named(String key) {
    return Stream.of(values())
        .filter(difference -> difference.key().equals(key))
        .findFirst()
        .orElseThrow(
            () ->
                new FaultException(
                    FaultCode.SETTING,
                    "<accept> cannot list \"" + key + "\".",
                    Spelling.hint(key, Stream.of(values()).map(Difference::key).toList())));
  }

  /** The name by which a project accepts it. */
  String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
