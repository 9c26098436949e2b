package dev.sconce.compiler.internal.sass;

import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Limits the number of Sass's deprecation warnings, and summarises the rest. */
public final class Deprecations {
  private static final String PREFIX = FaultCode.SASS_DEPRECATION.id();

  private static final int SHOWN_OF_EACH_KIND = 3;

  private Deprecations() {}

  /** The diagnostics, with one summary for all deprecations in libraries and one for repeats. */
  public static List<Fault> sumUp(List<Fault> diagnostics, Predicate<String> isLibrary) {
    List<Fault> shown = new ArrayList<>();
    List<Fault> inLibraries = new ArrayList<>();
    List<Fault> repeats = new ArrayList<>();
    Map<String, Integer> counts = new HashMap<>();
    for (Fault diagnostic : diagnostics) {
      if (!diagnostic.code().startsWith(PREFIX)) {
        shown.add(diagnostic);
      } else if (isLibrary.test(diagnostic.file())) {
        inLibraries.add(diagnostic);
      } else {
        boolean repeat = counts.merge(diagnostic.code(), 1, Integer::sum) > SHOWN_OF_EACH_KIND;
        (repeat ? repeats : shown).add(diagnostic);
      }
    }
    summary(repeats, "more in your own files", "Mend those above to see these.")
        .ifPresent(shown::add);
    summary(inLibraries, "in libraries", "A later version of the library may mend them.")
        .ifPresent(shown::add);
    return shown;
  }

  private static Optional<Fault> summary(List<Fault> all, String where, String hint) {
    Map<String, Integer> counts = new TreeMap<>();
    all.forEach(each -> counts.merge(each.code().substring(PREFIX.length()), 1, Integer::sum));
    StringJoiner kinds = new StringJoiner(", ");
    counts.forEach((kind, count) -> kinds.add(kind + " " + count));
    return all.stream()
        .findFirst()
        .map(
            first ->
                new Fault(
                    FaultCode.SASS_DEPRECATIONS,
                    Fault.Severity.WARNING,
                    first.file(),
                    first.range(),
                    "Uses of deprecated Sass: %s %s, starting here (%s)."
                        .formatted(all.size(), where, kinds),
                    hint,
                    ""));
  }
}
