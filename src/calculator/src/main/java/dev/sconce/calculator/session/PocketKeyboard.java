package dev.sconce.calculator.session;

import dev.sconce.calculator.internal.text.LineToken;
import dev.sconce.calculator.machine.Machine;
import dev.sconce.calculator.machine.Operation;
import dev.sconce.calculator.machine.Operations;
import java.util.List;

/** Types infix into a pocket calculator, with the meaning that it has in the text field. */
final class PocketKeyboard extends Keyboard<PocketCalculator> {
  private final NumberEntry keyed;

  private PocketKeyboard(PocketCalculator start) {
    super(start, start.machine(), false);
    keyed = start.entry();
  }

  /** The text continues a number that was begun on the keypad. */
  static Typed<PocketCalculator> type(PocketCalculator start, String typed, boolean finished) {
    // A sign from the ± key is part of its number, so it must not be read as an operator.
    String text = start.entry().text().substring(start.entry().isNegative() ? 1 : 0) + typed;
    PocketKeyboard keyboard = new PocketKeyboard(start);
    return finished ? keyboard.finished(text) : keyboard.unfinished(text);
  }

  @Override
  PocketCalculator apply(PocketCalculator pocket, List<LineToken> tokens, int index) {
    LineToken token = tokens.get(index);
    Calculation calculation = pocket.state().calculation();
    Operation operation = token.operation();
    if (token.type() == LineToken.Type.NUMBER) {
      return number(pocket, tokens, index);
    }
    if (token.type() == LineToken.Type.SUPERSCRIPT) {
      return pocket.with(
          calculation.with(
              Term.of(
                  Operations.get("power"),
                  pocket.machine(),
                  calculation.current(),
                  Term.of(token.number()))));
    }
    if (token.is("(") || token.is(")")) {
      return pocket.press(token.is("(") ? "open" : "close");
    }
    if ((token.is("-") || token.is("+")) && !calculation.hasOperand()) {
      return token.is("-") ? pocket.with(calculation.negateNext()) : pocket;
    }
    if (token.isName() || (operation != null && operation.kind() == Operation.Kind.CONSTANT)) {
      PocketCalculator ready = followsOperand(pocket, index) ? pocket.press("multiply") : pocket;
      return ready.with(ready.state().calculation().with(value(token, pocket.machine())));
    }
    if (operation == null || !operation.calculates()) {
      throw token.expected(calculation.hasOperand() ? "an operator" : "a number");
    }
    return pocket.press(operation.key());
  }

  private PocketCalculator number(PocketCalculator pocket, List<LineToken> tokens, int index) {
    LineToken token = tokens.get(index);
    PocketCalculator next = pocket;
    if (followsOperand(pocket, index)) {
      if (index > 0 && !tokens.get(index - 1).is(")")) {
        throw token.expected("an operator");
      }
      next = next.press("multiply");
    }
    Calculation calculation = next.state().calculation();
    // Until a power follows it, as in -2^2, a negative number is shown and acted on as one number.
    boolean signed =
        index == tokens.size() - 1 && !calculation.hasOperand() && calculation.signWaits();
    boolean negative = signed || (index == 0 && keyed.isNegative());
    Calculation before = signed ? calculation.withoutSign() : calculation;
    String text = NumberEntry.tidy((negative ? "-" : "") + token.text());
    if (!NumberEntry.fits(text)) {
      return next.with(before.with(Term.of(negative ? token.number().negate() : token.number())));
    }
    // One step for each character, so that undo takes back one key.
    int first = Math.min(text.length(), index == 0 ? keyed.text().length() + 1 : 1);
    for (int length = Math.max(first, negative ? 2 : 1); length <= text.length(); length++) {
      next = next.with(before.with(new NumberEntry(text.substring(0, length))));
    }
    return next;
  }

  /** At the start of the text, an operand replaces a result, but multiplies a closed bracket. */
  private static boolean followsOperand(PocketCalculator pocket, int index) {
    Calculation calculation = pocket.state().calculation();
    return calculation.hasOperand()
        && (index > 0 || (calculation.operand() != null && calculation.operand().isBracketed()));
  }

  private static Term value(LineToken token, Machine machine) {
    Operation constant = token.operation();
    return constant == null
        ? Term.of(machine.recall(token.text()).stack().level(1))
        : Term.of(constant, machine);
  }
}
