package dev.sconce.support;

import java.nio.file.Path;
import java.util.Locale;

/**
 * An error or a warning about the user's input, at a place in a file that the user wrote. Every
 * module reports these; the public API hands them out as {@code Diagnostic}s.
 *
 * @param code the id of a {@link FaultCode}. Only a fault that is read back from a cache or from a
 *     {@code Diagnostic} is made from the bare id, which may then be any text
 * @param severity whether the build fails
 * @param file the file's absolute path; {@code lib.jar!/entry} for a file in a jar; or empty
 * @param range where in the file, or {@link Range#NONE} for the file as a whole
 * @param message the cause
 * @param hint the fix, or empty
 * @param sourceLine the text of the range's first line, cut by {@link #quote}; or empty
 * @param word the text to underline once the file has been read, at or after the range's start; or
 *     empty
 */
public record Fault(
    String code,
    Severity severity,
    String file,
    Range range,
    String message,
    String hint,
    String sourceLine,
    String word) {
  private static final int FRAME_WIDTH = 100;

  /** The last column for which a line is quoted from its start. */
  private static final int MAX_QUOTED_COLUMN = 400;

  /** How serious a fault is. */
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

  /** A fault whose range is exact. */
  public Fault(
      FaultCode code,
      Severity severity,
      String file,
      Range range,
      String message,
      String hint,
      String sourceLine) {
    this(code.id(), severity, file, range, message, hint, sourceLine, "");
  }

  /**
   * An error in a template that is known only by its name, at a line and column as Thymeleaf counts
   * them.
   */
  public static Fault inTemplate(
      String template,
      int line,
      int column,
      String word,
      FaultCode code,
      String message,
      String hint) {
    return new Fault(
        code.id(),
        Severity.ERROR,
        template,
        new Range(line, column, line, column),
        message,
        hint,
        "",
        word);
  }

  /** An error about a file or folder as a whole. */
  public static Fault error(FaultCode code, Path file, String message, String hint) {
    return new Fault(code, Severity.ERROR, FileNames.absolute(file), Range.NONE, message, hint, "");
  }

  /** An error that lies in no file, such as a port that is taken. */
  public static Fault error(FaultCode code, String message, String hint) {
    return new Fault(code, Severity.ERROR, "", Range.NONE, message, hint, "");
  }

  /**
   * The source line to show for a fault at the offset {@code at}. A minified file is one long line,
   * so the quote is truncated soon after the fault. Beyond {@link #MAX_QUOTED_COLUMN} it is only a
   * window that is centred on the fault.
   */
  static String quote(String text, int lineStart, int at, int lineEnd) {
    return at - lineStart < MAX_QUOTED_COLUMN
        ? text.substring(lineStart, Math.min(lineEnd, lineStart + MAX_QUOTED_COLUMN + FRAME_WIDTH))
        : text.substring(at - FRAME_WIDTH / 2, Math.min(lineEnd, at + FRAME_WIDTH / 2));
  }

  /** Whether this has that code. */
  public boolean is(FaultCode other) {
    return code.equals(other.id());
  }

  /** This at another place. */
  public Fault at(String otherFile, Range otherRange, String otherLine) {
    return new Fault(code, severity, otherFile, otherRange, message, hint, otherLine, "");
  }

  /** This with another message. */
  public Fault withMessage(String other) {
    return new Fault(code, severity, file, range, other, hint, sourceLine, word);
  }

  /** This as one member of a family of codes, such as {@link FaultCode#SASS_DEPRECATION}. */
  public Fault withCodeSuffix(String suffix) {
    return new Fault(code + suffix, severity, file, range, message, hint, sourceLine, word);
  }

  /** Whether this fails the build. */
  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** This as an error. */
  public Fault asError() {
    return as(Severity.ERROR);
  }

  /** This as a warning. */
  public Fault asWarning() {
    return as(Severity.WARNING);
  }

  /** This with another fix. */
  public Fault withHint(String other) {
    return new Fault(code, severity, file, range, message, other, sourceLine, word);
  }

  private Fault as(Severity other) {
    return new Fault(code, other, file, range, message, hint, sourceLine, word);
  }

  /** {@code file:line:column}, with the file relative to the working folder if it is inside. */
  public String place() {
    String name = FileNames.shorten(file);
    return range.line() == 0 ? name : name + ":" + range.line() + ":" + range.column();
  }

  /**
   * The text for a terminal: place, severity and message, then the code frame and the hint. Without
   * a file, it is one line.
   */
  @Override
  public String toString() {
    String text =
        (file.isEmpty() ? "" : place() + ": ")
            + severity.name().toLowerCase(Locale.ROOT)
            + ": "
            + message;
    text += frame() + (hint.isEmpty() ? "" : (file.isEmpty() ? " " : "\n  hint: ") + hint);
    // Control characters from a user's file must not reach the terminal as escape sequences.
    return text.replaceAll("[\\p{Cc}&&[^\\n\\t]]", "\uFFFD");
  }

  private String frame() {
    if (sourceLine.isBlank() || range.line() == 0) {
      return "";
    }
    boolean window = range.column() > MAX_QUOTED_COLUMN && sourceLine.length() <= FRAME_WIDTH;
    int skipped = window ? range.column() - 1 - FRAME_WIDTH / 2 : 0;
    int start = Math.min(range.column() - 1 - skipped, sourceLine.length());
    int from = start < FRAME_WIDTH ? 0 : start - FRAME_WIDTH / 2;
    int to = Math.min(sourceLine.length(), Math.max(from + FRAME_WIDTH, start + FRAME_WIDTH / 2));
    int end = range.endLine() == range.line() ? Math.min(range.endColumn() - 1 - skipped, to) : to;
    String gutter = "  " + range.line();
    return "\n%s | %s\n%s | %s%s"
        .formatted(
            gutter,
            sourceLine.substring(from, to),
            " ".repeat(gutter.length()),
            sourceLine.substring(from, start).replaceAll("[^\t]", " "),
            "^".repeat(Math.max(1, end - start)));
  }
}
