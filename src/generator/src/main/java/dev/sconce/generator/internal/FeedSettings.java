package dev.sconce.generator.internal;

import dev.sconce.support.FaultCode;
import dev.sconce.support.Span;
import java.util.List;
import java.util.Optional;

/**
 * A table {@code [[feed]]} of {@code site/site.toml}.
 *
 * @param route without a language
 * @param description empty if there is none
 * @param limit the most entries
 * @param line where the collection is named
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

  /** Empty if the table lacks what a feed needs. */
  static Optional<FeedSettings> read(SiteSettings.Table table, Span heading) {
    table.allowOnly(KEYS, "[[feed]]");
    String collection = table.text("collection");
    if (collection.isEmpty()) {
      table
          .report()
          .add(
              heading.error(
                  FaultCode.SETTING,
                  "[[feed]] needs a collection.",
                  "Add collection = \"posts\"."));
      return Optional.empty();
    }
    String folder = collection.replaceFirst("/?\\*\\*$", "");
    String given = table.text("route").isEmpty() ? folder + "/feed.xml" : table.text("route");
    String route = given.startsWith("/") ? given : "/" + given;
    if (!RoutePaths.isValid(route) || route.endsWith("/")) {
      table.refuse(
          table.text("route").isEmpty() ? "collection" : "route",
          "a path in the site",
          "Write collection = \"posts\" and route = \"/feed.xml\".");
      return Optional.empty();
    }
    String hint = "Write it as limit = 20.";
    long limit = table.get("limit", Long.class, "a count", hint).orElse(DEFAULT_LIMIT);
    if (limit < 1) {
      table.refuse("limit", "a count", hint);
      return Optional.empty();
    }
    String title = table.text("title").isEmpty() ? collection : table.text("title");
    return Optional.of(
        new FeedSettings(
            collection,
            route,
            title,
            table.text("description"),
            table.text("author").isEmpty() ? title : table.text("author"),
            (int) Math.min(limit, Integer.MAX_VALUE),
            table.line("collection")));
  }
}
