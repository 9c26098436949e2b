package dev.sconce.scripts;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Divides the kit's scripts among files, by the pages that load them and when. The scripts are
 * small, so a few that a page never runs cost it less than one more request.
 */
final class KitGroups {
  private static final int MAX_INITIAL_FILES = 3;

  /**
   * What a page has loaded at the start, or after one lazy script has loaded too.
   *
   * @param waiting what the page may load later, and so must not get early
   */
  private record LoadState(Set<String> loaded, Set<String> waiting, boolean isStart) {}

  /** A candidate merge of two files. A page that loads either then loads all that both need. */
  private record Merge(Set<String> members, Set<String> needed) {
    Stream<String> addedTo(LoadState state) {
      return Collections.disjoint(state.loaded(), members)
          ? Stream.empty()
          : needed.stream().filter(path -> !state.loaded().contains(path));
    }
  }

  private final ScriptGraph graph;
  private final List<String> scripts;
  private final List<LoadState> states = new ArrayList<>();

  private KitGroups(ScriptGraph graph, List<String> scripts, Collection<Load> loads) {
    this.graph = graph;
    this.scripts = scripts;
    Set<String> imported = graph.importedLater();
    for (Load load : loads) {
      List<String> later = Stream.concat(load.later().stream(), imported.stream()).toList();
      Set<String> waiting = graph.withImports(later);
      states.add(new LoadState(graph.withImports(load.atOnce()), waiting, true));
      for (String path : later) {
        Set<String> loaded = graph.withImports(load.atOnce());
        loaded.addAll(graph.withImports(List.of(path)));
        states.add(new LoadState(loaded, waiting, false));
      }
    }
  }

  /** The paths of each file, for {@code scripts}, which import only each other. */
  static List<List<String>> of(ScriptGraph graph, List<String> scripts, Collection<Load> loads) {
    return new KitGroups(graph, scripts, loads).choose();
  }

  private List<List<String>> choose() {
    while (true) {
      List<List<String>> files =
          ScriptGroups.bySets(scripts, states.stream().map(LoadState::loaded).toList());
      Optional<Merge> cheapest =
          states.stream()
              .filter(LoadState::isStart)
              .flatMap(start -> merges(start, files).stream())
              .distinct()
              .filter(this::loadsNothingEarly)
              .min(Comparator.comparingInt(this::addedCharacters));
      if (cheapest.isEmpty()) {
        return files;
      }
      for (LoadState state : states) {
        state.loaded().addAll(cheapest.get().addedTo(state).toList());
      }
    }
  }

  /** Every merge of two files of a page that starts with too many files. */
  private List<Merge> merges(LoadState start, List<List<String>> files) {
    List<List<String>> own =
        files.stream().filter(file -> start.loaded().contains(file.get(0))).toList();
    List<Merge> merges = new ArrayList<>();
    for (int i = 0; i < own.size() && own.size() > MAX_INITIAL_FILES; i++) {
      for (List<String> other : own.subList(0, i)) {
        Set<String> members = new HashSet<>(own.get(i));
        members.addAll(other);
        merges.add(
            new Merge(members, ScriptGraph.closure(members, path -> loadedWith(path, files))));
      }
    }
    return merges;
  }

  private List<String> loadedWith(String path, List<List<String>> files) {
    List<String> all = new ArrayList<>(graph.imports(path));
    files.stream().filter(file -> file.contains(path)).forEach(all::addAll);
    return all;
  }

  private boolean loadsNothingEarly(Merge merge) {
    return states.stream()
        .allMatch(state -> merge.addedTo(state).noneMatch(state.waiting()::contains));
  }

  private int addedCharacters(Merge merge) {
    return states.stream()
        .filter(LoadState::isStart)
        .flatMap(merge::addedTo)
        .mapToInt(path -> graph.script(path).orElseThrow().text().length())
        .sum();
  }
}
