package dev.sconce.generator.internal.page;

import dev.sconce.formats.site.PageData;
import dev.sconce.generator.internal.data.Document;
import dev.sconce.generator.internal.data.PageKey;
import dev.sconce.generator.internal.markdown.Markdown;
import dev.sconce.generator.internal.output.SiteFiles;
import dev.sconce.generator.internal.route.RoutePaths;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultException;
import dev.sconce.support.FileNames;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Creates the pages of one language, with their routes and the values that templates read.
 *
 * @param prefix the language prefix of the routes, such as {@code /de}; or empty
 * @param root the site's URL with its base, and without a trailing slash; or empty
 * @param colocated the names of the files that are colocated with pages
 */
record PageMaker(String language, String prefix, String root, Set<String> colocated) {
  private static final String NUMBER = "[number]";

  /** The page of a source without {@code each}. */
  Page single(Placement placement) {
    Document document = placement.source().document();
    if (Items.FIELD.matcher(placement.path()).find()) {
      throw new FaultException(
          document.error(
              PageKey.ROUTE,
              "The route %s has a [field], but the page has no items.".formatted(placement.path()),
              "Add front matter such as each: data.products."));
    }
    return page(placement.source(), placement.path(), new LinkedHashMap<>(document.values()));
  }

  /** The page of one item, or the pages of a paginated series. */
  List<Page> repeated(Placement placement, List<Map<?, ?>> items) {
    Document document = placement.source().document();
    boolean paged = document.has(PageKey.PER_PAGE);
    if (!Items.FIELD.matcher(placement.path()).find()
        && (!paged || items.get(0).containsKey("slug"))) {
      throw new FaultException(
          document.error(
              PageKey.EACH,
              "All items would have the route %s.".formatted(placement.path()),
              "Name the file after a field, as [slug].html."));
    }
    List<String> paths = new ArrayList<>();
    for (Map<?, ?> item : items) {
      String path = Items.route(placement.path(), item, document);
      paths.add(
          paths.isEmpty() || isNumbered(placement) ? path : numberedRoute(path, paths.size() + 1));
    }
    List<String> routes = paths.stream().map(path -> PageData.address(prefix + path)).toList();
    List<Page> pages = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      Map<?, ?> item = paged ? withRoutes(items.get(i), routes) : items.get(i);
      Map<String, @Nullable Object> values = new LinkedHashMap<>(document.values());
      values.replaceAll(
          (key, value) -> value instanceof String text ? Items.fill(text, item) : value);
      values.putIfAbsent(PageKey.TITLE.key(), item.get(PageKey.TITLE.key()));
      values.put(PageKey.ITEM.key(), item);
      pages.add(page(placement.source(), paths.get(i), values));
    }
    return pages;
  }

  /** Whether the route has a placeholder for the page number. */
  static boolean isNumbered(Placement placement) {
    return placement.path().contains(NUMBER);
  }

  /**
   * The route of a later page of a series: {@code /posts/page/2/} for {@code /posts/}, and {@code
   * /posts-2.json} for {@code /posts.json}.
   */
  private static String numberedRoute(String first, int number) {
    return first.endsWith("/")
        ? first + "page/" + number + "/"
        : first.replaceFirst("(?=\\.\\w+$)", "-" + number);
  }

  private static Map<?, ?> withRoutes(Map<?, ?> item, List<String> routes) {
    Map<Object, Object> all = new TreeMap<>(item);
    all.put("routes", routes);
    return all;
  }

  private Page page(PageSource source, String path, Map<String, @Nullable Object> values) {
    String file = RoutePaths.file(prefix + path);
    if (!SiteFiles.fits(file)) {
      throw new FaultException(tooLong(file, source, values.get(PageKey.ITEM.key())));
    }
    if (!RoutePaths.isValid(path)) {
      throw new FaultException(
          source
              .document()
              .error(
                  source.isRepeated() ? PageKey.EACH : PageKey.ROUTE,
                  "\"%s\" cannot be a route.".formatted(path),
                  "Each part must be a file's name: not empty, . or .., with no backslash, and no drive such as C:."));
    }
    if (!colocated.isEmpty()) {
      values.replaceAll(
          (key, value) ->
              key.equals(PageKey.TITLE.key()) || key.equals(PageKey.ITEM.key())
                  ? value
                  : resolveImages(source, value));
    }
    if (source.isMarkdown() && values.get(PageKey.TITLE.key()) == null) {
      Markdown.title(source.document()).ifPresent(title -> values.put(PageKey.TITLE.key(), title));
    }
    String route = prefix + path;
    values.put(PageKey.ROUTE.key(), PageData.address(route));
    values.put(PageKey.PATH.key(), PageData.address(path));
    values.putIfAbsent(PageKey.LANG.key(), language);
    if (!root.isEmpty()) {
      values.putIfAbsent(PageKey.ABSOLUTE_URL.key(), root + FileNames.encode(route));
    }
    return new Page(source, route, path, language, Collections.unmodifiableMap(values));
  }

  /** The error for a path that is too long. For a tag, its place is in a page that has the tag. */
  private static Fault tooLong(String file, PageSource source, @Nullable Object item) {
    Document document = source.document();
    String key = (source.isRepeated() ? PageKey.EACH : PageKey.ROUTE).key();
    if (document.has(PageKey.GROUP_BY)
        && item instanceof Map<?, ?> group
        && group.get("items") instanceof List<?> members
        && members.get(0) instanceof ListedPage first) {
      key = document.text(PageKey.GROUP_BY);
      document = first.page().document();
    }
    return document.error(key, SiteFiles.tooLong(file), SiteFiles.TOO_LONG_HINT);
  }

  /**
   * Rewrites each relative path of a colocated image in a front matter value as a root-relative
   * URL, so that it works on any page.
   */
  private @Nullable Object resolveImages(PageSource source, @Nullable Object value) {
    if (value instanceof String text && UrlResolver.isImage(text) && !text.startsWith("/")) {
      String path = RoutePaths.resolve("/" + source.name(), FileNames.decode(text));
      return colocated.contains(path.substring(1)) ? FileNames.encode(path) : text;
    } else if (value instanceof List<?> list) {
      return list.stream().<@Nullable Object>map(item -> resolveImages(source, item)).toList();
    } else if (value instanceof Map<?, ?> map) {
      Map<Object, @Nullable Object> copy = new LinkedHashMap<>();
      map.forEach((key, item) -> copy.put(key, resolveImages(source, item)));
      return Collections.unmodifiableMap(copy);
    }
    return value;
  }
}
