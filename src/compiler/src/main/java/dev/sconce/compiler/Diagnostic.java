package dev.sconce.compiler;

import dev.sconce.support.Fault;
import dev.sconce.support.FileNames;
import java.nio.file.Path;

/**
 * An error or a warning about the user's input, at a place in a file that the user wrote.
 *
 * @param code a stable name for the kind of problem, such as {@code unknown-class}
 * @param severity whether the build fails
 * @param file the file's absolute path; {@code lib.jar!/entry} for a file in a jar
 * @param range where in the file, or {@link Range#NONE} for the file as a whole
 * @param message the cause
 * @param hint the fix, or empty
 * @param sourceLine the text of the range's first line, or empty. It has at most 500 characters,
 *     and for a range that starts after column 400 it is the 50 on either side of that start
 */
public record Diagnostic(
    String code,
    Severity severity,
    String file,
    Range range,
    String message,
    String hint,
    String sourceLine) {

  /** How serious a diagnostic is. */
  public enum Severity {
    /** The build fails, and writes nothing. */
    ERROR,
    /** The build goes on. */
    WARNING
  }

  /** Lines and columns count from 1, in UTF-16 code units. The end is exclusive. */
  public record Range(int line, int column, int endLine, int endColumn) {
    /** No place in particular. */
    public static final Range NONE = new Range(0, 0, 0, 0);
  }

  /** An error about a file or folder as a whole. */
  public static Diagnostic error(String code, Path file, String message, String hint) {
    return new Diagnostic(
        code, Severity.ERROR, FileNames.absolute(file), Range.NONE, message, hint, "");
  }

  /**
   * The diagnostic for one of Sconce's internal faults.
   *
   * @deprecated {@code Fault} is not part of the API. Use the constructor.
   */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester") // What it calls is not public.
  public static Diagnostic of(Fault fault) {
    return from(fault);
  }

  static Diagnostic from(Fault fault) {
    Fault.Range at = fault.range();
    return new Diagnostic(
        fault.code(),
        Severity.valueOf(fault.severity().name()),
        fault.file(),
        new Range(at.line(), at.column(), at.endLine(), at.endColumn()),
        fault.message(),
        fault.hint(),
        fault.sourceLine());
  }

  /**
   * This as one of Sconce's internal faults.
   *
   * @deprecated {@code Fault} is not part of the API. Use this record's own members.
   */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester") // What it calls is not public.
  public Fault toFault() {
    return fault();
  }

  private Fault fault() {
    return new Fault(
        code,
        Fault.Severity.valueOf(severity.name()),
        file,
        new Fault.Range(range.line(), range.column(), range.endLine(), range.endColumn()),
        message,
        hint,
        sourceLine,
        "");
  }

  /** Whether this fails the build. */
  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** This as an error. */
  public Diagnostic asError() {
    return new Diagnostic(code, Severity.ERROR, file, range, message, hint, sourceLine);
  }

  /** {@code file:line:column}, with the file relative to the working folder if it is inside. */
  public String place() {
    return fault().place();
  }

  /** The text for a terminal: place, severity and message, then the code frame and the hint. */
  @Override
  public String toString() {
    return fault().toString();
  }
}
