package dev.sconce.generator.internal.page;

import dev.sconce.generator.internal.Report;
import dev.sconce.generator.internal.RoutePaths;
import dev.sconce.generator.internal.data.Document;
import dev.sconce.generator.internal.output.SiteFiles;
import dev.sconce.support.FileNames;
import dev.sconce.support.output.FileContent;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Small pages that lead from a page's other routes to its own, on any static host. */
public final class Redirects {
  private static final List<String> KEYS = List.of("aliases", "redirect_from");
  private static final String HTML =
      """
      <!doctype html>
      <html lang="%1$s">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta name="color-scheme" content="light dark">
      <meta http-equiv="refresh" content="0; url=%2$s">
      <link rel="canonical" href="%3$s%2$s">
      <title>%2$s</title>
      </head>
      <body><a href="%2$s">%2$s</a></body>
      </html>
      """;

  private Redirects() {}

  /**
   * Adds them to the files, which must already have all else: a redirect takes only a free route.
   *
   * @param origin the site's, or empty
   * @return the page that each of those routes leads to
   */
  public static Map<String, Page> add(
      List<Page> pages, String origin, String base, SiteFiles files, Report report) {
    Map<String, Page> added = new TreeMap<>();
    for (Page page : pages) {
      if (page.file().endsWith(".html")) {
        page.formerPath()
            .map(path -> page.prefix() + path)
            .filter(route -> files.isFree(RoutePaths.file(route)))
            .ifPresent(route -> add(route, page, origin, base, files, added));
      }
    }
    for (Page page : pages) {
      for (String key : KEYS) {
        for (String alias : page.source().instruction(key)) {
          aliasRoute(page, key, alias, added, files, report)
              .ifPresent(route -> add(route, page, origin, base, files, added));
        }
      }
    }
    return added;
  }

  private static Optional<String> aliasRoute(
      Page page,
      String key,
      String written,
      Map<String, Page> added,
      SiteFiles files,
      Report report) {
    Document document = page.source().document();
    String alias =
        page.values().get("item") instanceof Map<?, ?> item ? Items.fill(written, item) : written;
    // Hugo starts a relative alias in the page's folder, and Jekyll at the root.
    String start = key.equals("aliases") ? page.path().replaceFirst("(?<=.)/$", "") : "/";
    String path = RoutePaths.complete(RoutePaths.resolve(start, FileNames.decode(alias.strip())));
    // A translation's own file names its old routes in full.
    boolean inFull = !page.source().language().isEmpty() && alias.startsWith("/");
    String route = inFull ? path : page.prefix() + path;
    if (!RoutePaths.isInternal(alias)
        || RoutePaths.pathEnd(alias) < alias.length()
        || !RoutePaths.isValid(route)) {
      report.add(
          document.warning(
              key,
              "\"%s\" cannot be a route, so nothing leads here from it.".formatted(alias),
              "Write a path such as /old/."));
    } else if (files.isFree(RoutePaths.file(route))) {
      return Optional.of(route);
    } else if (!route.equals(page.route())
        && !page.route()
            .equals(Optional.ofNullable(added.get(route)).map(Page::route).orElse(""))) {
      report.add(
          document.warning(
              key,
              "Another file has the route %s, so it does not lead here.".formatted(path),
              "Remove it from %s.".formatted(key)));
    }
    return Optional.empty();
  }

  /** The URL is percent-encoded, which leaves nothing for HTML to escape. */
  private static void add(
      String route,
      Page page,
      String origin,
      String base,
      SiteFiles files,
      Map<String, Page> added) {
    String html =
        HTML.formatted(page.language(), base + FileNames.encode(page.route().substring(1)), origin);
    files.add(RoutePaths.file(route), FileContent.of(html), page.source().file());
    added.put(route, page);
  }
}
