package dev.sconce.thymeleaf.internal.dialect;

import dev.sconce.thymeleaf.internal.template.Directive;
import dev.sconce.thymeleaf.internal.template.Origins;
import dev.sconce.thymeleaf.internal.template.Render;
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

/** Marks a template's tags with their {@link Origins}, before any dialect sees them. */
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
    T marked = render.isReadingOutline() ? tag : render.origins().mark(tag, first);
    first = false;
    return marked;
  }

  /** Takes the marks off again, after all that needs them. */
  static final class Removal extends AbstractProcessor implements IElementTagProcessor {
    private static final MatchingAttributeName OWN =
        MatchingAttributeName.forAllAttributesWithPrefix(TemplateMode.HTML, Directive.PREFIX);

    Removal() {
      super(TemplateMode.HTML, Integer.MAX_VALUE);
    }

    @Override
    public void process(
        ITemplateContext context, IProcessableElementTag tag, IElementTagStructureHandler handler) {
      for (IAttribute attribute : tag.getAllAttributes()) {
        if (Origins.isMark(attribute)) {
          handler.removeAttribute(attribute.getAttributeCompleteName());
        }
      }
    }

    @Override
    public @Nullable MatchingElementName getMatchingElementName() {
      return null;
    }

    @Override
    public MatchingAttributeName getMatchingAttributeName() {
      return OWN;
    }
  }
}
