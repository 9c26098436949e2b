package dev.sconce.generator.internal.page;

import dev.sconce.generator.internal.data.Dates;
import dev.sconce.generator.internal.data.Document;
import dev.sconce.generator.internal.data.PageKey;
import dev.sconce.generator.internal.route.RoutePaths;
import dev.sconce.support.FileNames;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One page of the site.
 *
 * @param route with the language prefix, and not percent-encoded
 * @param path the route without the language prefix
 * @param language the site language that it is published under
 * @param values the variable {@code page}: the front matter, with the route, path and language
 */
public record Page(
    PageSource source,
    String route,
    String path,
    String language,
    Map<String, @Nullable Object> values) {
  static final String NOT_FOUND = "/404.html";

  /** By {@code order}, then the newest first, then by route. */
  static final Comparator<Page> ORDER =
      Comparator.<Page>comparingDouble(
              page ->
                  page.get(PageKey.ORDER) instanceof Number order
                      ? order.doubleValue()
                      : Double.MAX_VALUE)
          .thenComparing(Page::time, Comparator.reverseOrder())
          .thenComparing(Page::route);

  /** The page's path in the output. */
  public String file() {
    return RoutePaths.file(route);
  }

  public Document document() {
    return source.document();
  }

  @Nullable Object get(PageKey key) {
    return values.get(key.key());
  }

  public boolean isHtml() {
    return file().endsWith(".html");
  }

  /** Whether this is the page that a server shows for a path that does not exist. */
  public boolean isNotFound() {
    return path.equals(NOT_FOUND);
  }

  /** The percent-encoded URL of the page under {@code root}, which ends with a slash. */
  String url(String root) {
    return root + FileNames.encode(route.substring(1));
  }

  /** The language prefix of the route, such as {@code /de}; or empty. */
  String prefix() {
    return route.substring(0, route.length() - path.length());
  }

  /**
   * The default route of the page's file, if the page has moved away from it. Links may still point
   * there.
   */
  Optional<String> formerPath() {
    // A mounted file, or one with another extension, never had that route.
    boolean hadDefaultRoute =
        source.mount() == null
            && (source.name().endsWith(".md") || source.format() == PageFormat.HTML);
    return hadDefaultRoute && !source.isRepeated()
        ? Optional.of(source.plainPath()).filter(former -> !former.equals(path))
        : Optional.empty();
  }

  Instant time() {
    return Dates.moment(get(PageKey.DATE)).map(OffsetDateTime::toInstant).orElse(Instant.MIN);
  }
}
