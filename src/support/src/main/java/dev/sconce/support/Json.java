package dev.sconce.support;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * JSON as maps, lists and plain values. Input of an unexpected shape throws an {@link
 * IllegalArgumentException}.
 */
public final class Json {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
          .build();

  private static final int MAX_PLAIN_DEPTH = 16;

  private Json() {}

  /** A streaming writer, for output that is too large to build as maps first. */
  public static JsonGenerator generator(OutputStream out) throws IOException {
    return FACTORY.createGenerator(out);
  }

  /** The UTF-8 text of a value. */
  public static byte[] write(Object value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator json = generator(bytes)) {
      write(json, value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static void write(JsonGenerator json, @Nullable Object value) throws IOException {
    if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        json.writeFieldName((String) entry.getKey());
        write(json, entry.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object item : list) {
        write(json, item);
      }
      json.writeEndArray();
    } else {
      json.writeObject(value);
    }
  }

  /**
   * The one value in a text of Sconce's own formats, which hold no null, no fraction and no number
   * beyond an int.
   */
  public static Object read(byte[] text) {
    try (JsonParser json = FACTORY.createParser(text)) {
      if (json.nextToken() == null) {
        throw new IllegalArgumentException("it is empty");
      }
      Object value = requireNonNull(value(json, MAX_PLAIN_DEPTH, true));
      if (json.nextToken() != null) {
        throw new IllegalArgumentException("more follows the JSON value");
      }
      return value;
    } catch (IOException e) {
      throw new IllegalArgumentException("it is not valid JSON", e);
    }
  }

  /**
   * The one value in any JSON text, with unmodifiable maps and lists, and fractions as {@code
   * BigDecimal}.
   *
   * @throws JsonProcessingException with the place of the fault
   */
  public static @Nullable Object readAny(String text, int maxDepth) throws JsonProcessingException {
    try (JsonParser json = FACTORY.createParser(text)) {
      json.nextToken();
      Object value = value(json, maxDepth, false);
      if (json.nextToken() != null) {
        throw new JsonParseException(json, "More follows the value");
      }
      return value;
    } catch (JsonProcessingException e) {
      throw e;
    } catch (IOException e) {
      throw new AssertionError("a string can be read", e);
    }
  }

  /**
   * The offset after the value that a text begins with, whatever follows; or -1 if it is malformed.
   */
  public static int endOfValue(String text) {
    try (JsonParser json = FACTORY.createParser(text)) {
      json.nextToken();
      json.skipChildren();
      return (int) json.currentLocation().getCharOffset();
    } catch (IOException malformed) {
      return -1;
    }
  }

  private static @Nullable Object value(JsonParser json, int depthLeft, boolean plain)
      throws IOException {
    JsonToken token = json.currentToken();
    if (token == null || (token.isStructStart() && depthLeft == 0)) {
      throw new JsonParseException(json, token == null ? "It is empty" : "It is nested too deeply");
    } else if (plain && (token == JsonToken.VALUE_NULL || token == JsonToken.VALUE_NUMBER_FLOAT)) {
      throw new IllegalArgumentException("it holds a null or a fraction");
    }
    return switch (token) {
      case START_ARRAY -> {
        List<@Nullable Object> list = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
          list.add(value(json, depthLeft - 1, plain));
        }
        yield Collections.unmodifiableList(list);
      }
      case START_OBJECT -> {
        Map<String, @Nullable Object> map = new LinkedHashMap<>();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
          json.nextToken();
          map.put(json.currentName(), value(json, depthLeft - 1, plain));
        }
        yield Collections.unmodifiableMap(map);
      }
      case VALUE_STRING -> json.getText();
      case VALUE_NUMBER_INT -> plain ? Integer.valueOf(json.getIntValue()) : json.getNumberValue();
      case VALUE_NUMBER_FLOAT -> json.getDecimalValue();
      case VALUE_NULL -> null;
      default -> json.getBooleanValue();
    };
  }

  /** {@code value} as an object; {@code what} names it in the message if it is not one. */
  public static Map<?, ?> object(@Nullable Object value, String what) {
    return as(Map.class, value, what + " must be an object");
  }

  /** {@code value} as an array. */
  public static List<?> array(@Nullable Object value, String what) {
    return as(List.class, value, what + " must be an array");
  }

  /** {@code value} as an array of strings. */
  public static List<String> strings(@Nullable Object value, String what) {
    return array(value, what).stream().map(item -> string(item, "each of " + what)).toList();
  }

  /** {@code value} as an object whose values are strings, sorted by key. */
  public static Map<String, String> stringMap(@Nullable Object value, String what) {
    Map<String, String> strings = new TreeMap<>();
    object(value, what)
        .forEach((key, item) -> strings.put((String) key, string(item, "each of " + what)));
    return strings;
  }

  /** {@code value} as a string. */
  public static String string(@Nullable Object value, String what) {
    return as(String.class, value, what + " must be a string");
  }

  private static <T> T as(Class<T> type, @Nullable Object value, String otherwise) {
    if (value == null || !type.isInstance(value)) {
      throw new IllegalArgumentException(otherwise);
    }
    return type.cast(value);
  }
}
