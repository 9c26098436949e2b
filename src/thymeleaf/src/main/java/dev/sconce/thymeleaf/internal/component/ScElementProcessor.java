package dev.sconce.thymeleaf.internal.component;

import dev.sconce.thymeleaf.internal.template.Directive;
import dev.sconce.thymeleaf.internal.template.Render;
import dev.sconce.thymeleaf.internal.template.Usage;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.exceptions.TemplateProcessingException;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.AbstractProcessor;
import org.thymeleaf.processor.element.IElementTagProcessor;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.processor.element.MatchingAttributeName;
import org.thymeleaf.processor.element.MatchingElementName;
import org.thymeleaf.templatemode.TemplateMode;

/** A processor of every element whose name begins with {@code sc:}. */
abstract class ScElementProcessor extends AbstractProcessor implements IElementTagProcessor {
  private static final MatchingElementName SC_ELEMENTS =
      MatchingElementName.forAllElementsWithPrefix(TemplateMode.HTML, Directive.PREFIX);

  ScElementProcessor(int precedence) {
    super(TemplateMode.HTML, precedence);
  }

  abstract void process(Usage usage, IElementTagStructureHandler handler);

  @Override
  public final void process(
      ITemplateContext context, IProcessableElementTag tag, IElementTagStructureHandler handler) {
    try {
      process(Render.of(context).usage(tag, null), handler);
    } catch (TemplateProcessingException e) {
      if (!e.hasTemplateName()) {
        e.setTemplateName(tag.getTemplateName());
      }
      if (!e.hasLineAndCol()) {
        e.setLineAndCol(tag.getLine(), tag.getCol());
      }
      throw e;
    }
  }

  @Override
  public final MatchingElementName getMatchingElementName() {
    return SC_ELEMENTS;
  }

  @Override
  public final @Nullable MatchingAttributeName getMatchingAttributeName() {
    return null;
  }
}
