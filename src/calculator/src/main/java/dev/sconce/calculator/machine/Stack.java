package dev.sconce.calculator.machine;

import dev.sconce.calculator.CalculatorException;
import dev.sconce.calculator.Limits;
import dev.sconce.calculator.number.Decimal;
import java.util.ArrayList;
import java.util.List;

/**
 * The numbers that operations work on.
 *
 * @param numbers oldest first, so the last is level 1
 */
public record Stack(List<Decimal> numbers) {
  /** No numbers. */
  public static final Stack EMPTY = new Stack(List.of());

  /** Checks the depth. */
  public Stack {
    if (numbers.size() > Limits.DEPTH) {
      throw new CalculatorException("The stack is full: it holds " + Limits.DEPTH + " numbers.");
    }
    numbers = List.copyOf(numbers);
  }

  /** How many numbers there are. */
  public int depth() {
    return numbers.size();
  }

  /** The number at a level from 1, the newest, to {@link #depth()}. */
  public Decimal level(int level) {
    return numbers.get(depth() - level);
  }

  /** This stack with {@code results} in place of its newest {@code count} numbers. */
  Stack replace(int count, Decimal... results) {
    List<Decimal> next = new ArrayList<>(numbers.subList(0, depth() - count));
    next.addAll(List.of(results));
    return new Stack(next);
  }

  /** This stack with its oldest {@code count} numbers moved to the top. */
  Stack rotate(int count) {
    List<Decimal> next = new ArrayList<>(numbers.subList(count, depth()));
    next.addAll(numbers.subList(0, count));
    return new Stack(next);
  }

  /** Refuses the operation called {@code name} if it has too few numbers to work on. */
  void require(int count, String name) {
    if (depth() < count) {
      String needs = count == 1 ? "a number" : count + " numbers";
      String has = depth() == 0 ? "the stack is empty" : "there is only " + depth();
      throw new CalculatorException(name + " needs " + needs + ", but " + has + ".");
    }
  }
}
