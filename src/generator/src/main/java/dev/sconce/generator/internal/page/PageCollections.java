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
 * The variable {@code collections}: the pages of each folder, in one language. Iterating gives only
 * the folders that have pages. A lookup also accepts a recursive name such as {@code posts/**}, and
 * a folder that has no published page yet. Thread-safe.
 */
final class PageCollections extends AbstractMap<String, List<ListedPage>> {
  private static final String RECURSIVE = "**";
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]+");

  /** A page, and the folder whose collection it is in. */
  record Member(String folder, ListedPage listed) {}

  private final List<Member> members;
  private final Set<String> known;
  private final Map<String, List<ListedPage>> folders = new TreeMap<>();
  private final Map<String, List<ListedPage>> recursive = new ConcurrentHashMap<>();

  /** {@code known} has the folders that count as collections even if they have no page. */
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
    if (!name.equals(RECURSIVE) && !name.endsWith("/" + RECURSIVE)) {
      return folders.getOrDefault(name, known.contains(name) ? List.of() : null);
    }
    String prefix = name.substring(0, name.length() - RECURSIVE.length());
    List<ListedPage> pages =
        recursive.computeIfAbsent(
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

  /** A plain copy of the collections, with each recursive one whose name is made of these words. */
  Map<String, List<ListedPage>> snapshot(Set<String> words) {
    Map<String, List<ListedPage>> all = new TreeMap<>(folders);
    known.forEach(folder -> all.putIfAbsent(folder, List.of()));
    if (words.contains(RECURSIVE)) {
      for (String folder : List.copyOf(all.keySet())) {
        for (String prefix : FileNames.prefixes(folder)) {
          String name = prefix + "/" + RECURSIVE;
          if (WORD.matcher(name).results().map(MatchResult::group).allMatch(words::contains)) {
            all.put(name, getOrDefault(name, List.of()));
          }
        }
      }
      all.put(RECURSIVE, getOrDefault(RECURSIVE, List.of()));
    }
    return all;
  }

  /** A hint that suggests the collection that {@code name} may have meant. */
  String hint(String name) {
    if (containsKey(name + "/" + RECURSIVE)) {
      return "Its pages are all in subfolders. Did you mean \"%s/%s\"?".formatted(name, RECURSIVE);
    }
    String suffix = name.endsWith("/" + RECURSIVE) ? "/" + RECURSIVE : "";
    return Spelling.hint(
        name,
        Stream.concat(known.stream(), keySet().stream())
            .distinct()
            .map(folder -> folder + suffix)
            .toList());
  }
}
