package dev.sconce.generator.internal.page;

import dev.sconce.generator.internal.data.Document;
import dev.sconce.generator.internal.data.PageKey;
import dev.sconce.generator.internal.report.Report;
import dev.sconce.generator.internal.route.RoutePaths;
import dev.sconce.generator.internal.settings.PageSettings;
import dev.sconce.support.Fault;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Warns of front matter keys that other generators act on and Sconce does not. Each key gets one
 * warning for the whole site.
 */
final class UnsupportedKeys {
  /**
   * {@code matters} tests whether ignoring this value makes the page differ from what its author
   * meant.
   */
  private record Rule(BiPredicate<Object, Page> matters, String hint) {}

  private static final String DRAFT_HINT = "To leave the page out, write draft: true.";
  private static final Rule ORDER = always("To sort by it, set order-key = \"%s\" in site.toml.");
  private static final Rule HIDING =
      new Rule((value, page) -> Boolean.TRUE.equals(value), DRAFT_HINT);

  /** By the key in lower case. */
  private static final Map<String, Rule> KEYS =
      Map.ofEntries(
          Map.entry(
              PageKey.SLUG.key(),
              new Rule(
                  UnsupportedKeys::isOtherSlug,
                  "To move the page, write permalink: /folder/:slug/, here or in its [[mount]].")),
          Map.entry(
              "url", new Rule(UnsupportedKeys::isOtherRoute, "To move the page, write permalink.")),
          Map.entry(
              "redirect_to",
              always("Add this page's route to the aliases of the page that replaces it.")),
          Map.entry("weight", ORDER),
          Map.entry("nav_order", ORDER),
          Map.entry("sidebar_position", ORDER),
          Map.entry("status", new Rule(UnsupportedKeys::isUnpublished, DRAFT_HINT)),
          Map.entry("hidden", HIDING),
          Map.entry("private", HIDING),
          Map.entry("unlisted", HIDING),
          Map.entry("headless", HIDING),
          Map.entry("eleventyexcludefromcollections", HIDING),
          Map.entry("publish", new Rule((value, page) -> Boolean.FALSE.equals(value), DRAFT_HINT)),
          Map.entry("publishdate", always("The page is published whatever the day. " + DRAFT_HINT)),
          Map.entry("expirydate", always("The page is published whatever the day. " + DRAFT_HINT)),
          Map.entry("_build", always(DRAFT_HINT)),
          Map.entry(
              "build",
              new Rule(
                  (value, page) ->
                      value instanceof Map<?, ?> map
                          && (map.containsKey("render") || map.containsKey("list")),
                  DRAFT_HINT)),
          Map.entry("cascade", always("Give each page these values itself.")),
          Map.entry("outputs", always("A text, XML or JSON file with front matter is a template.")),
          Map.entry("menu", always("A layout can list the pages of a collection.")),
          Map.entry("menus", always("A layout can list the pages of a collection.")),
          Map.entry("pagination", always("Write each and per-page.")),
          Map.entry("paginate_by", always("Write each and per-page.")),
          Map.entry("template", always("Write layout.")));

  private UnsupportedKeys() {}

  static void warn(List<Page> pages, PageSettings settings, Report report) {
    Map<String, Map<Path, Document>> uses = new TreeMap<>();
    for (Page page : pages) {
      if (!page.source().isDraft()) {
        for (Map.Entry<String, @Nullable Object> entry : page.document().values().entrySet()) {
          String name = entry.getKey().toLowerCase(Locale.ROOT);
          Rule key = KEYS.get(name);
          Object value = entry.getValue();
          if (key != null && value != null && key.matters().test(value, page)) {
            uses.computeIfAbsent(name, unused -> new LinkedHashMap<>())
                .put(page.source().file(), page.document());
          }
        }
      }
    }
    Stream.concat(settings.ownKeys().stream(), Stream.of(settings.orderKey()))
        .forEach(name -> uses.remove(name.toLowerCase(Locale.ROOT)));
    uses.forEach((name, documents) -> report.add(warning(name, documents.values())));
  }

  private static Fault warning(String lowerCase, Collection<Document> documents) {
    Document first = documents.iterator().next();
    String name =
        first.values().keySet().stream()
            .filter(lowerCase::equalsIgnoreCase)
            .findFirst()
            .orElse(lowerCase);
    int others = documents.size() - 1;
    String more =
        others == 0 ? "" : " It is in %s more file%s.".formatted(others, others == 1 ? "" : "s");
    return first.warning(
        name,
        "Other generators act on the key \"%s\", and Sconce does not.%s".formatted(name, more),
        Objects.requireNonNull(KEYS.get(lowerCase)).hint().formatted(name)
            + " If only your templates read it, add it to own-keys in site.toml.");
  }

  private static Rule always(String hint) {
    return new Rule((value, page) -> true, hint);
  }

  private static boolean isOtherSlug(Object slug, Page page) {
    String last = "/" + slug.toString().replaceAll("^/|/$", "");
    return !page.source().isRepeated()
        && !page.path().replaceFirst("(/|\\.html)$", "").endsWith(last);
  }

  /** An absolute URL is not meant as a route: it is the page's subject, as in a list of links. */
  private static boolean isOtherRoute(Object url, Page page) {
    return RoutePaths.isInternal(url.toString())
        && !page.source().isRepeated()
        && !RoutePaths.normalize(url.toString()).equals(page.path());
  }

  private static boolean isUnpublished(Object status, Page page) {
    return status.toString().matches("(?i)draft|hidden|private|unpublished");
  }
}
