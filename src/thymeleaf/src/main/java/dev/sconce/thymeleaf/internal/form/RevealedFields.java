package dev.sconce.thymeleaf.internal.form;

import dev.sconce.thymeleaf.internal.template.Attributes;
import dev.sconce.thymeleaf.internal.template.Controls;
import java.util.List;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.IProcessor;
import org.thymeleaf.processor.element.AbstractElementTagProcessor;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.templatemode.TemplateMode;

/**
 * Renders {@code required} as {@code data-sconce-required} inside the kit's {@code <sc:revealed>}
 * and a confirmation that submits, whose scripts put it back. With JavaScript off, a required
 * control would block its form even while it is hidden.
 */
public final class RevealedFields {
  private static final String VARIABLE = "sconce:revealed";

  /** Runs after {@code th:required} (1000), and after a control has its caller's attributes. */
  private static final int PRECEDENCE = 1200;

  private RevealedFields() {}

  public static List<IProcessor> processors() {
    return List.of(
        new Container("data-sconce-revealed"), new Container("data-while-open"), new Requirement());
  }

  private static final class Container extends AbstractElementTagProcessor {
    Container(String attribute) {
      super(TemplateMode.HTML, null, null, false, attribute, false, PRECEDENCE);
    }

    @Override
    protected void doProcess(
        ITemplateContext context, IProcessableElementTag tag, IElementTagStructureHandler handler) {
      handler.setLocalVariable(VARIABLE, true);
    }
  }

  private static final class Requirement extends AbstractElementTagProcessor {
    Requirement() {
      super(TemplateMode.HTML, null, null, false, "required", false, PRECEDENCE);
    }

    @Override
    protected void doProcess(
        ITemplateContext context, IProcessableElementTag tag, IElementTagStructureHandler handler) {
      if (context.containsVariable(VARIABLE)
          && Controls.ELEMENTS.contains(Attributes.elementName(tag))) {
        handler.removeAttribute("required");
        handler.setAttribute("data-sconce-required", "");
      }
    }
  }
}
