package dev.sconce.thymeleaf.internal.component;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.sconce.support.FaultCode;
import dev.sconce.support.Json;
import dev.sconce.thymeleaf.internal.template.PropType;
import dev.sconce.thymeleaf.internal.template.Usage;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.Map;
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
        || value instanceof TemporalAccessor) {
      return quote(value.toString());
    }
    if (depth < MAX_DEPTH && value instanceof Map<?, ?> map) {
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
        "Give texts, finite numbers, booleans, lists and maps, or declare the prop server-only.");
    return "null";
  }

  static String quote(String text) {
    return new String(Json.write(text), UTF_8);
  }
}
