package dev.sconce.generator.internal.page;

import dev.sconce.generator.internal.data.SiteData;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.SourceFile;
import dev.sconce.support.Span;
import dev.sconce.support.Spelling;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Records the collections and data files that one render reads but that do not exist. The template
 * gets null for them, so a misspelt name would otherwise only show as an empty list.
 */
public final class MissingNames {
  /** Matches the start of an expression such as {@code data.shop['lamps']}. */
  private static final String PATH_PREFIX = "\\b(?:collections|data)(?:\\.\\w+|\\[[^]]*])*?";

  private record Miss(String name, String message, String hint) {}

  private final Set<Miss> misses = ConcurrentHashMap.newKeySet();

  /** A view of the collections, or of a folder of data files, that records each failed lookup. */
  Map<String, @Nullable Object> watch(Map<String, ?> names, String message) {
    return new AbstractMap<>() {
      @Override
      public @Nullable Object get(Object key) {
        Object value = key instanceof String ? names.get(key) : null;
        if (value == null && key instanceof String name && !names.containsKey(name)) {
          misses.add(new Miss(name, message.formatted(name), hint(name, names)));
        }
        return value instanceof SiteData.Folder folder ? watch(folder, message) : value;
      }

      @Override
      public boolean containsKey(Object key) {
        return key instanceof String && names.containsKey(key);
      }

      @Override
      public Set<Map.Entry<String, @Nullable Object>> entrySet() {
        return Collections.<String, @Nullable Object>unmodifiableMap(names).entrySet();
      }
    };
  }

  public boolean isEmpty() {
    return misses.isEmpty();
  }

  /** A hint that suggests the key closest to {@code name}. */
  static String hint(String name, Map<?, ?> map) {
    return map instanceof PageCollections collections
        ? collections.hint(name)
        : Spelling.hint(name, map.keySet().stream().map(String::valueOf).toList());
  }

  /**
   * A warning for each failed lookup, wherever the templates have the name as a literal. A computed
   * name, as in {@code data[page.lang]}, is expected to be missing at times and gets no warning.
   */
  public List<Fault> warnings(Supplier<List<SourceFile>> templates) {
    List<Fault> warnings = new ArrayList<>();
    for (Miss miss : misses) {
      String name = "(?:\\.|[\\[(]['\"])(" + Pattern.quote(miss.name()) + ")(?![\\w/-])";
      List<Span> places = places(PATH_PREFIX + name, templates.get());
      // A local variable may be an alias of the collections or the data.
      (places.isEmpty() ? places(name, templates.get()) : places)
          .forEach(
              place ->
                  warnings.add(place.warning(FaultCode.UNKNOWN_NAME, miss.message(), miss.hint())));
    }
    return warnings;
  }

  private static List<Span> places(String regex, List<SourceFile> templates) {
    Pattern written = Pattern.compile(regex);
    return templates.stream()
        .flatMap(
            template ->
                written
                    .matcher(template.text())
                    .results()
                    .map(found -> template.span(found.start(1), found.end(1))))
        .toList();
  }
}
