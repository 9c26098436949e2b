package dev.sconce.thymeleaf.internal.component;

import dev.sconce.thymeleaf.internal.template.Attributes;
import dev.sconce.thymeleaf.internal.template.Directive;
import dev.sconce.thymeleaf.internal.template.Render;
import dev.sconce.thymeleaf.internal.template.Usage;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.element.AbstractElementTagProcessor;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.standard.expression.Assignation;
import org.thymeleaf.standard.expression.AssignationUtils;
import org.thymeleaf.standard.expression.NoOpToken;
import org.thymeleaf.standard.expression.StandardExpressionExecutionContext;
import org.thymeleaf.standard.processor.StandardConditionalFixedValueTagProcessor;
import org.thymeleaf.templatemode.TemplateMode;
import org.thymeleaf.util.EvaluationUtils;

/**
 * The caller's {@code th:} attributes that do more than set a string, and so must be processed on
 * the element that receives them: {@code th:action} adds a CSRF token to a form, and a false {@code
 * th:disabled} removes an attribute. Each is evaluated in the caller's scope, and then written on
 * that element as a {@code th:} attribute again.
 */
public final class DeferredAttributes {
  private static final String APPEND = "attrappend";
  private static final String PREPEND = "attrprepend";
  private static final Set<String> NEED_THE_ELEMENT = Set.of("action", "method", "errorclass");
  private static final Set<String> BOOLEAN_ATTRIBUTES =
      Set.of(StandardConditionalFixedValueTagProcessor.ATTR_NAMES);

  /** The context variable for the values. Written into an expression, they could inject code. */
  private static final String VARIABLE = "sconcePassedOn";

  private final Map<String, @Nullable Object> values = new LinkedHashMap<>();

  /**
   * For {@code attrappend} and {@code attrprepend}, the names of the attributes that each extends.
   */
  private final Map<String, Set<String>> extended = new HashMap<>();

  /**
   * Takes {@code th:name} from a component's tag if it must be deferred, and returns whether it
   * did.
   */
  boolean take(Usage usage, String name, IElementTagStructureHandler handler) {
    if (name.equals(APPEND) || name.equals(PREPEND)) {
      extended.put(name, targets(usage));
      return false;
    }
    if (!NEED_THE_ELEMENT.contains(name) && !BOOLEAN_ATTRIBUTES.contains(name)) {
      return false;
    }
    Object value = Arguments.evaluateOrNoOp(usage, StandardExpressionExecutionContext.NORMAL);
    if (value instanceof NoOpToken) {
      return true;
    }
    if (BOOLEAN_ATTRIBUTES.contains(name) && EvaluationUtils.evaluateAsBoolean(value)) {
      Attributes.set(handler, name, name);
    } else {
      handler.removeAttribute(name);
      values.put(name, value);
    }
    return true;
  }

  /**
   * The attributes that a {@code th:attrappend} or {@code th:attrprepend} extends, except those
   * that the tag also sets and those that are merged anyway.
   */
  private static Set<String> targets(Usage usage) {
    Set<String> names = new HashSet<>();
    for (Assignation pair :
        AssignationUtils.parseAssignationSequence(usage.context(), usage.value(), false)) {
      String name =
          String.valueOf(pair.getLeft().execute(usage.context())).toLowerCase(Locale.ROOT);
      if (!usage.tag().hasAttribute(name)
          && !usage.tag().hasAttribute("th", name)
          && !Forwarding.isMerged(name)) {
        names.add(name);
      }
    }
    return names;
  }

  /**
   * The caller's value, appended or prepended to the element's own if the caller asked for that.
   */
  @Nullable String joined(IProcessableElementTag element, String name, @Nullable String text) {
    boolean after = extended.getOrDefault(APPEND, Set.of()).contains(name);
    if (text == null || !(after || extended.getOrDefault(PREPEND, Set.of()).contains(name))) {
      return text;
    }
    String own = Attributes.text(element, name).orElse("");
    return after ? own + text : text + own;
  }

  /** The value that the attribute {@code name} will get, if it is deferred and not boolean. */
  Optional<String> text(String name) {
    return BOOLEAN_ATTRIBUTES.contains(name)
        ? Optional.empty()
        : Optional.ofNullable(values.get(name)).map(Object::toString);
  }

  boolean isEmpty() {
    return values.isEmpty();
  }

  void writeOn(IElementTagStructureHandler handler, Predicate<String> wanted) {
    for (String name : values.keySet()) {
      if (wanted.test(name)) {
        handler.setLocalVariable(VARIABLE, values);
        Attributes.set(handler, "th:" + name, "${%s['%s']}".formatted(VARIABLE, name));
      }
    }
  }

  /**
   * Writes deferred attributes on the elements that have a marker directive. It runs after {@code
   * th:if} and {@code th:with} (600), and before a nested component's arguments are read (650).
   */
  public static final class Writer extends AbstractElementTagProcessor {
    private final boolean root;

    public Writer(Directive marker) {
      super(TemplateMode.HTML, Directive.PREFIX, null, false, marker.name(), true, 640);
      root = marker.equals(ComponentDirectives.ROOT);
    }

    @Override
    protected void doProcess(
        ITemplateContext context, IProcessableElementTag tag, IElementTagStructureHandler handler) {
      Instance.at(context)
          .ifPresent(own -> own.writeDeferred(Render.of(context).usage(tag, null), root, handler));
    }
  }
}
