package dev.sconce.support;

import java.util.function.Consumer;

/** The severity that a user has chosen for an optional check. */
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
