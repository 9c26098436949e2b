package dev.sconce.generator.internal.page;

import dev.sconce.generator.internal.Report;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Where a source's page goes in one language.
 *
 * @param path its route without the language, which may have {@code [fields]} to fill
 * @param isIndex whether it stands for its folder
 */
record Placement(PageSource source, String path, boolean isIndex) {

  /**
   * Places the sources. One that asks for another route than its name spells, by a permalink or by
   * being a README, gets it only if nothing else has it. A draft yields to every other page.
   *
   * @param prefix what leads the routes of the language: {@code /de}, or nothing
   * @param isStatic whether a static file has a route
   */
  static List<Placement> of(
      List<PageSource> sources, String prefix, Predicate<String> isStatic, Report report) {
    List<Placement> placed = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (boolean drafts : new boolean[] {false, true}) {
      List<Placement> moving = new ArrayList<>();
      for (PageSource source : sources) {
        if (source.isDraft() == drafts) {
          Placement wanted = wanted(source, prefix, report);
          if (wanted.isMoved()) {
            moving.add(wanted);
          } else if (taken.add(wanted.path) || !drafts) {
            placed.add(wanted);
          }
        }
      }
      moving.sort(Comparator.comparingInt(wanted -> wanted.source.indexRank()));
      for (Placement wanted : moving) {
        Placement given =
            taken.contains(wanted.path) || isStatic.test(wanted.path)
                ? wanted.refused(report)
                : wanted;
        if (taken.add(given.path) || !drafts) {
          placed.add(given);
        }
      }
    }
    return placed;
  }

  private static Placement wanted(PageSource source, String prefix, Report report) {
    boolean isIndex = source.indexRank() >= 0;
    if (!source.document().text("route").isEmpty()) {
      return new Placement(source, source.plainPath(), isIndex);
    }
    Optional<String> permalink =
        source.isRepeated()
            ? Optional.empty()
            : Permalink.of(source, report).map(route -> withoutPrefix(route, source, prefix));
    return new Placement(
        source,
        permalink.orElseGet(() -> isIndex ? "/" + source.folder() : source.plainPath()),
        isIndex);
  }

  /** Jekyll has no languages, so a translation's permalink spells its own. */
  private static String withoutPrefix(String route, PageSource source, String prefix) {
    return !source.language().isEmpty() && route.startsWith(prefix + "/")
        ? route.substring(prefix.length())
        : route;
  }

  private Placement refused(Report report) {
    boolean wantedIndex = isIndex && path.equals("/" + source.folder());
    if (!wantedIndex) {
      report.add(
          source
              .document()
              .warning(
                  "permalink",
                  "Another file has the route %s, so this page stays at %s."
                      .formatted(path, source.plainPath()),
                  "Give one of them another route."));
    }
    return new Placement(source, source.plainPath(), isIndex && !wantedIndex);
  }

  private boolean isMoved() {
    return !path.equals(source.plainPath());
  }

  /**
   * The folder whose collection the page is in. A folder's index is in that of the folder above.
   */
  String collection() {
    String stem = source.stem();
    int end = isIndex ? stem.lastIndexOf('/') : stem.length();
    return stem.substring(0, Math.max(0, stem.lastIndexOf('/', end - 1)));
  }
}
