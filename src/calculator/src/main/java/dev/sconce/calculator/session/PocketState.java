package dev.sconce.calculator.session;

import dev.sconce.calculator.machine.Machine;
import dev.sconce.calculator.machine.Operation;
import dev.sconce.calculator.machine.Operations;
import dev.sconce.calculator.machine.Precedence;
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

  /** What the ± key shows before any digit. */
  private static final NumberEntry MINUS = new NumberEntry("-0");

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
          : with(beforeNumber().with(entry.press(key)));
    }
    if (key.equals("chs") && !calculation.hasOperand()) {
      return with(calculation.with(MINUS));
    }
    return switch (operation.kind()) {
      case MODE -> new PocketState(operation.apply(machine), calculation, finished);
      case MEMORY -> memory(key);
      case CONSTANT -> operand(Term.of(operation, machine));
      case BRACKET -> key.equals("close") ? close() : open();
      default ->
          operation.arity() == 2
              ? with(calculation.operator(operation, machine))
              : function(operation);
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

  /** Brings a finished number back, as if it had been keyed in. */
  PocketState recall(Decimal value) {
    return with(beforeNumber()).put(value);
  }

  PocketState with(Calculation next) {
    return new PocketState(machine, next, "");
  }

  /** A number multiplies a bracket, a constant or a function's value, and replaces a plain one. */
  private Calculation beforeNumber() {
    return calculation.endsInFactor() ? calculation.times(machine) : reopened();
  }

  /** A constant also multiplies a typed number, as in 2π. */
  private PocketState operand(Term constant) {
    Calculation before = signed();
    return with(
        (before.entry().isEmpty() ? with(before).beforeNumber() : before.times(machine))
            .with(constant));
  }

  private PocketState function(Operation function) {
    Calculation next = signed().function(function, machine);
    boolean mayReopen = !finished.isEmpty() && isPrefix(function);
    return with(mayReopen ? next.with(next.current().asFactor(false)) : next);
  }

  /**
   * A function right after a result acts on that result. If a number follows, the function was the
   * start of a new calculation after all, and waits for that number.
   */
  private Calculation reopened() {
    Term operand = calculation.operand();
    Decimal answer = machine.answer();
    if (operand != null && !operand.factor() && answer != null && calculation.pending().isEmpty()) {
      for (Operation function : Operations.ALL) {
        if (isPrefix(function) && operand.isCall(function, Term.of(answer))) {
          return calculation.await(function);
        }
      }
    }
    return calculation;
  }

  private static boolean isPrefix(Operation function) {
    return function.arity() == 1
        && function.calculates()
        && function.precedence() == Precedence.ATOM;
  }

  /** A ± with no digits is the sign of the function, constant or bracket that follows. */
  private Calculation signed() {
    return calculation.entry().equals(MINUS) ? calculation.negateNext() : calculation;
  }

  private PocketState open() {
    return with((finished.isEmpty() ? with(signed()).reopened() : Calculation.NONE).open(machine));
  }

  private PocketState close() {
    Calculation closed = calculation.close(machine);
    return with(closed.with(closed.current()));
  }

  private PocketState memory(String key) {
    Decimal stored = machine.find(MEMORY);
    Decimal held = stored == null ? Decimal.ZERO : stored;
    if (key.equals("memory-recall")) {
      return recall(held);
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
    Calculation after =
        calculation.hasOperand() ? calculation.with(shown.asFactor(false)) : calculation;
    return new PocketState(machine.set(MEMORY, next), after, finished);
  }
}
