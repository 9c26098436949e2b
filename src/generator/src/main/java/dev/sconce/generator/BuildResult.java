package dev.sconce.generator;

import dev.sconce.compiler.Diagnostic;
import java.util.List;

/** The result of building a site. Immutable. */
public final class BuildResult {
  private final List<Diagnostic> diagnostics;
  private final List<String> routes;

  BuildResult(List<Diagnostic> diagnostics, List<String> routes) {
    this.diagnostics = List.copyOf(diagnostics);
    this.routes = List.copyOf(routes);
  }

  /** Whether the site was written. */
  public boolean succeeded() {
    return diagnostics.stream().noneMatch(Diagnostic::isError);
  }

  /** Every error and warning, by file and line. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** The routes of the pages that were written, such as {@code /about/}, without the base. */
  public List<String> routes() {
    return routes;
  }
}
