package dev.sconce.generator.internal.page;

import dev.sconce.formats.library.Keys;
import dev.sconce.generator.internal.Mount;
import dev.sconce.generator.internal.Report;
import dev.sconce.generator.internal.data.Document;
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
  private static final String KEY = "layout";
  private static final String DEFAULT = FOLDER + "default";

  /** What shows Markdown that asks for no layout. */
  private static final String NONE = FOLDER + "false";

  /** Those that a site has without writing them. */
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
   * @param documents the templates by name, which gain each built-in layout that is used
   * @param missing what it is for a page to name a layout that does not exist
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
    String usual =
        file.format() == PageFormat.HTML
            ? ""
            : mount == null || mount.layout().isEmpty() ? "default" : mount.layout();
    Document inner = page;
    String given = page.text(KEY).isEmpty() ? usual : page.text(KEY);
    while (!given.isEmpty()) {
      String name = find(given).orElse(null);
      if (name == null) {
        reportMissing(inner, given);
        name = inner.equals(page) ? find(usual).orElse(DEFAULT) : NONE;
      }
      if (name.equals(NONE) && !chain.isEmpty()) {
        break;
      } else if (chain.contains(name)) {
        report.add(
            inner.error(
                KEY,
                "The layout \"%s\" would be inside itself.".formatted(given),
                "Remove this line."));
        break;
      }
      chain.push(name);
      inner = documents.computeIfAbsent(name, this::builtIn);
      given = inner.text(KEY);
    }
    return List.copyOf(chain);
  }

  /** Eleventy and Astro name a layout by its file, with its folder and a suffix of their own. */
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
    // A key in capitals may be the site's own, with a meaning of its own.
    boolean inCapitals =
        document.values().keySet().stream()
            .anyMatch(key -> key.equalsIgnoreCase(KEY) && !key.equals(KEY));
    Level level = inCapitals && missing == Level.ERROR ? Level.WARNING : missing;
    level.report(
        document.error(
            KEY,
            "There is no layout \"%s\" in templates/layouts.".formatted(given),
            Spelling.hint(given, known)
                + (level == Level.ERROR
                    ? " With layouts = \"warning\" in site.toml, the page gets the default one."
                    : "")),
        report::add);
  }
}
