package dev.sconce.calculator;

/**
 * An input or operation that the calculator rejects. The message is a plain sentence for the person
 * who pressed the key.
 */
public final class CalculatorException extends RuntimeException {
  private final String reason;
  private final int column;

  /** An error with no position in a text. */
  public CalculatorException(String sentence) {
    super(sentence);
    this.reason = sentence;
    this.column = 0;
  }

  /** An error in a typed line, whose message starts by naming the column. */
  public CalculatorException(int column, String sentence) {
    super("Column " + column + ": " + sentence);
    this.reason = sentence;
    this.column = column;
  }

  /** The message, which is never null. */
  public String sentence() {
    return column == 0 ? reason : "Column " + column + ": " + reason;
  }

  /** The message without its column. */
  public String reason() {
    return reason;
  }

  /** Where in the typed line the fault is, from 1, or 0 if it has no place. */
  public int column() {
    return column;
  }
}
