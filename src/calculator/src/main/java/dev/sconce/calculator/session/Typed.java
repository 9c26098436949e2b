package dev.sconce.calculator.session;

import dev.sconce.calculator.CalculatorException;
import org.jspecify.annotations.Nullable;

/**
 * What text from a keyboard does to a calculator.
 *
 * @param <C> the kind of calculator
 * @param calculator the state after the text or, if it has a fault, after the part before that
 * @param fault why the rest cannot be read or evaluated; it has a column if it cannot be read
 */
public record Typed<C>(C calculator, @Nullable CalculatorException fault) {
  /** The state after the whole text. Throws the fault, if there is one. */
  C orThrow() {
    if (fault != null) {
      throw fault;
    }
    return calculator;
  }
}
