package dev.sconce.generator.internal.settings;

import dev.sconce.generator.internal.route.RoutePaths;
import dev.sconce.support.Span;
import java.util.List;
import java.util.Optional;

/**
 * A table {@code [[feed]]} of {@code site/site.toml}.
 *
 * @param route without a language prefix
 * @param description empty if there is none
 * @param limit the maximum number of entries
 * @param line the line that names the collection
 */
public record FeedSettings(
    String collection,
    String route,
    String title,
    String description,
    String author,
    int limit,
    Span line) {
  private static final List<String> KEYS =
      List.of("collection", "route", "title", "description", "author", "limit");
  private static final long DEFAULT_LIMIT = 20;

  /** Empty if the table has an error. */
  static Optional<FeedSettings> read(SettingsTable table) {
    table.allowOnly(KEYS, "[[feed]]");
    String collection = table.text("collection");
    if (collection.isEmpty()) {
      table.missing("[[feed]] needs a collection.", "Add collection = \"posts\".");
      return Optional.empty();
    }
    String folder = collection.replaceFirst("/?\\*\\*$", "");
    String given = table.text("route", folder + "/feed.xml");
    String route = given.startsWith("/") ? given : "/" + given;
    if (!RoutePaths.isValid(route) || route.endsWith("/")) {
      table.invalid(
          table.text("route").isEmpty() ? "collection" : "route",
          "a path in the site",
          "Write collection = \"posts\" and route = \"/feed.xml\".");
      return Optional.empty();
    }
    String hint = "Write it as limit = 20.";
    long limit = table.get("limit", Long.class, "a count", hint).orElse(DEFAULT_LIMIT);
    if (limit < 1) {
      table.invalid("limit", "a count", hint);
      return Optional.empty();
    }
    String title = table.text("title", collection);
    return Optional.of(
        new FeedSettings(
            collection,
            route,
            title,
            table.text("description"),
            table.text("author", title),
            (int) Math.min(limit, Integer.MAX_VALUE),
            table.line("collection")));
  }
}
