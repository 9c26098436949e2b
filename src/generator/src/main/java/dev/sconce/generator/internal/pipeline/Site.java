package dev.sconce.generator.internal.pipeline;

import dev.sconce.formats.library.Keys;
import dev.sconce.formats.site.BuiltSite.AppPage;
import dev.sconce.formats.site.PageData;
import dev.sconce.generator.internal.asset.ContentAssets;
import dev.sconce.generator.internal.image.Locations;
import dev.sconce.generator.internal.markdown.SiteMarkdown;
import dev.sconce.generator.internal.page.Feed;
import dev.sconce.generator.internal.page.MissingNames;
import dev.sconce.generator.internal.page.Page;
import dev.sconce.generator.internal.page.PageFormat;
import dev.sconce.generator.internal.page.PageSource;
import dev.sconce.generator.internal.page.PageVariables;
import dev.sconce.generator.internal.page.Pages;
import dev.sconce.generator.internal.settings.SiteSettings;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultException;
import dev.sconce.support.SourceFile;
import dev.sconce.support.output.FileContent;
import dev.sconce.thymeleaf.internal.site.SiteRenderer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** A site as it was read at one moment. Its pages are rendered on request. Thread-safe. */
final class Site {
  /**
   * A rendered page or feed. It is {@code complete} unless a fault kept part of it from rendering.
   */
  record Rendered(String html, boolean complete, List<Fault> diagnostics, Optional<AppPage> app) {}

  final SiteSources sources;
  final SiteMarkdown markdown;
  final Rendering rendering;
  final Pages pages;
  final PageDependencies dependencies;
  final OutputPlan plan;
  final ContentAssets assets;
  final TemplateFaults faults;
  final PageVariables variables;

  Site(
      SiteSources sources,
      SiteMarkdown markdown,
      Rendering rendering,
      Pages pages,
      PageDependencies dependencies,
      OutputPlan plan,
      ContentAssets assets) {
    this.sources = sources;
    this.markdown = markdown;
    this.rendering = rendering;
    this.pages = pages;
    this.dependencies = dependencies;
    this.plan = plan;
    this.assets = assets;
    faults = new TemplateFaults(sources, markdown, rendering.findings);
    variables =
        new PageVariables(
            pages,
            sources.data(),
            sources.settings(),
            sources.options().base(),
            plan.feeds().values(),
            plan.redirects(),
            plan.head());
  }

  SiteOptions options() {
    return sources.options();
  }

  SiteSettings settings() {
    return sources.settings();
  }

  List<String> stylesheets(Page page) {
    return plan.stylesheets().urls(dependencies.of(page).modules());
  }

  Rendered render(Page page) {
    try {
      MissingNames missing = new MissingNames();
      PageData pageData = variables.of(page, stylesheets(page), missing);
      boolean isText = page.source().format() == PageFormat.TEXT;
      String template =
          isText ? PageSource.FOLDER + page.source().name() : page.source().templates().get(0);
      SiteRenderer.Page rendered =
          isText
              ? rendering.textRenderer.render(template, pageData)
              : rendering.renderer.render(template, pageData, null);
      List<Fault> diagnostics = new ArrayList<>(faults.ofRender(rendered.faults()));
      // A missing name may be in a data file that could not be read, which is already reported.
      boolean hasAllData = sources.data().complete();
      if (hasAllData) {
        diagnostics.addAll(missing.warnings(() -> sourceFiles(page)));
      }
      return new Rendered(
          page.isHtml() ? assets.withLink(highlight(rendered.html())) : rendered.html(),
          rendered.faults().isEmpty() && (hasAllData || missing.isEmpty()),
          diagnostics,
          rendered.app().map(app -> new AppPage(template, app, forServer(page, pageData))));
    } catch (FaultException e) {
      return new Rendered("", false, e.faults(), Optional.empty());
    }
  }

  Rendered render(Feed feed) {
    try {
      return new Rendered(variables.xml(feed), true, List.of(), Optional.empty());
    } catch (FaultException e) {
      return new Rendered("", false, e.faults(), Optional.empty());
    }
  }

  /** A planned file that needs no rendering, as visitors get it. */
  Locations.Checked published(String path, FileContent planned) {
    return assets
        .locations()
        .check(path, planned, plan.files().source(path), settings().content().removeLocation());
  }

  /** The files that a page is made from, starting with its own. */
  List<SourceFile> sourceFiles(Page page) {
    SourceFile own = page.document().source();
    Stream<SourceFile> others =
        sources.templateFiles(dependencies.of(page).templates()).stream()
            .filter(file -> !file.path().equals(own.path()));
    return Stream.concat(Stream.of(own), others).toList();
  }

  /**
   * The site's own layouts, fragments and components, and whatever else a page uses. Drafts are
   * left out, since they may link to pages that do not exist yet.
   */
  Set<String> publishedTemplates() {
    Rendering.Inputs inputs = rendering.inputs;
    Set<String> names = new TreeSet<>(inputs.texts().keySet());
    names.removeIf(name -> name.startsWith(PageSource.FOLDER));
    inputs.scripts().components().templates().keySet().stream()
        .filter(key -> Keys.library(key).isEmpty())
        .forEach(key -> names.add(Keys.COMPONENT + key));
    names.addAll(dependencies.templates());
    return names;
  }

  private String highlight(String html) {
    return settings().content().highlight() ? assets.highlight(html) : html;
  }

  /**
   * The variables that the server needs to render an app's page again. The site's data and
   * collections are left out if the page never names them.
   */
  private PageData forServer(Page page, PageData all) {
    Map<String, Object> kept = new HashMap<>(all.variables());
    if (kept.get(PageData.MARKDOWN) instanceof String plain) {
      // The server has no highlighter.
      String html = highlight(plain);
      kept.put(PageData.MARKDOWN, html);
      kept.merge(PageData.HEAD, assets.link(html), (head, link) -> link + head.toString());
    }
    Set<String> names = dependencies.of(page).names();
    if (!names.contains(PageVariables.DATA)) {
      kept.remove(PageVariables.DATA);
    }
    if (names.contains(PageVariables.COLLECTIONS)) {
      kept.put(PageVariables.COLLECTIONS, pages.collectionsNamedIn(names, page));
    } else {
      kept.remove(PageVariables.COLLECTIONS);
    }
    return new PageData(all.route(), kept, all.locale(), all.messages(), all.stylesheets());
  }
}
