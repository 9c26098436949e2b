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
 * Notes the collections and data files that one render asks for and that do not exist. A template
 * gets null for them, which would otherwise show as an empty list and nothing else.
 */
public final class MissingNames {
  private static final String OWNER = "\\b(?:collections|data)(?:\\.\\w+|\\[[^]]*])*?";

  private record Miss(String name, String message, String hint) {}

  private final Set<Miss> misses = ConcurrentHashMap.newKeySet();

  /** A view of the collections, or of a folder of data files, that notes each miss. */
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

  /** A sentence that offers the nearest of the keys. */
  static String hint(String name, Map<?, ?> map) {
    return map instanceof PageCollections collections
        ? collections.hint(name)
        : Spelling.hint(name, map.keySet().stream().map(String::valueOf).toList());
  }

  /**
   * A warning for each miss, at the place in the templates that spells its name. A name that is
   * computed, as in {@code data[page.lang]}, has no such place and is expected to miss at times.
   */
  public List<Fault> warnings(Supplier<List<SourceFile>> templates) {
    List<Fault> warnings = new ArrayList<>();
    for (Miss miss : misses) {
      String name = "(?:\\.|[\\[(]['\"])(" + Pattern.quote(miss.name()) + ")(?![\\w/-])";
      List<Span> places = places(OWNER + name, templates.get());
      // A local variable may stand for the collections or the data.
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
