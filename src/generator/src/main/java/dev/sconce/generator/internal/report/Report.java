package dev.sconce.generator.internal.report;

import dev.sconce.support.Fault;
import dev.sconce.support.FaultException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects the faults of one build. A fault that many pages share is kept once. Thread-safe. */
public final class Report {
  /** Keyed by place and message only, since the hint may differ from page to page. */
  private final Map<String, Fault> faults = new LinkedHashMap<>();

  public synchronized void add(Fault fault) {
    faults.putIfAbsent(fault.place() + fault.message(), fault);
  }

  /**
   * Runs a step and records any faults that it throws, so that the build can go on to find others.
   */
  public void attempt(Runnable step) {
    try {
      step.run();
    } catch (FaultException e) {
      e.faults().forEach(this::add);
    }
  }

  public synchronized boolean hasErrors() {
    return faults.values().stream().anyMatch(Fault::isError);
  }

  public synchronized List<Fault> sorted() {
    return faults.values().stream()
        .sorted(
            Comparator.comparing(Fault::file)
                .thenComparingInt(fault -> fault.range().line())
                .thenComparingInt(fault -> fault.range().column()))
        .toList();
  }
}
