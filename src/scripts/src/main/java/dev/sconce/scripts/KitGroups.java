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
 * Shares out the kit's scripts among files, by the pages that load them and when. The scripts are
 * small, so a few that a page never runs cost it less than one more request.
 */
final class KitGroups {
  private static final int MOST_FILES_AT_ONCE = 3;

  /**
   * What a page has loaded at the start, or once one later script has woken.
   *
   * @param waiting what the page may load later, and so must not get early
   */
  private record Moment(Set<String> loaded, Set<String> waiting, boolean isStart) {}

  /** Two files as one. A page that loads either then loads all that both need. */
  private record Merger(Set<String> members, Set<String> needed) {
    Stream<String> addedTo(Moment moment) {
      return Collections.disjoint(moment.loaded(), members)
          ? Stream.empty()
          : needed.stream().filter(path -> !moment.loaded().contains(path));
    }
  }

  private final ScriptGraph graph;
  private final List<String> scripts;
  private final List<Moment> moments = new ArrayList<>();

  private KitGroups(ScriptGraph graph, List<String> scripts, Collection<Load> loads) {
    this.graph = graph;
    this.scripts = scripts;
    Set<String> imported = graph.importedLater();
    for (Load load : loads) {
      List<String> later = Stream.concat(load.later().stream(), imported.stream()).toList();
      Set<String> waiting = graph.withImports(later);
      moments.add(new Moment(graph.withImports(load.atOnce()), waiting, true));
      for (String path : later) {
        Set<String> loaded = graph.withImports(load.atOnce());
        loaded.addAll(graph.withImports(List.of(path)));
        moments.add(new Moment(loaded, waiting, false));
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
          ScriptGroups.bySets(scripts, moments.stream().map(Moment::loaded).toList());
      Optional<Merger> cheapest =
          moments.stream()
              .filter(Moment::isStart)
              .flatMap(start -> mergers(start, files).stream())
              .distinct()
              .filter(this::loadsNothingEarly)
              .min(Comparator.comparingInt(this::addedCharacters));
      if (cheapest.isEmpty()) {
        return files;
      }
      for (Moment moment : moments) {
        moment.loaded().addAll(cheapest.get().addedTo(moment).toList());
      }
    }
  }

  /** Each way to take one file off a page that starts with too many. */
  private List<Merger> mergers(Moment start, List<List<String>> files) {
    List<List<String>> own =
        files.stream().filter(file -> start.loaded().contains(file.get(0))).toList();
    List<Merger> mergers = new ArrayList<>();
    for (int i = 0; i < own.size() && own.size() > MOST_FILES_AT_ONCE; i++) {
      for (List<String> other : own.subList(0, i)) {
        Set<String> members = new HashSet<>(own.get(i));
        members.addAll(other);
        mergers.add(new Merger(members, ScriptGraph.closure(members, path -> brings(path, files))));
      }
    }
    return mergers;
  }

  private List<String> brings(String path, List<List<String>> files) {
    List<String> all = new ArrayList<>(graph.imports(path));
    files.stream().filter(file -> file.contains(path)).forEach(all::addAll);
    return all;
  }

  private boolean loadsNothingEarly(Merger merger) {
    return moments.stream()
        .allMatch(moment -> merger.addedTo(moment).noneMatch(moment.waiting()::contains));
  }

  private int addedCharacters(Merger merger) {
    return moments.stream()
        .filter(Moment::isStart)
        .flatMap(merger::addedTo)
        .mapToInt(path -> graph.script(path).orElseThrow().text().length())
        .sum();
  }
}
