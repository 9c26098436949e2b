package dev.sconce.generator.internal.page;

import dev.sconce.support.FileNames;
import dev.sconce.support.Spelling;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The variable {@code collections}: the pages of each folder, in one language. Its entries are the
 * folders that have pages. It also answers for {@code posts/**}, and for a folder that is waiting
 * for its first published page. Thread-safe.
 */
final class PageCollections extends AbstractMap<String, List<ListedPage>> {
  private static final String DEEP = "**";
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]+");

  /** A page, and the folder whose collection it is in. */
  record Member(String folder, ListedPage listed) {}

  private final List<Member> members;
  private final Set<String> known;
  private final Map<String, List<ListedPage>> folders = new TreeMap<>();
  private final Map<String, List<ListedPage>> deep = new ConcurrentHashMap<>();

  /** {@code known} has the folders that are collections even while they have no page. */
  PageCollections(List<Member> members, Set<String> known) {
    this.members =
        members.stream()
            .sorted(Comparator.comparing(member -> member.listed().page(), Page.ORDER))
            .toList();
    this.known = known;
    for (Member member : this.members) {
      if (!member.folder().isEmpty()) {
        folders.computeIfAbsent(member.folder(), unused -> new ArrayList<>()).add(member.listed());
      }
    }
    folders.replaceAll((name, pages) -> List.copyOf(pages));
  }

  @Override
  public @Nullable List<ListedPage> get(Object key) {
    String name = String.valueOf(key);
    if (!name.equals(DEEP) && !name.endsWith("/" + DEEP)) {
      return folders.getOrDefault(name, known.contains(name) ? List.of() : null);
    }
    String prefix = name.substring(0, name.length() - DEEP.length());
    List<ListedPage> pages =
        deep.computeIfAbsent(
            prefix,
            unused ->
                members.stream()
                    .filter(member -> (member.folder() + "/").startsWith(prefix))
                    .map(Member::listed)
                    .toList());
    return pages.isEmpty() && known.stream().noneMatch(folder -> (folder + "/").startsWith(prefix))
        ? null
        : pages;
  }

  @Override
  public boolean containsKey(Object key) {
    return get(key) != null;
  }

  @Override
  public Set<Map.Entry<String, List<ListedPage>>> entrySet() {
    return Collections.unmodifiableMap(folders).entrySet();
  }

  /** The entries, with each collection of subfolders whose name these words could spell. */
  Map<String, List<ListedPage>> withDeep(Set<String> words) {
    Map<String, List<ListedPage>> all = new TreeMap<>(folders);
    known.forEach(folder -> all.putIfAbsent(folder, List.of()));
    if (words.contains(DEEP)) {
      for (String folder : List.copyOf(all.keySet())) {
        for (String prefix : FileNames.prefixes(folder)) {
          String name = prefix + "/" + DEEP;
          if (WORD.matcher(name).results().map(MatchResult::group).allMatch(words::contains)) {
            all.put(name, getOrDefault(name, List.of()));
          }
        }
      }
      all.put(DEEP, getOrDefault(DEEP, List.of()));
    }
    return all;
  }

  /** A sentence that says which collection {@code name} may have been meant for. */
  String hint(String name) {
    if (containsKey(name + "/" + DEEP)) {
      return "Its pages are all in subfolders. Did you mean \"%s/%s\"?".formatted(name, DEEP);
    }
    String suffix = name.endsWith("/" + DEEP) ? "/" + DEEP : "";
    return Spelling.hint(
        name,
        Stream.concat(known.stream(), keySet().stream())
            .distinct()
            .map(folder -> folder + suffix)
            .toList());
  }
}
