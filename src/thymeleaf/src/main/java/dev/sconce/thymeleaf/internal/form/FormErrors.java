package dev.sconce.thymeleaf.internal.form;

import dev.sconce.support.FaultCode;
import dev.sconce.thymeleaf.internal.template.Render;
import dev.sconce.thymeleaf.internal.template.Usage;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.spring6.naming.SpringContextVariableNames;

/** Spring's validation errors, for an error summary and for {@code th:errors} on a component. */
public final class FormErrors {
  /**
   * One error, as {@code #sc.errors()} returns it.
   *
   * @param id the id of its field; null for a global error
   * @param field the name of its field; null for a global error
   */
  public record Entry(@Nullable String id, @Nullable String field, String message) {}

  private FormErrors() {}

  /** The errors of the current {@code th:object}; empty outside one, or without Spring. */
  public static List<Entry> all(Render render) {
    ITemplateContext context = render.context();
    if (!hasBoundObject(context)) {
      return List.of();
    }
    return SpringBinding.violations(context).stream()
        .map(
            one ->
                one.field().isEmpty()
                    ? new Entry(null, null, one.message())
                    : new Entry(idOf(render, one.field()), one.field(), one.message()))
        .toList();
  }

  static boolean hasBoundObject(ITemplateContext context) {
    return isSpringView(context)
        && context.getVariable(SpringContextVariableNames.SPRING_BOUND_OBJECT_EXPRESSION) != null;
  }

  /** Whether any object in the view's model has an error in a field. */
  static boolean anyInModel(ITemplateContext context) {
    return isSpringView(context) && SpringBinding.anyFieldErrors(context);
  }

  private static @Nullable String idOf(Render render, String field) {
    return SpringBinding.of(render.context(), BoundField.expression('*', field))
        .map(FieldIds.of(render)::linkTo)
        .orElse(null);
  }

  /** The messages that {@code th:errors} asks for. */
  public static List<String> of(Usage usage) {
    return binding(usage).map(SpringBinding::errors).orElse(List.of());
  }

  /** The binding that the attribute's expression names; empty after a fault. */
  static Optional<SpringBinding> binding(Usage usage) {
    if (!isSpringView(usage.context())) {
      usage.fault(
          FaultCode.NO_SPRING,
          "",
          usage.name() + " works only in a view that Spring renders.",
          "Here, give the component its name, value and error as attributes.");
      return Optional.empty();
    }
    Optional<SpringBinding> binding = SpringBinding.of(usage.context(), usage.value());
    if (binding.isEmpty()) {
      usage.misplaced("Put the component inside an element that has th:object.");
    }
    return binding;
  }

  /** The compiler inlines Spring's constant, so this loads none of Spring's classes. */
  private static boolean isSpringView(ITemplateContext context) {
    return context.getVariable(SpringContextVariableNames.THYMELEAF_REQUEST_CONTEXT) != null;
  }
}
