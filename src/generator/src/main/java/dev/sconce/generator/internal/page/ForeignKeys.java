package dev.sconce.generator.internal.page;

import dev.sconce.generator.internal.PageSettings;
import dev.sconce.generator.internal.Report;
import dev.sconce.generator.internal.RoutePaths;
import dev.sconce.generator.internal.data.Document;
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

/**
 * Warns of front matter keys that other generators act on and Sconce does not: once for each key.
 */
final class ForeignKeys {
  /** Says whether a page with this value comes out otherwise than its author meant. */
  private record Key(BiPredicate<Object, Page> matters, String hint) {}

  private static final String AS_DRAFT = "To leave the page out, write draft: true.";
  private static final Key ORDER = always("To sort by it, set order-key = \"%s\" in site.toml.");
  private static final Key HIDING = new Key((value, page) -> Boolean.TRUE.equals(value), AS_DRAFT);

  /** By their names in small letters. */
  private static final Map<String, Key> KEYS =
      Map.ofEntries(
          Map.entry(
              "slug",
              new Key(
                  ForeignKeys::isOtherSlug,
                  "To move the page, write permalink: /folder/:slug/, here or in its [[mount]].")),
          Map.entry(
              "url", new Key(ForeignKeys::isOtherRoute, "To move the page, write permalink.")),
          Map.entry(
              "redirect_to",
              always("Add this page's route to the aliases of the page that replaces it.")),
          Map.entry("weight", ORDER),
          Map.entry("nav_order", ORDER),
          Map.entry("sidebar_position", ORDER),
          Map.entry("status", new Key(ForeignKeys::isUnpublished, AS_DRAFT)),
          Map.entry("hidden", HIDING),
          Map.entry("private", HIDING),
          Map.entry("unlisted", HIDING),
          Map.entry("headless", HIDING),
          Map.entry("eleventyexcludefromcollections", HIDING),
          Map.entry("publish", new Key((value, page) -> Boolean.FALSE.equals(value), AS_DRAFT)),
          Map.entry("publishdate", always("The page is published whatever the day. " + AS_DRAFT)),
          Map.entry("expirydate", always("The page is published whatever the day. " + AS_DRAFT)),
          Map.entry("_build", always(AS_DRAFT)),
          Map.entry(
              "build",
              new Key(
                  (value, page) ->
                      value instanceof Map<?, ?> map
                          && (map.containsKey("render") || map.containsKey("list")),
                  AS_DRAFT)),
          Map.entry("cascade", always("Give each page these values itself.")),
          Map.entry("outputs", always("A text, XML or JSON file with front matter is a template.")),
          Map.entry("menu", always("A layout can list the pages of a collection.")),
          Map.entry("menus", always("A layout can list the pages of a collection.")),
          Map.entry("pagination", always("Write each and per-page.")),
          Map.entry("paginate_by", always("Write each and per-page.")),
          Map.entry("template", always("Write layout.")));

  private ForeignKeys() {}

  static void warn(List<Page> pages, PageSettings settings, Report report) {
    Map<String, Map<Path, Document>> uses = new TreeMap<>();
    for (Page page : pages) {
      Document document = page.source().document();
      document
          .values()
          .forEach(
              (name, value) -> {
                Key key = KEYS.get(name.toLowerCase(Locale.ROOT));
                if (key != null
                    && value != null
                    && !page.source().isDraft()
                    && key.matters().test(value, page)) {
                  uses.computeIfAbsent(
                          name.toLowerCase(Locale.ROOT), unused -> new LinkedHashMap<>())
                      .put(page.source().file(), document);
                }
              });
    }
    Stream.concat(settings.ownKeys().stream(), Stream.of(settings.orderKey()))
        .forEach(name -> uses.remove(name.toLowerCase(Locale.ROOT)));
    uses.forEach((name, documents) -> report.add(warning(name, documents.values())));
  }

  private static Fault warning(String small, Collection<Document> documents) {
    Document first = documents.iterator().next();
    String name =
        first.values().keySet().stream().filter(small::equalsIgnoreCase).findFirst().orElse(small);
    int others = documents.size() - 1;
    String more =
        others == 0 ? "" : " It is in %s more file%s.".formatted(others, others == 1 ? "" : "s");
    return first.warning(
        name,
        "Other generators act on the key \"%s\", and Sconce does not.%s".formatted(name, more),
        Objects.requireNonNull(KEYS.get(small)).hint().formatted(name)
            + " If only your templates read it, add it to own-keys in site.toml.");
  }

  private static Key always(String hint) {
    return new Key((value, page) -> true, hint);
  }

  private static boolean isOtherSlug(Object slug, Page page) {
    String last = "/" + slug.toString().replaceAll("^/|/$", "");
    return !page.source().isRepeated()
        && !page.path().replaceFirst("(/|\\.html)$", "").endsWith(last);
  }

  /** A full URL is something that the page is about, as in a list of links. */
  private static boolean isOtherRoute(Object url, Page page) {
    return RoutePaths.isInternal(url.toString())
        && !page.source().isRepeated()
        && !RoutePaths.complete(url.toString()).equals(page.path());
  }

  private static boolean isUnpublished(Object status, Page page) {
    return status.toString().matches("(?i)draft|hidden|private|unpublished");
  }
}
