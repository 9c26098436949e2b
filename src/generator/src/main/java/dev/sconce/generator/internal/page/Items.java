package dev.sconce.generator.internal.page;

import dev.sconce.generator.internal.data.Document;
import dev.sconce.generator.internal.data.PageKey;
import dev.sconce.generator.internal.report.Report;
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

/** Finds the items of a template with {@code each}, which makes a page for each of them. */
final class Items {
  /** A placeholder for a field of the item, such as {@code [slug]}. */
  static final Pattern FIELD = Pattern.compile("\\[([\\w-]+)]");

  /** A step of a path such as {@code collections['posts/**']} or {@code data.shop.lamps}. */
  private static final Pattern STEP = Pattern.compile("\\[['\"](.*?)['\"]]|[^.\\[]+");

  private Items() {}

  /**
   * Looks the items up in {@code scope}, or throws a {@link FaultException}.
   *
   * @return a list for each paginated series; without {@code per-page}, a list of one for each item
   */
  static List<List<Map<?, ?>>> of(
      Document template, Map<String, ?> scope, ItemGroups groups, Report report) {
    List<Map<?, ?>> items = list(template, scope);
    boolean paged = template.has(PageKey.PER_PAGE);
    if (!template.has(PageKey.GROUP_BY)) {
      return paged
          ? List.of(paginate(Map.of("items", items), template))
          : items.stream().map(List::<Map<?, ?>>of).toList();
    }
    String field = template.text(PageKey.GROUP_BY);
    if (!items.isEmpty() && items.stream().noneMatch(item -> item.containsKey(field))) {
      report.add(
          template.warning(
              PageKey.GROUP_BY,
              "No item of %s has \"%s\", so this makes no page."
                  .formatted(template.text(PageKey.EACH), field),
              Spelling.hint(
                  field,
                  items.stream()
                      .flatMap(item -> item.keySet().stream())
                      .map(String::valueOf)
                      .distinct()
                      .toList())));
    }
    return groups.of(items, field).stream()
        .map(group -> paged ? paginate(group, template) : List.<Map<?, ?>>of(group))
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
          PageKey.EACH,
          "\"%s\" is neither a list nor a map.".formatted(template.text(PageKey.EACH)),
          "Name one that is.");
    }
    return items;
  }

  private static @Nullable Object find(Document template, Map<String, ?> scope) {
    Object found = scope;
    for (Matcher steps = STEP.matcher(template.text(PageKey.EACH)); steps.find(); ) {
      String step = Objects.requireNonNullElse(steps.group(1), steps.group());
      Map<?, ?> map = found instanceof Map<?, ?> inner ? inner : Map.of();
      if (!map.containsKey(step)) {
        throw fault(
            template,
            PageKey.EACH,
            "There is no \"%s\" for %s.".formatted(step, template.text(PageKey.EACH)),
            MissingNames.hint(step, map));
      }
      found = map.get(step);
    }
    return found;
  }

  private static Map<?, ?> asMap(@Nullable Object item) {
    return item instanceof Map<?, ?> map ? map : Collections.singletonMap("value", item);
  }

  /**
   * Splits the {@code items} of {@code group} into pages, each a copy of it. There is at least one.
   */
  private static List<Map<?, ?>> paginate(Map<?, ?> group, Document template) {
    if (!(template.get(PageKey.PER_PAGE) instanceof Integer size) || size < 1) {
      throw fault(
          template,
          PageKey.PER_PAGE,
          "The value of per-page is not a count.",
          "Write it as per-page: 10.");
    }
    List<?> items = (List<?>) Objects.requireNonNull(group.get("items"));
    int count = Math.max(1, (items.size() - 1) / size + 1);
    List<Map<?, ?>> all = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Map<Object, Object> page = new TreeMap<>(group);
      page.put("items", items.subList(i * size, Math.min(items.size(), (i + 1) * size)));
      page.putAll(Map.of("number", i + 1, "count", count, "total", items.size()));
      all.add(page);
    }
    return all;
  }

  /**
   * Replaces each {@code [field]} in a route with the item's value. A missing field is an error.
   */
  static String route(String pattern, Map<?, ?> item, Document template) {
    return FIELD
        .matcher(pattern)
        .replaceAll(
            field -> {
              Object value = item.get(field.group(1));
              if (value == null || value instanceof Map || value instanceof List) {
                throw fault(
                    template,
                    PageKey.EACH,
                    "An item of %s has no text for %s."
                        .formatted(template.text(PageKey.EACH), field.group()),
                    MissingNames.hint(field.group(1), item));
              }
              return Matcher.quoteReplacement(value.toString());
            });
  }

  /** Replaces each {@code [field]} in a text with the item's value, if the item has that field. */
  static String fill(String text, Map<?, ?> item) {
    return FIELD
        .matcher(text)
        .replaceAll(
            field ->
                Matcher.quoteReplacement(
                    Objects.toString(item.get(field.group(1)), field.group())));
  }

  private static FaultException fault(Document template, PageKey key, String message, String hint) {
    return new FaultException(template.error(key, message, hint));
  }
}
