package dev.sconce.generator.internal.page;

import dev.sconce.generator.internal.FaultPlace;
import dev.sconce.generator.internal.FileCache;
import dev.sconce.generator.internal.Report;
import dev.sconce.generator.internal.asset.SiteComponents;
import dev.sconce.generator.internal.data.Document;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultException;
import dev.sconce.support.SourceFile;
import dev.sconce.support.Spelling;
import dev.sconce.support.library.Keys;
import dev.sconce.support.library.StyleFiles;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The templates of a site by name, apart from its components, and the sources of its pages. */
public final class Templates {
  private static final String LAYOUTS = "layouts/";
  private static final String LAYOUT = "layout";
  private static final String DEFAULT = LAYOUTS + "default";
  private static final String PLAIN_LAYOUT =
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
      """;

  private final Path folder;
  private final Report report;
  private final Map<String, Document> documents = new TreeMap<>();
  private final Map<String, SourceFile> bodies = new TreeMap<>();
  private final List<PageSource> pages = new ArrayList<>();

  /** Reads {@code files}, which are those of {@code folder} by their paths there. */
  public Templates(
      Path folder,
      SortedMap<String, Path> files,
      FileCache<Document> cache,
      List<String> languages,
      Report report) {
    this.folder = folder;
    this.report = report;
    cache.retain(files.values());
    List<Map.Entry<String, Document>> read =
        List.copyOf(files.entrySet()).parallelStream()
            .filter(file -> isWanted(file.getKey(), file.getValue()))
            .map(file -> Map.entry(file.getKey(), read(file.getValue(), cache)))
            .toList();
    for (Map.Entry<String, Document> file : read) {
      if (file.getKey().endsWith(".html")) {
        add(Keys.template(file.getKey()), file.getValue());
      }
    }
    for (Map.Entry<String, Document> file : read) {
      if (file.getKey().startsWith(PageSource.FOLDER)) {
        String name = file.getKey().substring(PageSource.FOLDER.length());
        pages.add(
            PageSource.of(name, file.getValue(), chain(file.getKey(), file.getValue()), languages));
      }
    }
    if (pages.isEmpty()) {
      report.add(
          Fault.error(
              "no-pages",
              folder.resolve(PageSource.FOLDER),
              "The site has no page.",
              "Add index.html."));
    }
  }

  private boolean isWanted(String path, Path file) {
    if (!path.startsWith(PageSource.FOLDER)) {
      return path.endsWith(".html")
          && SiteComponents.FOLDERS.stream().noneMatch(name -> path.startsWith(name + "/"));
    }
    boolean page = path.endsWith(".html") || path.endsWith(".md");
    if (!page && StyleFiles.suffixLength(path) == 0) {
      report.add(
          Fault.error(
              "not-a-page",
              file,
              "This file is among the pages, but its name does not end in .html or .md.",
              "Rename it, or move it to site/static to have it copied as it is."));
    }
    return page;
  }

  /** An unreadable file still exists for those that insert it or link to it. */
  private Document read(Path file, FileCache<Document> cache) {
    try {
      return cache.get(file);
    } catch (FaultException e) {
      e.faults().forEach(report::add);
      return new Document(SourceFile.of(file, ""), Map.of(), 0);
    }
  }

  private void add(String name, Document document) {
    documents.put(name, document);
    bodies.put(
        name,
        document.bodyStart() == 0
            ? document.source()
            : SourceFile.of(document.source().path(), document.body()));
  }

  private List<String> chain(String path, Document page) {
    Deque<String> chain = new ArrayDeque<>();
    if (path.endsWith(".html")) {
      chain.push(Keys.template(path));
    }
    Document inner = page;
    while (!inner.text(LAYOUT).isEmpty()) {
      String given = Keys.template(inner.text(LAYOUT));
      String name =
          documents.containsKey(LAYOUTS + given) || given.equals("default")
              ? LAYOUTS + given
              : given;
      Document layout = name.equals(DEFAULT) ? defaultLayout() : documents.get(name);
      if (layout == null) {
        List<String> known =
            documents.keySet().stream()
                .filter(key -> key.startsWith(LAYOUTS))
                .map(key -> key.substring(LAYOUTS.length()))
                .toList();
        report.add(
            inner.error(
                LAYOUT,
                "There is no layout \"%s\" in templates/layouts.".formatted(given),
                Spelling.hint(given, known)));
        break;
      } else if (chain.contains(name)) {
        report.add(
            inner.error(
                LAYOUT,
                "The layout \"%s\" would be inside itself.".formatted(given),
                "Remove this line."));
        break;
      }
      chain.push(name);
      inner = layout;
    }
    if (chain.isEmpty()) {
      return chain(DEFAULT + ".html", defaultLayout());
    }
    return List.copyOf(chain);
  }

  private Document defaultLayout() {
    if (!documents.containsKey(DEFAULT)) {
      add(
          DEFAULT,
          new Document(
              SourceFile.of(folder.resolve(DEFAULT + ".html"), PLAIN_LAYOUT), Map.of(), 0));
    }
    return Objects.requireNonNull(documents.get(DEFAULT));
  }

  /** Each template without its front matter, by name. */
  public Map<String, SourceFile> bodies() {
    return bodies;
  }

  public Map<String, String> texts() {
    Map<String, String> texts = new TreeMap<>();
    bodies.forEach((name, source) -> texts.put(name, source.text()));
    return texts;
  }

  public List<PageSource> pages() {
    return pages;
  }

  /** A page's own document and those of its layouts. */
  public Stream<Document> documents(PageSource page) {
    return Stream.concat(Stream.of(page.document()), page.templates().stream().map(documents::get));
  }

  public Fault diagnostic(Fault fault) {
    SourceFile source = bodies.get(Keys.template(fault.file()));
    return source == null
        ? Fault.error(fault.code(), folder, fault.message(), fault.hint())
        : FaultPlace.diagnostic(source, fault);
  }
}
