package dev.sconce.compiler.internal.sass;

import dev.sconce.compiler.internal.engine.Stylesheet;
import dev.sconce.support.SourceFile;
import dev.sconce.support.Span;

/** A file as the engine sees it, with the prelude first. Reported positions exclude the prelude. */
final class SassInput {
  private final SourceFile file;
  private final String prelude;
  private final int preludeLines;

  SassInput(SourceFile file, String prelude) {
    this.file = file;
    this.prelude = prelude;
    this.preludeLines = prelude.isEmpty() ? 0 : (int) prelude.lines().count();
  }

  SourceFile file() {
    return file;
  }

  String text() {
    return prelude + file.text();
  }

  Stylesheet at(String url) {
    return new Stylesheet(url, text(), Stylesheet.Syntax.of(file.path()));
  }

  /** Whether the engine's line, counted from 0, is in the prelude. */
  boolean inPrelude(int line) {
    return line < preludeLines;
  }

  /**
   * Converts the engine's position to a span. One inside the prelude maps to the start of the file.
   */
  Span span(int line, int column, int endLine, int endColumn) {
    return inPrelude(line)
        ? file.span(0, 0)
        : file.span(
            file.offset(line - preludeLines, column),
            file.offset(endLine - preludeLines, endColumn));
  }
}
