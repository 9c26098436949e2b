package dev.sconce.support;

import java.util.function.Consumer;

/** How much a kind of finding matters to a user. */
public enum Level {
  IGNORE,
  WARNING,
  ERROR;

  /** Reports a finding at this level. */
  public void report(Fault found, Consumer<Fault> report) {
    if (this != IGNORE) {
      report.accept(this == ERROR ? found.asError() : found.asWarning());
    }
  }
}
