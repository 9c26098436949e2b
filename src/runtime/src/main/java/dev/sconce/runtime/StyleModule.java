package dev.sconce.runtime;

import dev.sconce.runtime.internal.NameSearch;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** One compiled module's entry in a {@link Manifest}. Immutable. */
public final class StyleModule {
  private final String key;
  private final String sheet;
  private final List<String> uses;
  private final Map<NameKind, Map<String, String>> names = new EnumMap<>(NameKind.class);
  private final Map<String, String> values;

  /** An entry with the given parts, each described at its accessor. */
  public StyleModule(
      String key,
      String sheet,
      List<String> uses,
      Map<NameKind, Map<String, String>> names,
      Map<String, String> values) {
    this.key = key;
    this.sheet = sheet;
    this.uses = List.copyOf(uses);
    names.forEach((kind, ofKind) -> this.names.put(kind, sorted(ofKind)));
    this.values = sorted(values);
  }

  private static Map<String, String> sorted(Map<String, String> map) {
    return Collections.unmodifiableMap(new TreeMap<>(map));
  }

  /** The module's path under the styles folder, without its suffix: {@code forms/field}. */
  public String key() {
    return key;
  }

  /** The fingerprinted name of the file, beside the manifest, that holds this module's CSS. */
  public String sheet() {
    return sheet;
  }

  /** The keys of the modules that this one refers to. Their CSS must come before its own. */
  public List<String> uses() {
    return uses;
  }

  /** Each class as written, to its generated name and those that it composes, space-separated. */
  public Map<String, String> classes() {
    return names(NameKind.CLASS);
  }

  /** Each local name of one kind as written, to its generated name. */
  public Map<String, String> names(NameKind kind) {
    return names.getOrDefault(kind, Map.of());
  }

  /** What the module gives through {@code :export} and {@code @value}. */
  public Map<String, String> values() {
    return values;
  }

  /**
   * The text for a {@code class} attribute that applies the class written as {@code name}.
   *
   * @throws IllegalArgumentException naming the nearest class, if there is no such class
   */
  public String className(String name) {
    String generated = classes().get(name);
    if (generated == null) {
      throw new IllegalArgumentException(
          "The style module \"%s\" has no class \"%s\". %s"
              .formatted(key, name, NameSearch.hint(name, classes().keySet())));
    }
    return generated;
  }
}
