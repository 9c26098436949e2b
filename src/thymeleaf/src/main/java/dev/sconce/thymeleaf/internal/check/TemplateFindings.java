package dev.sconce.thymeleaf.internal.check;

import dev.sconce.support.Fault;
import dev.sconce.thymeleaf.internal.template.Pass;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** The faults and dependencies found in one template's source, in all its branches. */
public final class TemplateFindings implements Pass {
  final Set<Fault> faults = new LinkedHashSet<>();
  final SortedMap<String, SortedSet<String>> classes = new TreeMap<>();
  final SortedSet<String> scripts = new TreeSet<>();
  final SortedSet<String> laterScripts = new TreeSet<>();

  /** The templates that it inserts, including components. */
  final SortedSet<String> templates = new TreeSet<>();

  /** The values of its {@code sc:} attributes, by name without the prefix. */
  final Map<String, Set<String>> directives = new HashMap<>();

  /** The identifiers in its expressions. */
  final Set<String> names = new HashSet<>();

  /** Whether it could be parsed. */
  boolean parsed;

  /** Whether it inserts a template whose name is computed. */
  boolean insertsAny;

  @Override
  public void fault(Fault fault) {
    faults.add(fault);
  }

  @Override
  public void uses(String module, String name) {
    Set<String> names = classes.computeIfAbsent(module, unused -> new TreeSet<>());
    if (!name.isEmpty()) {
      names.add(name);
    }
  }

  @Override
  public void loads(String script) {
    scripts.add(script);
  }

  @Override
  public void loadsLater(String script) {
    laterScripts.add(script);
  }

  public List<Fault> faults() {
    return List.copyOf(faults);
  }

  /** The classes that it names, as written, by the key of each module that it uses. */
  public SortedMap<String, SortedSet<String>> classes() {
    return classes;
  }
}
