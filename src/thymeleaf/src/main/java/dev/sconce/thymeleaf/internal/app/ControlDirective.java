package dev.sconce.thymeleaf.internal.app;

import dev.sconce.support.app.Frame;
import dev.sconce.thymeleaf.internal.style.StyleDirectives;
import dev.sconce.thymeleaf.internal.template.Attributes;
import dev.sconce.thymeleaf.internal.template.Directive;
import dev.sconce.thymeleaf.internal.template.Render;
import dev.sconce.thymeleaf.internal.template.Usage;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.IModelFactory;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.element.AbstractElementTagProcessor;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.templatemode.TemplateMode;
import org.unbescape.html.HtmlEscape;

/** {@code sc:bind-value}: shows a view's value in a control, whose edits the script sends back. */
public final class ControlDirective {

  /** After all that can set a control's type, name or value, a component's caller included. */
  private static final int PRECEDENCE = StyleDirectives.PRECEDENCE + 40;

  private static final String NOTE = "data-sconce-value";
  private static final String BOUND = "sconce:bound";
  private static final String CHOICE = "sconce:choice";

  /**
   * Only leaves a note, because on a component's tag the control is not yet known. {@link Controls}
   * acts on the element where the note ends up.
   */
  public static final Directive DIRECTIVE =
      new Directive.OnTag("bind-value", ValueDirectives.PRECEDENCE + 3, ControlDirective::read);

  private record Bound(Usage usage, Optional<Object> value) {}

  private ControlDirective() {}

  private static Consumer<IElementTagStructureHandler> read(Usage usage) {
    if (!usage.element().isCall()) {
      isControl(usage, usage.tag());
    }
    Binding binding = Binding.read(usage, usage.value());
    return handler -> {
      Attributes.set(handler, NOTE, binding.path().orElse(""));
      handler.setLocalVariable(BOUND, new Bound(usage, binding.scalar()));
    };
  }

  /** Reports a tag that is not. */
  private static boolean isControl(Usage usage, IProcessableElementTag tag) {
    boolean control = List.of("input", "textarea", "select").contains(name(tag));
    if (!control) {
      usage.misplaced(
          "Put it on an <input>, a <textarea> or a <select>, or on a component that gives one its attributes.");
    }
    return control;
  }

  private static String name(IProcessableElementTag tag) {
    return tag.getElementCompleteName().toLowerCase(Locale.ROOT);
  }

  /** Gives a bound control its value. */
  public static final class Controls extends AbstractElementTagProcessor {
    public Controls() {
      super(TemplateMode.HTML, null, null, false, NOTE, false, PRECEDENCE);
    }

    @Override
    protected void doProcess(
        ITemplateContext context, IProcessableElementTag tag, IElementTagStructureHandler handler) {
      Usage here = Render.of(context).usage(tag, null);
      if (context.getVariable(BOUND) instanceof Bound bound
          && !here.element().isCall()
          && isControl(bound.usage(), tag)) {
        String type =
            name(tag).equals("input") ? attribute(tag, "type").toLowerCase(Locale.ROOT) : name(tag);
        if (attribute(tag, NOTE).isEmpty()) {
          handler.removeAttribute(NOTE);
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
        && !attribute(tag, "data-sconce-attr").contains("[\"name\",")) {
      usage.misplaced("Give it a name, which its events will have.");
    } else if (type.equals("checkbox")) {
      IProcessableElementTag written = control.element().tag();
      if (written.hasAttribute("sc", "bind-if") || written.hasAttribute("sc", "bind-each")) {
        usage.misplaced("Move sc:bind-if or sc:bind-each to an element around the checkbox.");
      }
      IModelFactory factory = usage.context().getModelFactory();
      handler.insertBefore(factory.createModel(factory.createText(marker(tag))));
    }
  }

  private static String marker(IProcessableElementTag checkbox) {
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
      case "select" -> handler.setLocalVariable(CHOICE, text);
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
    IAttribute attribute = tag.getAttribute(name);
    return attribute == null ? "" : Attributes.text(attribute);
  }

  /** Selects the option that has the value of a bound {@code <select>}. */
  public static final class Options extends AbstractElementTagProcessor {
    public Options() {
      super(TemplateMode.HTML, null, "option", false, null, false, PRECEDENCE);
    }

    @Override
    protected void doProcess(
        ITemplateContext context, IProcessableElementTag tag, IElementTagStructureHandler handler) {
      if (context.getVariable(CHOICE) instanceof String choice) {
        toggle(
            handler,
            "selected",
            tag.hasAttribute("value") && attribute(tag, "value").equals(choice));
      }
    }
  }
}
