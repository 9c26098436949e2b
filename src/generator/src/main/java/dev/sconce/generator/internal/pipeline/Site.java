package dev.sconce.generator.internal.pipeline;

import dev.sconce.compiler.Compilation;
import dev.sconce.formats.site.BuiltSite.AppPage;
import dev.sconce.formats.site.PageData;
import dev.sconce.generator.internal.SiteSettings;
import dev.sconce.generator.internal.asset.Stylesheets;
import dev.sconce.generator.internal.asset.TextAssets;
import dev.sconce.generator.internal.data.SiteData;
import dev.sconce.generator.internal.markdown.SiteMarkdown;
import dev.sconce.generator.internal.output.SiteFiles;
import dev.sconce.generator.internal.page.Feed;
import dev.sconce.generator.internal.page.MissingNames;
import dev.sconce.generator.internal.page.Page;
import dev.sconce.generator.internal.page.PageFormat;
import dev.sconce.generator.internal.page.PageSource;
import dev.sconce.generator.internal.page.PageVariables;
import dev.sconce.generator.internal.page.Pages;
import dev.sconce.runtime.Manifest;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultException;
import dev.sconce.support.SourceFile;
import dev.sconce.thymeleaf.internal.site.SiteRenderer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A site as it was read at one moment, with no page rendered yet. Thread-safe.
 *
 * @param css null if the site has no styles, or they have never compiled
 */
record Site(
    SiteOptions options,
    SiteSettings settings,
    @Nullable Compilation css,
    Manifest manifest,
    SiteData data,
    Pages pages,
    SiteLayout layout,
    PageDependencies dependencies,
    Stylesheets sheets,
    SiteFiles files,
    Rendering rendering,
    TemplateFaults faults,
    SiteMarkdown markdown,
    TextAssets text,
    PageVariables variables) {

  /** A rendered page. It is {@code whole} unless a fault kept part of it from being rendered. */
  record Rendered(String html, boolean whole, List<Fault> diagnostics, Optional<AppPage> app) {}

  List<String> stylesheets(Page page) {
    return sheets.urls(dependencies.of(page).modules());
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
      if (data.whole()) {
        diagnostics.addAll(missing.warnings(() -> sources(page)));
      }
      return new Rendered(
          page.file().endsWith(".html")
              ? text.withLink(highlight(rendered.html()))
              : rendered.html(),
          // What it lacks may be in the data that could not be read.
          rendered.faults().isEmpty() && (data.whole() || missing.isEmpty()),
          diagnostics,
          rendered.app().map(app -> new AppPage(template, app, needed(page, pageData))));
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

  /** The files that a page is made from, with its own first. */
  List<SourceFile> sources(Page page) {
    SourceFile own = page.source().document().source();
    return Stream.concat(
            Stream.of(own),
            sources(dependencies.of(page).templates()).stream()
                .filter(file -> !file.path().equals(own.path())))
        .toList();
  }

  /** The files of some templates and components, by the names that faults know them by. */
  List<SourceFile> sources(Set<String> names) {
    return names.stream().flatMap(name -> faults.source(name).stream()).toList();
  }

  private String highlight(String html) {
    return settings.text().highlight() ? text.highlight(html) : html;
  }

  /** The server is spared the site's data and collections if the page never names them. */
  private PageData needed(Page page, PageData all) {
    Map<String, Object> kept = new HashMap<>(all.variables());
    if (kept.get(PageData.MARKDOWN) instanceof String plain) {
      // The server has no highlighter.
      String html = highlight(plain);
      kept.put(PageData.MARKDOWN, html);
      kept.merge(PageData.HEAD, text.link(html), (head, link) -> link + head.toString());
    }
    for (String name : List.of("data", "collections")) {
      if (!dependencies.of(page).names().contains(name)) {
        kept.remove(name);
      }
    }
    kept.computeIfPresent(
        "collections",
        (name, folders) -> pages.collectionsNamedIn(dependencies.of(page).names(), page));
    return new PageData(all.route(), kept, all.locale(), all.messages(), all.stylesheets());
  }
}
