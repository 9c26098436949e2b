package dev.sconce.calculator.session;

import dev.sconce.calculator.Limits;
import dev.sconce.calculator.number.Decimal;

/**
 * A finished calculation.
 *
 * @param expression what was keyed or typed; a long one is truncated with an ellipsis
 * @param result its value
 */
public record TapeLine(String expression, Decimal result) {
  /** Truncates a long expression. */
  public TapeLine {
    if (expression.length() > Limits.FIELD_LENGTH) {
      expression = expression.substring(0, Limits.FIELD_LENGTH - 1) + "…";
    }
  }
}
