package dev.sconce.thymeleaf.internal.form;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.springframework.validation.BindingResult;
import org.springframework.validation.Errors;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.spring6.context.IThymeleafBindStatus;
import org.thymeleaf.spring6.util.FieldUtils;
import org.thymeleaf.spring6.util.SpringSelectedValueComparator;

/**
 * Spring's bind status for one property of a form's object. Only this class uses Spring's types,
 * and it is loaded only while Spring renders a view, so the dependency stays optional.
 */
final class SpringBinding {
  /** An error of the named field; or a global error, with an empty name. */
  record Violation(String field, String message) {}

  private final IThymeleafBindStatus status;

  private SpringBinding(IThymeleafBindStatus status) {
    this.status = status;
  }

  /** The binding that {@code th:field} would get from this expression in this context. */
  static Optional<SpringBinding> of(ITemplateContext context, String expression) {
    return Optional.ofNullable(FieldUtils.getBindStatus(context, expression))
        .map(SpringBinding::new);
  }

  /** All errors of the current {@code th:object}. */
  static List<Violation> violations(ITemplateContext context) {
    return FieldUtils.detailedErrors(context).stream()
        .map(one -> new Violation(one.isGlobal() ? "" : one.getFieldName(), one.getMessage()))
        .toList();
  }

  static boolean anyFieldErrors(ITemplateContext context) {
    return context.getVariableNames().stream()
        .filter(name -> name.startsWith(BindingResult.MODEL_KEY_PREFIX))
        .anyMatch(name -> context.getVariable(name) instanceof Errors all && all.hasFieldErrors());
  }

  /** The full path, starting with the model attribute: {@code order.lines[0].count}. */
  String path() {
    return status.getPath();
  }

  /** The control's name: {@code lines[0].count}. */
  String name() {
    return Objects.requireNonNullElse(status.getExpression(), "");
  }

  /** The messages of its errors, as plain text in the request's language. */
  List<String> errors() {
    return status.isError() ? List.of(status.getErrorMessages()) : List.of();
  }

  boolean isSelected(String value) {
    return SpringSelectedValueComparator.isSelected(status, value);
  }
}
