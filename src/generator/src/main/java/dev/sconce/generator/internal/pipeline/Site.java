package dev.sconce.generator.internal.pipeline;

import dev.sconce.compiler.Compilation;
import dev.sconce.generator.internal.SiteSettings;
import dev.sconce.generator.internal.asset.Stylesheets;
import dev.sconce.generator.internal.asset.TextAssets;
import dev.sconce.generator.internal.data.SiteData;
import dev.sconce.generator.internal.markdown.SiteMarkdown;
import dev.sconce.generator.internal.output.SiteFiles;
import dev.sconce.generator.internal.page.Page;
import dev.sconce.generator.internal.page.PageVariables;
import dev.sconce.generator.internal.page.Pages;
import dev.sconce.runtime.Manifest;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultException;
import dev.sconce.support.site.BuiltSite.AppPage;
import dev.sconce.support.site.PageData;
import dev.sconce.thymeleaf.internal.site.SiteRenderer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A site as it was read at one moment, with no page rendered yet. Thread-safe.
 *
 * @param css null if the site has no styles, or they did not compile
 * @param byFile the pages, by their paths in the output
 */
record Site(
    SiteOptions options,
    SiteSettings settings,
    @Nullable Compilation css,
    Manifest manifest,
    SiteData data,
    Pages pages,
    Map<String, Page> byFile,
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
      PageData pageData = variables.of(page, stylesheets(page));
      String template = page.source().templates().get(0);
      SiteRenderer.Page rendered = rendering.renderer.render(template, pageData, null);
      return new Rendered(
          page.file().endsWith(".html")
              ? text.withLink(highlight(rendered.html()))
              : rendered.html(),
          rendered.faults().isEmpty(),
          faults.ofRender(rendered.faults()),
          rendered.app().map(app -> new AppPage(template, app, needed(page, pageData))));
    } catch (FaultException e) {
      return new Rendered("", false, e.faults(), Optional.empty());
    }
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
    return new PageData(all.route(), kept, all.locale(), all.messages(), all.stylesheets());
  }
}
