package dev.sconce.generator.internal;

import dev.sconce.support.Fault;
import dev.sconce.support.FaultException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The diagnostics of one build, each once, however many pages ran into it. Thread-safe. */
public final class Report {
  /** By place and message: the hint may hold a value that differs from page to page. */
  private final Map<String, Fault> diagnostics = new LinkedHashMap<>();

  public synchronized void add(Fault diagnostic) {
    diagnostics.putIfAbsent(diagnostic.place() + diagnostic.message(), diagnostic);
  }

  /** Runs a step whose failure need not stop the search for other faults. */
  public void attempt(Runnable step) {
    try {
      step.run();
    } catch (FaultException e) {
      e.faults().forEach(this::add);
    }
  }

  public synchronized boolean hasErrors() {
    return diagnostics.values().stream().anyMatch(Fault::isError);
  }

  public synchronized List<Fault> sorted() {
    return diagnostics.values().stream()
        .sorted(
            Comparator.comparing(Fault::file)
                .thenComparingInt(diagnostic -> diagnostic.range().line())
                .thenComparingInt(diagnostic -> diagnostic.range().column()))
        .toList();
  }
}
