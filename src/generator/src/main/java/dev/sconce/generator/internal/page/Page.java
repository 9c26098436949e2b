package dev.sconce.generator.internal.page;

import dev.sconce.generator.internal.RoutePaths;
import dev.sconce.generator.internal.data.Dates;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One page of the site.
 *
 * @param route not encoded
 * @param path its route without its language's prefix
 * @param language the one of the site's languages that it belongs to
 * @param values what templates read of it: its front matter, with its route, path and language
 */
public record Page(
    PageSource source,
    String route,
    String path,
    String language,
    Map<String, @Nullable Object> values) {
  public static final String NOT_FOUND = "/404.html";

  /** By {@code order}, then the newest first, then by route. */
  static final Comparator<Page> ORDER =
      Comparator.<Page>comparingDouble(
              page ->
                  page.values.get("order") instanceof Number order
                      ? order.doubleValue()
                      : Double.MAX_VALUE)
          .thenComparing(Page::time, Comparator.reverseOrder())
          .thenComparing(Page::route);

  /** The page's path in the output. */
  public String file() {
    return RoutePaths.file(route);
  }

  /** What leads the routes of its language: {@code /de}, or nothing. */
  String prefix() {
    return route.substring(0, route.length() - path.length());
  }

  /**
   * The route that its file's name spells, if the page has moved from there and links may lead
   * there.
   */
  Optional<String> formerPath() {
    // A mounted file, or one with another suffix, never had that route.
    boolean published =
        source.mount() == null
            && (source.name().endsWith(".md") || source.format() == PageFormat.HTML);
    return published && !source.isRepeated()
        ? Optional.of(source.plainPath()).filter(plain -> !plain.equals(path))
        : Optional.empty();
  }

  Instant time() {
    return Dates.moment(values.get("date")).map(OffsetDateTime::toInstant).orElse(Instant.MIN);
  }
}
