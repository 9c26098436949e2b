package dev.sconce.generator.internal.page;

import dev.sconce.generator.internal.Report;
import dev.sconce.generator.internal.data.Document;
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
import org.jspecify.annotations.Nullable;

/** The items for which a template with {@code each} makes a page. */
final class Items {
  static final String EACH = "each";
  static final String PER_PAGE = "per-page";
  static final Pattern FIELD = Pattern.compile("\\[([\\w-]+)]");

  private static final String GROUP_BY = "group-by";

  /** A step of a path such as {@code collections['posts/**']} or {@code data.shop.lamps}. */
  private static final Pattern STEP = Pattern.compile("\\[['\"](.*?)['\"]]|[^.\\[]+");

  private Items() {}

  /**
   * Finds them in {@code scope}, or throws a {@link FaultException}.
   *
   * @return a list for each run of numbered pages; without {@code per-page}, for each item
   */
  static List<List<Map<?, ?>>> of(
      Document template, Map<String, ?> scope, ItemGroups groups, Report report) {
    List<Map<?, ?>> items = list(template, scope);
    boolean paged = template.values().containsKey(PER_PAGE);
    if (!template.values().containsKey(GROUP_BY)) {
      return paged
          ? List.of(batches(Map.of("items", items), template))
          : items.stream().map(List::<Map<?, ?>>of).toList();
    }
    String field = template.text(GROUP_BY);
    if (!items.isEmpty() && items.stream().noneMatch(item -> item.containsKey(field))) {
      report.add(
          template.warning(
              GROUP_BY,
              "No item of %s has \"%s\", so this makes no page."
                  .formatted(template.text(EACH), field),
              Spelling.hint(
                  field,
                  items.stream()
                      .flatMap(item -> item.keySet().stream())
                      .map(String::valueOf)
                      .distinct()
                      .toList())));
    }
    return groups.of(items, field).stream()
        .map(group -> paged ? batches(group, template) : List.<Map<?, ?>>of(group))
        .toList();
  }

  private static List<Map<?, ?>> list(Document template, Map<String, ?> scope) {
    List<Map<?, ?>> items = new ArrayList<>();
    Object found = find(template, scope);
    if (found instanceof List<?> list) {
      list.forEach(item -> items.add(asMap(item)));
    } else if (found instanceof Map<?, ?> map && found != scope) {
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
          "\"%s\" is neither a list nor a map.".formatted(template.text(EACH)),
          "Name one that is.");
    }
    return items;
  }

  private static @Nullable Object find(Document template, Map<String, ?> scope) {
    Object found = scope;
    for (Matcher steps = STEP.matcher(template.text(EACH)); steps.find(); ) {
      String step = Objects.requireNonNullElse(steps.group(1), steps.group());
      Map<?, ?> map = found instanceof Map<?, ?> inner ? inner : Map.of();
      if (!map.containsKey(step)) {
        throw fault(
            template,
            EACH,
            "There is no \"%s\" for %s.".formatted(step, template.text(EACH)),
            MissingNames.hint(step, map));
      }
      found = map.get(step);
    }
    return found;
  }

  private static Map<?, ?> asMap(@Nullable Object item) {
    return item instanceof Map<?, ?> map ? map : Collections.singletonMap("value", item);
  }

  /** Copies of {@code whole}, each with some of its {@code items}. There is always one. */
  private static List<Map<?, ?>> batches(Map<?, ?> whole, Document template) {
    if (!(template.values().get(PER_PAGE) instanceof Integer size) || size < 1) {
      throw fault(
          template, PER_PAGE, "The value of per-page is not a count.", "Write it as per-page: 10.");
    }
    List<?> items = (List<?>) Objects.requireNonNull(whole.get("items"));
    int count = Math.max(1, (items.size() - 1) / size + 1);
    List<Map<?, ?>> all = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Map<Object, Object> batch = new TreeMap<>(whole);
      batch.put("items", items.subList(i * size, Math.min(items.size(), (i + 1) * size)));
      batch.putAll(Map.of("number", i + 1, "count", count, "total", items.size()));
      all.add(batch);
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
                    MissingNames.hint(field.group(1), item));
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

  private static FaultException fault(Document template, String key, String message, String hint) {
    return new FaultException(template.error(key, message, hint));
  }
}
