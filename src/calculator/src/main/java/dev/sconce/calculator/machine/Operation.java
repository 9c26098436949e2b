package dev.sconce.calculator.machine;

import dev.sconce.calculator.CalculatorException;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One row of the table of {@link Operations}.
 *
 * @param key what identifies it in a form post, and names it in a typed line: {@code add}
 * @param symbol what its key cap shows: {@code +}
 * @param name what messages, help and screen readers call it: {@code Add}
 * @param kind the family that it belongs to
 * @param spellings other ways to type it, with spaces between
 * @param shortcuts the values of {@code KeyboardEvent.key} that press it, in lower case, with
 *     spaces between
 * @param arity how many numbers it needs
 * @param action what it does to the machine, or null for a key that each calculator handles itself
 */
public record Operation(
    String key,
    String symbol,
    String name,
    Kind kind,
    String spellings,
    String shortcuts,
    int arity,
    @Nullable UnaryOperator<Machine> action) {

  /** The families of operations, which a keypad tells apart. */
  public enum Kind {
    /** Types a number. */
    NUMBER,
    /** Finishes a number or a calculation. */
    ENTER,
    /** Stands between two numbers in infix. */
    ARITHMETIC,
    /** Compares two numbers, giving 1 or 0. */
    COMPARISON,
    /** Replaces its arguments with a result. */
    FUNCTION,
    /** A function of an angle. */
    CIRCULAR,
    /** Gives a number. */
    CONSTANT,
    /** Rearranges the stack. */
    STACK,
    /** Needs the name of a variable. */
    VARIABLE,
    /** Sets the unit of angles. */
    MODE,
    /** Opens or closes a bracket. */
    BRACKET,
    /** Uses the pocket calculator's memory. */
    MEMORY,
    /** Deletes, clears, undoes or redoes. */
    EDIT
  }

  /**
   * The machine after this operation.
   *
   * @throws CalculatorException saying why, if it cannot be done
   */
  public Machine apply(Machine machine) {
    if (action == null) {
      throw new CalculatorException(
          kind == Kind.VARIABLE
              ? name + " needs the name of a variable."
              : "This calculator has no such key.");
    }
    machine.stack().require(arity, name);
    return action.apply(machine);
  }

  /** Whether it does nothing but turn its operands, if any, into one number. */
  public boolean calculates() {
    return action != null && kind != Kind.STACK && kind != Kind.MODE;
  }

  /** Its precedence in infix. */
  public Precedence precedence() {
    return switch (key) {
      case "add", "subtract" -> Precedence.SUM;
      case "multiply", "divide", "mod" -> Precedence.PRODUCT;
      case "chs" -> Precedence.SIGN;
      case "power" -> Precedence.POWER;
      case "square", "percent", "factorial", "degree" -> Precedence.POSTFIX;
      default -> kind == Kind.COMPARISON ? Precedence.COMPARISON : Precedence.ATOM;
    };
  }
}
