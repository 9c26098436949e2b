package dev.sconce.e2e;

import dev.sconce.calculator.machine.Operation;
import dev.sconce.calculator.machine.Operations;
import dev.sconce.runtime.app.Event;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Seeded work for a calculator: awkward numbers through every function, stray keys and junk. */
final class RandomSessions {
  private static final List<Operation> FUNCTIONS =
      Operations.ALL.stream().filter(Operation::calculates).toList();

  /** Runs of 0 and 9 provoke carries, cancellation and ties. */
  private static final List<String> ALPHABETS =
      List.of("0123456789", "0123456789", "09", "05", "9");

  private static final List<Integer> EXPONENTS = List.of(1, 1, 2, 2, 5, 40, 1100, 10_000);

  private static final List<String> JUNK =
      List.of(
          "1|2|,|.|5|000|-0.000|e|-| |(|)|$|\"|\\|;|=|²|⁻|+|*|/|^|!|%|°|√|a|İ|π|SIN |mod |×|store |\u00a0|\t|\n|\u2003|😀|x|•|:|∛"
              .split("\\|", -1));

  private static final List<String> TYPED =
      List.of("0123456789012345.,' e+--*/:^()%!²<=π".split(""));

  private static final List<String> WORDS =
      List.of("cos(60)", "SIN ", "sqrt(", "√", "pi", "x", "blog(8,2)", "v0=");

  private final Random random;
  private final boolean rpn;

  RandomSessions(long seed, boolean rpn) {
    random = new Random(seed);
    this.rpn = rpn;
  }

  /** Operations to apply in turn to a new calculator. Each is the events of one request. */
  List<List<Event>> session(int length) {
    return Stream.generate(this::operation).limit(length).toList();
  }

  private List<Event> operation() {
    return switch (random.nextInt(20)) {
      case 0 ->
          line(
              Stream.generate(() -> pick(JUNK))
                  .limit(1 + random.nextInt(6))
                  .collect(Collectors.joining()));
      case 1 -> List.of(new Event("key", random.nextBoolean() ? "deg" : "rad"));
      case 2 -> List.of(new Event("key", Integer.toString(random.nextInt(10))));
      case 6 ->
          Stream.generate(() -> pick(rpn || random.nextInt(4) > 0 ? TYPED : WORDS))
              .limit(1 + random.nextInt(8))
              .flatMapToInt(String::chars)
              .mapToObj(character -> new Event("type", Character.toString(character)))
              .toList();
      case 3, 4, 5 ->
          List.of(
              new Event("name", "v" + random.nextInt(2)),
              new Event("key", pick(Operations.ALL).key()));
      default -> line(call(pick(FUNCTIONS)));
    };
  }

  private String call(Operation function) {
    List<String> operands = Stream.generate(this::number).limit(function.arity()).toList();
    if (rpn) {
      return String.join(" ", operands) + " " + function.key();
    }
    if (function.kind() == Operation.Kind.ARITHMETIC
        || function.kind() == Operation.Kind.COMPARISON) {
      return "(" + String.join(") " + function.symbol() + " (", operands) + ")";
    }
    return function.key() + (operands.isEmpty() ? "" : "(" + String.join("; ", operands) + ")");
  }

  private String number() {
    if (random.nextInt(5) == 0) {
      return Integer.toString(random.nextInt(random.nextBoolean() ? 8 : 400) - 3);
    }
    String alphabet = pick(ALPHABETS);
    StringBuilder digits = new StringBuilder(random.nextInt(3) == 0 ? "-" : "");
    digits.append(1 + random.nextInt(9)).append('.');
    for (int left = random.nextBoolean() ? 33 : 1 + random.nextInt(36); left > 0; left--) {
      digits.append(alphabet.charAt(random.nextInt(alphabet.length())));
    }
    int most = pick(EXPONENTS);
    return digits + "e" + (random.nextInt(2 * most + 1) - most);
  }

  private static List<Event> line(String text) {
    return List.of(new Event("line", text), new Event("key", "run"));
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
