package dev.sconce.showcase.internal;

import dev.sconce.calculator.CalculatorException;
import dev.sconce.calculator.session.LineCalculator;
import dev.sconce.support.app.Interpreter;
import java.util.function.Function;

/** The calculator behind {@code sconce calc}, whose notations are {@code infix} and {@code rpn}. */
public final class TerminalCalculator implements Interpreter {
  @Override
  public Function<String, Reply> start(String notation) {
    return new Function<>() {
      private LineCalculator prompt = LineCalculator.start(notation.equals("rpn"));

      @Override
      public Reply apply(String line) {
        try {
          prompt = prompt.submit(line);
          return new Reply(prompt.reply(), false, 0);
        } catch (CalculatorException refusal) {
          return new Reply(refusal.sentence(), true, refusal.column());
        }
      }
    };
  }
}
