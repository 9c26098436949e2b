package dev.sconce.scripts;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Chooses the scripts that share a file. Each is in one file at most, so a page has one instance of
 * it. What a script imports is needed wherever the script is, so the files have no cycle.
 *
 * <p>A syntax error stops a whole file. So scripts share one only if they would fail together
 * anyway, because the same islands and {@code <script>} tags lead to them. The kit's are known to
 * parse, and {@link KitGroups} joins more of them.
 */
final class ScriptGroups {
  private final ScriptGraph graph;
  private final Set<String> inseparable;
  private final Set<String> joinable = new HashSet<>();

  /** The kit's scripts that import nothing but the kit's, directly or not. */
  private final Set<String> onlyKit = new HashSet<>();

  private ScriptGroups(ScriptGraph graph, Set<String> inseparable) {
    this.graph = graph;
    this.inseparable = inseparable;
    for (String path : graph.importsFirst()) {
      if (canJoin(path)) {
        joinable.add(path);
      }
      if (ScriptLinker.isOfKit(path) && onlyKit.containsAll(graph.imports(path))) {
        onlyKit.add(path);
      }
    }
  }

  /** The paths of each joined file. A script in none stays a file of its own. */
  static List<List<String>> of(ScriptGraph graph, Set<String> inseparable, Collection<Load> loads) {
    return new ScriptGroups(graph, inseparable).choose(loads);
  }

  private List<List<String>> choose(Collection<Load> loads) {
    Set<String> entries = new TreeSet<>(graph.importedLater());
    for (Load load : loads) {
      entries.addAll(load.atOnce());
      entries.addAll(load.later());
    }
    // A script that stays a file gains nothing if its imports are joined: each would need a facade.
    Set<String> chosen = graph.withImports(entries.stream().filter(joinable::contains).toList());
    List<String> ofKit = new ArrayList<>();
    List<String> others = new ArrayList<>();
    Set<String> linked = new HashSet<>();
    for (String path : chosen) {
      (onlyKit.contains(path) ? ofKit : others).add(path);
      if (!graph.imports(path).isEmpty()) {
        linked.add(path);
        linked.addAll(graph.imports(path));
      }
    }
    List<List<String>> groups = new ArrayList<>(KitGroups.of(graph, ofKit, loads));
    groups.addAll(
        bySets(others, entries.stream().map(path -> graph.withImports(List.of(path))).toList()));
    groups.removeIf(group -> group.size() == 1 && !linked.contains(group.get(0)));
    return groups;
  }

  /** Groups the paths that are members of exactly the same sets. */
  static List<List<String>> bySets(List<String> paths, List<Set<String>> sets) {
    Map<BitSet, List<String>> groups = new LinkedHashMap<>();
    for (String path : paths) {
      BitSet having = new BitSet();
      for (int i = 0; i < sets.size(); i++) {
        having.set(i, sets.get(i).contains(path));
      }
      groups.computeIfAbsent(having, unused -> new ArrayList<>()).add(path);
    }
    return List.copyOf(groups.values());
  }

  /** Its imports must be joined too, or the modules would be evaluated in another order. */
  private boolean canJoin(String path) {
    return !inseparable.contains(path)
        && graph.body(path).isPresent()
        && graph.script(path).orElseThrow().imports().stream().noneMatch(Script.Import::dynamic)
        && graph.body(path).orElseThrow().imports().stream()
            .allMatch(imported -> isResolved(path, imported));
  }

  /** An import of a name that does not exist is left to the browser, which reports it. */
  private boolean isResolved(String path, FunctionBody.StaticImport imported) {
    return graph
        .target(path, imported.specifier())
        .filter(joinable::contains)
        .flatMap(graph::body)
        .filter(body -> body.exports().keySet().containsAll(imported.names().values()))
        .isPresent();
  }
}
