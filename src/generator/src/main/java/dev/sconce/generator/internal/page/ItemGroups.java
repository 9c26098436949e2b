package dev.sconce.generator.internal.page;

import dev.sconce.formats.html.Slug;
import dev.sconce.support.FileNames;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Groups items by the values of a field, such as posts by their tags. */
final class ItemGroups {
  private static final Pattern SPACING = Pattern.compile("[\\s\\h-]+");
  private static final Map<Integer, String> SYMBOL_NAMES =
      Map.of(
          (int) '+', "plus", (int) '#', "sharp", (int) '.', "dot", (int) '&', "and", (int) '*',
          "star", (int) '/', "slash");

  /** The items that share a value, and each spelling of that value. */
  private record Group(Set<String> spellings, List<Map<?, ?>> items) {
    /** The first spelling that has no doubled white space. */
    String name() {
      return spellings.stream()
          .filter(name -> !name.matches(".*[\\s\\h]{2}.*"))
          .findFirst()
          .orElse(spellings.iterator().next());
    }
  }

  private final Map<String, String> slugs = new TreeMap<>();

  /** For each value whose group has a slug other than {@link Slug#of} gives, that slug. */
  Map<String, String> slugs() {
    return slugs;
  }

  /**
   * Returns a map of {@code name}, {@code slug} and {@code items} for each group, sorted by name.
   */
  List<Map<?, ?>> of(List<Map<?, ?>> items, String field) {
    List<Group> groups = group(items, field);
    Map<String, Long> groupsPerSlug =
        groups.stream()
            .collect(Collectors.groupingBy(group -> Slug.of(group.name()), Collectors.counting()));
    Set<String> taken = new HashSet<>(groupsPerSlug.keySet());
    List<Map<?, ?>> all = new ArrayList<>();
    for (Group group : groups) {
      String plain = Slug.of(group.name());
      boolean unambiguous =
          groupsPerSlug.getOrDefault(plain, 0L) == 1 || plain.equals(key(group.name()));
      String slug = unambiguous ? plain : spelledOut(group.name(), taken);
      group.spellings().stream()
          .filter(name -> !Slug.of(name).equals(slug))
          .forEach(name -> slugs.put(name, slug));
      all.add(new TreeMap<>(Map.of("name", group.name(), "slug", slug, "items", group.items())));
    }
    return all;
  }

  private static List<Group> group(List<Map<?, ?>> items, String field) {
    Map<String, Group> byKey = new LinkedHashMap<>();
    for (Map<?, ?> item : items) {
      Set<String> joined = new HashSet<>();
      Object value = item.get(field);
      for (Object one : value instanceof List<?> list ? list : Collections.singleton(value)) {
        String name = Objects.toString(one, "").strip();
        if (!name.isEmpty()) {
          Group group =
              byKey.computeIfAbsent(
                  key(name), unused -> new Group(new LinkedHashSet<>(), new ArrayList<>()));
          group.spellings().add(name);
          if (joined.add(key(name))) {
            group.items().add(item);
          }
        }
      }
    }
    return byKey.values().stream()
        .sorted(Comparator.comparing(Group::name, String.CASE_INSENSITIVE_ORDER))
        .toList();
  }

  /** Normalizes a value, so that values that differ only in case or spacing form one group. */
  private static String key(String name) {
    return SPACING
        .matcher(FileNames.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT))
        .replaceAll("-");
  }

  /**
   * An unused slug that spells out the symbols which tell C++ from C#, such as {@code c-plus-plus}.
   */
  private static String spelledOut(String name, Set<String> taken) {
    String words =
        key(name)
            .codePoints()
            .mapToObj(
                c ->
                    Slug.keeps(c)
                        ? Character.toString(c)
                        : "-" + SYMBOL_NAMES.getOrDefault(c, Integer.toHexString(c)) + "-")
            .collect(Collectors.joining())
            .replaceAll("-+", "-")
            .replaceAll("^-|-$", "");
    String slug = words;
    for (int count = 2; !taken.add(slug); count++) {
      slug = words + "-" + count;
    }
    return slug;
  }
}
