package dev.sconce.generator.internal.page;

import dev.sconce.formats.html.Slug;
import dev.sconce.generator.internal.Mount;
import dev.sconce.generator.internal.Report;
import dev.sconce.generator.internal.RoutePaths;
import dev.sconce.generator.internal.data.Dates;
import dev.sconce.generator.internal.data.Document;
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
  private static final String KEY = "permalink";
  private static final Pattern PLACEHOLDER = Pattern.compile(":([a-z]+(?:_ext)?)");
  private static final Pattern DATE_IN_NAME = Pattern.compile("^\\d{4}-\\d\\d?-\\d\\d?[-_ ]");

  /** Another generator's expression, or more than a path. */
  private static final Pattern UNUSABLE = Pattern.compile("\\{[{%]|\\[[\\w-]+]|[?#]");

  private Permalink() {}

  /** Empty if the page has none, or one that cannot be used, which earns a warning. */
  static Optional<String> of(PageSource source, Report report) {
    Document document = source.document();
    Mount mount = source.mount();
    String pattern =
        document.values().get(KEY) instanceof Boolean
            ? ""
            : String.join(" ", source.instruction(KEY)).strip();
    if (pattern.isEmpty() && mount != null && !isListing(source, mount)) {
      pattern = mount.permalink();
    }
    if (pattern.isEmpty()) {
      return Optional.empty();
    }
    Map<String, String> parts = parts(source);
    Optional<String> unknown =
        PLACEHOLDER
            .matcher(pattern)
            .results()
            .map(found -> found.group(1))
            .filter(name -> !parts.containsKey(name))
            .findFirst();
    String filled =
        PLACEHOLDER
            .matcher(FileNames.decode(pattern))
            .replaceAll(found -> Matcher.quoteReplacement(parts.getOrDefault(found.group(1), "")));
    // A page with no category leaves an empty part.
    String route = RoutePaths.complete(filled.replaceAll("//+", "/"));
    if (unknown.isPresent()) {
      report.add(
          document.warning(
              KEY,
              "This page has no :%s for the permalink %s, so it is not moved."
                  .formatted(unknown.get(), pattern),
              Spelling.hint(unknown.get(), parts.keySet())));
    } else if (!RoutePaths.isInternal(pattern)
        || UNUSABLE.matcher(pattern).find()
        || !RoutePaths.isValid(route)) {
      report.add(
          document.warning(
              KEY,
              "\"%s\" cannot be a route, so the page is not moved.".formatted(pattern),
              "Write a path such as /about/."));
    } else {
      return Optional.of(route);
    }
    return Optional.empty();
  }

  /** A mount's permalink is for its posts, and not for the pages and files that list them. */
  private static boolean isListing(PageSource source, Mount mount) {
    return source.format() == PageFormat.TEXT
        || source.stem().equals("404")
        || (source.indexRank() >= 0 && source.folder().equals(mount.at()));
  }

  private static Map<String, String> parts(PageSource source) {
    Document document = source.document();
    String path = source.indexRank() >= 0 ? source.folder().replaceFirst("/$", "") : source.stem();
    String name = DATE_IN_NAME.matcher(path.substring(path.lastIndexOf('/') + 1)).replaceFirst("");
    String slug = document.text("slug").isEmpty() ? name : document.text("slug");
    String categories =
        Stream.of("category", "categories")
            .flatMap(key -> document.texts(key).stream())
            .map(Slug::of)
            .collect(Collectors.joining("/"));
    Map<String, String> parts =
        new HashMap<>(
            Map.of(
                "slug",
                slug,
                "title",
                slug,
                "name",
                name,
                "categories",
                categories,
                "output_ext",
                ".html"));
    Dates.moment(document.values().get("date"))
        .ifPresent(
            date -> {
              String[] iso = date.toLocalDate().toString().split("-", 3);
              parts.putAll(Map.of("year", iso[0], "month", iso[1], "day", iso[2]));
            });
    return parts;
  }
}
