package dev.sconce.generator.internal.page;

import dev.sconce.formats.library.Keys;
import dev.sconce.generator.internal.data.Document;
import dev.sconce.generator.internal.data.PageKey;
import dev.sconce.generator.internal.report.Report;
import dev.sconce.generator.internal.settings.Mount;
import dev.sconce.support.Level;
import dev.sconce.support.SourceFile;
import dev.sconce.support.Spelling;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the layouts around each page. */
final class Layouts {
  private static final String FOLDER = "layouts/";

  private static final String DEFAULT = FOLDER + "default";

  /** The layout of a Markdown page with {@code layout: false}. */
  private static final String NONE = FOLDER + "false";

  /** The layouts that every site has, unless it overrides them. */
  private static final Map<String, String> BUILT_IN =
      Map.of(
          DEFAULT,
          """
          <!doctype html>
          <html th:lang="${page.lang}">
          <head>
          <meta charset="utf-8">
          <meta name="viewport" content="width=device-width, initial-scale=1">
          <title th:text="${page.title} ?: ${route}"></title>
          <link sc:styles>
          </head>
          <body><main sc:content></main></body>
          </html>
          """,
          NONE,
          "<th:block sc:content></th:block>");

  private final Path folder;
  private final Map<String, Document> documents;
  private final Level missing;
  private final Report report;

  /**
   * The layouts among the templates in {@code folder}.
   *
   * @param documents the templates by name; each built-in layout is added when it is first used
   * @param missing how a layout that does not exist is reported
   */
  Layouts(Path folder, Map<String, Document> documents, Level missing, Report report) {
    this.folder = folder;
    this.documents = documents;
    this.missing = missing;
    this.report = report;
  }

  /** The names of the templates that render a page as HTML, from the outermost layout inwards. */
  List<String> around(PageFiles.Source file, Document page) {
    Deque<String> chain = new ArrayDeque<>();
    if (file.format() == PageFormat.TEXT) {
      return List.of();
    } else if (file.format() == PageFormat.HTML) {
      chain.push(Keys.template(PageSource.FOLDER + file.name()));
    }
    Mount mount = file.mount();
    String fallback =
        file.format() == PageFormat.HTML
            ? ""
            : mount == null || mount.layout().isEmpty() ? "default" : mount.layout();
    Document inner = page;
    String given = page.text(PageKey.LAYOUT).isEmpty() ? fallback : page.text(PageKey.LAYOUT);
    while (!given.isEmpty()) {
      String name = find(given).orElse(null);
      if (name == null) {
        reportMissing(inner, given);
        name = inner.equals(page) ? find(fallback).orElse(DEFAULT) : NONE;
      }
      if (name.equals(NONE) && !chain.isEmpty()) {
        break;
      } else if (chain.contains(name)) {
        report.add(
            inner.error(
                PageKey.LAYOUT,
                "The layout \"%s\" would be inside itself.".formatted(given),
                "Remove this line."));
        break;
      }
      chain.push(name);
      inner = documents.computeIfAbsent(name, this::builtIn);
      given = inner.text(PageKey.LAYOUT);
    }
    return List.copyOf(chain);
  }

  /** Also accepts a path with any extension, which is how Eleventy and Astro name a layout. */
  private Optional<String> find(String given) {
    String name = Keys.template(given);
    return Stream.of(name, name.replaceFirst(".*layouts/", "").replaceFirst("\\.\\w+$", ""))
        .flatMap(one -> Stream.of(FOLDER + one, one))
        .filter(one -> documents.containsKey(one) || BUILT_IN.containsKey(one))
        .findFirst()
        .or(() -> Optional.of(NONE).filter(none -> given.equals("none")));
  }

  private Document builtIn(String name) {
    return new Document(
        SourceFile.of(folder.resolve(name + ".html"), Objects.requireNonNull(BUILT_IN.get(name))),
        Map.of(),
        0);
  }

  private void reportMissing(Document document, String given) {
    List<String> known =
        documents.keySet().stream()
            .filter(name -> name.startsWith(FOLDER) && !name.equals(NONE))
            .map(name -> name.substring(FOLDER.length()))
            .toList();
    // If the key is written with capitals, the site may mean something else by it.
    String layout = PageKey.LAYOUT.key();
    boolean inCapitals =
        document.values().keySet().stream()
            .anyMatch(key -> key.equalsIgnoreCase(layout) && !key.equals(layout));
    Level level = inCapitals && missing == Level.ERROR ? Level.WARNING : missing;
    level.report(
        document.error(
            PageKey.LAYOUT,
            "There is no layout \"%s\" in templates/layouts.".formatted(given),
            Spelling.hint(given, known)
                + (level == Level.ERROR
                    ? " With layouts = \"warning\" in site.toml, the page gets the default one."
                    : "")),
        report::add);
  }
}
