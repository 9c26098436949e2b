package dev.sconce.generator.internal.page;

import dev.sconce.formats.html.Slug;
import dev.sconce.generator.internal.data.Dates;
import dev.sconce.generator.internal.data.Document;
import dev.sconce.generator.internal.data.PageKey;
import dev.sconce.generator.internal.report.Report;
import dev.sconce.generator.internal.route.RoutePaths;
import dev.sconce.generator.internal.settings.Mount;
import dev.sconce.support.FileNames;
import dev.sconce.support.Spelling;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The route that a page's {@code permalink} gives, with Jekyll's and Hugo's placeholders filled.
 */
final class Permalink {

  private static final Pattern PLACEHOLDER = Pattern.compile(":([a-z]+(?:_ext)?)");
  private static final Pattern DATE_IN_NAME = Pattern.compile("^\\d{4}-\\d\\d?-\\d\\d?[-_ ]");

  /** Another generator's template expression, a {@code [field]}, a query or a fragment. */
  private static final Pattern UNUSABLE = Pattern.compile("\\{[{%]|\\[[\\w-]+]|[?#]");

  private Permalink() {}

  /**
   * Empty if the page has no permalink. Also empty, with a warning, if the permalink is unusable.
   */
  static Optional<String> of(PageSource source, Report report) {
    Document document = source.document();
    String pattern = pattern(source);
    if (pattern.isEmpty()) {
      return Optional.empty();
    }
    Map<String, String> placeholders = placeholders(source);
    Optional<String> unknown =
        PLACEHOLDER
            .matcher(pattern)
            .results()
            .map(found -> found.group(1))
            .filter(name -> !placeholders.containsKey(name))
            .findFirst();
    String filled =
        PLACEHOLDER
            .matcher(FileNames.decode(pattern))
            .replaceAll(
                found -> Matcher.quoteReplacement(placeholders.getOrDefault(found.group(1), "")));
    // A page with no category leaves an empty part.
    String route = RoutePaths.normalize(filled.replaceAll("//+", "/"));
    if (unknown.isPresent()) {
      report.add(
          document.warning(
              PageKey.PERMALINK,
              "This page has no :%s for the permalink %s, so it is not moved."
                  .formatted(unknown.get(), pattern),
              Spelling.hint(unknown.get(), placeholders.keySet())));
    } else if (!RoutePaths.isInternal(pattern)
        || UNUSABLE.matcher(pattern).find()
        || !RoutePaths.isValid(route)) {
      report.add(
          document.warning(
              PageKey.PERMALINK,
              "\"%s\" cannot be a route, so the page is not moved.".formatted(pattern),
              "Write a path such as /about/."));
    } else {
      return Optional.of(route);
    }
    return Optional.empty();
  }

  /** The page's own permalink, or else its mount's; empty if there is neither. */
  private static String pattern(PageSource source) {
    String own =
        source.document().get(PageKey.PERMALINK) instanceof Boolean
            ? ""
            : String.join(" ", source.activeTexts(PageKey.PERMALINK)).strip();
    Mount mount = source.mount();
    return own.isEmpty() && mount != null && !isListing(source, mount) ? mount.permalink() : own;
  }

  /** A mount's permalink is for its posts, and not for the pages and files that list them. */
  private static boolean isListing(PageSource source, Mount mount) {
    return source.format() == PageFormat.TEXT
        || source.isNotFound()
        || (source.hasIndexName() && source.folder().equals(mount.at()));
  }

  /** The value of each placeholder, by name. */
  private static Map<String, String> placeholders(PageSource source) {
    Document document = source.document();
    String path = source.hasIndexName() ? source.folder().replaceFirst("/$", "") : source.stem();
    String name = DATE_IN_NAME.matcher(path.substring(path.lastIndexOf('/') + 1)).replaceFirst("");
    String slug = document.text(PageKey.SLUG).isEmpty() ? name : document.text(PageKey.SLUG);
    String categories =
        Stream.of(PageKey.CATEGORY, PageKey.CATEGORIES)
            .flatMap(key -> document.texts(key).stream())
            .map(Slug::of)
            .collect(Collectors.joining("/"));
    Map<String, String> placeholders = new HashMap<>(Map.of("slug", slug, "title", slug));
    placeholders.putAll(Map.of("name", name, "categories", categories, "output_ext", ".html"));
    Dates.moment(document.get(PageKey.DATE))
        .ifPresent(
            date -> {
              String[] iso = date.toLocalDate().toString().split("-", 3);
              placeholders.putAll(Map.of("year", iso[0], "month", iso[1], "day", iso[2]));
            });
    return placeholders;
  }
}
