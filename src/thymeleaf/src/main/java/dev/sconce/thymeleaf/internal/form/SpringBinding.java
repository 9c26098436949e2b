package dev.sconce.thymeleaf.internal.form;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.spring6.context.IThymeleafBindStatus;
import org.thymeleaf.spring6.util.FieldUtils;
import org.thymeleaf.spring6.util.SpringSelectedValueComparator;

/**
 * What Spring knows of one property of a form's object. Only this class names Spring's, and it is
 * loaded only in a render that Spring began, so Spring stays optional.
 */
final class SpringBinding {
  /** An error of a field, by its name; or of the whole object, with an empty name. */
  record Violation(String field, String message) {}

  private final IThymeleafBindStatus status;

  private SpringBinding(IThymeleafBindStatus status) {
    this.status = status;
  }

  /** The binding that {@code th:field} would take from this expression, here. */
  static Optional<SpringBinding> of(ITemplateContext context, String expression) {
    return Optional.ofNullable(FieldUtils.getBindStatus(context, expression))
        .map(SpringBinding::new);
  }

  /** All errors of the {@code th:object} in force. */
  static List<Violation> violations(ITemplateContext context) {
    return FieldUtils.detailedErrors(context).stream()
        .map(one -> new Violation(one.isGlobal() ? "" : one.getFieldName(), one.getMessage()))
        .toList();
  }

  /** The whole path, from the model's attribute on: {@code order.lines[0].count}. */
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
