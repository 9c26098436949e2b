package dev.sconce.calculator.machine;

import dev.sconce.calculator.CalculatorException;
import dev.sconce.calculator.Limits;
import dev.sconce.calculator.number.AngleUnit;
import dev.sconce.calculator.number.Decimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The state that operations act on. It is immutable, so a failed operation changes nothing.
 *
 * @param stack the operands and results
 * @param variables in order of name
 * @param answer the last result, if there has been one
 * @param angle the unit of angles
 */
public record Machine(
    Stack stack, List<Variable> variables, @Nullable Decimal answer, AngleUnit angle) {
  /** A machine that has just been switched on. */
  public static final Machine EMPTY = new Machine(Stack.EMPTY, List.of(), null, AngleUnit.RADIANS);

  /** Checks the number of variables. */
  public Machine {
    if (variables.size() > Limits.VARIABLES) {
      throw new CalculatorException(
          "There can be at most " + Limits.VARIABLES + " variables: purge one first.");
    }
    variables = List.copyOf(variables);
  }

  /** With this stack. */
  public Machine with(Stack next) {
    return new Machine(next, variables, answer, angle);
  }

  /** With this unit of angles. */
  public Machine with(AngleUnit unit) {
    return new Machine(stack, variables, answer, unit);
  }

  /** With this as the last result. */
  public Machine withAnswer(Decimal result) {
    return new Machine(stack, variables, result, angle);
  }

  /** With one more number on the stack. */
  public Machine push(Decimal number) {
    return with(stack.replace(0, number));
  }

  /** The last result. Throws {@link CalculatorException} if there is none. */
  public Decimal requireAnswer() {
    if (answer == null) {
      throw new CalculatorException("There is no previous answer yet.");
    }
    return answer;
  }

  /** The value of a variable, if there is one of this name. */
  public @Nullable Decimal find(String name) {
    for (Variable variable : variables) {
      if (variable.name().equals(name)) {
        return variable.value();
      }
    }
    return null;
  }

  /** With a variable's value on the stack. */
  public Machine recall(String name) {
    return push(require(name));
  }

  /** With level 1 moved into a variable. */
  public Machine store(String name) {
    stack.require(1, "Store");
    return set(name, stack.level(1)).with(stack.replace(1));
  }

  /** With a variable made or changed. */
  public Machine set(String name, Decimal value) {
    List<Variable> next = without(name);
    int place = 0;
    while (place < next.size() && next.get(place).name().compareTo(name) < 0) {
      place++;
    }
    next.add(place, new Variable(name, value));
    return new Machine(stack, next, answer, angle);
  }

  /** Without a variable. */
  public Machine purge(String name) {
    require(name);
    return new Machine(stack, without(name), answer, angle);
  }

  private Decimal require(String name) {
    Decimal value = find(name);
    if (value == null) {
      throw new CalculatorException("The name \"" + name + "\" is unknown.");
    }
    return value;
  }

  private List<Variable> without(String name) {
    List<Variable> others = new ArrayList<>(variables);
    others.removeIf(variable -> variable.name().equals(name));
    return others;
  }
}
