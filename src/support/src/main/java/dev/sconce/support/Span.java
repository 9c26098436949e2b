package dev.sconce.support;

import dev.sconce.support.Fault.Range;

/** A part of a user's file, from offset {@code start} up to {@code end}. */
public record Span(SourceFile file, int start, int end) {
  public Fault error(FaultCode code, String message, String hint) {
    return errorLike(Fault.error(code, message, hint));
  }

  public Fault warning(FaultCode code, String message, String hint) {
    return error(code, message, hint).asWarning();
  }

  /** An error here, with the code, message and hint of another fault. */
  public Fault errorLike(Fault other) {
    int column = file.column(start);
    Range range = new Range(line(), column + 1, file.line(end) + 1, file.column(end) + 1);
    String sourceLine = Fault.quote(file.text(), start - column, start, file.lineEnd(start));
    return other.asError().at(FileNames.absolute(file.path()), range, sourceLine);
  }

  public String text() {
    return file.text().substring(start, end);
  }

  /** {@code file:line}, for a message that points here from another place. */
  public String place() {
    return FileNames.shorten(FileNames.absolute(file.path())) + ":" + line();
  }

  /** The line that it starts on, counted from 1. */
  public int line() {
    return file.line(start) + 1;
  }
}
