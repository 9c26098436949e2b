package dev.sconce.thymeleaf.internal.dialect;

import dev.sconce.thymeleaf.internal.template.Directive;
import dev.sconce.thymeleaf.internal.template.Render;
import dev.sconce.thymeleaf.internal.template.TagOrigins;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.AbstractTemplateHandler;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.IOpenElementTag;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.model.IStandaloneElementTag;
import org.thymeleaf.processor.AbstractProcessor;
import org.thymeleaf.processor.element.IElementTagProcessor;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.processor.element.MatchingAttributeName;
import org.thymeleaf.processor.element.MatchingElementName;
import org.thymeleaf.templatemode.TemplateMode;

/**
 * Marks tags with their {@link TagOrigins}, before any dialect sees them, in templates that use
 * Sconce.
 */
public final class OriginMarks extends AbstractTemplateHandler {
  private boolean first = true;

  @Override
  public void handleOpenElement(IOpenElementTag tag) {
    super.handleOpenElement(mark(tag));
  }

  @Override
  public void handleStandaloneElement(IStandaloneElementTag tag) {
    super.handleStandaloneElement(mark(tag));
  }

  private <T extends IProcessableElementTag> T mark(T tag) {
    Render render = Render.of(getContext());
    T marked =
        render.isReadingOutline() || !render.outlineOf(tag).usesSconce()
            ? tag
            : render
                .origins()
                .mark(tag, first && !getContext().getTemplateData().hasTemplateSelectors());
    first = false;
    return marked;
  }

  /** Removes the markers from a tag, once every other processor has read them. */
  static final class Removal extends AbstractProcessor implements IElementTagProcessor {
    Removal() {
      super(TemplateMode.HTML, Integer.MAX_VALUE);
    }

    @Override
    public @Nullable MatchingElementName getMatchingElementName() {
      return null;
    }

    @Override
    public MatchingAttributeName getMatchingAttributeName() {
      return MatchingAttributeName.forAllAttributesWithPrefix(TemplateMode.HTML, Directive.PREFIX);
    }

    @Override
    public void process(
        ITemplateContext context, IProcessableElementTag tag, IElementTagStructureHandler handler) {
      for (IAttribute attribute : tag.getAllAttributes()) {
        if (TagOrigins.isMarker(attribute)) {
          handler.removeAttribute(attribute.getAttributeCompleteName());
        }
      }
    }
  }
}
