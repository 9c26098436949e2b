package dev.sconce.calculator.internal.text;

import dev.sconce.calculator.CalculatorException;
import dev.sconce.calculator.machine.Operation;
import dev.sconce.calculator.machine.Operations;
import dev.sconce.calculator.number.Decimal;
import org.jspecify.annotations.Nullable;

/**
 * A token of a typed line.
 *
 * @param type its kind
 * @param text a number as {@link Decimal#parse} reads it, a name without its {@code $} or {@code
 *     #}, or a sign
 * @param column where it starts, from 1
 */
public record LineToken(Type type, String text, int column) {
  /** The kinds of token. */
  public enum Type {
    /** Digits, with any decimal point and exponent. */
    NUMBER,
    /** An exponent in superscript digits. */
    SUPERSCRIPT,
    /** The name of an operation. */
    WORD,
    /** Any other word, which is the name of a variable. */
    NAME,
    /** A name after {@code $}, which stands for the variable's value. */
    VARIABLE,
    /** An operator, a bracket or other punctuation. */
    SIGN,
    /** The end of the line. */
    END
  }

  /** Whether it is this sign. */
  public boolean is(String sign) {
    return type == Type.SIGN && text.equals(sign);
  }

  /** The operation that it spells, if any. */
  public @Nullable Operation operation() {
    return type == Type.WORD || type == Type.SIGN ? Operations.spelled(text) : null;
  }

  /** Whether it can only be the name of a variable. */
  public boolean isName() {
    return type == Type.VARIABLE || type == Type.NAME;
  }

  /** The value of a number or a superscript. */
  public Decimal number() {
    try {
      return Decimal.parse(text);
    } catch (CalculatorException refusal) {
      throw fault(refusal.sentence());
    }
  }

  /** An error at this token. */
  public CalculatorException fault(String sentence) {
    return new CalculatorException(column, sentence);
  }

  /** The error for an unexpected token. */
  public CalculatorException expected(String what) {
    return fault(
        "Expected "
            + what
            + ", but "
            + (type == Type.END ? "the line ends." : "found \"" + text + "\"."));
  }
}
