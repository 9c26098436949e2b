package dev.sconce.compiler.internal.targets;

import dev.sconce.compiler.internal.css.Block;
import dev.sconce.compiler.internal.css.Kind;
import dev.sconce.compiler.internal.css.Token;
import dev.sconce.compiler.internal.css.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Rewrites values in the names of one vendor at a time. */
final class VendorNames {
  private static final List<String> VENDORS = List.of("-webkit-", "-moz-", "-ms-");

  /** Gives the aliases of the value at an index of a list, which may be a function's arguments. */
  @FunctionalInterface
  interface Lookup {
    List<String> aliases(List<Value> values, int index);
  }

  private VendorNames() {}

  /**
   * For each vendor that has an alias for any of the values, the values with its aliases
   * substituted.
   */
  static Map<String, List<Value>> byVendor(List<Value> values, Lookup lookup) {
    Map<String, List<Value>> variants = new LinkedHashMap<>();
    if (hasAlias(values, lookup)) {
      for (String vendor : VENDORS) {
        List<Value> renamed = rename(values, vendor, lookup);
        if (!renamed.equals(values)) {
          variants.put(vendor, renamed);
        }
      }
    }
    return variants;
  }

  private static boolean hasAlias(List<Value> values, Lookup lookup) {
    for (int i = 0; i < values.size(); i++) {
      if (!lookup.aliases(values, i).isEmpty()
          || (values.get(i) instanceof Block block && hasAlias(block.values(), lookup))) {
        return true;
      }
    }
    return false;
  }

  private static List<Value> rename(List<Value> values, String vendor, Lookup lookup) {
    List<Value> renamed = new ArrayList<>(values.size());
    for (int i = 0; i < values.size(); i++) {
      Token name = values.get(i).first();
      for (String alias : lookup.aliases(values, i)) {
        if (alias.startsWith(vendor)) {
          name = name.with(name.kind(), name.is(Kind.FUNCTION) ? alias + "(" : alias);
        }
      }
      renamed.add(
          values.get(i) instanceof Block block
              ? new Block(name, rename(block.values(), vendor, lookup), block.closed())
              : name);
    }
    return renamed;
  }
}
