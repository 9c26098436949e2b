package dev.sconce.calculator.internal.text;

import dev.sconce.calculator.CalculatorException;
import dev.sconce.calculator.machine.Machine;
import dev.sconce.calculator.machine.Operation;
import dev.sconce.calculator.machine.Operation.Kind;
import dev.sconce.calculator.number.AngleUnit;
import dev.sconce.calculator.number.Decimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Steps for the machine. A whole line is compiled before any runs, so syntax errors come first. */
final class Program {
  private final List<UnaryOperator<Machine>> steps = new ArrayList<>();
  private boolean endsInDegrees;

  void add(UnaryOperator<Machine> step) {
    steps.add(step);
    endsInDegrees = false;
  }

  void push(Decimal number) {
    add(machine -> machine.push(number));
  }

  /** Adds a step that uses a name, and whose failure therefore points at that name. */
  void add(LineToken name, UnaryOperator<Machine> step) {
    add(
        machine -> {
          try {
            return step.apply(machine);
          } catch (CalculatorException refusal) {
            throw name.fault(refusal.sentence());
          }
        });
  }

  void call(Operation operation) {
    if (endsInDegrees && operation.kind() == Kind.CIRCULAR) {
      // sin(179°) would lose digits on a detour through radians.
      steps.remove(steps.size() - 1);
      add(machine -> operation.apply(machine.with(AngleUnit.DEGREES)).with(machine.angle()));
    } else {
      add(operation::apply);
      endsInDegrees = operation.key().equals("degree");
    }
  }

  Machine run(Machine start) {
    Machine machine = start;
    for (UnaryOperator<Machine> step : steps) {
      machine = step.apply(machine);
    }
    return machine;
  }
}
