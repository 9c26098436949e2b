package dev.sconce.generator.internal.page;

import dev.sconce.generator.internal.data.Document;
import dev.sconce.generator.internal.data.PageKey;
import dev.sconce.generator.internal.output.SiteFiles;
import dev.sconce.generator.internal.report.Report;
import dev.sconce.generator.internal.route.RoutePaths;
import dev.sconce.support.FileNames;
import dev.sconce.support.output.FileContent;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Generates small HTML pages that redirect from a page's other routes, and work on any static host.
 */
public final class Redirects {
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

  private final String origin;
  private final String base;
  private final SiteFiles files;
  private final Report report;
  private final Map<String, Page> targets = new TreeMap<>();

  private Redirects(String origin, String base, SiteFiles files, Report report) {
    this.origin = origin;
    this.base = base;
    this.files = files;
    this.report = report;
  }

  /**
   * Adds the redirects to {@code files}. Add the other files first, since a redirect takes only a
   * free route.
   *
   * @param origin the site's origin, or empty
   * @return the target page of each redirect, by the redirect's route
   */
  public static Map<String, Page> add(
      List<Page> pages, String origin, String base, SiteFiles files, Report report) {
    Redirects redirects = new Redirects(origin, base, files, report);
    pages.stream().filter(Page::isHtml).forEach(redirects::addFormerRoute);
    for (Page page : pages) {
      for (PageKey key : List.of(PageKey.ALIASES, PageKey.REDIRECT_FROM)) {
        page.source().activeTexts(key).forEach(alias -> redirects.addAlias(page, key, alias));
      }
    }
    return redirects.targets;
  }

  private void addFormerRoute(Page page) {
    page.formerPath()
        .map(path -> page.prefix() + path)
        .filter(route -> files.isFree(RoutePaths.file(route)))
        .ifPresent(route -> addRedirect(route, page));
  }

  private void addAlias(Page page, PageKey key, String written) {
    String alias =
        page.get(PageKey.ITEM) instanceof Map<?, ?> item ? Items.fill(written, item) : written;
    // Hugo resolves a relative alias against the page's folder, and Jekyll against the root.
    String start = key == PageKey.ALIASES ? page.path().replaceFirst("(?<=.)/$", "") : "/";
    String path = RoutePaths.normalize(RoutePaths.resolve(start, FileNames.decode(alias.strip())));
    // In a translation's own file, an alias from the root already has the language prefix.
    boolean hasPrefix = !page.source().language().isEmpty() && alias.startsWith("/");
    String route = hasPrefix ? path : page.prefix() + path;
    Document document = page.document();
    if (!RoutePaths.isInternal(alias)
        || !RoutePaths.queryAndFragment(alias).isEmpty()
        || !RoutePaths.isValid(route)) {
      report.add(
          document.warning(
              key,
              "\"%s\" cannot be a route, so nothing leads here from it.".formatted(alias),
              "Write a path such as /old/."));
    } else if (files.isFree(RoutePaths.file(route))) {
      addRedirect(route, page);
    } else if (!leadsTo(route, page)) {
      report.add(
          document.warning(
              key,
              "Another file has the route %s, so it does not lead here.".formatted(path),
              "Remove it from %s.".formatted(key.key())));
    }
  }

  /** Whether a route is the page's own, or already redirects to it. */
  private boolean leadsTo(String route, Page page) {
    Page target = targets.get(route);
    return route.equals(page.route()) || (target != null && target.route().equals(page.route()));
  }

  /** The URL is percent-encoded, so it needs no HTML escaping. */
  private void addRedirect(String route, Page page) {
    String html = HTML.formatted(page.language(), page.url(base), origin);
    files.add(RoutePaths.file(route), FileContent.of(html), page.source().file());
    targets.put(route, page);
  }
}
