package dev.sconce.thymeleaf.internal.component;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.sconce.support.FaultCode;
import dev.sconce.support.Json;
import dev.sconce.thymeleaf.internal.template.PropType;
import dev.sconce.thymeleaf.internal.template.Usage;
import java.net.URI;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAmount;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Serializes values as JSON for scripts. It accepts only plain data, so that an entity's getters
 * cannot leak into a page by accident.
 */
public final class ScriptData {
  private static final int MAX_DEPTH = 32;

  private final Usage usage;
  private final String subject;

  private ScriptData(Usage usage, String subject) {
    this.usage = usage;
    this.subject = subject;
  }

  /**
   * The value as JSON.
   *
   * @param subject what to call the value in a fault's message
   */
  public static String json(Usage usage, String subject, @Nullable Object value) {
    return new ScriptData(usage, subject).json(value, 0);
  }

  private String json(@Nullable Object value, int depth) {
    if (value == null || value instanceof Boolean) {
      return String.valueOf(value);
    }
    if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      return number.toString();
    }
    if (value instanceof CharSequence
        || value instanceof Character
        || value instanceof Enum<?>
        || value instanceof TemporalAccessor
        || value instanceof TemporalAmount
        || value instanceof UUID
        || value instanceof URI) {
      return quote(value.toString());
    }
    if (value instanceof Date date) {
      return quote(iso(date));
    }
    if (value instanceof Optional<?> optional) {
      return json(optional.orElse(null), depth);
    }
    if (depth < MAX_DEPTH && PropType.MAP.convert(value) instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(one -> quote(String.valueOf(one.getKey())) + ":" + json(one.getValue(), depth + 1))
          .collect(joining(",", "{", "}"));
    }
    if (depth < MAX_DEPTH && PropType.LIST.convert(value) instanceof List<?> list) {
      return list.stream().map(item -> json(item, depth + 1)).collect(joining(",", "[", "]"));
    }
    usage.fault(
        FaultCode.PROP_TYPE,
        "",
        "%s holds a %s, which cannot be sent to a script."
            .formatted(subject, value.getClass().getSimpleName()),
        "Give texts, finite numbers, booleans, dates, lists, maps and records, or declare the prop server-only.");
    return "null";
  }

  /** JDBC's date and time are no instants, and print in ISO 8601 already. */
  @SuppressWarnings("JavaUtilDate") // Entities still have such dates.
  private static String iso(Date date) {
    try {
      return date.toInstant().toString();
    } catch (UnsupportedOperationException e) {
      return date.toString();
    }
  }

  static String quote(String text) {
    return new String(Json.write(text), UTF_8);
  }
}
