package dev.sconce.check;

import dev.sconce.check.internal.type.Type;
import dev.sconce.check.internal.type.Types;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The types of values that are at hand, as a site's data is. */
final class DataTypes {
  private static final int MAX_DEPTH = 12;

  /** Many pages share one large value, which is read once. */
  private final IdentityHashMap<Object, Type> known = new IdentityHashMap<>();

  /** The type that all these values have. A map has each key that any of them has. */
  Type of(String path, List<Object> values) {
    return values.size() == 1
        ? known.computeIfAbsent(values.get(0), unused -> of(path, values, 0))
        : of(path, values, 0);
  }

  private static Type of(String path, List<Object> values, int depth) {
    if (values.isEmpty() || depth > MAX_DEPTH) {
      return new Type.Unknown("only a site's data files give types");
    }
    Set<Type> options = new LinkedHashSet<>();
    Map<String, List<Object>> byKey = new TreeMap<>();
    List<Object> elements = new ArrayList<>();
    for (Object value : values) {
      if (value instanceof Map<?, ?> map) {
        map.forEach(
            (key, inner) ->
                add(byKey.computeIfAbsent(String.valueOf(key), first -> new ArrayList<>()), inner));
      } else if (value instanceof Collection<?> collection) {
        collection.forEach(element -> add(elements, element));
      } else if (value instanceof ViewCheck.DataFolder folder) {
        Map<String, Type> files = new TreeMap<>();
        folder
            .files()
            .forEach(
                (name, file) -> files.put(name, of(path + "." + name, List.of(file), depth + 1)));
        options.add(new Type.Shape(path, files));
        // This accepts any other name, and adds nothing to the type of a known one.
        options.add(Type.of("java/util/Map", Types.STRING, Types.NULL));
      } else {
        options.add(Type.of(value.getClass().getName().replace('.', '/')));
      }
    }
    if (values.stream().anyMatch(Collection.class::isInstance)) {
      options.add(Type.listOf(of(path + "[]", elements, depth + 1)));
    }
    if (values.stream().anyMatch(Map.class::isInstance)) {
      options.add(
          byKey.isEmpty() ? new Type.Unknown("the data is empty") : shape(path, byKey, depth));
    }
    return Type.union(options);
  }

  /** A map that holds only maps is a table whose rows have names, so the rows share one type. */
  private static Type shape(String path, Map<String, List<Object>> byKey, int depth) {
    Map<String, Type> keys = new TreeMap<>();
    List<Object> all = byKey.values().stream().flatMap(List::stream).toList();
    if (byKey.size() > 1 && all.stream().allMatch(Map.class::isInstance)) {
      Type row = of(path + ".*", all, depth + 1);
      byKey.keySet().forEach(key -> keys.put(key, row));
    } else {
      byKey.forEach((key, inner) -> keys.put(key, of(path + "." + key, inner, depth + 1)));
    }
    return new Type.Shape(path, keys);
  }

  private static void add(List<Object> values, @Nullable Object value) {
    if (value != null) {
      values.add(value);
    }
  }
}
