package dev.sconce.thymeleaf.internal.template;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.exceptions.TemplateProcessingException;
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
      case MAP ->
          value instanceof Record record
              ? components(record)
              : value instanceof Map<?, ?> ? value : null;
      case ANY -> value;
    };
  }

  /**
   * A record's components by name, but for those that are kept out of JSON. It is null if the
   * record's module does not let them be read.
   */
  private static @Nullable Map<String, @Nullable Object> components(Record record) {
    Map<String, @Nullable Object> map = new LinkedHashMap<>();
    for (RecordComponent component : record.getClass().getRecordComponents()) {
      Method accessor = component.getAccessor();
      if (!accessor.trySetAccessible()) {
        return null;
      }
      if (Arrays.stream(accessor.getAnnotations())
          .noneMatch(one -> one.annotationType().getSimpleName().equals("JsonIgnore"))) {
        try {
          map.put(component.getName(), accessor.invoke(record));
        } catch (ReflectiveOperationException e) {
          throw new TemplateProcessingException(accessor + " failed.", e);
        }
      }
    }
    return map;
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
