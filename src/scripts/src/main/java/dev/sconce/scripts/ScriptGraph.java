package dev.sconce.scripts;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sconce.support.FileNames;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;

/** The files of a folder of scripts, by path, and which of them import which. */
final class ScriptGraph {
  private final SortedMap<String, byte[]> files;
  private final Map<String, Script> scripts = new HashMap<>();
  private final Map<String, String> byUrlPath = new HashMap<>();
  private final Map<String, List<String>> staticImports = new HashMap<>();
  private final Map<String, List<String>> dynamicImports = new HashMap<>();

  ScriptGraph(SortedMap<String, byte[]> files) {
    this.files = files;
    files.forEach(
        (path, content) -> {
          byUrlPath.put(FileNames.encode(path), path);
          if (path.chars().noneMatch(c -> "%?#\\".indexOf(c) >= 0)) {
            byUrlPath.put(path, path);
          }
          String text = new String(content, UTF_8);
          if (ScriptLinker.isScript(path) && Arrays.equals(text.getBytes(UTF_8), content)) {
            Script.read(text).ifPresent(script -> scripts.put(path, script));
          }
        });
    scripts.forEach(
        (path, script) -> {
          for (Script.Import one : script.imports()) {
            List<String> targets =
                (one.dynamic() ? dynamicImports : staticImports)
                    .computeIfAbsent(path, unused -> new ArrayList<>());
            target(path, one.specifier()).ifPresent(targets::add);
          }
        });
  }

  Set<String> paths() {
    return files.keySet();
  }

  /** The script at a path, unless that is another kind of file, or one that could not be read. */
  Optional<Script> script(String path) {
    return Optional.ofNullable(scripts.get(path));
  }

  Optional<FunctionBody> body(String path) {
    return script(path).flatMap(Script::body);
  }

  /** The file that a relative specifier resolves to, if it is in the folder. */
  Optional<String> target(String from, String specifier) {
    if (!specifier.startsWith("./") && !specifier.startsWith("../")) {
      return Optional.empty();
    }
    // The linker encodes the specifiers that it writes, and people mostly do not.
    return resolve(from, specifier).or(() -> resolve(FileNames.encode(from), specifier));
  }

  private Optional<String> resolve(String from, String specifier) {
    Deque<String> segments = new ArrayDeque<>(List.of(from.split("/", -1)));
    segments.removeLast();
    for (String segment : specifier.split("/", -1)) {
      if (segment.equals("..")) {
        if (segments.pollLast() == null) {
          return Optional.empty();
        }
      } else if (!segment.equals(".")) {
        segments.add(segment);
      }
    }
    return Optional.ofNullable(byUrlPath.get(String.join("/", segments)));
  }

  /** The files that must load before a script runs. */
  List<String> imports(String path) {
    return staticImports.getOrDefault(path, List.of());
  }

  /** The files that any script loads with {@code import()}. */
  Set<String> importedLater() {
    Set<String> all = new TreeSet<>();
    dynamicImports.values().forEach(all::addAll);
    return all;
  }

  /** These files and their transitive static imports. */
  Set<String> withImports(Collection<String> paths) {
    return closure(paths, this::imports);
  }

  static Set<String> closure(Collection<String> starts, Function<String, List<String>> next) {
    Set<String> all = new LinkedHashSet<>();
    Deque<String> waiting = new ArrayDeque<>(starts);
    while (!waiting.isEmpty()) {
      String path = waiting.pop();
      if (all.add(path)) {
        waiting.addAll(next.apply(path));
      }
    }
    return all;
  }

  /** The files, each after all that it imports. Those that lead to a cycle are left out. */
  Set<String> importsFirst() {
    return sorted(paths(), this::allImports);
  }

  /** The nodes, each after all that it needs. Those that lead to a cycle are left out. */
  static Set<String> sorted(Collection<String> nodes, Function<String, List<String>> needs) {
    Map<String, Integer> unmet = new HashMap<>();
    Map<String, List<String>> neededBy = new HashMap<>();
    for (String node : nodes) {
      List<String> needed = needs.apply(node);
      unmet.put(node, needed.size());
      needed.forEach(one -> neededBy.computeIfAbsent(one, unused -> new ArrayList<>()).add(node));
    }
    return closure(
        nodes.stream().filter(node -> unmet.getOrDefault(node, 0) == 0).toList(),
        done -> {
          List<String> ready = new ArrayList<>();
          for (String node : neededBy.getOrDefault(done, List.of())) {
            if (unmet.merge(node, -1, Integer::sum) == 0) {
              ready.add(node);
            }
          }
          return ready;
        });
  }

  /**
   * The files that must stay together under their own names: none, the project's own, or all. If
   * one script may load a file by its URL, without an import, no file that it could load may be
   * renamed.
   */
  Set<String> inseparable() {
    Set<String> own = new TreeSet<>(paths());
    own.removeIf(ScriptLinker::isOfLibrary);
    // A script's fingerprint covers the URLs that it imports, which a cycle makes impossible.
    Set<String> acyclic = importsFirst();
    List<String> tied =
        paths().stream().filter(path -> !acyclic.contains(path) || !canMove(path)).toList();
    if (tied.isEmpty()) {
      return Set.of();
    }
    Predicate<String> crosses =
        path ->
            own.contains(path)
                ? mayFindLibrary(path)
                : allImports(path).stream().anyMatch(own::contains);
    return own.containsAll(tied) && paths().stream().noneMatch(crosses) ? own : paths();
  }

  private boolean mayFindLibrary(String path) {
    return script(path)
        .map(script -> script.withSpecifiers(unused -> "").contains(ScriptLinker.LIBRARIES))
        .orElse(ScriptLinker.isScript(path));
  }

  private boolean canMove(String path) {
    Script script = scripts.get(path);
    return script != null
        && !script.usesOwnUrl()
        && script.imports().stream()
            .allMatch(one -> !one.isRelative() || target(path, one.specifier()).isPresent());
  }

  private List<String> allImports(String path) {
    List<String> all = new ArrayList<>(imports(path));
    all.addAll(dynamicImports.getOrDefault(path, List.of()));
    return all;
  }
}
