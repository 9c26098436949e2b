package dev.sconce.generator.internal.page;

import dev.sconce.generator.internal.Report;
import dev.sconce.generator.internal.data.Document;
import dev.sconce.support.Spelling;
import java.util.List;

/**
 * A file under {@code templates/pages}.
 *
 * @param name its path there
 * @param stem that path without its language and its suffix
 * @param language the one in its name, as in {@code about.de.md}; or empty
 * @param templates those that render it, from the outermost layout inwards
 */
public record PageSource(
    String name, String stem, String language, Document document, List<String> templates) {
  static final String FOLDER = "pages/";

  private static final List<String> COMPUTED =
      List.of("lang", "path", "html", "headings", "translations", "item");

  static PageSource of(
      String name, Document document, List<String> templates, List<String> languages) {
    String stem = name.substring(0, name.lastIndexOf('.'));
    int dot = stem.lastIndexOf('.');
    return dot > 0 && languages.contains(stem.substring(dot + 1))
        ? new PageSource(name, stem.substring(0, dot), stem.substring(dot + 1), document, templates)
        : new PageSource(name, stem, "", document, templates);
  }

  public boolean isMarkdown() {
    return name.endsWith(".md");
  }

  public boolean isDraft() {
    return Boolean.TRUE.equals(document.values().get("draft"));
  }

  /** Its route without a language, which may have {@code [fields]} to fill. */
  String path() {
    String given = document.text("route");
    if (!given.isEmpty()) {
      String led = given.startsWith("/") ? given : "/" + given;
      return led.matches(".*(/|\\.[a-z]+)") ? led.replaceFirst("/index\\.html$", "/") : led + "/";
    } else if (stem.equals("404")) {
      return Page.NOT_FOUND;
    }
    return "/" + (isIndex() ? stem.substring(0, stem.length() - "index".length()) : stem + "/");
  }

  private boolean isIndex() {
    return stem.equals("index") || stem.endsWith("/index");
  }

  /** The folder whose collection it is in. A folder's index is in that of the folder above. */
  String collection() {
    int end = isIndex() ? stem.lastIndexOf('/') : stem.length();
    return stem.substring(0, Math.max(0, stem.lastIndexOf('/', end - 1)));
  }

  /** Reports the values in its front matter that Sconce reads and cannot use. */
  void check(List<String> languages, Report report) {
    require("draft", Boolean.class, "true or false", report);
    require("sitemap", Boolean.class, "true or false", report);
    require("order", Number.class, "a number", report);
    require(
        "date",
        java.time.temporal.Temporal.class,
        "a date such as 2025-03-31 or 2025-03-31T14:00+02:00",
        report);
    for (String key : COMPUTED) {
      if (document.values().containsKey(key)) {
        report.add(
            document.error(
                key, "Sconce sets page.%s itself.".formatted(key), "Choose another key."));
      }
    }
    for (String tag : document.texts("languages")) {
      if (!languages.contains(tag)) {
        report.add(
            document.error(
                "languages",
                "The site has no language \"%s\".".formatted(tag),
                Spelling.hint(tag, languages)));
      }
    }
  }

  private void require(String key, Class<?> type, String kind, Report report) {
    Object value = document.values().get(key);
    if (value != null && !type.isInstance(value)) {
      report.add(
          document.error(
              key,
              "The value of %s cannot be \"%s\".".formatted(key, value),
              "Write %s, without quotes.".formatted(kind)));
    }
  }
}
