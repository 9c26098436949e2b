package dev.sconce.generator.internal.page;

import dev.sconce.formats.library.Keys;
import dev.sconce.generator.internal.cache.FileCache;
import dev.sconce.generator.internal.component.SiteComponents;
import dev.sconce.generator.internal.data.Document;
import dev.sconce.generator.internal.report.FaultLocator;
import dev.sconce.generator.internal.report.Report;
import dev.sconce.generator.internal.settings.SiteSettings;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FaultException;
import dev.sconce.support.FileNames;
import dev.sconce.support.SourceFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A site's page sources, and its templates by name. Components are not included. */
public final class Templates {
  private final Path folder;
  private final Report report;
  private final Map<String, Document> documents = new TreeMap<>();
  private final Map<String, SourceFile> bodies = new TreeMap<>();
  private final Map<String, SourceFile> textBodies = new TreeMap<>();
  private final List<PageSource> pages = new ArrayList<>();

  /**
   * Reads the page sources and the templates. {@code files} lists {@code folder} by relative path.
   */
  public Templates(
      Path folder,
      SortedMap<String, Path> files,
      PageFiles pageFiles,
      FileCache<Document> cache,
      SiteSettings settings,
      Report report) {
    this.folder = folder;
    this.report = report;
    Map<String, Document> read = readAll(files, pageFiles, cache);
    read.forEach(
        (path, document) -> {
          if (path.endsWith(".html")) {
            documents.put(Keys.template(path), document);
          }
        });
    Layouts layouts = new Layouts(folder, documents, settings.pages().layouts(), report);
    for (PageFiles.Source file : pageFiles.sources()) {
      String path = PageSource.FOLDER + file.name();
      Document written = Objects.requireNonNull(read.get(path));
      Document document = FrontMatter.of(file, written, settings, report);
      if (file.format() == PageFormat.TEXT) {
        textBodies.put(path, body(written));
      }
      pages.add(PageSource.of(file, document, layouts.around(file, document), settings));
    }
    documents.forEach((name, document) -> bodies.put(name, body(document)));
    if (pages.isEmpty()) {
      report.add(
          Fault.error(
              FaultCode.NO_PAGES,
              folder.resolve(PageSource.FOLDER),
              "The site has no page.",
              "Add index.html."));
    }
  }

  /** Parses the pages, layouts and fragments in parallel, and returns them by path. */
  private Map<String, Document> readAll(
      SortedMap<String, Path> files, PageFiles pageFiles, FileCache<Document> cache) {
    Map<String, Path> wanted = new TreeMap<>(files);
    wanted.keySet().removeIf(path -> !isFragment(path));
    pageFiles
        .sources()
        .forEach(source -> wanted.put(PageSource.FOLDER + source.name(), source.file()));
    cache.retain(wanted.values());
    return List.copyOf(wanted.entrySet()).parallelStream()
        .collect(
            Collectors.toConcurrentMap(Map.Entry::getKey, file -> read(file.getValue(), cache)));
  }

  private static boolean isFragment(String path) {
    return path.endsWith(".html")
        && !path.startsWith(PageSource.FOLDER)
        && SiteComponents.FOLDERS.stream().noneMatch(name -> path.startsWith(name + "/"));
  }

  /**
   * An unreadable file gets a placeholder, so that what inserts it or links to it has no error too.
   */
  private Document read(Path file, FileCache<Document> cache) {
    try {
      return cache.get(file);
    } catch (FaultException e) {
      e.faults().forEach(report::add);
      return Document.unreadable(file);
    }
  }

  private static SourceFile body(Document document) {
    return document.bodyStart() == 0
        ? document.source()
        : SourceFile.of(document.source().path(), document.body());
  }

  /** Each HTML template without its front matter, by name. */
  public Map<String, SourceFile> bodies() {
    return bodies;
  }

  /** A new map with the text of each of the {@link #bodies}. */
  public Map<String, String> texts() {
    return texts(bodies);
  }

  /** Each template of a text, XML or JSON file without its front matter, by name. */
  public Map<String, String> textTemplates() {
    return texts(textBodies);
  }

  private static Map<String, String> texts(Map<String, SourceFile> sources) {
    Map<String, String> texts = new TreeMap<>();
    sources.forEach((name, source) -> texts.put(name, source.text()));
    return texts;
  }

  public List<PageSource> pages() {
    return pages;
  }

  public List<PageSource> drafts() {
    return pages.stream().filter(PageSource::isDraft).toList();
  }

  /** A page's own document and those of its layouts. */
  public List<Document> documents(PageSource page) {
    return Stream.concat(Stream.of(page.document()), page.templates().stream().map(documents::get))
        .toList();
  }

  /** A copy of a template's fault with its range in the user's file. */
  public Fault locate(Fault fault) {
    SourceFile source =
        bodies.getOrDefault(Keys.template(fault.file()), textBodies.get(fault.file()));
    return source == null
        ? fault.asError().at(FileNames.absolute(folder), Fault.Range.NONE, "")
        : FaultLocator.locate(source, fault);
  }
}
