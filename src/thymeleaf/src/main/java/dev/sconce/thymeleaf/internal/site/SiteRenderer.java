package dev.sconce.thymeleaf.internal.site;

import dev.sconce.formats.site.ComponentSet;
import dev.sconce.formats.site.PageData;
import dev.sconce.formats.site.SiteLinks;
import dev.sconce.runtime.Manifest;
import dev.sconce.runtime.app.App;
import dev.sconce.scripts.ScriptLinker;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.Services;
import dev.sconce.support.Spelling;
import dev.sconce.support.app.Frame;
import dev.sconce.thymeleaf.internal.app.FormDirective;
import dev.sconce.thymeleaf.internal.app.PageApp;
import dev.sconce.thymeleaf.internal.check.TemplateCheck;
import dev.sconce.thymeleaf.internal.component.LoaderTag;
import dev.sconce.thymeleaf.internal.dialect.Dialect;
import dev.sconce.thymeleaf.internal.style.StyleDirectives;
import dev.sconce.thymeleaf.internal.template.DialectResources;
import dev.sconce.thymeleaf.internal.template.Directive;
import dev.sconce.thymeleaf.internal.template.FaultLog;
import dev.sconce.thymeleaf.internal.template.Ids;
import dev.sconce.thymeleaf.internal.template.TemplateTexts;
import dev.sconce.thymeleaf.internal.template.ThymeleafFaults;
import dev.sconce.thymeleaf.internal.template.Usage;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.cache.StandardCacheManager;
import org.thymeleaf.context.Context;
import org.thymeleaf.context.IExpressionContext;
import org.thymeleaf.dialect.IDialect;
import org.thymeleaf.exceptions.TemplateEngineException;
import org.thymeleaf.linkbuilder.StandardLinkBuilder;
import org.thymeleaf.model.AttributeValueQuotes;
import org.thymeleaf.model.IModel;
import org.thymeleaf.model.IModelFactory;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.element.IElementModelStructureHandler;
import org.thymeleaf.standard.StandardDialect;
import org.unbescape.html.HtmlEscape;

/** Checks and renders the templates of one site. Thread-safe. */
public final class SiteRenderer {
  private final TemplateEngine engine = new TemplateEngine();
  private final Map<String, String> texts;
  private final SiteLinks links;
  private final PageLinks pageLinks;
  private final Dialect dialect;
  private final ClassLoader project;

  /** Renders text, XML and JSON templates. Thread-safe. */
  public interface TextFiles {
    Page render(String template, PageData page);
  }

  /** A rendered page, which is of no use if it has faults, and the name of its app. */
  public record Page(String html, Optional<String> app, List<Fault> faults) {}

  /**
   * A renderer of {@code templates}, which are texts by name.
   *
   * @param project has the classes that expressions may call, and lists more dialects as services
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
                new Directive.OnElement("script", StyleDirectives.PRECEDENCE, this::script),
                new FormDirective(apps, links.api(), pageLinks.mark(links.appScript()))
                    .directive()));
    // A site's templates are finite and never change, so none need be parsed twice.
    StandardCacheManager caches = new StandardCacheManager();
    caches.setTemplateCacheMaxSize(-1);
    caches.setExpressionCacheMaxSize(20_000);
    engine.setCacheManager(caches);
    engine.setTemplateResolver(new TemplateTexts(texts));
    engine.setMessageResolver(new PageMessages());
    StandardDialect standard = new StandardDialect();
    standard.setVariableExpressionEvaluator(new ProjectExpressions(project));
    engine.setDialect(standard);
    engine.addDialect(dialect);
    engine.addDialect(new SiteObjects());
    Services.load(IDialect.class, project).forEach(engine::addDialect);
    engine.setLinkBuilder(
        new StandardLinkBuilder() {
          @Override
          protected String computeContextPath(
              IExpressionContext context, String url, Map<String, Object> parameters) {
            // A link may pass through @{…} twice: in a page, and again in its component.
            return url.startsWith(pageLinks.contextPath() + "/") ? "" : pageLinks.contextPath();
          }
        });
  }

  /**
   * What the templates' texts say, in every branch.
   *
   * @param messageKeys those that {@code #{…}} may name; null to allow any
   */
  public TemplateCheck check(@Nullable Set<String> messageKeys) {
    return new TemplateCheck(dialect, engine.getConfiguration(), texts, messageKeys);
  }

  /** A renderer of other templates of the same site, by names whose suffixes give their formats. */
  public TextFiles forTextFiles(Map<String, String> templates) {
    return new TextRenderer(templates, links.base(), project);
  }

  /** Renders a page. Its app, if it has one, shows {@code frame}, or else its first view. */
  public Page render(String template, PageData page, @Nullable Frame frame) {
    FaultLog log = new FaultLog();
    PageApp app = new PageApp(frame);
    Context context = PageContext.of(page);
    if (page.stylesheets() != null) {
      context.setVariable(
          StyleDirectives.STYLESHEETS, page.stylesheets().stream().map(pageLinks::mark).toList());
    }
    context.setVariable(FaultLog.VARIABLE, log);
    context.setVariable(Ids.SUFFIX, Objects.toString(page.variables().get(PageData.ID_SUFFIX), ""));
    context.setVariable(PageApp.VARIABLE, app);
    String html = "";
    try {
      // Front matter leaves blank lines behind.
      html = engine.process(template, context).stripLeading();
    } catch (TemplateEngineException e) {
      log.add(ThymeleafFaults.of(e, template, texts.keySet()));
      // The links in its Markdown can still be checked.
      html = Objects.toString(page.variables().get(PageData.MARKDOWN), "");
    }
    return new Page(pageLinks.finish(html, page), app.name(), log.faults());
  }

  private BiConsumer<IModel, IElementModelStructureHandler> script(Usage usage) {
    usage.requireElement("script");
    String url = links.scripts().get(usage.value());
    if (url == null) {
      usage.fault(
          FaultCode.UNKNOWN_SCRIPT,
          usage.value(),
          "There is no script \"%s\" in site/scripts.".formatted(usage.value()),
          Spelling.hint(usage.value(), links.scripts().keySet()));
      return (element, handler) -> {};
    }
    String path = ScriptLinker.OWN + usage.value();
    usage.pass().loads(path);
    return (element, handler) -> {
      IModelFactory factory = usage.context().getModelFactory();
      String src = pageLinks.mark(url);
      IProcessableElementTag tag = (IProcessableElementTag) element.get(0);
      tag = factory.setAttribute(tag, "type", "module", AttributeValueQuotes.DOUBLE);
      String escaped = HtmlEscape.escapeHtml4Xml(src);
      element.replace(0, factory.setAttribute(tag, "src", escaped, AttributeValueQuotes.DOUBLE));
      Stream<String> imports =
          dialect.resources().components().preloadsOf(path).stream()
              .filter(one -> !one.equals(src));
      element.insert(0, factory.createText(LoaderTag.preloads(usage.render(), imports)));
    };
  }
}
