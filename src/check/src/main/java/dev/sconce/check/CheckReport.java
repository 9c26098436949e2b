package dev.sconce.check;

import dev.sconce.support.Fault;
import java.util.List;
import java.util.Locale;

/**
 * What came of checking templates.
 *
 * @param expressions how many the templates evaluate
 * @param unchecked a line for each expression that could not be checked, with its place and why
 */
public record CheckReport(
    List<Fault> faults, int templates, int expressions, List<String> unchecked) {
  /** The line that ends a check. The share is rounded down, so that 100% means all. */
  public String summary() {
    int checked = expressions - unchecked.size();
    return String.format(
        Locale.ROOT,
        "Checked %d%% of the expressions: %,d of %,d in %,d %s.",
        expressions == 0 ? 100 : 100L * checked / expressions,
        checked,
        expressions,
        templates,
        templates == 1 ? "template" : "templates");
  }
}
