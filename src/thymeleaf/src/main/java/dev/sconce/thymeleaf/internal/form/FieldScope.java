package dev.sconce.thymeleaf.internal.form;

import dev.sconce.thymeleaf.internal.template.Attributes;
import dev.sconce.thymeleaf.internal.template.Component;
import dev.sconce.thymeleaf.internal.template.Controls;
import dev.sconce.thymeleaf.internal.template.Element;
import dev.sconce.thymeleaf.internal.template.Render;
import dev.sconce.thymeleaf.internal.template.Usage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.IProcessor;
import org.thymeleaf.processor.element.AbstractElementTagProcessor;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.templatemode.TemplateMode;

/**
 * Finds a field's controls while its component is rendered, including those in slots and nested
 * components.
 *
 * @param receivers the controls that receive the caller's attributes, and therefore the field. If
 *     there are none, the component is a group, and any control in it without a name of its own may
 *     be bound
 */
public record FieldScope(BoundField field, List<Element> receivers) {
  private static final String VARIABLE = "sconce:field";

  /**
   * Runs after a control has the caller's attributes, and before Spring's {@code th:field} (1700).
   */
  private static final int PRECEDENCE = 1200;

  /** The input types that take no user input. */
  private static final Set<String> NON_EDITABLE_TYPES =
      Set.of("hidden", "submit", "reset", "button", "image");

  /** Makes a field the current one inside the component that replaces the tag. */
  public static void open(
      BoundField field, Component component, IElementTagStructureHandler handler) {
    handler.setLocalVariable(VARIABLE, new FieldScope(field, Controls.of(component).receivers()));
  }

  /** The field of an enclosing component, if this component contains its control. */
  public static Optional<BoundField> inherited(Usage call, Component component) {
    return call.context().getVariable(VARIABLE) instanceof FieldScope scope
            && !scope.field.isComplete()
            && Controls.of(component).any()
            && scope.appliesTo(call)
        ? Optional.of(scope.field)
        : Optional.empty();
  }

  private boolean appliesTo(Usage usage) {
    if (!receivers.isEmpty()) {
      return receivers.contains(usage.element());
    }
    return field.matches(usage.tag())
        && !Attributes.elementName(usage.tag()).equals("button")
        && !NON_EDITABLE_TYPES.contains(BoundField.type(usage.tag()));
  }

  /** The processors that bind the controls, keep their ids and name them in a summary. */
  public static List<IProcessor> processors() {
    List<IProcessor> all = new ArrayList<>(ErrorSummaries.processors());
    Controls.ELEMENTS.forEach(element -> all.add(new Binder(element)));
    all.add(new Binder("button"));
    all.add(new FieldSuffix.Carrier(PRECEDENCE));
    return all;
  }

  private static final class Binder extends AbstractElementTagProcessor {
    Binder(String element) {
      super(TemplateMode.HTML, null, element, false, null, false, PRECEDENCE);
    }

    @Override
    protected void doProcess(
        ITemplateContext context, IProcessableElementTag tag, IElementTagStructureHandler handler) {
      if (context.getVariable(VARIABLE) instanceof FieldScope scope
          && scope.appliesTo(Render.of(context).usage(tag, null))) {
        scope.field.bind(tag, handler);
      }
    }
  }
}
