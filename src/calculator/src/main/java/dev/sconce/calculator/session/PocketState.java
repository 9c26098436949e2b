package dev.sconce.calculator.session;

import dev.sconce.calculator.machine.Machine;
import dev.sconce.calculator.machine.Operation;
import dev.sconce.calculator.machine.Operations;
import dev.sconce.calculator.number.Decimal;
import java.util.ArrayList;
import java.util.List;

/**
 * The part of a pocket calculator that undo restores, and how each key changes it.
 *
 * @param machine the variables, the last result and the unit of angles; its stack stays empty
 * @param calculation what has been keyed in
 * @param finished the expression whose result is on the display, or empty while one is being keyed
 */
record PocketState(Machine machine, Calculation calculation, String finished) {
  /** The variable that the memory keys use, so that typed expressions can use it too. */
  static final String MEMORY = "m";

  static PocketState read(FieldReader fields) {
    Machine machine = fields.machine();
    FieldReader.check(machine.stack().depth() == 0);
    return new PocketState(machine, Calculation.read(fields), fields.text());
  }

  List<String> fields() {
    List<String> out = new ArrayList<>();
    FieldReader.write(machine, out);
    calculation.write(out);
    out.add(finished);
    return out;
  }

  PocketState press(Operation operation) {
    String key = operation.key();
    NumberEntry entry = calculation.entry();
    if (entry.isEditedBy(operation)) {
      return key.equals("backspace") && entry.isEmpty()
          ? this
          : with(calculation.with(entry.press(key)));
    }
    if (key.equals("chs") && !calculation.hasOperand()) {
      return with(calculation.with(new NumberEntry("-0")));
    }
    return switch (operation.kind()) {
      case MODE -> new PocketState(operation.apply(machine), calculation, finished);
      case MEMORY -> memory(key);
      case CONSTANT -> operand(Term.of(operation, machine));
      case BRACKET -> key.equals("close") ? close() : with(unfinished().open(machine));
      default ->
          with(
              operation.arity() == 2
                  ? calculation.operator(operation, machine)
                  : calculation.with(Term.of(operation, machine, calculation.current())));
    };
  }

  /** Shows a result, as the end of a calculation. */
  PocketState finish(Machine after, TapeLine line) {
    return new PocketState(
        after.withAnswer(line.result()),
        Calculation.NONE.with(Term.of(line.result())),
        line.expression());
  }

  /** Replaces the current operand with a finished number. */
  PocketState put(Decimal value) {
    return with(calculation.with(Term.of(value)));
  }

  PocketState with(Calculation next) {
    return new PocketState(machine, next, "");
  }

  /** A constant right after a typed number multiplies it, as in 2π. */
  private PocketState operand(Term constant) {
    boolean typed = !calculation.entry().isEmpty();
    return with(
        (typed ? calculation.operator(Operations.get("multiply"), machine) : calculation)
            .with(constant));
  }

  private PocketState close() {
    Calculation closed = calculation.close(machine);
    return with(closed.with(closed.current()));
  }

  private Calculation unfinished() {
    return finished.isEmpty() ? calculation : Calculation.NONE;
  }

  private PocketState memory(String key) {
    Decimal stored = machine.find(MEMORY);
    Decimal held = stored == null ? Decimal.ZERO : stored;
    if (key.equals("memory-recall")) {
      return put(held);
    }
    if (key.equals("memory-clear")) {
      return stored == null ? this : new PocketState(machine.purge(MEMORY), calculation, finished);
    }
    Term shown = calculation.current();
    Decimal next =
        switch (key) {
          case "memory-add" -> held.add(shown.value());
          case "memory-subtract" -> held.subtract(shown.value());
          default -> shown.value();
        };
    // The next digit starts a new number.
    Calculation after = calculation.hasOperand() ? calculation.with(shown) : calculation;
    return new PocketState(machine.set(MEMORY, next), after, finished);
  }
}
