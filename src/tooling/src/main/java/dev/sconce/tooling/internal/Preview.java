package dev.sconce.tooling.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sconce.formats.site.BuiltSite;
import dev.sconce.generator.internal.pipeline.LiveSite;
import dev.sconce.generator.internal.pipeline.SiteOptions;
import dev.sconce.runtime.app.App;
import dev.sconce.server.internal.FormEndpoint;
import dev.sconce.server.internal.ServedContent;
import dev.sconce.server.internal.StaticFile;
import dev.sconce.support.Fault;
import dev.sconce.support.FileNames;
import dev.sconce.support.Place;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/** The site as its sources are now, with each file rendered on demand. Thread-safe. */
final class Preview implements ServedContent, AutoCloseable {
  /** The requested file cannot be rendered until an error is fixed. */
  static final class Broken extends RuntimeException {
    Broken() {
      super(null, null, false, false);
    }
  }

  private static final StaticFile NOT_FOUND = LivePage.notice("There is no page at this address.");

  private final SiteProject project;
  private final Consumer<List<Fault>> pageFailed;
  private final Map<String, String> scriptFolders = new HashMap<>();

  /**
   * Cached until the next build. Otherwise a page that shows the time would change on each request
   * and reload for ever.
   */
  private final Map<String, StaticFile> pages = new HashMap<>();

  private final LiveSite site;
  private boolean hasErrors = true;
  private String epoch = "";

  /** A preview that calls {@code pageFailed} when a requested page fails to render. */
  Preview(SiteProject project, Consumer<List<Fault>> pageFailed) {
    this.project = project;
    this.pageFailed = pageFailed;
    SiteOptions options = project.options();
    // A preview writes no stylesheet, so it has no use for the project's cache.
    site =
        new LiveSite(
            new SiteOptions(
                options.folder(), "/", null, options.classPath(), options.styles(), null));
  }

  /** Reloads the changed files, and returns the faults that are found without rendering. */
  synchronized List<Fault> refresh(Set<Path> changes) {
    hasErrors = true;
    pages.clear();
    if (epoch.isEmpty()
        || changes.stream().anyMatch(path -> isCode(path) || isLoadedByPages(path))) {
      epoch = UUID.randomUUID().toString();
    }
    List<Fault> diagnostics = site.refresh();
    hasErrors = diagnostics.stream().anyMatch(Fault::isError);
    return diagnostics;
  }

  private boolean isCode(Path path) {
    return project.options().classPath().stream()
        .anyMatch(entry -> path.startsWith(entry) || entry.startsWith(path));
  }

  /** Whether a change can matter to a page whose HTML stays the same. */
  private boolean isLoadedByPages(Path path) {
    String name = FileNames.name(path);
    return name.endsWith(".js")
        || name.endsWith(".mjs")
        || path.startsWith(Place.STATIC.inSite(project.folder()))
        || site.copies(path);
  }

  /** Checks every page and updates the files for editors, while pages are served. */
  List<Fault> check() {
    List<Fault> faults = new ArrayList<>(site.check());
    faults.addAll(EditorFolder.update(Place.EDITOR.inSite(project.folder()), site.editorFiles()));
    return faults;
  }

  /** The directives that the site adds to the Content-Security-Policy. */
  String csp() {
    return site.csp();
  }

  /** The files and folders to watch. */
  Set<Path> inputs() {
    return site.inputs();
  }

  @Override
  public String base() {
    return "/";
  }

  @Override
  public synchronized @Nullable StaticFile file(String path) {
    if (pages.containsKey(path)) {
      return pages.get(path);
    }
    LiveSite.Output output = output(path).or(() -> output(withCurrentScripts(path))).orElse(null);
    if (output == null) {
      if (hasErrors && path.endsWith(".html")) {
        // An error may be why the page is missing, and a tab that shows it should stay as it is.
        throw new Broken();
      }
      return path.equals("/404.html") ? NOT_FOUND : null;
    } else if (!path.endsWith(".html")) {
      return StaticFile.of(path, output.content());
    }
    Matcher folder = LivePage.SCRIPTS.matcher(new String(output.content(), UTF_8));
    while (folder.find()) {
      scriptFolders.put(folder.group(1), folder.group());
    }
    StaticFile page =
        StaticFile.of(
            path,
            LivePage.of(
                output.content(),
                epoch + csp(),
                output.isDraft() ? LivePage.Kind.DRAFT : LivePage.Kind.PAGE));
    pages.put(path, page);
    return page;
  }

  /** A tab that only swapped its CSS may still load an island from the old fingerprinted folder. */
  private String withCurrentScripts(String path) {
    Matcher folder = LivePage.SCRIPTS.matcher(path);
    return folder.lookingAt()
        ? scriptFolders.getOrDefault(folder.group(1), folder.group()) + path.substring(folder.end())
        : path;
  }

  @Override
  public synchronized @Nullable FormEndpoint form(String route) {
    return output(route.endsWith("/") ? route + "index.html" : route)
        .flatMap(LiveSite.Output::app)
        .map(
            page ->
                new FormEndpoint(
                    Objects.requireNonNull(app(page.app())),
                    site.renderer(),
                    page.template(),
                    page.data()))
        .orElse(null);
  }

  @Override
  public synchronized @Nullable App<?> app(String name) {
    requireReadable();
    return site.apps().get(name);
  }

  @Override
  public synchronized boolean hasWebAssembly() {
    return site.paths().stream().anyMatch(path -> path.endsWith(".wasm"));
  }

  private Optional<LiveSite.Output> output(String path) {
    requireReadable();
    String name = path.substring(1);
    Optional<LiveSite.Output> output =
        name.startsWith(BuiltSite.PRIVATE) ? Optional.empty() : site.file(name);
    if (output.isPresent() && !output.get().isUsable()) {
      pageFailed.accept(output.get().diagnostics());
      throw new Broken();
    }
    return output;
  }

  private void requireReadable() {
    if (!site.isReadable()) {
      throw new Broken();
    }
  }

  @Override
  public synchronized void close() {
    site.close();
  }
}
