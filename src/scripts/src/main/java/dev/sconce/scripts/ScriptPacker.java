package dev.sconce.scripts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.sconce.support.FileNames;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Lays out a folder of scripts for visitors. It joins those that are loaded together, and gives
 * each file a fingerprint of its own, which covers the URLs that it imports. An edit then
 * invalidates only the script's file and the files that import it, directly or not.
 */
public final class ScriptPacker {
  private static final String JOINED = "joined/";

  private final ScriptFolder source;
  private final ScriptGraph graph;
  private final Set<String> inseparable;
  private final Map<String, List<String>> groups = new TreeMap<>();

  private final SortedMap<String, byte[]> files = new TreeMap<>();
  private final Map<String, List<String>> importsOfFile = new HashMap<>();

  /** The file that exports what each script does, by the script's path. */
  private final Map<String, String> modules = new TreeMap<>();

  /** The file of each group, by its first member. */
  private final Map<String, String> joinedFiles = new HashMap<>();

  private ScriptPacker(ScriptFolder source, Collection<Load> loads) {
    this.source = source;
    SortedMap<String, byte[]> scripts = new TreeMap<>(source.scripts());
    scripts.remove(ScriptLinker.LOADER);
    graph = new ScriptGraph(scripts);
    inseparable = graph.inseparable();
    for (List<String> group : ScriptGroups.of(graph, inseparable, loads)) {
      group.forEach(path -> groups.put(path, group));
    }
  }

  /** The files for pages that name these scripts of the folder that {@link ScriptLinker} made. */
  public static ServedScripts pack(ScriptFolder folder, Collection<Load> loads) {
    return new ScriptPacker(folder, loads).pack(loads);
  }

  /**
   * A folder of Sconce's own scripts, in which {@code entry} holds all that it imports. What it
   * imports dynamically stays a separate file, with its own copy of any import, so those may share
   * no state.
   */
  public static SortedMap<String, byte[]> joinInto(
      String entry, SortedMap<String, byte[]> scripts) {
    ScriptGraph graph = new ScriptGraph(scripts);
    String text = JoinedFile.of(graph.withImports(List.of(entry)), graph, path -> path);
    SortedMap<String, byte[]> folder = new TreeMap<>(scripts);
    folder.keySet().retainAll(graph.withImports(graph.importedLater()));
    folder.put(entry, (text + JoinedFile.run(entry)).getBytes(UTF_8));
    return folder;
  }

  private ServedScripts pack(Collection<Load> loads) {
    // A file's name depends on those of its imports, so they are named first.
    ScriptGraph.sorted(
            groups.keySet().stream().map(this::firstOfGroup).distinct().toList(),
            this::importedGroups)
        .forEach(this::addJoined);
    graph.importsFirst().stream()
        .filter(path -> !inseparable.contains(path))
        .forEach(this::addModule);
    addInseparable();
    byte[] loader = source.scripts().get(ScriptLinker.LOADER);
    String folder =
        loader == null
            ? source.name()
            : add(ScriptLinker.LOADER, new String(loader, UTF_8), List.of())
                .replace(ScriptLinker.LOADER, "");
    Map<String, String> urls = new TreeMap<>();
    graph.paths().forEach(path -> urls.put(path, specifier(ScriptLinker.LOADER, module(path))));
    Map<String, String> joined = new TreeMap<>();
    for (String path : groups.keySet()) {
      joined.put(
          path, specifier(ScriptLinker.LOADER, joinedFile(path)) + "#" + FileNames.encode(path));
    }
    Map<String, List<String>> preloads = new TreeMap<>();
    loads.stream()
        .flatMap(load -> Stream.concat(load.atOnce().stream(), load.later().stream()))
        // An island whose script is missing has been reported.
        .filter(graph.paths()::contains)
        .forEach(path -> preloads.computeIfAbsent(path, this::preloads));
    return new ServedScripts(files, folder, urls, joined, preloads);
  }

  private List<String> preloads(String path) {
    String first = groups.containsKey(path) ? joinedFile(path) : module(path);
    return ScriptGraph.closure(List.of(first), file -> importsOfFile.getOrDefault(file, List.of()))
        .stream()
        .filter(ScriptLinker::isScript)
        .map(file -> specifier(ScriptLinker.LOADER, file))
        .toList();
  }

  private void addInseparable() {
    SortedMap<String, byte[]> contents = new TreeMap<>();
    for (String path : inseparable) {
      contents.put(
          path,
          graph.script(path).isPresent()
              ? linked(path).getBytes(UTF_8)
              : requireNonNull(source.scripts().get(path)));
    }
    String folder = ScriptFolder.of(ScriptLinker.STEM, contents).name();
    inseparable.forEach(path -> modules.put(path, folder + path));
    contents.forEach(
        (path, content) -> {
          files.put(folder + path, content);
          importsOfFile.put(folder + path, importedModules(path));
        });
  }

  /** The file that exports what a script does: the script itself, or a facade if it is joined. */
  private String module(String path) {
    return requireNonNull(modules.get(path));
  }

  private void addModule(String path) {
    if (groups.containsKey(path)) {
      Set<String> exports = graph.body(path).orElseThrow().exports().keySet();
      String joined = joinedFile(path);
      modules.put(
          path,
          add(path, JoinedFile.facade(path, exports, specifier(path, joined)), List.of(joined)));
    } else {
      modules.put(path, add(path, linked(path), importedModules(path)));
    }
  }

  private List<String> importedModules(String path) {
    return graph.imports(path).stream().map(this::module).toList();
  }

  /** A script's text, with its imports rewritten to the fingerprinted URLs. */
  private String linked(String path) {
    return graph
        .script(path)
        .orElseThrow()
        .withSpecifiers(
            written ->
                graph
                    .target(path, written)
                    .filter(target -> !inseparable.contains(target))
                    .map(target -> specifier(path, module(target)))
                    .orElse(written));
  }

  private String firstOfGroup(String member) {
    return requireNonNull(groups.get(member)).get(0);
  }

  /** The first member of each other group that a group imports from. */
  private List<String> importedGroups(String first) {
    return requireNonNull(groups.get(first)).stream()
        .flatMap(member -> graph.imports(member).stream())
        .map(this::firstOfGroup)
        .filter(other -> !other.equals(first))
        .toList();
  }

  private String joinedFile(String member) {
    return requireNonNull(joinedFiles.get(firstOfGroup(member)));
  }

  private void addJoined(String first) {
    String path = JOINED + first.substring(first.lastIndexOf('/') + 1);
    Set<String> imports = new TreeSet<>();
    String text =
        JoinedFile.of(
            new LinkedHashSet<>(requireNonNull(groups.get(first))),
            graph,
            other -> {
              imports.add(joinedFile(other));
              return specifier(path, joinedFile(other));
            });
    joinedFiles.put(first, add(path, text, new ArrayList<>(imports)));
  }

  /** Adds a file in a fingerprinted folder of its own, and returns its full path. */
  private String add(String path, String text, List<String> imports) {
    byte[] content = text.getBytes(UTF_8);
    String file =
        ScriptFolder.of(ScriptLinker.STEM, new TreeMap<>(Map.of(path, content))).name() + path;
    files.put(file, content);
    importsOfFile.put(file, imports);
    return file;
  }

  /**
   * The URL of a file, relative to one at the path {@code from} in another fingerprinted folder.
   */
  private static String specifier(String from, String file) {
    return "../".repeat(from.split("/", -1).length) + FileNames.encode(file);
  }
}
