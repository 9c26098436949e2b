package dev.sconce.check.internal.spring;

import static dev.sconce.check.internal.model.ServedPaths.ANY;

import dev.sconce.check.internal.model.Supplied;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * All that code ever puts into one model, map or array. The order of the code is not kept, so a
 * view is taken to have what its handler adds on any path.
 */
final class Bag {
  /** The names of a {@code ModelAndView}'s view, or the elements of an array. */
  final Set<String> texts = new LinkedHashSet<>();

  private final Map<String, Supplied> entries = new LinkedHashMap<>();
  private final Set<Bag> included = new LinkedHashSet<>();
  private String open = "";

  void put(String name, Supplied value) {
    if (name.contains(ANY)) {
      open(value.origin() + " computes the name of a variable");
    } else {
      entries.merge(name, value, Supplied::or);
    }
  }

  /** Notes why it may hold more than was seen. */
  void open(String reason) {
    open = open.isEmpty() ? reason : open;
  }

  /** Adds all that another bag holds, now or later. */
  Bag include(Bag other) {
    included.add(other);
    return this;
  }

  void include(FlowValue map, CodeSite site) {
    included.addAll(map.bags());
    if (map.foreign()) {
      open(site + " adds a map whose keys are not known");
    }
  }

  Map<String, Supplied> entries() {
    Map<String, Supplied> all = new TreeMap<>();
    for (Bag bag : reach(new LinkedHashSet<>())) {
      bag.entries.forEach((name, value) -> all.merge(name, value, Supplied::or));
    }
    return all;
  }

  /** Why it may hold more than its entries; or empty. */
  String whyOpen() {
    return reach(new LinkedHashSet<>()).stream()
        .map(bag -> bag.open)
        .filter(reason -> !reason.isEmpty())
        .findFirst()
        .orElse("");
  }

  private Set<Bag> reach(Set<Bag> seen) {
    if (seen.add(this)) {
      included.forEach(bag -> bag.reach(seen));
    }
    return seen;
  }
}
