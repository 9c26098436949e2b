package dev.sconce.thymeleaf.internal.site;

import dev.sconce.formats.site.PageData;
import dev.sconce.formats.site.TextFormat;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.Services;
import dev.sconce.thymeleaf.internal.template.TemplateTexts;
import dev.sconce.thymeleaf.internal.template.ThymeleafFaults;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.IExpressionContext;
import org.thymeleaf.dialect.IDialect;
import org.thymeleaf.exceptions.TemplateEngineException;
import org.thymeleaf.linkbuilder.StandardLinkBuilder;
import org.thymeleaf.templatemode.TemplateMode;

/**
 * Renders a site's text, XML and JSON templates, and checks that each result is of its format.
 * Thread-safe.
 */
final class TextRenderer implements SiteRenderer.TextFiles {
  private final TemplateEngine engine = new TemplateEngine();
  private final Set<String> names;

  TextRenderer(Map<String, String> templates, String base, ClassLoader project) {
    names = Set.copyOf(templates.keySet());
    TextDialect standard = new TextDialect();
    standard.setVariableExpressionEvaluator(new ProjectExpressions(project));
    engine.setDialect(standard);
    engine.addDialect(new SiteObjects());
    Services.load(IDialect.class, project).forEach(engine::addDialect);
    engine.setTemplateResolver(
        new TemplateTexts(
            templates,
            name -> format(name) == TextFormat.XML ? TemplateMode.XML : TemplateMode.TEXT));
    engine.setMessageResolver(new PageMessages());
    engine.setLinkBuilder(
        new StandardLinkBuilder() {
          @Override
          protected String computeContextPath(
              IExpressionContext context, String url, Map<String, Object> parameters) {
            return base.substring(0, base.length() - 1);
          }
        });
  }

  private static TextFormat format(String template) {
    return TextFormat.of(template).orElseThrow();
  }

  @Override
  public SiteRenderer.Page render(String template, PageData page) {
    try {
      // Front matter leaves blank lines behind.
      String text = engine.process(template, PageContext.of(page)).replaceFirst("^\\n+", "");
      TextFormat format = format(template);
      List<Fault> faults =
          format
              .flaw(text)
              .map(
                  flaw ->
                      Fault.inTemplate(
                          template,
                          1,
                          1,
                          "",
                          FaultCode.TEMPLATE,
                          "The result is not valid %s.".formatted(format),
                          flaw))
              .stream()
              .toList();
      return new SiteRenderer.Page(text, Optional.empty(), faults);
    } catch (TemplateEngineException e) {
      return new SiteRenderer.Page(
          "", Optional.empty(), List.of(ThymeleafFaults.of(e, template, names)));
    }
  }
}
