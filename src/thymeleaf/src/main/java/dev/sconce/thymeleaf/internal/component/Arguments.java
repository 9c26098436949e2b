package dev.sconce.thymeleaf.internal.component;

import static java.util.stream.Collectors.joining;

import dev.sconce.thymeleaf.internal.app.Alias;
import dev.sconce.thymeleaf.internal.app.ValueDirectives;
import dev.sconce.thymeleaf.internal.form.BoundField;
import dev.sconce.thymeleaf.internal.form.FormErrors;
import dev.sconce.thymeleaf.internal.template.Attributes;
import dev.sconce.thymeleaf.internal.template.Call;
import dev.sconce.thymeleaf.internal.template.Component;
import dev.sconce.thymeleaf.internal.template.ComponentDeclaration;
import dev.sconce.thymeleaf.internal.template.Pair;
import dev.sconce.thymeleaf.internal.template.Prop;
import dev.sconce.thymeleaf.internal.template.Usage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.exceptions.TemplateProcessingException;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.standard.expression.NoOpToken;
import org.thymeleaf.standard.expression.StandardExpressionExecutionContext;
import org.unbescape.html.HtmlEscape;

/** What a component's tag computes in its caller's scope, before Thymeleaf makes text of it. */
public final class Arguments {
  static final String VARIABLE = "sconce:arguments";

  /** Computed props, by name. */
  final Map<String, @Nullable Object> props = new HashMap<>();

  /** Bound props, by variable. */
  final Map<String, Alias> aliases = new HashMap<>();

  /** Finished HTML for the default slot. It is never read as a template. */
  @Nullable String content;

  /** When the island loads, if the tag says. */
  @Nullable String island;

  /** What {@code th:field} binds, if the tag has it. */
  @Nullable BoundField field;

  final Instructions instructions = new Instructions();

  /** Whether {@code th:errors} found none, so that the component is left out. */
  private boolean omitted;

  /** Whether the tag has been changed, or has an attribute that a later processor may act on. */
  private boolean unfinished;

  /** Reads the arguments, and gives the attributes that held them. */
  private List<IAttribute> read(
      Usage usage, ComponentDeclaration declaration, IElementTagStructureHandler handler) {
    List<IAttribute> taken = new ArrayList<>();
    for (IAttribute attribute : usage.tag().getAllAttributes()) {
      String prefix = Attributes.prefix(attribute);
      if (!prefix.isEmpty()
          && take(usage.at(attribute), prefix, Attributes.name(attribute), declaration, handler)) {
        taken.add(attribute);
      } else if (!Attributes.isPlain(attribute)) {
        unfinished = true;
      }
    }
    return taken;
  }

  /** Reads an attribute if it is an argument, and says whether nothing of it is left. */
  private boolean take(
      Usage usage,
      String prefix,
      String name,
      ComponentDeclaration declaration,
      IElementTagStructureHandler handler) {
    Prop prop = prefix.equals("th") ? declaration.prop(name) : null;
    if (prop != null) {
      Object value = evaluate(usage, StandardExpressionExecutionContext.NORMAL);
      if (value != null) {
        props.put(prop.name(), prop.accept(usage, value));
      }
      return true;
    }
    if (prefix.equals("th") && name.equals("text") && usage.tag().hasAttribute("th", "errors")) {
      // As on any element, the errors replace it.
      return true;
    }
    switch (prefix + ":" + name) {
      case "th:text" -> {
        Object text = evaluate(usage, StandardExpressionExecutionContext.NORMAL);
        content = text == null ? null : HtmlEscape.escapeHtml4Xml(text.toString());
      }
      case "th:utext" ->
          content =
              Objects.toString(
                  evaluate(usage, StandardExpressionExecutionContext.RESTRICTED), null);
      case "th:field" -> field = BoundField.read(usage, errorClasses(usage)).orElse(null);
      case "th:errors" -> showErrors(usage, handler);
      case "th:errorclass" -> {
        unfinished = true;
        // Those two read it. Without them, Spring finds the field by the element's name.
        return usage.tag().hasAttribute("th", "field")
            || usage.tag().hasAttribute("th", "errors")
            || instructions.take(usage, name, handler);
      }
      case "sc:bind-text" -> content = ValueDirectives.span(usage);
      case "sc:island" -> island = usage.value();
      case "sc:bind-attr" -> {
        return bind(usage, declaration, handler);
      }
      default -> {
        unfinished = true;
        return prefix.equals("th") && instructions.take(usage, name, handler);
      }
    }
    return true;
  }

  private void showErrors(Usage usage, IElementTagStructureHandler handler) {
    List<String> errors = FormErrors.of(usage);
    omitted = errors.isEmpty();
    unfinished = true;
    content = errors.stream().map(HtmlEscape::escapeHtml4Xml).collect(joining("<br />"));
    Attributes.addClasses(usage.tag(), handler, errorClasses(usage));
  }

  private static List<String> errorClasses(Usage usage) {
    IAttribute written = usage.tag().getAttribute("th", "errorclass");
    Object names =
        written == null
            ? null
            : evaluate(usage.at(written), StandardExpressionExecutionContext.NORMAL);
    return Attributes.words(Objects.toString(names, ""));
  }

  private boolean bind(
      Usage usage, ComponentDeclaration declaration, IElementTagStructureHandler handler) {
    List<String> others = new ArrayList<>();
    for (Pair pair : usage.pairs("title: hint, disabled: !ready")) {
      Prop prop = declaration.prop(pair.name());
      if (prop == null) {
        others.add(pair.name() + ": " + pair.value());
      } else {
        Alias alias = Alias.of(usage, pair.value());
        aliases.put(prop.variable(), alias);
        props.put(prop.name(), alias.value());
      }
    }
    if (!others.isEmpty()) {
      Attributes.set(handler, usage.name(), String.join(", ", others));
    }
    return others.isEmpty();
  }

  /** The value of an attribute's expression; null for the token that means "leave it". */
  static @Nullable Object evaluate(Usage usage, StandardExpressionExecutionContext mode) {
    Object value = result(usage, mode);
    return value instanceof NoOpToken ? null : value;
  }

  /** The value of an attribute's expression, which may be that token. */
  static @Nullable Object result(Usage usage, StandardExpressionExecutionContext mode) {
    try {
      return usage.render().evaluate(usage.value(), mode);
    } catch (TemplateProcessingException e) {
      IAttribute attribute = usage.attribute();
      if (attribute != null && !e.hasLineAndCol()) {
        e.setLineAndCol(attribute.getLine(), attribute.getCol());
      }
      throw e;
    }
  }

  /** Reads them after {@code th:with} (600), and ahead of all that sets attributes (700). */
  public static final class Reader extends OwnElementProcessor {
    public Reader() {
      super(650);
    }

    @Override
    void process(Usage usage, IElementTagStructureHandler handler) {
      if (!usage.element().isCall()) {
        return;
      }
      if (!usage.outline().has(usage.element())) {
        throw new TemplateProcessingException(
            usage.name() + " was made while rendering. Write a component's tag in a template.");
      }
      Call call = usage.outline().call(usage.element());
      call.faults().forEach(usage.pass()::fault);
      Component component = call.component();
      if (component == null || !call.faults().isEmpty()) {
        handler.removeElement();
        return;
      }
      Arguments arguments = new Arguments();
      List<IAttribute> taken = arguments.read(usage, component.declaration(), handler);
      if (arguments.omitted) {
        handler.removeElement();
      } else if (arguments.unfinished) {
        taken.forEach(attribute -> handler.removeAttribute(attribute.getAttributeCompleteName()));
        handler.setLocalVariable(VARIABLE, arguments);
      } else {
        // Taking attributes off a tag that is about to be replaced would be most of the work.
        Expansion.expand(usage, arguments, taken, handler);
      }
    }
  }
}
