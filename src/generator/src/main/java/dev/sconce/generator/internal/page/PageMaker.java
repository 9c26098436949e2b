package dev.sconce.generator.internal.page;

import dev.sconce.formats.site.PageData;
import dev.sconce.generator.internal.RoutePaths;
import dev.sconce.generator.internal.data.Document;
import dev.sconce.generator.internal.markdown.Markdown;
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
 * Gives the pages of one language their routes and the values that templates read.
 *
 * @param prefix what leads the routes of the language: {@code /de}, or nothing
 * @param root the site's URL with its base, and without the last slash; or empty
 * @param beside the names of the files that lie beside pages
 */
record PageMaker(String language, String prefix, String root, Set<String> beside) {
  private static final String NUMBER = "[number]";

  /** The one page of a source that has no items. */
  Page single(Placement placement) {
    Document document = placement.source().document();
    if (Items.FIELD.matcher(placement.path()).find()) {
      throw new FaultException(
          document.error(
              "route",
              "The route %s has a [field], but the page has no items.".formatted(placement.path()),
              "Add front matter such as each: data.products."));
    }
    return page(placement.source(), placement.path(), new LinkedHashMap<>(document.values()));
  }

  /** The page of one item, or a run of numbered pages. */
  List<Page> repeated(Placement placement, List<Map<?, ?>> items) {
    Document document = placement.source().document();
    boolean paged = document.values().containsKey(Items.PER_PAGE);
    if (!Items.FIELD.matcher(placement.path()).find()
        && (!paged || items.get(0).containsKey("slug"))) {
      throw new FaultException(
          document.error(
              Items.EACH,
              "All items would have the route %s.".formatted(placement.path()),
              "Name the file after a field, as [slug].html."));
    }
    List<String> paths = new ArrayList<>();
    for (Map<?, ?> item : items) {
      String path = Items.route(placement.path(), item, document);
      paths.add(paths.isEmpty() || isNumbered(placement) ? path : later(path, paths.size() + 1));
    }
    List<String> routes = paths.stream().map(path -> PageData.address(prefix + path)).toList();
    List<Page> pages = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      Map<?, ?> item = paged ? withRoutes(items.get(i), routes) : items.get(i);
      Map<String, @Nullable Object> values = new LinkedHashMap<>(document.values());
      values.replaceAll(
          (key, value) -> value instanceof String text ? Items.fill(text, item) : value);
      values.putIfAbsent("title", item.get("title"));
      values.put("item", item);
      pages.add(page(placement.source(), paths.get(i), values));
    }
    return pages;
  }

  /** Whether the route itself says where a page's number goes. */
  static boolean isNumbered(Placement placement) {
    return placement.path().contains(NUMBER);
  }

  /**
   * {@code /posts/page/2/} after {@code /posts/}, and {@code /posts-2.json} after {@code
   * /posts.json}.
   */
  private static String later(String first, int number) {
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
    if (!RoutePaths.isValid(path)) {
      throw new FaultException(
          source
              .document()
              .error(
                  source.isRepeated() ? Items.EACH : "route",
                  "\"%s\" cannot be a route.".formatted(path),
                  "Each part must be a file's name: not empty, . or .., with no backslash, and no drive such as C:."));
    }
    if (!beside.isEmpty()) {
      values.replaceAll(
          (key, value) ->
              key.equals("title") || key.equals("item") ? value : withImages(source, value));
    }
    if (source.isMarkdown() && values.get("title") == null) {
      Markdown.title(source.document()).ifPresent(title -> values.put("title", title));
    }
    String route = prefix + path;
    values.put("route", PageData.address(route));
    values.put("path", PageData.address(path));
    values.putIfAbsent("lang", language);
    if (!root.isEmpty()) {
      values.putIfAbsent("absoluteUrl", root + FileNames.encode(route));
    }
    return new Page(source, route, path, language, Collections.unmodifiableMap(values));
  }

  /**
   * An image beside the page that its front matter names gets an address that works on any page.
   */
  private @Nullable Object withImages(PageSource source, @Nullable Object value) {
    if (value instanceof String text && Addresses.isImage(text) && !text.startsWith("/")) {
      String path = RoutePaths.resolve("/" + source.name(), FileNames.decode(text));
      return beside.contains(path.substring(1)) ? FileNames.encode(path) : text;
    } else if (value instanceof List<?> list) {
      return list.stream().<@Nullable Object>map(item -> withImages(source, item)).toList();
    } else if (value instanceof Map<?, ?> map) {
      Map<Object, @Nullable Object> copy = new LinkedHashMap<>();
      map.forEach((key, item) -> copy.put(key, withImages(source, item)));
      return Collections.unmodifiableMap(copy);
    }
    return value;
  }
}
