package dev.sconce.formats.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.sconce.support.Json;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.temporal.Temporal;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The data of app pages by route, as {@link BuiltSite#PAGES} holds it. An array's first item is a
 * type tag, so that a date comes back as a date: {@code ["list", 1, 2]}, {@code ["date", "…"]}.
 */
public final class PageDataJson {
  /** Deeper than a data file may nest, and shallow enough for a thread's stack. */
  private static final int MAX_DEPTH = 500;

  private PageDataJson() {}

  public static byte[] write(Map<String, BuiltSite.AppPage> pages) {
    Map<String, Object> all = new TreeMap<>();
    pages.forEach(
        (route, page) -> {
          PageData data = page.data();
          Map<String, @Nullable Object> one = new LinkedHashMap<>();
          one.put("locale", data.locale().toLanguageTag());
          one.put("stylesheets", data.stylesheets());
          one.put("messages", new TreeMap<>(data.messages()));
          one.put("variables", new TreeMap<>(data.variables()));
          all.put(route, one);
        });
    return Json.write(requireNonNull(tagged(all)));
  }

  private static @Nullable Object tagged(@Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      return mapValues(map, PageDataJson::tagged);
    } else if (value instanceof List<?> list) {
      return Stream.concat(Stream.of("list"), list.stream().map(PageDataJson::tagged)).toList();
    } else if (value instanceof Temporal) {
      return List.of(value instanceof LocalDate ? "date" : "time", value.toString());
    }
    return value instanceof BigDecimal ? List.of("decimal", value.toString()) : value;
  }

  private static Map<?, ?> mapValues(
      Map<?, ?> map, Function<@Nullable Object, @Nullable Object> change) {
    Map<Object, @Nullable Object> changed = new LinkedHashMap<>();
    map.forEach((key, item) -> changed.put(key, change.apply(item)));
    return Collections.unmodifiableMap(changed);
  }

  /** Reads what {@link #write(Map)} wrote, or throws {@link IllegalArgumentException}. */
  static Map<String, PageData> read(byte[] text) {
    Map<String, PageData> pages = new TreeMap<>();
    try {
      Json.object(untagged(Json.readAny(new String(text, UTF_8), MAX_DEPTH)), "it")
          .forEach(
              (route, page) ->
                  pages.put((String) route, page((String) route, Json.object(page, "a page"))));
    } catch (IOException | DateTimeException e) {
      throw new IllegalArgumentException("the data of its pages cannot be read", e);
    }
    return pages;
  }

  private static PageData page(String route, Map<?, ?> json) {
    Map<String, Object> variables = new HashMap<>();
    Json.object(json.get("variables"), "variables")
        .forEach((name, value) -> variables.put((String) name, value));
    return new PageData(
        route,
        variables,
        Locale.forLanguageTag(Json.string(json.get("locale"), "locale")),
        Json.stringMap(json.get("messages"), "messages"),
        Json.strings(json.get("stylesheets"), "stylesheets"));
  }

  private static @Nullable Object untagged(@Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      return mapValues(map, PageDataJson::untagged);
    } else if (value instanceof List<?> array) {
      String kind = Json.string(array.isEmpty() ? null : array.get(0), "an array's kind");
      return kind.equals("list")
          ? array.stream().skip(1).map(PageDataJson::untagged).toList()
          : scalar(kind, Json.string(array.size() < 2 ? null : array.get(1), kind));
    }
    return value;
  }

  private static Object scalar(String kind, String text) {
    return switch (kind) {
      case "date" -> LocalDate.parse(text);
      case "time" -> OffsetDateTime.parse(text);
      default -> new BigDecimal(text);
    };
  }
}
