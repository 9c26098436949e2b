package dev.sconce.calculator.session;

import dev.sconce.calculator.CalculatorException;
import dev.sconce.calculator.internal.text.LineToken;
import dev.sconce.calculator.machine.Operation;
import java.util.List;

/** Types numbers and operators into an RPN calculator, as its command line reads them. */
final class RpnKeyboard extends Keyboard<RpnCalculator> {
  private RpnKeyboard(RpnCalculator start) {
    super(start, start.machine(), true);
  }

  /** The text continues a number that was begun on the keypad. */
  static Typed<RpnCalculator> type(RpnCalculator start, String typed, boolean finished) {
    String text = start.entry().text() + typed;
    boolean signed = start.entry().isEmpty() && (text.startsWith("-") || text.startsWith("+"));
    if (signed && start.machine().stack().depth() >= 2) {
      // With two numbers on the stack this is an operator, even if a digit follows it.
      try {
        return type(
            start.press(text.startsWith("-") ? "subtract" : "add"), text.substring(1), finished);
      } catch (CalculatorException fault) {
        return new Typed<>(start, fault);
      }
    }
    RpnKeyboard keyboard = new RpnKeyboard(start);
    if (finished) {
      return keyboard.finished(text);
    }
    // A space enters the number before it.
    return text.endsWith(" ") ? entered(keyboard.finished(text)) : keyboard.unfinished(text);
  }

  private static Typed<RpnCalculator> entered(Typed<RpnCalculator> typed) {
    try {
      return new Typed<>(typed.orThrow().entered(), null);
    } catch (CalculatorException fault) {
      return new Typed<>(typed.calculator(), fault);
    }
  }

  @Override
  RpnCalculator apply(RpnCalculator rpn, List<LineToken> tokens, int index) {
    LineToken token = tokens.get(index);
    Operation operation = token.operation();
    if (token.type() == LineToken.Type.NUMBER) {
      // The first number is the keypad's entry, continued.
      RpnCalculator ready = index == 0 ? rpn.with(NumberEntry.NONE) : rpn.entered();
      String text = NumberEntry.tidy(token.text());
      return NumberEntry.fits(text)
          ? ready.with(new NumberEntry(text))
          : ready.change(machine -> machine.push(token.number()));
    }
    if (token.is("**")) {
      // Each operator acts as soon as it is typed, so this is two of them and not a power.
      return rpn.press("multiply").press("multiply");
    }
    if (token.type() == LineToken.Type.SUPERSCRIPT) {
      return rpn.submit(token.text() + " ^");
    }
    if (token.isName()) {
      return rpn.change(machine -> machine.recall(token.text()));
    }
    if (operation == null) {
      throw token.expected("a number or an operator");
    }
    return rpn.press(operation.key());
  }
}
