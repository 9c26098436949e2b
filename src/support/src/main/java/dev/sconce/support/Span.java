package dev.sconce.support;

import dev.sconce.support.Fault.Range;
import dev.sconce.support.Fault.Severity;

/** A stretch of a user's file, from offset {@code start} up to {@code end}. */
public record Span(SourceFile file, int start, int end) {
  public Fault error(String code, String message, String hint) {
    return diagnostic(code, Severity.ERROR, message, hint);
  }

  public Fault warning(String code, String message, String hint) {
    return diagnostic(code, Severity.WARNING, message, hint);
  }

  /** The line that it starts on, counted from 1. */
  public int line() {
    return file.line(start) + 1;
  }

  private Fault diagnostic(String code, Severity severity, String message, String hint) {
    int column = file.column(start);
    Range range = new Range(line(), column + 1, file.line(end) + 1, file.column(end) + 1);
    String sourceLine = Fault.quote(file.text(), start - column, start, file.lineEnd(start));
    return new Fault(
        code, severity, FileNames.absolute(file.path()), range, message, hint, sourceLine);
  }
}
