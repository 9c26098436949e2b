package dev.sconce.calculator.session;

import dev.sconce.calculator.internal.text.Infix;
import dev.sconce.calculator.internal.text.Postfix;
import dev.sconce.calculator.machine.Stack;

/**
 * The calculator of a terminal: a line in gives a line out.
 *
 * @param rpn whether lines are RPN, and not infix
 * @param state the variables, the stack and the history
 * @param reply what the last line gave: its result or level 1, and empty if it has none
 */
public record LineCalculator(boolean rpn, RpnCalculator state, String reply) {
  /** Before the first line. */
  public static LineCalculator start(boolean rpn) {
    return new LineCalculator(rpn, RpnCalculator.EMPTY, "");
  }

  /**
   * After a line.
   *
   * @throws CalculatorException saying why, if the line cannot be read or evaluated
   */
  public LineCalculator submit(String line) {
    String plain = Postfix.normalize(line);
    if (plain.isEmpty()) {
      return new LineCalculator(rpn, state, "");
    }
    if (rpn) {
      RpnCalculator next = state.submit(line);
      Stack stack = next.machine().stack();
      if (stack.depth() == 0) {
        return new LineCalculator(true, next, "");
      }
      RpnCalculator answered =
          new RpnCalculator(
              next.machine().withAnswer(stack.level(1)), next.entry(), next.history());
      return new LineCalculator(true, answered, stack.level(1).toString());
    }
    if (isCommand(plain)) {
      return new LineCalculator(false, state.submit(line), "");
    }
    RpnCalculator next = state.change(machine -> Infix.run(line, machine));
    return new LineCalculator(false, next, next.machine().requireAnswer().toString());
  }

  private static boolean isCommand(String plain) {
    return Infix.isCommand(plain) || plain.equals("undo") || plain.equals("redo");
  }
}
