package dev.sconce.generator.internal.pipeline;

import dev.sconce.compiler.Compilation;
import dev.sconce.compiler.tool.Diagnostics;
import dev.sconce.formats.library.Keys;
import dev.sconce.formats.site.BuiltSite.AppPage;
import dev.sconce.formats.site.ContentPolicy;
import dev.sconce.generator.internal.Report;
import dev.sconce.generator.internal.link.LinkCheck;
import dev.sconce.generator.internal.link.LinkTargets;
import dev.sconce.generator.internal.link.PageScan;
import dev.sconce.generator.internal.link.RemoteContent;
import dev.sconce.generator.internal.page.Feed;
import dev.sconce.generator.internal.page.Page;
import dev.sconce.generator.internal.page.PageFormat;
import dev.sconce.generator.internal.page.PageSource;
import dev.sconce.support.Fault;
import dev.sconce.support.Level;
import dev.sconce.support.Place;
import dev.sconce.support.SourceFile;
import dev.sconce.support.output.FileContent;
import dev.sconce.thymeleaf.internal.check.TemplateFindings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Renders every page of a site, and checks what only the whole site can show. */
final class SiteCheck {
  /** A page that was rendered. */
  record CheckedPage(
      Page page,
      FileContent content,
      PageScan scan,
      boolean whole,
      List<Fault> diagnostics,
      Optional<AppPage> app) {}

  private final Site site;
  private final Report report;
  private final Map<String, FileContent> feeds = new HashMap<>();

  SiteCheck(Site site, Report report) {
    this.site = site;
    this.report = report;
  }

  List<CheckedPage> run() {
    List<CheckedPage> pages =
        List.copyOf(site.layout().pages().values()).parallelStream().map(this::check).toList();
    pages.forEach(checked -> checked.diagnostics().forEach(report::add));
    for (Map.Entry<String, Feed> feed : site.layout().feeds().entrySet()) {
      report.attempt(
          () -> feeds.put(feed.getKey(), FileContent.of(site.variables().xml(feed.getValue()))));
    }
    site.markdown().findings().sorted().forEach(report::add);
    checkLinks(pages);
    Compilation css = site.css();
    if (css != null) {
      checkClassesAreLoaded(pages);
      if (site.settings().unused() != Level.IGNORE && !report.hasErrors()) {
        checkClassesAreUsed(css);
      }
    }
    return pages;
  }

  /** The feeds that {@link #run} rendered, by path. */
  Map<String, FileContent> feeds() {
    return feeds;
  }

  /** Reports what the pages load and the server's Content-Security-Policy would block. */
  void checkPolicy(List<CheckedPage> pages) {
    Map<List<SourceFile>, Set<RemoteContent.Load>> loads = new LinkedHashMap<>();
    for (CheckedPage checked : pages) {
      if (!checked.scan().loads().isEmpty()) {
        List<SourceFile> files = new ArrayList<>(site.sources(checked.page()));
        files.addAll(site.data().sources());
        loads
            .computeIfAbsent(files, unused -> new LinkedHashSet<>())
            .addAll(checked.scan().loads());
      }
    }
    RemoteContent.check(loads, ContentPolicy.STRICT.with(site.settings().csp()), report);
  }

  private CheckedPage check(Page page) {
    Site.Rendered rendered = site.render(page);
    return new CheckedPage(
        page,
        FileContent.of(rendered.html()),
        PageScan.of(
            page.source().format() == PageFormat.TEXT ? "" : rendered.html(),
            site.options().base()),
        rendered.whole(),
        rendered.diagnostics(),
        rendered.app());
  }

  private void checkLinks(List<CheckedPage> pages) {
    Map<String, Set<String>> ids = new HashMap<>();
    pages.stream()
        .filter(CheckedPage::whole)
        .forEach(checked -> ids.put(checked.page().file(), checked.scan().ids()));
    // Without its data, a site lacks the pages that are made from it.
    List<String> external = site.data().whole() ? site.settings().external() : List.of("*");
    Set<String> paths = new TreeSet<>(site.files().paths());
    paths.addAll(site.text().files().keySet());
    LinkCheck check =
        new LinkCheck(
            new LinkTargets(paths, ids, external, drafts()),
            site.pages().addresses(),
            site.settings(),
            site.data().sources(),
            report);
    IdentityHashMap<PageDependencies.Uses, List<SourceFile>> sourcesShown = new IdentityHashMap<>();
    site.dependencies()
        .all()
        .forEach(uses -> sourcesShown.put(uses, site.sources(uses.templates())));
    site.sources(ownAndUsedTemplates()).forEach(check::template);
    for (CheckedPage checked : pages) {
      Page page = checked.page();
      List<SourceFile> shown =
          Objects.requireNonNull(sourcesShown.get(site.dependencies().of(page)));
      List<String> chain = page.source().templates();
      if (page.source().format() == PageFormat.HTML) {
        site.faults()
            .source(chain.get(chain.size() - 1))
            .ifPresent(own -> check.relative(page, own, shown));
      }
      check.page(page, checked.scan(), site.pages().markdown(page), shown);
    }
    Compilation css = site.css();
    if (css != null) {
      site.sheets()
          .links()
          .forEach(
              url -> check.css(url, css.inputs(), Place.STYLES.inSite(site.options().folder())));
    }
  }

  /** A link may name a draft by its file or by its route. */
  private Set<String> drafts() {
    return site.faults().templates().pages().stream()
        .filter(PageSource::isDraft)
        .flatMap(draft -> Stream.of("/" + draft.name(), draft.plainPath()))
        .collect(Collectors.toSet());
  }

  /** A draft may link to what is not there yet. */
  private Set<String> ownAndUsedTemplates() {
    Set<String> names = new TreeSet<>(site.rendering().inputs.texts().keySet());
    names.removeIf(name -> name.startsWith("pages/"));
    site.rendering().inputs.scripts().components().templates().keySet().stream()
        .filter(key -> Keys.library(key).isEmpty())
        .forEach(key -> names.add(Keys.COMPONENT + key));
    site.dependencies().all().forEach(uses -> names.addAll(uses.templates()));
    return names;
  }

  /** A class that comes from Java or from data is in no template, so its CSS may be missing. */
  private void checkClassesAreLoaded(List<CheckedPage> pages) {
    Map<String, Set<String>> owners = new HashMap<>();
    site.manifest()
        .modules()
        .forEach(
            (key, module) ->
                module
                    .classes()
                    .forEach(
                        (written, names) -> {
                          String own = names.split(" ", 2)[0];
                          if (!own.equals(written)) {
                            owners.computeIfAbsent(own, unused -> new TreeSet<>()).add(key);
                          }
                        }));
    for (CheckedPage checked : pages) {
      for (String name : checked.scan().classes()) {
        Set<String> modules = owners.get(name);
        if (modules != null
            && Collections.disjoint(modules, site.dependencies().of(checked.page()).modules())) {
          String key = modules.iterator().next();
          report.add(
              checked
                  .page()
                  .source()
                  .document()
                  .error(
                      "styles",
                      "This page has a class of the module \"%s\", which none of its templates names."
                          .formatted(key),
                      "Add styles: [%s] to its front matter, so that it loads the CSS."
                          .formatted(key)));
        }
      }
    }
  }

  private void checkClassesAreUsed(Compilation css) {
    List<String> used = new ArrayList<>(site.settings().keep());
    site.dependencies().named().forEach(key -> used.add(key + ".*"));
    for (TemplateFindings found : site.rendering().findings) {
      found.classes().forEach((key, names) -> names.forEach(name -> used.add(key + "." + name)));
    }
    site.faults()
        .components()
        .classesInScripts(site.manifest())
        .forEach((key, names) -> names.forEach(name -> used.add(key + "." + name)));
    List<Path> sources =
        Stream.of(Place.TEMPLATES, Place.SITE, Place.JAVA)
            .map(place -> place.inSite(site.options().folder()))
            .filter(Files::isDirectory)
            .toList();
    css.unusedClasses(used, sources)
        .forEach(found -> site.settings().unused().report(Diagnostics.toFault(found), report::add));
  }
}
