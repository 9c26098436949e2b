package dev.sconce.generator.internal.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sconce.generator.internal.Report;
import dev.sconce.generator.internal.page.Feed;
import dev.sconce.generator.internal.page.Page;
import dev.sconce.runtime.app.App;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultException;
import dev.sconce.support.output.Content;
import dev.sconce.support.site.BuiltSite.AppPage;
import dev.sconce.thymeleaf.internal.site.SiteRenderer;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One site, kept between edits. It renders on demand and writes nothing. Thread-safe. */
public final class LiveSite implements AutoCloseable {
  /** A file of the site, which is of no use if a diagnostic is an error. */
  public static final class Output {
    private final byte[] content;
    private final List<Fault> diagnostics;
    private final Optional<AppPage> app;

    private Output(byte[] content, List<Fault> diagnostics, Optional<AppPage> app) {
      this.content = content;
      this.diagnostics = diagnostics;
      this.app = app;
    }

    public byte[] content() {
      return content;
    }

    public List<Fault> diagnostics() {
      return diagnostics;
    }

    /** Present for a page that a form post renders again. */
    public Optional<AppPage> app() {
      return app;
    }
  }

  /** {@code site} is null if a fault left nothing to read. */
  private record State(@Nullable Site site, List<Fault> diagnostics) {}

  private final SiteReader reader;
  private volatile State state = new State(null, List.of());

  public LiveSite(SiteOptions options) {
    reader = new SiteReader(options, true);
  }

  /** Reads what has changed, and gives the faults that show without rendering. Call it first. */
  public synchronized List<Fault> refresh() {
    Report report = new Report();
    Site site = null;
    try {
      site = reader.read(false, report);
    } catch (FaultException e) {
      e.faults().forEach(report::add);
    }
    state = new State(site, report.sorted());
    return state.diagnostics();
  }

  /** The folders and files to watch, which need not exist. A folder stands for its whole tree. */
  public synchronized Set<Path> inputs() {
    return reader.inputs();
  }

  /** The file at a path of the output, such as {@code about/index.html}, made on demand. */
  public Optional<Output> file(String path) {
    Site site = state.site();
    if (site == null) {
      return Optional.empty();
    }
    Page page = site.layout().pages().get(path);
    if (page != null) {
      Site.Rendered rendered = site.render(page);
      return Optional.of(
          new Output(rendered.html().getBytes(UTF_8), rendered.diagnostics(), rendered.app()));
    }
    Feed feed = site.layout().feeds().get(path);
    if (feed != null) {
      Site.Rendered rendered = site.render(feed);
      return Optional.of(
          new Output(rendered.html().getBytes(UTF_8), rendered.diagnostics(), rendered.app()));
    }
    Content content = site.files().contents().getOrDefault(path, site.text().files().get(path));
    if (content == null) {
      return Optional.empty();
    }
    try (InputStream in = content.open()) {
      return Optional.of(new Output(in.readAllBytes(), List.of(), Optional.empty()));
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

  /** Renders every page, and gives all that a build would report. It does not block the rest. */
  public List<Fault> check() {
    State now = state;
    Report report = new Report();
    now.diagnostics().forEach(report::add);
    Site site = now.site();
    if (site != null) {
      report.attempt(() -> new SiteCheck(site, report).run());
    }
    return report.sorted();
  }

  /** The URLs of the stylesheets that the page at a path of the output links, in order. */
  public List<String> stylesheets(String path) {
    Site site = state.site();
    Page page = site == null ? null : site.layout().pages().get(path);
    return site == null || page == null ? List.of() : site.stylesheets(page);
  }

  /** What renders an app's page again. Only after a refresh that found no error. */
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
    reader.close();
  }
}
