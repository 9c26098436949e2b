package dev.sconce.calculator.session;

import dev.sconce.calculator.CalculatorException;
import dev.sconce.calculator.Limits;
import dev.sconce.calculator.machine.Machine;
import dev.sconce.calculator.machine.Operation;
import dev.sconce.calculator.machine.Operations;
import dev.sconce.calculator.machine.Precedence;
import dev.sconce.calculator.number.Decimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The calculation that is being keyed into a pocket calculator: the shunting-yard algorithm, one
 * key at a time.
 *
 * @param pending the operators and brackets that wait for what follows them, outermost first
 * @param operand the newest operand, once it is complete
 * @param entry the newest operand, while it is being typed
 */
record Calculation(List<Pending> pending, @Nullable Term operand, NumberEntry entry) {
  static final Calculation NONE = new Calculation(List.of(), null, NumberEntry.NONE);

  /**
   * An operator with the operand to its left. A bracket, a leading minus and a function use none.
   */
  record Pending(Operation operation, Term left) {
    boolean isBracket() {
      return operation.key().equals("open");
    }

    boolean isSign() {
      return operation.key().equals("chs");
    }

    boolean isFunction() {
      return operation.arity() == 1 && !isSign();
    }

    /** As in a typed line, a function without brackets covers a power but not a product. */
    Precedence precedence() {
      return isFunction() ? Precedence.SIGN : operation.precedence();
    }
  }

  Calculation {
    if (pending.size() > Limits.PENDING) {
      throw new CalculatorException(
          "At most " + Limits.PENDING + " operators and brackets can wait at once.");
    }
  }

  static Calculation read(FieldReader fields) {
    List<Pending> pending = new ArrayList<>();
    while (fields.more()) {
      Pending next = new Pending(Operations.get(fields.text()), Term.read(fields));
      FieldReader.check(
          next.isBracket() || (next.operation.calculates() && next.operation.arity() > 0));
      pending.add(next);
    }
    return new Calculation(
        pending, fields.more() ? Term.read(fields) : null, new NumberEntry(fields.text()));
  }

  void write(List<String> out) {
    for (Pending waiting : pending) {
      out.add(waiting.operation.key());
      waiting.left.write(out);
    }
    out.add(FieldReader.END);
    if (operand == null) {
      out.add(FieldReader.END);
    } else {
      operand.write(out);
    }
    out.add(entry.text());
  }

  boolean hasOperand() {
    return operand != null || !entry.isEmpty();
  }

  /** What the display shows, and so what the next key acts on. */
  Term current() {
    if (!entry.isEmpty()) {
      return Term.of(entry.value());
    }
    if (operand != null) {
      return operand;
    }
    return pending.isEmpty() ? Term.of(Decimal.ZERO) : last().left;
  }

  Calculation with(Term term) {
    return new Calculation(pending, term.shortened(), NumberEntry.NONE);
  }

  Calculation with(NumberEntry typed) {
    return new Calculation(pending, null, typed);
  }

  /**
   * Applies the pending operators that take precedence. An operator right after another replaces
   * it.
   */
  Calculation operator(Operation operator, Machine machine) {
    if (!hasOperand() && signWaits()) {
      return withoutSign().operator(operator, machine);
    }
    if (!hasOperand() && functionWaits()) {
      if (operator.key().equals("subtract")) {
        return negateNext();
      }
      throw lacksNumber();
    }
    Calculation done = !hasOperand() && operatorWaits() ? pop(last().left) : this;
    while (done.operatorWaits() && appliesFirst(done.last().precedence(), operator.precedence())) {
      done = done.reduce(machine);
    }
    return done.push(operator, done.current());
  }

  /** A function acts on the operand. If there is none yet, it waits for one. */
  Calculation function(Operation function, Machine machine) {
    return hasOperand() ? with(Term.of(function, machine, current())) : await(function);
  }

  /** With a function that waits for its number, in place of any operand. */
  Calculation await(Operation function) {
    return push(function, Term.of(Decimal.ZERO));
  }

  /** Whether a number that comes next multiplies the operand. */
  boolean endsInFactor() {
    return operand != null && operand.factor();
  }

  /**
   * Begins a product that has no sign. As in a typed line, sin 2π is sin(2π), but a root sign
   * covers only its own operand.
   */
  Calculation times(Machine machine) {
    Operation multiply = Operations.get("multiply");
    for (int i = pending.size() - 1; i >= 0 && !pending.get(i).isBracket(); i--) {
      if (pending.get(i).isFunction() && !Term.isRootSign(pending.get(i).operation)) {
        Calculation argument = this;
        while (argument.pending.size() > i + 1) {
          argument = argument.reduce(machine);
        }
        return argument.push(multiply, argument.current());
      }
    }
    return operator(multiply, machine);
  }

  /** A leading minus, which waits for its operand so that -2^2 is -4. */
  Calculation negateNext() {
    return await(Operations.get("chs"));
  }

  boolean signWaits() {
    return !pending.isEmpty() && last().isSign();
  }

  Calculation withoutSign() {
    return pop(null);
  }

  /** A bracket right after an operand multiplies it. */
  Calculation open(Machine machine) {
    Calculation before = hasOperand() ? operator(Operations.get("multiply"), machine) : this;
    return before.push(Operations.get("open"), Term.of(Decimal.ZERO));
  }

  Calculation close(Machine machine) {
    if (openBrackets() == 0) {
      throw new CalculatorException("There is no open bracket to close.");
    }
    Calculation inside = reduceAll(machine);
    Calculation closed = inside.pop(inside.current().bracketed());
    return closed.functionWaits() ? closed.reduce(machine) : closed;
  }

  /** The result, with every open bracket closed. */
  Term finish(Machine machine) {
    return openBrackets() > 0 ? close(machine).finish(machine) : reduceAll(machine).current();
  }

  /** This calculation up to its last operand. */
  Calculation withoutTrailingOperators() {
    if (hasOperand() || pending.isEmpty()) {
      return this;
    }
    return last().operation.arity() < 2 ? pop(null).withoutTrailingOperators() : pop(last().left);
  }

  int openBrackets() {
    int count = 0;
    for (Pending waiting : pending) {
      count += waiting.isBracket() ? 1 : 0;
    }
    return count;
  }

  boolean operatorWaits() {
    return !pending.isEmpty() && !last().isBracket();
  }

  Pending last() {
    return pending.get(pending.size() - 1);
  }

  String text() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < pending.size(); i++) {
      Pending waiting = pending.get(i);
      Operation operator = waiting.operation;
      if (waiting.isBracket() || waiting.isSign()) {
        text.append(waiting.isBracket() ? "(" : "-");
      } else if (waiting.isFunction()) {
        boolean bracket = i + 1 < pending.size() && pending.get(i + 1).isBracket();
        text.append(Term.name(operator)).append(bracket ? "" : " ");
      } else if (i > 0 && pending.get(i - 1).isFunction() && operator.key().equals("multiply")) {
        // With its sign, the product would seem to stand outside the function.
        text.append(waiting.left.before(operator) + " ");
      } else {
        text.append(waiting.left.before(operator) + " " + Term.sign(operator) + " ");
      }
    }
    return text.append(operand == null ? entry.text() : operand.text()).toString().trim();
  }

  private boolean functionWaits() {
    return !pending.isEmpty() && last().isFunction();
  }

  private CalculatorException lacksNumber() {
    return new CalculatorException(last().operation.name() + " needs a number.");
  }

  private static boolean appliesFirst(Precedence earlier, Precedence later) {
    return earlier == later ? later != Precedence.POWER : later.isLooserThan(earlier);
  }

  private Calculation reduceAll(Machine machine) {
    return operatorWaits() ? reduce(machine).reduceAll(machine) : this;
  }

  private Calculation reduce(Machine machine) {
    Pending waiting = last();
    if (waiting.isFunction() && !hasOperand()) {
      throw lacksNumber();
    }
    return pop(
        waiting.operation.arity() == 1
            ? Term.of(waiting.operation, machine, current())
            : Term.of(waiting.operation, machine, waiting.left, current()));
  }

  private Calculation push(Operation operation, Term left) {
    List<Pending> next = new ArrayList<>(pending);
    next.add(new Pending(operation, left.shortened()));
    return new Calculation(next, null, NumberEntry.NONE);
  }

  private Calculation pop(@Nullable Term result) {
    return new Calculation(
        new ArrayList<>(pending.subList(0, pending.size() - 1)), result, NumberEntry.NONE);
  }
}
