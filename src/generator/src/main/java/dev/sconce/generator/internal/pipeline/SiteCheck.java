package dev.sconce.generator.internal.pipeline;

import dev.sconce.compiler.Compilation;
import dev.sconce.formats.site.ContentPolicy;
import dev.sconce.generator.internal.image.Locations;
import dev.sconce.generator.internal.link.InlineCode;
import dev.sconce.generator.internal.link.LinkCheck;
import dev.sconce.generator.internal.link.LinkTargets;
import dev.sconce.generator.internal.link.RemoteContent;
import dev.sconce.generator.internal.page.DraftFiles;
import dev.sconce.generator.internal.page.Feed;
import dev.sconce.generator.internal.page.Page;
import dev.sconce.generator.internal.page.PageFormat;
import dev.sconce.generator.internal.report.Report;
import dev.sconce.generator.internal.route.Globs;
import dev.sconce.generator.internal.route.RoutePaths;
import dev.sconce.support.Fault;
import dev.sconce.support.Level;
import dev.sconce.support.Place;
import dev.sconce.support.SourceFile;
import dev.sconce.support.output.FileContent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Renders every page and feed of a site, and runs the checks that need all of them. */
record SiteCheck(Site site, Report report) {
  /** What is to be published. The feeds, and the files that need no rendering, are by path. */
  record Result(
      List<CheckedPage> pages, Map<String, FileContent> feeds, Map<String, FileContent> files) {}

  Result run() {
    List<CheckedPage> pages =
        List.copyOf(site.plan.pages().values()).parallelStream()
            .map(page -> CheckedPage.render(site, page))
            .toList();
    pages.forEach(checked -> checked.diagnostics().forEach(report::add));
    Map<String, FileContent> feeds = new HashMap<>();
    for (Feed feed : site.plan.feeds().values()) {
      report.attempt(() -> feeds.put(feed.file(), FileContent.of(site.variables.xml(feed))));
    }
    site.markdown.findings().sorted().forEach(report::add);
    List<SourceFile> templates = site.sources.templateFiles(site.publishedTemplates());
    checkInlineCode(templates, pages);
    checkLinks(templates, pages);
    Compilation css = site.sources.styles().css();
    if (css != null) {
      ClassCheck classes = new ClassCheck(site, css, report);
      classes.checkLoaded(pages);
      if (site.settings().checks().unused() != Level.IGNORE && !report.hasErrors()) {
        classes.checkUsed();
      }
    }
    return new Result(pages, feeds, checkFiles(pages));
  }

  /** Checks every published file that needs no rendering, whether or not anything links to it. */
  private Map<String, FileContent> checkFiles(List<CheckedPage> pages) {
    Map<String, FileContent> files = new ConcurrentHashMap<>(site.plan.files().contents());
    files.keySet().removeAll(draftOnlyFiles(pages));
    List.copyOf(files.entrySet()).parallelStream()
        .forEach(
            file -> {
              Locations.Checked checked = site.published(file.getKey(), file.getValue());
              files.put(file.getKey(), checked.content());
              checked.warning().ifPresent(report::add);
            });
    return files;
  }

  /** The files of drafts that no published page or stylesheet uses. */
  private Set<String> draftOnlyFiles(List<CheckedPage> pages) {
    Set<String> files =
        DraftFiles.among(
            site.sources.pageFiles().colocated().keySet(), site.sources.templates().pages());
    if (!files.isEmpty()) {
      for (CheckedPage checked : pages) {
        checked.scan().files(checked.page().route()).forEach(files::remove);
      }
      site.plan.stylesheets().links().forEach(url -> files.remove(RoutePaths.target("/", url)));
    }
    return files;
  }

  /** Reports the remote content that the server's Content-Security-Policy would block. */
  void checkPolicy(Result rendered) {
    Map<List<SourceFile>, Set<RemoteContent.Load>> loads = new LinkedHashMap<>();
    for (CheckedPage checked : rendered.pages()) {
      if (!checked.scan().loads().isEmpty()) {
        List<SourceFile> files = new ArrayList<>(site.sourceFiles(checked.page()));
        files.addAll(site.sources.data().sources());
        loads
            .computeIfAbsent(files, unused -> new LinkedHashSet<>())
            .addAll(checked.scan().loads());
      }
    }
    RemoteContent.check(loads, ContentPolicy.STRICT.with(site.settings().csp()), report);
  }

  private void checkInlineCode(List<SourceFile> templates, List<CheckedPage> pages) {
    List<Fault> found = new ArrayList<>();
    templates.forEach(template -> found.addAll(InlineCode.in(template)));
    for (CheckedPage checked : pages) {
      found.addAll(
          InlineCode.inContent(
              checked.scan(), site.pages.markdown(checked.page()), site.sources.data().sources()));
    }
    found.forEach(fault -> site.settings().checks().inline().report(fault, report::add));
  }

  private void checkLinks(List<SourceFile> templates, List<CheckedPage> pages) {
    LinkCheck check =
        new LinkCheck(
            targets(pages),
            site.pages.urlResolver(),
            site.settings().checks().links(),
            site.sources.data().sources(),
            report);
    templates.forEach(check::checkTemplate);
    IdentityHashMap<PageDependencies.Uses, List<SourceFile>> filesByUses = new IdentityHashMap<>();
    for (CheckedPage checked : pages) {
      Page page = checked.page();
      List<SourceFile> used =
          filesByUses.computeIfAbsent(
              site.dependencies.of(page), uses -> site.sources.templateFiles(uses.templates()));
      if (page.source().format() == PageFormat.HTML) {
        List<String> chain = page.source().templates();
        site.sources
            .templateFile(chain.get(chain.size() - 1))
            .ifPresent(own -> check.checkRelativeLinks(page, own, used));
      }
      check.checkPage(page, checked.scan(), site.pages.markdown(page), used);
    }
    Compilation css = site.sources.styles().css();
    if (css != null) {
      Path folder = Place.STYLES.inSite(site.options().folder());
      site.plan.stylesheets().links().forEach(url -> check.checkCssUrl(url, css.inputs(), folder));
    }
  }

  private LinkTargets targets(List<CheckedPage> pages) {
    Set<String> files = new TreeSet<>(site.plan.files().paths());
    files.addAll(site.assets.files().keySet());
    Map<String, Set<String>> ids = new HashMap<>();
    pages.stream()
        .filter(CheckedPage::complete)
        .forEach(checked -> ids.put(checked.page().file(), checked.scan().ids()));
    // An unreadable data file may have been the source of any page, so no path counts as missing.
    Globs external =
        site.sources.data().complete()
            ? site.settings().checks().external()
            : new Globs(List.of("*"));
    // A link may name a draft by its file or by its route.
    Set<String> drafts =
        site.sources.templates().drafts().stream()
            .flatMap(draft -> Stream.of("/" + draft.name(), draft.plainPath()))
            .collect(Collectors.toSet());
    return new LinkTargets(files, ids, external, drafts);
  }
}
