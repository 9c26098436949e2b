package dev.sconce.thymeleaf.internal.site;

import dev.sconce.formats.site.PageData;
import dev.sconce.support.FaultCode;
import dev.sconce.thymeleaf.internal.template.Directive;
import dev.sconce.thymeleaf.internal.template.Usage;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.TemplateModel;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.standard.expression.StandardExpressionExecutionContext;

/** {@code sc:content}: inserts a page into its layout, or another page's Markdown into a page. */
final class ContentDirective {
  /** The same as that of {@code th:utext}. */
  private static final int PRECEDENCE = 1400;

  static final Directive DIRECTIVE =
      new Directive.OnTag("content", PRECEDENCE, ContentDirective::read);

  private ContentDirective() {}

  private static Consumer<IElementTagStructureHandler> read(Usage usage) {
    return handler -> {
      ITemplateContext context = usage.context();
      boolean own = usage.value().isEmpty();
      if (own && context.getVariable(PageData.INNER) instanceof List<?> inner && !inner.isEmpty()) {
        TemplateModel body =
            context
                .getConfiguration()
                .getTemplateManager()
                .parseStandalone(context, (String) inner.get(0), null, null, true, true);
        handler.setLocalVariable(PageData.INNER, inner.subList(1, inner.size()));
        handler.setTemplateData(body.getTemplateData());
        handler.setBody(body, true);
        return;
      }
      Object html = own ? context.getVariable(PageData.MARKDOWN) : htmlOf(usage);
      if (html instanceof String text) {
        // Inserted unprocessed, so that nothing in it is ever evaluated.
        handler.setBody(
            !own && context.getVariable(MarkdownIds.VARIABLE) instanceof MarkdownIds ids
                ? ids.deduplicate(text)
                : text,
            false);
      } else {
        usage.fault(
            FaultCode.NO_CONTENT,
            "",
            usage.name() + " has nothing to show here.",
            "Use it in a layout, or give it a Markdown page from a collection.");
      }
    };
  }

  private static @Nullable Object htmlOf(Usage usage) {
    Object page = usage.render().evaluate(usage.value(), StandardExpressionExecutionContext.NORMAL);
    return page instanceof Map<?, ?> values ? values.get("html") : null;
  }
}
