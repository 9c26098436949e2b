package dev.sconce.generator.internal.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sconce.formats.site.BuiltSite.AppPage;
import dev.sconce.generator.internal.Report;
import dev.sconce.generator.internal.page.Feed;
import dev.sconce.generator.internal.page.Page;
import dev.sconce.runtime.app.App;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultException;
import dev.sconce.support.FileNames;
import dev.sconce.support.Place;
import dev.sconce.support.SourceFile;
import dev.sconce.support.output.FileContent;
import dev.sconce.thymeleaf.internal.site.SiteRenderer;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One site with its drafts, kept between edits. It renders on demand and writes nothing. An error
 * spoils only the pages that are made from its file. Thread-safe.
 */
public final class LiveSite implements AutoCloseable {
  /** A file of the site. */
  public static final class Output {
    private final byte[] content;
    private final boolean sound;
    private final boolean draft;
    private final List<Fault> diagnostics;
    private final Optional<AppPage> app;

    private Output(byte[] content) {
      this.content = content;
      sound = true;
      draft = false;
      diagnostics = List.of();
      app = Optional.empty();
    }

    private Output(Site.Rendered rendered, boolean soundSources, boolean draft) {
      this.draft = draft;
      content = rendered.html().getBytes(UTF_8);
      diagnostics = rendered.diagnostics();
      sound = soundSources && rendered.whole() && diagnostics.stream().noneMatch(Fault::isError);
      app = rendered.app();
    }

    public byte[] content() {
      return content;
    }

    /** False if an error makes the content useless. */
    public boolean isSound() {
      return sound;
    }

    public boolean isDraft() {
      return draft;
    }

    /** What rendering it found. */
    public List<Fault> diagnostics() {
      return diagnostics;
    }

    /** Present for a page that a form post renders again. */
    public Optional<AppPage> app() {
      return app;
    }
  }

  /**
   * The site as of one refresh.
   *
   * @param site null if a fault left nothing to read
   * @param faulty the files that have an error
   */
  private record State(@Nullable Site site, List<Fault> diagnostics, Set<String> faulty) {
    boolean isFaulty(Path file) {
      return faulty.contains(FileNames.absolute(file));
    }
  }

  private final SiteReader reader;
  private volatile State state = new State(null, List.of(), Set.of());

  public LiveSite(SiteOptions options) {
    reader = new SiteReader(options, true);
  }

  /** Reads what has changed, and gives the faults that show without rendering. Call it first. */
  public synchronized List<Fault> refresh() {
    state = read(true);
    return state.diagnostics();
  }

  private State read(boolean withDrafts) {
    Report report = new Report();
    Site site = null;
    try {
      site = reader.read(withDrafts, report);
    } catch (FaultException e) {
      e.faults().forEach(report::add);
    }
    List<Fault> faults = report.sorted();
    return new State(
        site,
        faults,
        faults.stream().filter(Fault::isError).map(Fault::file).collect(Collectors.toSet()));
  }

  /** Whether any file can be made: the site could be read, and its settings have no error. */
  public boolean isReadable() {
    State now = state;
    Site site = now.site();
    return site != null && !now.isFaulty(Place.SITE_SETTINGS.inSite(site.options().folder()));
  }

  /** The folders and files to watch, which need not exist. A folder stands for its whole tree. */
  public synchronized Set<Path> inputs() {
    return reader.inputs();
  }

  /** The file at a path of the output, such as {@code about/index.html}, made on demand. */
  public Optional<Output> file(String path) {
    State now = state;
    Site site = now.site();
    if (site == null) {
      return Optional.empty();
    }
    Page page = site.layout().pages().get(path);
    Feed feed = site.layout().feeds().get(path);
    if (page != null) {
      boolean sound = site.sources(page).stream().map(SourceFile::path).noneMatch(now::isFaulty);
      return Optional.of(new Output(site.render(page), sound, page.source().isDraft()));
    } else if (feed != null) {
      return Optional.of(new Output(site.render(feed), true, false));
    }
    FileContent content = site.files().contents().getOrDefault(path, site.text().files().get(path));
    if (content == null) {
      return Optional.empty();
    }
    try (InputStream in = content.open()) {
      return Optional.of(new Output(in.readAllBytes()));
    } catch (IOException e) {
      // It went since the last refresh.
      return Optional.empty();
    }
  }

  /** The paths of the output, as of the last refresh. */
  public Set<String> paths() {
    Site site = state.site();
    return site == null ? Set.of() : site.files().paths();
  }

  /** Whether a source is published as it is, as a static file or beside a page. */
  public boolean copies(Path file) {
    Site site = state.site();
    return site != null && site.files().contents().containsValue(new FileContent.Copied(file));
  }

  /** The directives that the site's settings add to the Content-Security-Policy. */
  public String csp() {
    Site site = state.site();
    return site == null ? "" : site.settings().csp();
  }

  /**
   * Renders every page, and gives all that a build would report, and what the server's
   * Content-Security-Policy would block. Files can be made while it renders.
   */
  public List<Fault> check() {
    State built = withoutDrafts();
    Report report = new Report();
    built.diagnostics().forEach(report::add);
    Site site = built.site();
    if (site != null) {
      SiteCheck check = new SiteCheck(site, report);
      report.attempt(() -> check.checkPolicy(check.run()));
      site.text().saveCache();
    }
    return report.sorted();
  }

  /** A link to a draft works here, and would be broken in a build. */
  private synchronized State withoutDrafts() {
    Site site = state.site();
    return site != null && site.pages().all().stream().anyMatch(page -> page.source().isDraft())
        ? read(false)
        : state;
  }

  /** The files for editors, by name; none if a fault left nothing to read. */
  public Map<String, FileContent> editorFiles() {
    Site site = state.site();
    return site == null ? Map.of() : site.rendering().editorFiles();
  }

  /** The URLs of the stylesheets that the page at a path of the output links, in order. */
  public List<String> stylesheets(String path) {
    Site site = state.site();
    Page page = site == null ? null : site.layout().pages().get(path);
    return site == null || page == null ? List.of() : site.stylesheets(page);
  }

  /** What renders an app's page again. Only while the site {@link #isReadable}. */
  public SiteRenderer renderer() {
    return Objects.requireNonNull(state.site()).rendering().renderer;
  }

  /** The apps that pages may use, by name. */
  public Map<String, App<?>> apps() {
    Site site = state.site();
    return site == null ? Map.of() : site.rendering().inputs.apps();
  }

  @Override
  public synchronized void close() {
    state = new State(null, List.of(), Set.of());
    reader.close();
  }
}
