package dev.sconce.compiler.internal.engine;

import java.util.List;

/**
 * An engine's answer to one compilation.
 *
 * @param log what the engine logged, in order; then the error, if it failed
 */
public record SassResponse(String css, String sourceMap, List<LogEntry> log) {

  public enum Level {
    WARNING,
    DEPRECATION,
    DEBUG,
    ERROR
  }

  /** A place in a stylesheet, counted from 0. The URL is empty if the engine gave no place. */
  public record Place(String url, int line, int column, int endLine, int endColumn) {}

  /**
   * A message from the engine.
   *
   * @param trace the Sass call stack, a frame a line, innermost first
   * @param deprecation the id of the deprecated feature, or empty
   */
  public record LogEntry(Level level, String text, Place place, String trace, String deprecation) {}

  public boolean failed() {
    return !log.isEmpty() && log.get(log.size() - 1).level() == Level.ERROR;
  }
}
