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

  /** An operator with the operand to its left. An open bracket and a leading minus use none. */
  record Pending(Operation operation, Term left) {
    boolean isBracket() {
      return operation.key().equals("open");
    }

    boolean isSign() {
      return operation.key().equals("chs");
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
          next.isBracket()
              || next.isSign()
              || (next.operation.calculates() && next.operation.arity() == 2));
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
    Calculation done = !hasOperand() && operatorWaits() ? pop(last().left) : this;
    while (done.operatorWaits()
        && appliesFirst(done.last().operation.precedence(), operator.precedence())) {
      done = done.reduce(machine);
    }
    return done.push(operator, done.current());
  }

  /** A leading minus, which waits for its operand so that -2^2 is -4. */
  Calculation negateNext() {
    return push(Operations.get("chs"), Term.of(Decimal.ZERO));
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
    return inside.pop(inside.current().bracketed());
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
    return last().isBracket() || last().isSign()
        ? pop(null).withoutTrailingOperators()
        : pop(last().left);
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
    for (Pending waiting : pending) {
      Operation operator = waiting.operation;
      if (waiting.isBracket() || waiting.isSign()) {
        text.append(waiting.isBracket() ? "(" : "-");
      } else {
        text.append(waiting.left.before(operator) + " " + Term.sign(operator) + " ");
      }
    }
    return text.append(operand == null ? entry.text() : operand.text()).toString().trim();
  }

  private static boolean appliesFirst(Precedence earlier, Precedence later) {
    return earlier == later ? later != Precedence.POWER : later.isLooserThan(earlier);
  }

  private Calculation reduceAll(Machine machine) {
    return operatorWaits() ? reduce(machine).reduceAll(machine) : this;
  }

  private Calculation reduce(Machine machine) {
    Pending waiting = last();
    return pop(
        waiting.isSign()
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
