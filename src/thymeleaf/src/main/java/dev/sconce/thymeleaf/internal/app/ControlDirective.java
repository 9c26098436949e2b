package dev.sconce.thymeleaf.internal.app;

import dev.sconce.support.app.Frame;
import dev.sconce.thymeleaf.internal.style.StyleDirectives;
import dev.sconce.thymeleaf.internal.template.Attributes;
import dev.sconce.thymeleaf.internal.template.Controls;
import dev.sconce.thymeleaf.internal.template.Directive;
import dev.sconce.thymeleaf.internal.template.Render;
import dev.sconce.thymeleaf.internal.template.Usage;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.model.IModelFactory;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.IProcessor;
import org.thymeleaf.processor.element.AbstractElementTagProcessor;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.templatemode.TemplateMode;
import org.unbescape.html.HtmlEscape;

/**
 * {@code sc:bind-value}: shows a value of the view in a control, whose edits go back to the app.
 */
public final class ControlDirective {

  /** Runs after everything that can set a control's type, name or value, including forwarding. */
  private static final int PRECEDENCE = StyleDirectives.PRECEDENCE + 40;

  private static final String BOUND_PATH = "data-sconce-value";
  private static final String BOUND = "sconce:bound";
  private static final String SELECTED_VALUE = "sconce:choice";

  /**
   * Only writes the path into an attribute, because on a component's tag the control is not yet
   * known. {@link ValueSetter} then processes the element that the attribute is forwarded to.
   */
  public static final Directive DIRECTIVE =
      new Directive.OnTag("bind-value", ValueDirectives.PRECEDENCE + 3, ControlDirective::read);

  private record Bound(Usage usage, Optional<Object> value) {}

  private ControlDirective() {}

  /** The processors that write bound values into controls. */
  public static List<IProcessor> processors() {
    return List.of(new ValueSetter(), new OptionSelector());
  }

  private static Consumer<IElementTagStructureHandler> read(Usage usage) {
    if (!usage.element().isCall()) {
      requireControl(usage, usage.tag());
    }
    Binding binding = Binding.read(usage, usage.value());
    return handler -> {
      Attributes.set(handler, BOUND_PATH, binding.path().orElse(""));
      handler.setLocalVariable(BOUND, new Bound(usage, binding.scalar()));
    };
  }

  /** Whether the tag is a form control. If it is not, reports the binding as misplaced. */
  private static boolean requireControl(Usage usage, IProcessableElementTag tag) {
    boolean control = Controls.ELEMENTS.contains(Attributes.elementName(tag));
    if (!control) {
      usage.misplaced(
          "Put it on an <input>, a <textarea> or a <select>, or on a component that gives one its attributes.");
    }
    return control;
  }

  /** Gives a bound control its value. */
  private static final class ValueSetter extends AbstractElementTagProcessor {
    ValueSetter() {
      super(TemplateMode.HTML, null, null, false, BOUND_PATH, false, PRECEDENCE);
    }

    @Override
    protected void doProcess(
        ITemplateContext context, IProcessableElementTag tag, IElementTagStructureHandler handler) {
      Usage here = Render.of(context).usage(tag, null);
      if (context.getVariable(BOUND) instanceof Bound bound
          && !here.element().isCall()
          && requireControl(bound.usage(), tag)) {
        String element = Attributes.elementName(tag);
        String type =
            element.equals("input") ? attribute(tag, "type").toLowerCase(Locale.ROOT) : element;
        if (attribute(tag, BOUND_PATH).isEmpty()) {
          handler.removeAttribute(BOUND_PATH);
        } else {
          connect(bound.usage(), here, type, handler);
        }
        bound.value().ifPresent(value -> show(tag, type, value, handler));
      }
    }
  }

  private static void connect(
      Usage usage, Usage control, String type, IElementTagStructureHandler handler) {
    IProcessableElementTag tag = control.tag();
    if (type.equals("file") || (type.equals("select") && tag.hasAttribute("multiple"))) {
      usage.misplaced("It binds one text or boolean. For several choices, use checkboxes.");
    } else if (!tag.hasAttribute("name")
        && !attribute(tag, ValueDirectives.BOUND_ATTRIBUTES).contains("[\"name\",")) {
      usage.misplaced("Give it a name, which its events will have.");
    } else if (type.equals("checkbox")) {
      IProcessableElementTag written = control.element().tag();
      if (written.hasAttribute("sc", "bind-if") || written.hasAttribute("sc", "bind-each")) {
        usage.misplaced("Move sc:bind-if or sc:bind-each to an element around the checkbox.");
      }
      IModelFactory factory = usage.context().getModelFactory();
      handler.insertBefore(factory.createModel(factory.createText(hiddenField(tag))));
    }
  }

  /** A browser does not submit an unchecked checkbox, so a hidden field says that it is there. */
  private static String hiddenField(IProcessableElementTag checkbox) {
    return "<input type=\"hidden\" name=\"%s\" value=\"%s\"%s>"
        .formatted(
            Frame.UNCHECKED_FIELD,
            HtmlEscape.escapeHtml4Xml(attribute(checkbox, "name")),
            checkbox.hasAttribute("disabled") ? " disabled" : "");
  }

  private static void show(
      IProcessableElementTag tag, String type, Object value, IElementTagStructureHandler handler) {
    String text = value.toString();
    switch (type) {
      case "checkbox" -> toggle(handler, "checked", !value.equals(false) && !text.isEmpty());
      case "radio" -> toggle(handler, "checked", attribute(tag, "value").equals(text));
      case "select" -> handler.setLocalVariable(SELECTED_VALUE, text);
      // HTML drops a line break that follows the opening tag.
      case "textarea" -> handler.setBody("\n" + HtmlEscape.escapeHtml4Xml(text), false);
      default -> Attributes.set(handler, "value", text);
    }
  }

  private static void toggle(IElementTagStructureHandler handler, String name, boolean on) {
    if (on) {
      Attributes.set(handler, name, "");
    } else {
      handler.removeAttribute(name);
    }
  }

  private static String attribute(IProcessableElementTag tag, String name) {
    return Attributes.text(tag, name).orElse("");
  }

  /** Selects the option that has the value of a bound {@code <select>}. */
  private static final class OptionSelector extends AbstractElementTagProcessor {
    OptionSelector() {
      super(TemplateMode.HTML, null, "option", false, null, false, PRECEDENCE);
    }

    @Override
    protected void doProcess(
        ITemplateContext context, IProcessableElementTag tag, IElementTagStructureHandler handler) {
      if (context.getVariable(SELECTED_VALUE) instanceof String choice) {
        toggle(
            handler,
            "selected",
            tag.hasAttribute("value") && attribute(tag, "value").equals(choice));
      }
    }
  }
}
