package dev.sconce.thymeleaf.internal.dialect;

import dev.sconce.thymeleaf.internal.style.StyleDirectives;
import dev.sconce.thymeleaf.internal.template.Attributes;
import dev.sconce.thymeleaf.internal.template.Element;
import dev.sconce.thymeleaf.internal.template.Render;
import dev.sconce.thymeleaf.internal.template.Usage;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.element.AbstractElementTagProcessor;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.templatemode.TemplateMode;

/**
 * Runs first on each tag. It marks elements under an {@code sc:scope}, and escapes {@code __} in
 * {@code #sc} calls.
 */
public final class TagPreparation extends AbstractElementTagProcessor {
  TagPreparation() {
    super(TemplateMode.HTML, null, null, false, null, false, 0);
  }

  @Override
  protected void doProcess(
      ITemplateContext context, IProcessableElementTag tag, IElementTagStructureHandler handler) {
    for (Usage usage : Render.of(context).usages(tag)) {
      prepare(usage.element(), tag, handler);
    }
  }

  private static void prepare(
      Element element, IProcessableElementTag tag, IElementTagStructureHandler handler) {
    if (!element.scope().isEmpty() && element.staysInPage()) {
      handler.setAttribute(StyleDirectives.IN_SCOPE.attribute(), "");
    }
    if (element.needsEscaping()) {
      for (IAttribute attribute : tag.getAllAttributes()) {
        if (Attributes.needsEscaping(attribute)) {
          handler.setAttribute(
              attribute.getAttributeCompleteName(), LiteralCalls.escape(attribute.getValue()));
        }
      }
    }
  }
}
