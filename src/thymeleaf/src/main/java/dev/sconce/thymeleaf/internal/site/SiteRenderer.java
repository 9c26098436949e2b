package dev.sconce.thymeleaf.internal.site;

import dev.sconce.formats.site.ComponentSet;
import dev.sconce.formats.site.PageData;
import dev.sconce.formats.site.SiteLinks;
import dev.sconce.runtime.Manifest;
import dev.sconce.runtime.app.App;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.app.Frame;
import dev.sconce.thymeleaf.internal.app.FormDirective;
import dev.sconce.thymeleaf.internal.app.PageApp;
import dev.sconce.thymeleaf.internal.check.TemplateCheck;
import dev.sconce.thymeleaf.internal.dialect.Dialect;
import dev.sconce.thymeleaf.internal.style.StyleDirectives;
import dev.sconce.thymeleaf.internal.template.DialectResources;
import dev.sconce.thymeleaf.internal.template.Ids;
import dev.sconce.thymeleaf.internal.template.Pass;
import dev.sconce.thymeleaf.internal.template.Render;
import dev.sconce.thymeleaf.internal.template.TemplateTexts;
import dev.sconce.thymeleaf.internal.template.ThymeleafFaults;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.cache.StandardCacheManager;
import org.thymeleaf.context.Context;
import org.thymeleaf.exceptions.TemplateEngineException;
import org.thymeleaf.standard.StandardDialect;

/** Checks and renders the templates of one site. Thread-safe. */
public final class SiteRenderer {
  private final TemplateEngine engine;
  private final Map<String, String> texts;
  private final SiteLinks links;
  private final PageLinks pageLinks;
  private final Dialect dialect;
  private final ClassLoader project;

  /** Renders text, XML and JSON templates. Thread-safe. */
  public interface TextFiles {
    Page render(String template, PageData page);
  }

  /**
   * A rendered page and the name of its app. The HTML must not be published if there are faults.
   */
  public record Page(String html, Optional<String> app, List<Fault> faults) {}

  /**
   * A renderer of {@code templates}, which maps names to sources.
   *
   * @param project loads the classes that expressions may call, and more dialects as services
   */
  public SiteRenderer(
      Map<String, String> templates,
      ComponentSet components,
      Manifest manifest,
      SiteLinks links,
      Map<String, App<?>> apps,
      ClassLoader project) {
    this.texts = Map.copyOf(templates);
    this.links = links;
    this.project = project;
    pageLinks = new PageLinks(links.base());
    ComponentSet marked = components.withScriptsUrl(pageLinks.mark(components.scriptsUrl()));
    dialect =
        new Dialect(
            new DialectResources(manifest, pageLinks.mark(links.stylesheet()), marked),
            List.of(
                ContentDirective.DIRECTIVE,
                new ScriptDirective(links.scripts(), pageLinks).directive(),
                new FormDirective(apps, links.api(), pageLinks.mark(links.appScript()))
                    .directive()));
    engine =
        SiteEngine.create(
            new TemplateTexts(texts),
            new StandardDialect(),
            List.of(dialect),
            project,
            pageLinks::contextPath);
    // A site has a fixed set of templates, so the cache needs no limit and none is parsed twice.
    StandardCacheManager caches = new StandardCacheManager();
    caches.setTemplateCacheMaxSize(-1);
    caches.setExpressionCacheMaxSize(20_000);
    engine.setCacheManager(caches);
  }

  /**
   * A static check of the templates, in every branch.
   *
   * @param messageKeys the keys that {@code #{…}} may name; null to allow any
   */
  public TemplateCheck check(@Nullable Set<String> messageKeys) {
    return new TemplateCheck(dialect, engine.getConfiguration(), texts, messageKeys);
  }

  /** A renderer of the site's non-HTML templates. A name's extension gives the format. */
  public TextFiles forTextFiles(Map<String, String> templates) {
    return new TextRenderer(templates, links.base(), project);
  }

  /** Renders a page. Its app, if it has one, shows {@code frame}, or else its initial view. */
  public Page render(String template, PageData page, @Nullable Frame frame) {
    List<Fault> faults = new ArrayList<>();
    Pass log = faults::add;
    PageApp app = new PageApp(frame);
    Context context = SiteEngine.context(page);
    if (page.stylesheets() != null) {
      context.setVariable(
          StyleDirectives.STYLESHEETS, page.stylesheets().stream().map(pageLinks::mark).toList());
    }
    context.setVariable(Render.FAULT_LOG, log);
    context.setVariable(Ids.SUFFIX, Objects.toString(page.variables().get(PageData.ID_SUFFIX), ""));
    context.setVariable(PageApp.VARIABLE, app);
    String html;
    try {
      // Front matter leaves blank lines behind.
      html = engine.process(template, context).stripLeading();
    } catch (TemplateEngineException e) {
      faults.add(ThymeleafFaults.of(e, template, texts.keySet()));
      // The links in its Markdown can still be checked.
      html = Objects.toString(page.variables().get(PageData.MARKDOWN), "");
    } catch (StackOverflowError e) {
      faults.add(
          Fault.inTemplate(
              template,
              1,
              1,
              "",
              FaultCode.TEMPLATE,
              "The page %s nests elements, components or expressions too deeply to render."
                  .formatted(page.route()),
              "Flatten them."));
      html = "";
    }
    return new Page(pageLinks.finish(html, page), app.name(), List.copyOf(faults));
  }
}
