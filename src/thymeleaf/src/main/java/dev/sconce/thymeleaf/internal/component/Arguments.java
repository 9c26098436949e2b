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
import dev.sconce.thymeleaf.internal.template.Directive;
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

/**
 * The arguments on a component's tag. They are evaluated in the caller's scope, before Thymeleaf
 * would turn them into strings.
 */
public final class Arguments {
  static final String VARIABLE = "sconce:arguments";

  /** What {@link #take} did with an attribute. */
  private enum Disposition {
    /** It was read, and the tag was not changed. */
    TAKEN,
    /** It was read, and the tag may have been changed through the handler. */
    TAKEN_AND_TAG_CHANGED,
    /** It stays on the tag, for a later processor. */
    LEFT
  }

  /** Computed props, by name. */
  final Map<String, @Nullable Object> props = new HashMap<>();

  /** Bound props, by variable. */
  final Map<String, Alias> aliases = new HashMap<>();

  /** Rendered HTML for the default slot. It is never processed as a template. */
  @Nullable String content;

  /** The trigger that {@code sc:island} gives, if the tag has it. */
  @Nullable String island;

  /** The field that {@code th:field} binds, if the tag has it. */
  @Nullable BoundField field;

  final DeferredAttributes deferred = new DeferredAttributes();

  /** Whether {@code th:errors} found no errors, so that the component is not rendered. */
  private boolean omitted;

  /** Reads the arguments, and expands the tag now unless later processors have work to do on it. */
  private void read(
      Usage usage, ComponentDeclaration declaration, IElementTagStructureHandler handler) {
    List<IAttribute> taken = new ArrayList<>();
    boolean canExpandNow = true;
    for (IAttribute attribute : usage.tag().getAllAttributes()) {
      if (!Attributes.isPlain(attribute)) {
        Disposition disposition = take(usage, attribute, declaration, handler);
        canExpandNow &= disposition == Disposition.TAKEN;
        if (disposition != Disposition.LEFT) {
          taken.add(attribute);
        }
      }
    }
    if (omitted) {
      handler.removeElement();
    } else if (canExpandNow) {
      // Removing an attribute copies the tag, which is wasted on one that is about to be replaced.
      Expansion.expand(usage, this, taken, handler);
    } else {
      taken.forEach(attribute -> handler.removeAttribute(attribute.getAttributeCompleteName()));
      handler.setLocalVariable(VARIABLE, this);
    }
  }

  /** Reads a dialect's attribute if it is an argument. */
  private Disposition take(
      Usage tag,
      IAttribute attribute,
      ComponentDeclaration declaration,
      IElementTagStructureHandler handler) {
    Usage usage = tag.at(attribute);
    String name = Attributes.name(attribute);
    return switch (Attributes.prefix(attribute)) {
      case "th" -> takeStandard(usage, name, declaration.prop(name), handler);
      case Directive.PREFIX -> takeDirective(usage, name, declaration, handler);
      default -> Disposition.LEFT;
    };
  }

  /** Reads {@code th:name}. A prop of that name has priority over Thymeleaf's meaning. */
  private Disposition takeStandard(
      Usage usage, String name, @Nullable Prop prop, IElementTagStructureHandler handler) {
    if (prop != null) {
      Object value = evaluate(usage, StandardExpressionExecutionContext.NORMAL);
      if (value != null) {
        props.put(prop.name(), prop.accept(usage, value));
      }
      return Disposition.TAKEN;
    }
    return switch (name) {
      case "text" -> {
        // As on any element, th:errors overrides th:text.
        if (!usage.tag().hasAttribute("th", "errors")) {
          Object text = evaluate(usage, StandardExpressionExecutionContext.NORMAL);
          content = text == null ? null : HtmlEscape.escapeHtml4Xml(text.toString());
        }
        yield Disposition.TAKEN;
      }
      case "utext" -> {
        content =
            Objects.toString(evaluate(usage, StandardExpressionExecutionContext.RESTRICTED), null);
        yield Disposition.TAKEN;
      }
      case "field" -> {
        field = BoundField.read(usage, errorClasses(usage)).orElse(null);
        yield Disposition.TAKEN;
      }
      case "errors" -> showErrors(usage, handler);
      // th:field and th:errors read it. Without them, Spring finds the field by the element's name.
      case "errorclass" ->
          usage.tag().hasAttribute("th", "field") || usage.tag().hasAttribute("th", "errors")
              ? Disposition.TAKEN
              : defer(usage, name, handler);
      default -> defer(usage, name, handler);
    };
  }

  /** Reads {@code sc:name}. */
  private Disposition takeDirective(
      Usage usage,
      String name,
      ComponentDeclaration declaration,
      IElementTagStructureHandler handler) {
    return switch (name) {
      case "bind-text" -> {
        content = ValueDirectives.span(usage);
        yield Disposition.TAKEN;
      }
      case "island" -> {
        island = usage.value();
        yield Disposition.TAKEN;
      }
      case "bind-attr" -> bind(usage, declaration, handler);
      default -> Disposition.LEFT;
    };
  }

  private Disposition defer(Usage usage, String name, IElementTagStructureHandler handler) {
    return deferred.take(usage, name, handler)
        ? Disposition.TAKEN_AND_TAG_CHANGED
        : Disposition.LEFT;
  }

  private Disposition showErrors(Usage usage, IElementTagStructureHandler handler) {
    List<String> errors = FormErrors.of(usage);
    omitted = errors.isEmpty();
    content = errors.stream().map(HtmlEscape::escapeHtml4Xml).collect(joining("<br />"));
    Attributes.addClasses(usage.tag(), handler, errorClasses(usage));
    return Disposition.TAKEN_AND_TAG_CHANGED;
  }

  private static List<String> errorClasses(Usage usage) {
    IAttribute written = usage.tag().getAttribute("th", "errorclass");
    Object names =
        written == null
            ? null
            : evaluate(usage.at(written), StandardExpressionExecutionContext.NORMAL);
    return Attributes.words(Objects.toString(names, ""));
  }

  /** Takes the pairs of {@code sc:bind-attr} that name props, and leaves the others on the tag. */
  private Disposition bind(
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
    if (others.isEmpty()) {
      return Disposition.TAKEN;
    }
    Attributes.set(handler, usage.name(), String.join(", ", others));
    return Disposition.LEFT;
  }

  /** The value of an attribute's expression; null for Thymeleaf's no-op token, {@code _}. */
  static @Nullable Object evaluate(Usage usage, StandardExpressionExecutionContext mode) {
    Object value = evaluateOrNoOp(usage, mode);
    return value instanceof NoOpToken ? null : value;
  }

  /** The value of an attribute's expression, which may be the no-op token. */
  static @Nullable Object evaluateOrNoOp(Usage usage, StandardExpressionExecutionContext mode) {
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

  /** Reads arguments after {@code th:with} (600), and before the attribute setters (700). */
  public static final class Reader extends ScElementProcessor {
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
      new Arguments().read(usage, component.declaration(), handler);
    }
  }
}
