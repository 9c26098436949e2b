package dev.sconce.compiler.internal.scope;

import dev.sconce.runtime.NameKind;
import java.util.Map;

/**
 * The names and values that a module exports to code and to other modules.
 *
 * @param names by kind, each name as written to its generated one; for a class, that is followed by
 *     the classes that it composes, space-separated
 */
public record Exports(Map<NameKind, Map<String, String>> names, Map<String, String> values) {
  public static final Exports NONE = new Exports(Map.of(), Map.of());

  public Map<String, String> classes() {
    return names.getOrDefault(NameKind.CLASS, Map.of());
  }

  /** A generated name without those that it composes. */
  public static String own(String generated) {
    int space = generated.indexOf(' ');
    return space < 0 ? generated : generated.substring(0, space);
  }
}
