package dev.sconce.thymeleaf.internal.form;

import dev.sconce.thymeleaf.internal.template.Attributes;
import dev.sconce.thymeleaf.internal.template.Prop;
import dev.sconce.thymeleaf.internal.template.PropType;
import dev.sconce.thymeleaf.internal.template.Usage;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.element.IElementTagStructureHandler;

/**
 * One {@code th:field} on a component's tag, in one render. It tracks which controls it has bound,
 * and whether a component has received its id and its errors.
 */
public final class BoundField {
  private static final Set<String> CHOICES = Set.of("checkbox", "radio");

  /** A field has either one control, or any number of checkboxes and radio buttons. */
  private enum Bound {
    NOTHING,
    CHOICES,
    ONE_CONTROL
  }

  private final SpringBinding binding;
  private final FieldIds ids;
  private final List<String> errorClasses;
  private Bound bound = Bound.NOTHING;
  private boolean idGiven;
  private boolean errorsGiven;

  private BoundField(SpringBinding binding, FieldIds ids, List<String> errorClasses) {
    this.binding = binding;
    this.ids = ids;
    this.errorClasses = errorClasses;
  }

  /**
   * Evaluates the attribute in the caller's scope; empty after a fault.
   *
   * @param errorClasses the classes of {@code th:errorclass}, for the controls of a field with
   *     errors
   */
  public static Optional<BoundField> read(Usage usage, List<String> errorClasses) {
    return FormErrors.binding(usage)
        .map(binding -> new BoundField(binding, FieldIds.of(usage.render()), errorClasses));
  }

  /**
   * Wraps a path as an expression. It may contain a user's map key, which must not be evaluated.
   */
  static String expression(char sigil, String path) {
    return sigil + "{" + Attributes.escapePreprocessing(path) + "}";
  }

  /**
   * The value for a prop that the caller did not give, or null. Among nested components, the id and
   * the errors go to the first one that declares the prop.
   */
  public @Nullable Object valueOf(Prop prop) {
    if (prop.name().equals("name")) {
      return binding.name();
    }
    if (prop.name().equals("id") && !idGiven) {
      idGiven = true;
      return ids.take(binding);
    }
    if (prop.name().equals("error") && !errorsGiven && !binding.errors().isEmpty()) {
      errorsGiven = true;
      return prop.type() == PropType.LIST ? binding.errors() : String.join("\n", binding.errors());
    }
    return null;
  }

  /** The prefix of the ids of a component that has no id itself. It is as stable as the field's. */
  public String idPrefix(String component) {
    return ids.prefix(binding, component);
  }

  /** The id that an error summary already links to, if no element has it yet. */
  public Optional<String> takeReservedId() {
    return ids.takeReserved(binding);
  }

  /** Whether a tag has no {@code th:field} of its own, and has either no name or this field's. */
  boolean matches(IProcessableElementTag tag) {
    return !tag.hasAttribute("th", "field")
        && Attributes.text(tag, "name").map(binding.name()::equals).orElse(true);
  }

  boolean isComplete() {
    return bound == Bound.ONE_CONTROL;
  }

  /**
   * Prepares a control for Spring's processors, which run next, unless the field is already bound.
   */
  void bind(IProcessableElementTag control, IElementTagStructureHandler handler) {
    boolean button = Attributes.elementName(control).equals("button");
    boolean choice = button || CHOICES.contains(type(control));
    if (choice ? isComplete() : bound != Bound.NOTHING) {
      return;
    }
    bound = choice ? Bound.CHOICES : Bound.ONE_CONTROL;
    String id =
        Attributes.text(control, "id")
            .filter(own -> !own.isBlank())
            .orElseGet(() -> choice ? ids.next(binding) : ids.take(binding));
    Attributes.set(handler, "id", id);
    ids.recordRendered(binding, id);
    if (button) {
      // Spring does not bind buttons. One that acts as a radio button gets aria-pressed.
      boolean chosen = Attributes.text(control, "value").filter(binding::isSelected).isPresent();
      Attributes.set(handler, "name", binding.name());
      setState(handler, "aria-pressed", String.valueOf(chosen));
      return;
    }
    Attributes.set(handler, "th:field", expression('$', binding.path()));
    if (!binding.errors().isEmpty()) {
      setState(handler, "aria-invalid", "true");
      Attributes.addClasses(control, handler, errorClasses);
    }
  }

  /** Also removes the template's {@code th:aria-…}, which would later overwrite the value. */
  private static void setState(IElementTagStructureHandler handler, String name, String value) {
    handler.removeAttribute("th", name);
    Attributes.set(handler, name, value);
  }

  static String type(IProcessableElementTag control) {
    return Attributes.text(control, "type").orElse("").toLowerCase(Locale.ROOT);
  }
}
