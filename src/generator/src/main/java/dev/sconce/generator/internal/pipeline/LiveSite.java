package dev.sconce.generator.internal.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sconce.formats.site.BuiltSite.AppPage;
import dev.sconce.generator.internal.page.Feed;
import dev.sconce.generator.internal.page.Page;
import dev.sconce.generator.internal.report.Report;
import dev.sconce.runtime.app.App;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultException;
import dev.sconce.support.FileNames;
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
 * A site with its drafts, kept in memory between edits. It renders on demand and writes nothing. An
 * error affects only the pages that are made from the faulty file. Thread-safe.
 */
public final class LiveSite implements AutoCloseable {
  /**
   * A file of the site.
   *
   * @param isUsable false if an error makes the content useless
   * @param diagnostics the faults found while rendering it
   * @param app present for a page that the server renders again after a form post
   */
  @SuppressWarnings("ArrayRecordComponent") // Outputs are never compared.
  public record Output(
      byte[] content,
      boolean isUsable,
      boolean isDraft,
      List<Fault> diagnostics,
      Optional<AppPage> app) {

    private static Output of(Site.Rendered rendered, boolean validSources, boolean isDraft) {
      List<Fault> faults = rendered.diagnostics();
      boolean usable =
          validSources && rendered.complete() && faults.stream().noneMatch(Fault::isError);
      return new Output(rendered.html().getBytes(UTF_8), usable, isDraft, faults, rendered.app());
    }
  }

  /**
   * The site as of one refresh.
   *
   * @param site null if a fault kept it from being read
   * @param faulty the absolute paths of the files that have an error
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

  /**
   * Rereads what has changed, and returns the faults that are found without rendering. Call it
   * before any other method.
   */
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

  /** Whether files can be rendered: the site could be read, and its settings have no error. */
  public boolean isReadable() {
    State now = state;
    Site site = now.site();
    return site != null && !now.isFaulty(site.options().settingsFile());
  }

  /** The files and folders to watch, which need not exist. A folder includes its subfolders. */
  public synchronized Set<Path> inputs() {
    return reader.inputs();
  }

  /** An output file such as {@code about/index.html}, rendered on demand. */
  public Optional<Output> file(String path) {
    State now = state;
    Site site = now.site();
    if (site == null) {
      return Optional.empty();
    }
    Page page = site.plan.pages().get(path);
    Feed feed = site.plan.feeds().get(path);
    if (page != null) {
      boolean validSources =
          site.sourceFiles(page).stream().map(SourceFile::path).noneMatch(now::isFaulty);
      return Optional.of(Output.of(site.render(page), validSources, page.source().isDraft()));
    } else if (feed != null) {
      return Optional.of(Output.of(site.render(feed), true, false));
    }
    FileContent planned = site.plan.files().contents().get(path);
    FileContent content =
        planned == null ? site.assets.files().get(path) : site.published(path, planned).content();
    if (content == null) {
      return Optional.empty();
    }
    try (InputStream in = content.open()) {
      return Optional.of(new Output(in.readAllBytes(), true, false, List.of(), Optional.empty()));
    } catch (IOException e) {
      // It has been deleted since the last refresh.
      return Optional.empty();
    }
  }

  /** The paths of the output files, as of the last refresh. */
  public Set<String> paths() {
    Site site = state.site();
    return site == null ? Set.of() : site.plan.files().paths();
  }

  /**
   * Whether a source file is published unchanged, as a static file or a file colocated with pages.
   */
  public boolean copies(Path file) {
    Site site = state.site();
    return site != null && site.plan.files().contents().containsValue(new FileContent.Copied(file));
  }

  /** The directives that the site's settings add to the Content-Security-Policy. */
  public String csp() {
    Site site = state.site();
    return site == null ? "" : site.settings().csp();
  }

  /**
   * Renders every page. Returns what a build would report, and what the server's
   * Content-Security-Policy would block. {@link #file} may be called while it runs.
   */
  public List<Fault> check() {
    State built = withoutDrafts();
    Report report = new Report();
    built.diagnostics().forEach(report::add);
    Site site = built.site();
    if (site != null) {
      ExpressionCheck expressions = new ExpressionCheck(site);
      SiteCheck check = new SiteCheck(site, report);
      report.attempt(() -> check.checkPolicy(check.run()));
      expressions.finish(report);
      site.assets.saveCache();
    }
    return report.sorted();
  }

  /**
   * The site as a build sees it. A link to a draft works in the preview, but is broken in a build.
   */
  private synchronized State withoutDrafts() {
    Site site = state.site();
    return site != null && site.pages.all().stream().anyMatch(page -> page.source().isDraft())
        ? read(false)
        : state;
  }

  /** The completion data for editors, by file name; empty if the site could not be read. */
  public Map<String, FileContent> editorFiles() {
    Site site = state.site();
    return site == null ? Map.of() : site.rendering.editorFiles();
  }

  /** The URLs of the stylesheets that the page at an output path links, in order. */
  public List<String> stylesheets(String path) {
    Site site = state.site();
    Page page = site == null ? null : site.plan.pages().get(path);
    return site == null || page == null ? List.of() : site.stylesheets(page);
  }

  /** The renderer for the pages of apps. Call it only while the site {@link #isReadable}. */
  public SiteRenderer renderer() {
    return Objects.requireNonNull(state.site()).rendering.renderer;
  }

  /** The apps that pages may use, by name. */
  public Map<String, App<?>> apps() {
    Site site = state.site();
    return site == null ? Map.of() : site.rendering.inputs.apps();
  }

  @Override
  public synchronized void close() {
    state = new State(null, List.of(), Set.of());
    reader.close();
  }
}
