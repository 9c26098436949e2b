package dev.sconce.thymeleaf.internal.template;

import dev.sconce.support.FaultCode;
import dev.sconce.support.Spelling;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One input of a component.
 *
 * @param variable its name in expressions and scripts: {@code iconOnly} for {@code icon-only}
 * @param javaType the class that its {@code type} names, for the check of whole templates; or empty
 * @param word the word that is its default, in the page's language; or empty
 * @param values the allowed values; if empty, any value of its type
 * @param bindable whether the component reads it through a binding, so that an app can update it
 * @param serverOnly whether it is left out of the props that the island's script receives
 */
public record Prop(
    String name,
    String variable,
    PropType type,
    String javaType,
    @Nullable String defaultValue,
    String word,
    List<String> values,
    boolean required,
    boolean bindable,
    boolean serverOnly,
    String description) {

  /** Its value in this render when the caller gives none. */
  public @Nullable Object absent(Render render) {
    return word.isEmpty() ? absent() : render.words().get(word);
  }

  private @Nullable Object absent() {
    if (defaultValue == null) {
      return type == PropType.BOOLEAN ? Boolean.FALSE : null;
    }
    return type.convert(defaultValue);
  }

  /** Converts a value to this prop's type. An invalid value is reported, and counts as absent. */
  public @Nullable Object accept(Usage usage, Object given) {
    Object value = type.convert(meaning(given));
    if (value == null) {
      String shown =
          given instanceof CharSequence
              ? "\"" + given + "\""
              : "a " + given.getClass().getSimpleName();
      usage.fault(
          FaultCode.PROP_TYPE,
          given.toString(),
          "The prop \"%s\" takes %s, not %s.".formatted(name, type.phrase(), shown),
          "For a computed value, write th:%s=\"${…}\".".formatted(name));
    } else if (!values.isEmpty() && !values.contains(value.toString())) {
      usage.fault(
          FaultCode.PROP_VALUE,
          value.toString(),
          "The prop \"%s\" does not allow \"%s\".".formatted(name, value),
          Spelling.hint(value.toString(), values));
    } else {
      return value;
    }
    return absent();
  }

  private Object meaning(Object given) {
    if (given instanceof Enum<?> constant && !values.contains(given.toString())) {
      // ON_SALE stands for on-sale, on_sale or onSale.
      String wanted = constant.name().replace("_", "");
      return values.stream()
          .filter(one -> one.replaceAll("[-_]", "").equalsIgnoreCase(wanted))
          .min(Comparator.comparing(one -> !one.equals(constant.name())))
          .map(Object.class::cast)
          .orElse(given);
    }
    // As in HTML, a boolean attribute may repeat its name.
    return type == PropType.BOOLEAN && name.equals(given) ? true : given;
  }
}
