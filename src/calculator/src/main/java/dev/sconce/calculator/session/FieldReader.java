package dev.sconce.calculator.session;

import dev.sconce.calculator.CalculatorException;
import dev.sconce.calculator.Limits;
import dev.sconce.calculator.machine.Machine;
import dev.sconce.calculator.machine.Stack;
import dev.sconce.calculator.machine.Variable;
import dev.sconce.calculator.number.AngleUnit;
import dev.sconce.calculator.number.Decimal;
import java.util.ArrayList;
import java.util.List;

/** Reads a saved state, a list of short texts. It comes from the client, so each is checked. */
final class FieldReader {
  /** Ends a list. It is unambiguous because no item starts with an empty field. */
  static final String END = "";

  private static final int LONGEST_NUMBER = 6;

  private final List<String> fields;
  private int position;

  FieldReader(List<String> fields) {
    this.fields = fields;
  }

  /** Starts after the format's version, which must be from 1 to {@code newest}. */
  static FieldReader versioned(List<String> saved, int newest) {
    FieldReader fields = new FieldReader(saved);
    if (fields.number(1, Integer.MAX_VALUE) > newest) {
      throw new CalculatorException("The state was saved by a later version of the calculator.");
    }
    return fields;
  }

  /**
   * Most steps change the top of the stack and the answer, so adjacent fields keep undo patches
   * small.
   */
  static void write(Machine machine, List<String> out) {
    out.add(machine.angle() == AngleUnit.DEGREES ? "deg" : "rad");
    for (Variable variable : machine.variables()) {
      out.add(variable.name());
      out.add(variable.value().toString());
    }
    out.add(END);
    for (Decimal number : machine.stack().numbers()) {
      out.add(number.toString());
    }
    out.add(END);
    Decimal answer = machine.answer();
    out.add(answer == null ? END : answer.toString());
  }

  static CalculatorException damaged() {
    return new CalculatorException("The saved state is damaged.");
  }

  Machine machine() {
    AngleUnit angle =
        switch (text()) {
          case "deg" -> AngleUnit.DEGREES;
          case "rad" -> AngleUnit.RADIANS;
          default -> throw damaged();
        };
    List<Variable> variables = new ArrayList<>();
    for (String previous = ""; more(); ) {
      Variable variable = new Variable(text(), decimal());
      check(variable.name().compareTo(previous) > 0);
      previous = variable.name();
      variables.add(variable);
    }
    List<Decimal> numbers = new ArrayList<>();
    while (more()) {
      numbers.add(decimal());
    }
    return new Machine(new Stack(numbers), variables, more() ? decimal() : null, angle);
  }

  /** Whether a list has another item. If not, this skips its {@link #END}. */
  boolean more() {
    boolean more = !text().isEmpty();
    position -= more ? 1 : 0;
    return more;
  }

  String text() {
    check(position < fields.size() && fields.get(position).length() <= Limits.FIELD_LENGTH);
    return fields.get(position++);
  }

  Decimal decimal() {
    return Decimal.parse(text());
  }

  int number(int min, int max) {
    String text = text();
    check(!text.isEmpty() && text.length() <= LONGEST_NUMBER);
    int value = 0;
    for (int i = 0; i < text.length(); i++) {
      check(text.charAt(i) >= '0' && text.charAt(i) <= '9');
      value = value * 10 + text.charAt(i) - '0';
    }
    check(value >= min && value <= max);
    return value;
  }

  void finish() {
    check(position == fields.size());
  }

  static void check(boolean holds) {
    if (!holds) {
      throw damaged();
    }
  }
}
