package dev.sconce.compiler.internal.check;

import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Limits a build's warnings about syntax that no browser reads, and summarises the rest. */
public final class RepeatedWarnings {
  /** Starts the id of each such warning. */
  private static final String PREFIX = "dead-";

  private static final int SHOWN_OF_EACH_KIND = 3;

  private RepeatedWarnings() {}

  /** The diagnostics with the first few of each kind, and after them a summary of the rest. */
  public static List<Fault> sumUp(List<Fault> diagnostics) {
    List<Fault> shown = new ArrayList<>();
    Map<String, List<Fault>> byKind = new LinkedHashMap<>();
    for (Fault diagnostic : diagnostics) {
      if (diagnostic.code().startsWith(PREFIX)) {
        // Warnings about variables are grouped by their hint, since each message has another name.
        String kind =
            diagnostic.is(FaultCode.DEAD_VARIABLE) ? diagnostic.hint() : diagnostic.message();
        List<Fault> alike = byKind.computeIfAbsent(kind, key -> new ArrayList<>());
        alike.add(diagnostic);
        if (alike.size() > SHOWN_OF_EACH_KIND) {
          continue;
        }
      }
      shown.add(diagnostic);
    }
    byKind.values().stream()
        .filter(alike -> alike.size() > SHOWN_OF_EACH_KIND)
        .forEach(alike -> shown.add(summary(alike.subList(SHOWN_OF_EACH_KIND, alike.size()))));
    return shown;
  }

  private static Fault summary(List<Fault> rest) {
    Fault first = rest.get(0);
    long files = rest.stream().map(Fault::file).distinct().count();
    String more =
        " The same goes for %s more place%s in %s."
            .formatted(
                rest.size() - 1,
                rest.size() == 2 ? "" : "s",
                files == 1 ? "this file" : files + " files");
    return rest.size() == 1 ? first : first.withMessage(first.message() + more);
  }
}
