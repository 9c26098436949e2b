package dev.sconce.thymeleaf.internal.template;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.util.EvaluationUtils;

/** The types that a prop can have. Each prints as it is written in a declaration. */
public enum PropType {
  STRING("a text"),
  BOOLEAN("true or false"),
  INTEGER("a whole number"),
  NUMBER("a number"),
  LIST("a list"),
  MAP("a map"),
  ANY("anything");

  private final String phrase;

  PropType(String phrase) {
    this.phrase = phrase;
  }

  public String phrase() {
    return phrase;
  }

  /** Converts a literal or computed value to this type; null if it cannot be converted. */
  public @Nullable Object convert(Object value) {
    return switch (this) {
      case STRING ->
          value instanceof Map<?, ?> || LIST.convert(value) != null ? null : value.toString();
      case BOOLEAN ->
          switch (value.toString()) {
            case "", "true" -> true;
            case "false" -> false;
            default -> null;
          };
      case INTEGER, NUMBER -> number(value);
      case LIST ->
          value instanceof Collection<?> || value.getClass().isArray()
              ? EvaluationUtils.evaluateAsList(value)
              : null;
      case MAP -> value instanceof Map<?, ?> ? value : null;
      case ANY -> value;
    };
  }

  private @Nullable Object number(Object value) {
    try {
      BigDecimal number = new BigDecimal(value.toString().strip());
      if (this == NUMBER) {
        return number;
      }
      long whole = number.longValueExact();
      return whole == (int) whole ? (Object) (int) whole : (Object) whole;
    } catch (NumberFormatException | ArithmeticException e) {
      return null;
    }
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
