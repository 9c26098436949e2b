package dev.sconce.processor.internal;

import dev.sconce.support.Fault;
import dev.sconce.support.Fault.Range;
import dev.sconce.support.FileNames;
import javax.annotation.processing.Messager;
import javax.tools.Diagnostic.Kind;

/** Turns the compiler's diagnostics into javac's, on the annotation. */
record Messages(Messager messager, Annotated annotated) {
  void error(String message) {
    print(Kind.ERROR, message);
  }

  void print(Fault diagnostic) {
    print(diagnostic.isError() ? Kind.ERROR : Kind.WARNING, text(diagnostic));
  }

  private void print(Kind kind, String message) {
    messager.printMessage(kind, message, annotated.type(), annotated.mirror());
  }

  private String text(Fault diagnostic) {
    JavaFile file = annotated.file();
    if (!diagnostic.file().equals(FileNames.absolute(file.path()))) {
      return diagnostic.place() + ": " + body(diagnostic);
    }
    if (diagnostic.range().equals(Range.NONE)) {
      return body(diagnostic);
    }
    int line = Math.max(1, diagnostic.range().line() - file.linesBefore());
    if (line > file.lines().size()) {
      return "line " + line + " of the SCSS: " + body(diagnostic);
    }
    // A text block loses its indentation. Where an escape hides how much, the column is left out.
    int indent = file.lines().get(line - 1).indexOf(diagnostic.sourceLine());
    return "line %s of the SCSS (%s:%s%s): %s"
        .formatted(
            line,
            FileNames.name(file.path()),
            file.linesBefore() + line,
            indent < 0 ? "" : ":" + (indent + diagnostic.range().column()),
            body(diagnostic));
  }

  /** The message, code frame and hint. javac puts a place and a severity of its own before them. */
  private static String body(Fault diagnostic) {
    String text = diagnostic.toString();
    return text.substring(text.indexOf(": ", diagnostic.place().length() + 1) + 2);
  }
}
