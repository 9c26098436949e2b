package dev.sconce.compiler.tool;

import dev.sconce.compiler.Diagnostic;
import dev.sconce.support.Fault;

/** Converts between the public {@link Diagnostic} and the {@link Fault} that the modules share. */
public final class Diagnostics {
  private Diagnostics() {}

  public static Diagnostic fromFault(Fault fault) {
    Fault.Range at = fault.range();
    return new Diagnostic(
        fault.code(),
        Diagnostic.Severity.valueOf(fault.severity().name()),
        fault.file(),
        new Diagnostic.Range(at.line(), at.column(), at.endLine(), at.endColumn()),
        fault.message(),
        fault.hint(),
        fault.sourceLine());
  }

  public static Fault toFault(Diagnostic diagnostic) {
    Diagnostic.Range at = diagnostic.range();
    return new Fault(
        diagnostic.code(),
        Fault.Severity.valueOf(diagnostic.severity().name()),
        diagnostic.file(),
        new Fault.Range(at.line(), at.column(), at.endLine(), at.endColumn()),
        diagnostic.message(),
        diagnostic.hint(),
        diagnostic.sourceLine(),
        "");
  }
}
