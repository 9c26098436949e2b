package dev.sconce.support.app;

import java.util.function.Function;

/**
 * Evaluates lines of text. {@code sconce calc} finds one as a service, and so does not depend on
 * the calculator.
 */
public interface Interpreter {
  /**
   * The answer to a line.
   *
   * @param text the result, or else why there is none
   * @param failed whether the line was refused
   * @param column where in the line the fault is, from 1, or 0 if it has no place
   */
  record Reply(String text, boolean failed, int column) {}

  /** Starts a session in a notation. It remembers earlier lines, and is not thread-safe. */
  Function<String, Reply> start(String notation);
}
