package dev.sconce.calculator.session;

import dev.sconce.calculator.CalculatorException;
import dev.sconce.calculator.internal.text.Infix;
import dev.sconce.calculator.internal.text.LineToken;
import dev.sconce.calculator.machine.Machine;
import dev.sconce.calculator.machine.Operation;
import dev.sconce.calculator.machine.Operations;
import dev.sconce.calculator.machine.Precedence;
import dev.sconce.calculator.number.Decimal;
import java.util.ArrayList;
import java.util.List;

/** Types infix into a pocket calculator, with the meaning that it has in the text field. */
final class PocketKeyboard extends Keyboard<PocketCalculator> {
  private final NumberEntry keyed;
  private final String text;
  private final boolean finished;

  /** The index of the first token that no call has taken as an argument. */
  private int unread;

  private PocketKeyboard(PocketCalculator start, String text, boolean finished) {
    super(start, start.machine(), false);
    keyed = start.entry();
    this.text = text;
    this.finished = finished;
  }

  /** The text continues a number that was begun on the keypad. */
  static Typed<PocketCalculator> type(PocketCalculator start, String typed, boolean finished) {
    // A sign from the ± key is part of its number, so it must not be read as an operator.
    String text = start.entry().text().substring(start.entry().isNegative() ? 1 : 0) + typed;
    PocketKeyboard keyboard = new PocketKeyboard(start, text, finished);
    return finished ? keyboard.finished(text) : keyboard.unfinished(text);
  }

  @Override
  PocketCalculator apply(PocketCalculator pocket, List<LineToken> tokens, int index) {
    if (index > 0) {
      return index < unread ? pocket : token(pocket, tokens, index);
    }
    unread = 0;
    Calculation calculation = pocket.state().calculation();
    Decimal answer = pocket.machine().answer();
    boolean fromAnswer =
        answer != null && calculation.equals(Calculation.NONE) && continuesResult(tokens);
    return token(fromAnswer ? pocket.press("answer") : pocket, tokens, 0);
  }

  private PocketCalculator token(PocketCalculator pocket, List<LineToken> tokens, int index) {
    LineToken token = tokens.get(index);
    Calculation calculation = pocket.state().calculation();
    Operation operation = token.operation();
    if (token.type() == LineToken.Type.NUMBER) {
      return number(pocket, tokens, index);
    }
    if (token.is("(")) {
      return pocket.press("open");
    }
    if ((token.is("-") || token.is("+")) && !calculation.hasOperand()) {
      return token.is("-") ? pocket.with(calculation.negateNext()) : pocket;
    }
    if (token.isName() || (operation != null && operation.kind() == Operation.Kind.CONSTANT)) {
      Calculation ready =
          followsOperand(pocket, index) ? calculation.times(pocket.machine()) : calculation;
      return pocket.with(ready.with(value(token, pocket.machine())));
    }
    boolean remainder =
        token.text().equals("mod")
            && calculation.hasOperand()
            && (followsOperand(pocket, index) || continuesResult(tokens));
    if (operation != null && Infix.isCall(token, operation) && !remainder) {
      return call(
          followsOperand(pocket, index) ? pocket.press("multiply") : pocket,
          operation,
          tokens,
          index);
    }
    // An operator may replace one that was pressed, but not one that was typed.
    boolean replaces = index == 0 && calculation.operatorWaits() && !Infix.isPostfix(token);
    if (!calculation.hasOperand() && !replaces) {
      throw token.expected("a number");
    }
    if (token.is(")")) {
      return pocket.press("close");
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
    if (operation == null || !operation.calculates() || token.is("±")) {
      throw token.expected("an operator");
    }
    return pocket.press(operation.key());
  }

  /** The text field's parser reads a whole call. Until it is whole, the function waits. */
  private PocketCalculator call(
      PocketCalculator pocket, Operation function, List<LineToken> tokens, int index) {
    Calculation calculation = pocket.state().calculation();
    boolean canWait = function.arity() == 1 && function.precedence() != Precedence.SIGN;
    List<LineToken> line = withEnd(tokens);
    Infix.Call call;
    try {
      call = Infix.call(line, index, pocket.machine());
    } catch (CalculatorException incomplete) {
      if (!canWait) {
        throw incomplete;
      }
      return pocket.with(calculation.await(function));
    }
    LineToken last = line.get(call.end() - 1);
    if (canWait
        && !finished
        && call.end() == tokens.size()
        && last.type() == LineToken.Type.NUMBER) {
      return pocket.with(calculation.await(function));
    }
    unread = call.end();
    String written = text.substring(line.get(index).column() - 1, line.get(unread).column() - 1);
    Precedence precedence = line.get(index + 1).is("(") ? Precedence.ATOM : Precedence.SIGN;
    return pocket.with(calculation.with(new Term(call.value().get(), written.trim(), precedence)));
  }

  private boolean continuesResult(List<LineToken> tokens) {
    return Infix.continuesResult(withEnd(tokens));
  }

  private List<LineToken> withEnd(List<LineToken> tokens) {
    List<LineToken> line = new ArrayList<>(tokens);
    line.add(new LineToken(LineToken.Type.END, "", text.length() + 1));
    return line;
  }

  private PocketCalculator number(PocketCalculator pocket, List<LineToken> tokens, int index) {
    LineToken token = tokens.get(index);
    PocketCalculator next = pocket;
    if (followsOperand(pocket, index)) {
      if (index > 0 && !tokens.get(index - 1).is(")")) {
        throw token.expected("an operator");
      }
      next = next.with(next.state().calculation().times(next.machine()));
    }
    Calculation calculation = next.state().calculation();
    // Until a power follows it, as in -2^2, a negative number is shown and acted on as one number.
    boolean signed =
        index == tokens.size() - 1 && !calculation.hasOperand() && calculation.signWaits();
    boolean negative = signed || (index == 0 && keyed.isNegative());
    Calculation before = signed ? calculation.withoutSign() : calculation;
    String digits = NumberEntry.tidy((negative ? "-" : "") + token.text());
    if (!NumberEntry.fits(digits)) {
      return next.with(before.with(Term.of(negative ? token.number().negate() : token.number())));
    }
    // One step for each character, so that undo takes back one key.
    int first = Math.min(digits.length(), index == 0 ? keyed.text().length() + 1 : 1);
    for (int length = Math.max(first, negative ? 2 : 1); length <= digits.length(); length++) {
      next = next.with(before.with(new NumberEntry(digits.substring(0, length))));
    }
    return next;
  }

  /** At the start of the text, an operand replaces a result, but multiplies a factor. */
  private static boolean followsOperand(PocketCalculator pocket, int index) {
    Calculation calculation = pocket.state().calculation();
    return calculation.hasOperand() && (index > 0 || calculation.endsInFactor());
  }

  private static Term value(LineToken token, Machine machine) {
    Operation constant = token.operation();
    try {
      return constant == null
          ? Term.of(machine.recall(token.text()).stack().level(1)).asFactor(true)
          : Term.of(constant, machine);
    } catch (CalculatorException unknown) {
      throw token.fault(unknown.reason());
    }
  }
}
