package dev.sconce.thymeleaf.internal.site;

import dev.sconce.formats.site.PageData;
import dev.sconce.support.Services;
import dev.sconce.thymeleaf.internal.template.TemplateTexts;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.Context;
import org.thymeleaf.context.IExpressionContext;
import org.thymeleaf.dialect.IDialect;
import org.thymeleaf.linkbuilder.StandardLinkBuilder;
import org.thymeleaf.standard.StandardDialect;

/** The engine set-up and the context that a site's pages and its text files have in common. */
final class SiteEngine {
  private SiteEngine() {}

  /**
   * An engine with the site's expression objects, messages and links.
   *
   * @param dialects added after {@code standard}, and before those that the project provides
   * @param contextPath gives the prefix for a URL in {@code @{/…}}
   */
  static TemplateEngine create(
      TemplateTexts templates,
      StandardDialect standard,
      List<IDialect> dialects,
      ClassLoader project,
      UnaryOperator<String> contextPath) {
    TemplateEngine engine = new TemplateEngine();
    engine.setTemplateResolver(templates);
    engine.setMessageResolver(new PageMessages());
    standard.setVariableExpressionEvaluator(new ProjectExpressions(project));
    engine.setDialect(standard);
    dialects.forEach(engine::addDialect);
    engine.addDialect(new SiteObjects());
    Services.load(IDialect.class, project).forEach(engine::addDialect);
    engine.setLinkBuilder(
        new StandardLinkBuilder() {
          @Override
          protected String computeContextPath(
              IExpressionContext context, String url, Map<String, Object> parameters) {
            return contextPath.apply(url);
          }
        });
    return engine;
  }

  static Context context(PageData page) {
    Context context = new Context(page.locale());
    page.variables().forEach(context::setVariable);
    context.setVariable("route", PageData.address(page.route()));
    context.setVariable(PageMessages.VARIABLE, page.messages());
    context.setVariable(
        MarkdownIds.VARIABLE,
        new MarkdownIds(Objects.toString(page.variables().get(PageData.MARKDOWN), "")));
    return context;
  }
}
