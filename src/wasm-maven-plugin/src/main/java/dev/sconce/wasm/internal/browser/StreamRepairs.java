package dev.sconce.wasm.internal.browser;

import java.util.HashSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Methods of streams and their results, as a JVM has them. */
public final class StreamRepairs {
  private StreamRepairs() {}

  /** TeaVM's forgets what it has seen whenever a later step, such as {@code skip}, pauses it. */
  @Replaces(Stream.class)
  public static <T> Stream<T> distinct(Stream<T> stream) {
    Set<T> seen = new HashSet<>();
    return stream.filter(seen::add);
  }

  @Replaces(IntStream.class)
  public static IntStream distinct(IntStream stream) {
    Set<Integer> seen = new HashSet<>();
    return stream.filter(seen::add);
  }

  @Replaces(Optional.class)
  public static String toString(Optional<?> value) {
    return value.isPresent() ? "Optional[" + value.get() + "]" : "Optional.empty";
  }

  @Replaces(OptionalInt.class)
  public static String toString(OptionalInt value) {
    return value.isPresent() ? "OptionalInt[" + value.getAsInt() + "]" : "OptionalInt.empty";
  }

  @Replaces(OptionalLong.class)
  public static String toString(OptionalLong value) {
    return value.isPresent() ? "OptionalLong[" + value.getAsLong() + "]" : "OptionalLong.empty";
  }

  @Replaces(OptionalDouble.class)
  public static String toString(OptionalDouble value) {
    return value.isPresent()
        ? "OptionalDouble[" + value.getAsDouble() + "]"
        : "OptionalDouble.empty";
  }
}
