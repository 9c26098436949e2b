package dev.sconce.generator.internal.page;

import dev.sconce.generator.internal.data.Document;
import dev.sconce.generator.internal.markdown.Markdown;
import dev.sconce.support.FaultException;
import dev.sconce.support.Spelling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The items for which a template with {@code each} makes a page. */
final class Items {
  static final String EACH = "each";
  static final Pattern FIELD = Pattern.compile("\\[([\\w-]+)]");

  private static final String GROUP_BY = "group-by";
  private static final String PER_PAGE = "per-page";

  private Items() {}

  /** Finds them in {@code scope}, or throws a {@link FaultException}. */
  static List<Map<?, ?>> of(Document template, Map<String, ?> scope) {
    List<Map<?, ?>> items = new ArrayList<>();
    Object found = find(template, scope);
    if (found instanceof List<?> list) {
      list.forEach(item -> items.add(asMap(item)));
    } else if (found instanceof Map<?, ?> map) {
      map.forEach(
          (key, item) -> {
            Map<Object, @Nullable Object> keyed = new LinkedHashMap<>(asMap(item));
            keyed.putIfAbsent("key", key);
            items.add(keyed);
          });
    } else {
      throw fault(
          template,
          EACH,
          template.text(EACH) + " is neither a list nor a map.",
          "Name one that is.");
    }
    if (template.values().containsKey(GROUP_BY) && template.values().containsKey(PER_PAGE)) {
      throw fault(
          template, PER_PAGE, "Groups cannot be split into pages.", "Remove per-page or group-by.");
    } else if (template.values().containsKey(GROUP_BY)) {
      return groups(items, template.text(GROUP_BY));
    }
    return template.values().containsKey(PER_PAGE) ? batches(items, template) : items;
  }

  private static @Nullable Object find(Document template, Map<String, ?> scope) {
    Object found = scope;
    for (String step : template.text(EACH).split("\\.", -1)) {
      Map<?, ?> map = found instanceof Map<?, ?> inner ? inner : Map.of();
      if (!map.containsKey(step)) {
        throw fault(
            template,
            EACH,
            "There is no \"%s\" for %s.".formatted(step, template.text(EACH)),
            hint(step, map));
      }
      found = map.get(step);
    }
    return found;
  }

  private static Map<?, ?> asMap(@Nullable Object item) {
    return item instanceof Map<?, ?> map ? map : Collections.singletonMap("value", item);
  }

  /** Values that differ only in case are one group. C and C++ are two, and clash in the open. */
  private static List<Map<?, ?>> groups(List<Map<?, ?>> items, String field) {
    Map<String, List<Map<?, ?>>> groups = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (Map<?, ?> item : items) {
      Object value = item.get(field);
      Stream<?> names = value instanceof List<?> list ? list.stream() : Stream.ofNullable(value);
      names
          .map(String::valueOf)
          .distinct()
          .forEach(name -> groups.computeIfAbsent(name, unused -> new ArrayList<>()).add(item));
    }
    List<Map<?, ?>> all = new ArrayList<>();
    groups.forEach(
        (name, members) ->
            all.add(
                new TreeMap<>(
                    Map.of("name", name, "slug", Markdown.slug(name), "items", members))));
    return all;
  }

  private static List<Map<?, ?>> batches(List<Map<?, ?>> items, Document template) {
    if (!(template.values().get(PER_PAGE) instanceof Integer size) || size < 1) {
      throw fault(
          template, PER_PAGE, "The value of per-page is not a count.", "Write it as per-page: 10.");
    }
    int count = (items.size() - 1) / size + 1;
    List<Map<?, ?>> all = new ArrayList<>();
    for (int i = 0; i < Math.max(1, count); i++) {
      List<Map<?, ?>> batch = items.subList(i * size, Math.min(items.size(), (i + 1) * size));
      all.add(new TreeMap<>(Map.of("number", i + 1, "count", Math.max(1, count), "items", batch)));
    }
    return all;
  }

  /** A route with each {@code [field]} replaced by the item's. */
  static String route(String pattern, Map<?, ?> item, Document template) {
    return FIELD
        .matcher(pattern)
        .replaceAll(
            field -> {
              Object value = item.get(field.group(1));
              if (value == null || value instanceof Map || value instanceof List) {
                throw fault(
                    template,
                    EACH,
                    "An item of %s has no text for %s."
                        .formatted(template.text(EACH), field.group()),
                    hint(field.group(1), item));
              }
              return Matcher.quoteReplacement(value.toString());
            });
  }

  /** A text with each {@code [field]} that the item has replaced. */
  static String fill(String text, Map<?, ?> item) {
    return FIELD
        .matcher(text)
        .replaceAll(
            field ->
                Matcher.quoteReplacement(
                    Objects.toString(item.get(field.group(1)), field.group())));
  }

  private static String hint(String name, Map<?, ?> map) {
    return Spelling.hint(name, map.keySet().stream().map(String::valueOf).toList());
  }

  private static FaultException fault(Document template, String key, String message, String hint) {
    return new FaultException(template.error(key, message, hint));
  }
}
