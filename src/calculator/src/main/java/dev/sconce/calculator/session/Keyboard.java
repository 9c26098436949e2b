package dev.sconce.calculator.session;

import dev.sconce.calculator.CalculatorException;
import dev.sconce.calculator.internal.text.Lexer;
import dev.sconce.calculator.internal.text.LineToken;
import dev.sconce.calculator.machine.Machine;
import java.util.ArrayList;
import java.util.List;

/**
 * Applies text from a keyboard to a calculator. A character's meaning can depend on the next ones,
 * as in {@code 1,234.5} and {@code 2**3}. So the whole text is read again after each, by the lexer
 * that reads a line in the text field, and applied to the state from before the text.
 *
 * @param <C> the kind of calculator
 */
abstract class Keyboard<C> {
  /** The digits that can complete a number: {@code 1e-} needs one, and {@code 1,234,} three. */
  private static final List<String> COMPLETIONS = List.of("", "0", "00", "000");

  private final C start;
  private final Machine machine;
  private final boolean rpn;

  Keyboard(C start, Machine machine, boolean rpn) {
    this.start = start;
    this.machine = machine;
    this.rpn = rpn;
  }

  /** The state after the token at this index. */
  abstract C apply(C calculator, List<LineToken> tokens, int index);

  /** After a text to which nothing more will be added. */
  final Typed<C> finished(String text) {
    try {
      return applyAll(tokens(text, ""));
    } catch (CalculatorException fault) {
      return before(fault, text);
    }
  }

  /**
   * After a text whose last number may be incomplete. Of the ways to complete it, those with the
   * fewest tokens count: {@code 2e} is the start of one number, and not 2 times e.
   */
  final Typed<C> unfinished(String text) {
    List<List<LineToken>> readings = new ArrayList<>();
    for (String completion : COMPLETIONS) {
      try {
        List<LineToken> tokens = tokens(text, completion);
        if (!readings.isEmpty() && tokens.size() < readings.get(0).size()) {
          readings.clear();
        }
        if (readings.isEmpty()
            || (tokens.size() == readings.get(0).size() && !readings.contains(tokens))) {
          readings.add(tokens);
        }
      } catch (CalculatorException unreadable) {
        // Another completion may be readable. If none is, finished() reports the fault.
      }
    }
    if (readings.isEmpty()) {
      return finished(text);
    }
    Typed<C> first = applyAll(readings.get(0));
    // In RPN, a minus with nothing to subtract from starts a negative number.
    Typed<C> second =
        first.fault() != null && readings.size() > 1 ? applyAll(readings.get(1)) : first;
    return second.fault() == null ? second : first;
  }

  /** The tokens without the one that ends a line, and the last number without its completion. */
  private List<LineToken> tokens(String text, String completion) {
    List<LineToken> tokens = new ArrayList<>(Lexer.tokens(text + completion, rpn, machine));
    tokens.remove(tokens.size() - 1);
    if (!completion.isEmpty()) {
      LineToken last = tokens.remove(tokens.size() - 1);
      if (last.type() != LineToken.Type.NUMBER || last.column() > text.length()) {
        throw last.expected("the rest of a number");
      }
      String typed = last.text().substring(0, last.text().length() - completion.length());
      tokens.add(new LineToken(last.type(), typed, last.column()));
    }
    return tokens;
  }

  private Typed<C> applyAll(List<LineToken> tokens) {
    C calculator = start;
    try {
      for (int index = 0; index < tokens.size(); index++) {
        calculator = apply(calculator, tokens, index);
      }
      return new Typed<>(calculator, null);
    } catch (CalculatorException fault) {
      return new Typed<>(calculator, fault);
    }
  }

  private Typed<C> before(CalculatorException fault, String text) {
    return new Typed<>(
        fault.column() > 1 ? finished(text.substring(0, fault.column() - 1)).calculator() : start,
        fault);
  }
}
