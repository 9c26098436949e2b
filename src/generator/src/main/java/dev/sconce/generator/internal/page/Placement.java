package dev.sconce.generator.internal.page;

import dev.sconce.generator.internal.data.PageKey;
import dev.sconce.generator.internal.report.Report;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The route that a source is given in one language.
 *
 * @param path the route without the language prefix, which may have {@code [field]} placeholders
 * @param isIndex whether the page is its folder's index
 */
record Placement(PageSource source, String path, boolean isIndex) {

  /**
   * Assigns the routes. A source that asks for a route other than its default, by a permalink or by
   * being a README, gets it only if it is free. Drafts are placed last, and dropped on a conflict.
   *
   * @param prefix the language prefix of the routes, such as {@code /de}; or empty
   * @param isStatic tests whether a static file has a route
   */
  static List<Placement> of(
      List<PageSource> sources, String prefix, Predicate<String> isStatic, Report report) {
    List<Placement> placed = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (boolean drafts : new boolean[] {false, true}) {
      List<Placement> moving = new ArrayList<>();
      for (PageSource source : sources) {
        if (source.isDraft() == drafts) {
          Placement requested = requested(source, prefix, report);
          if (requested.isMoved()) {
            moving.add(requested);
          } else if (taken.add(requested.path) || !drafts) {
            placed.add(requested);
          }
        }
      }
      moving.sort(Comparator.comparingInt(requested -> requested.source.indexRank()));
      for (Placement requested : moving) {
        Placement given =
            taken.contains(requested.path) || isStatic.test(requested.path)
                ? requested.fallBack(report)
                : requested;
        if (taken.add(given.path) || !drafts) {
          placed.add(given);
        }
      }
    }
    return placed;
  }

  private static Placement requested(PageSource source, String prefix, Report report) {
    boolean isIndex = source.hasIndexName();
    if (!source.document().text(PageKey.ROUTE).isEmpty()) {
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

  /** Jekyll has no languages, so a translation's permalink there includes the language prefix. */
  private static String withoutPrefix(String route, PageSource source, String prefix) {
    return !source.language().isEmpty() && route.startsWith(prefix + "/")
        ? route.substring(prefix.length())
        : route;
  }

  /** Falls back to the default route. Losing the index to another file needs no warning. */
  private Placement fallBack(Report report) {
    boolean requestedIndex = isIndex && path.equals("/" + source.folder());
    if (!requestedIndex) {
      report.add(
          source
              .document()
              .warning(
                  PageKey.PERMALINK,
                  "Another file has the route %s, so this page stays at %s."
                      .formatted(path, source.plainPath()),
                  "Give one of them another route."));
    }
    return new Placement(source, source.plainPath(), isIndex && !requestedIndex);
  }

  private boolean isMoved() {
    return !path.equals(source.plainPath());
  }

  String collection() {
    return source.collection(isIndex);
  }
}
