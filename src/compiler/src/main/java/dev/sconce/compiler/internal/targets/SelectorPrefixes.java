package dev.sconce.compiler.internal.targets;

import dev.sconce.compiler.internal.css.Value;
import java.util.Collection;
import java.util.List;

/** The prefixed forms of a selector. */
record SelectorPrefixes(BrowserTargets targets) {
  /** The selector list once for each vendor that has its own name for a part of it. */
  Collection<List<Value>> copies(List<Value> selector) {
    return VendorNames.byVendor(selector, this::aliases).values();
  }

  private List<String> aliases(List<Value> selector, int index) {
    String colons = Features.colons(selector, index);
    return colons.isEmpty()
        ? List.of()
        : targets.aliases(colons + selector.get(index).first().keyword());
  }
}
