package dev.sconce.thymeleaf.internal.component;

import dev.sconce.thymeleaf.internal.template.Attributes;
import dev.sconce.thymeleaf.internal.template.Directive;
import dev.sconce.thymeleaf.internal.template.Render;
import dev.sconce.thymeleaf.internal.template.Usage;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.element.AbstractElementTagProcessor;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.standard.expression.NoOpToken;
import org.thymeleaf.standard.expression.StandardExpressionExecutionContext;
import org.thymeleaf.standard.processor.StandardConditionalFixedValueTagProcessor;
import org.thymeleaf.templatemode.TemplateMode;
import org.thymeleaf.util.EvaluationUtils;

/**
 * The caller's {@code th:} attributes that do more than set a text, and so must run on the real
 * element: {@code th:action} adds a CSRF token to a form, and a false {@code th:disabled} removes
 * an attribute. Each is evaluated in the caller's scope, and written again on the element.
 */
public final class Instructions {
  private static final Set<String> NEED_THE_ELEMENT = Set.of("action", "method", "errorclass");
  private static final Set<String> SWITCHES =
      Set.of(StandardConditionalFixedValueTagProcessor.ATTR_NAMES);

  /** Holds the values for the element. Written into an expression, they could be evaluated. */
  private static final String VARIABLE = "sconcePassedOn";

  private final Map<String, @Nullable Object> values = new LinkedHashMap<>();

  /** Takes the attribute {@code th:name} of a component's tag if it is one, and says whether. */
  boolean take(Usage usage, String name, IElementTagStructureHandler handler) {
    if (!NEED_THE_ELEMENT.contains(name) && !SWITCHES.contains(name)) {
      return false;
    }
    Object value = Arguments.result(usage, StandardExpressionExecutionContext.NORMAL);
    if (value instanceof NoOpToken) {
      return true;
    }
    if (SWITCHES.contains(name) && EvaluationUtils.evaluateAsBoolean(value)) {
      Attributes.set(handler, name, name);
    } else {
      handler.removeAttribute(name);
      values.put(name, value);
    }
    return true;
  }

  /** The text that an instruction will give the attribute {@code name}, if any. */
  Optional<String> text(String name) {
    return SWITCHES.contains(name)
        ? Optional.empty()
        : Optional.ofNullable(values.get(name)).map(Object::toString);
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
   * Runs on the elements that have the attribute {@code sc:marker}: after {@code th:if} and {@code
   * th:with} (600), and before the tag of a nested component is read (650).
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
          .ifPresent(own -> own.instruct(Render.of(context).usage(tag, null), root, handler));
    }
  }
}
