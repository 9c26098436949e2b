package dev.sconce.runtime.internal;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Finds what a shortened or misspelt name was meant to be. */
public final class NameSearch {
  private static final int MOST_LISTED = 8;

  private NameSearch() {}

  /**
   * The keys that a reference can mean: itself if it is a key, or else those that end with it. So
   * {@code com.acme:ui:box} is also {@code ui:box} and {@code box}, while no other key is.
   */
  public static List<String> matches(String reference, Collection<String> keys) {
    return keys.contains(reference)
        ? List.of(reference)
        : keys.stream().filter(key -> key.endsWith(":" + reference)).toList();
  }

  /** A sentence that offers the nearest of the {@code known} names, or else lists them. */
  public static String hint(String name, Collection<String> known) {
    return nearest(name, known).map(near -> "Did you mean \"" + near + "\"?").orElse(list(known));
  }

  /** The known name that is fewest edits away, if at most a third of {@code name} must change. */
  public static Optional<String> nearest(String name, Collection<String> known) {
    String wanted = name.toLowerCase(Locale.ROOT);
    String best = null;
    int least = Math.max(1, (name.length() + 1) / 3);
    for (String candidate : known) {
      if (Math.abs(candidate.length() - name.length()) > least) {
        continue;
      }
      int edits = edits(wanted, candidate.toLowerCase(Locale.ROOT));
      if (edits < least || (edits == least && (best == null || candidate.compareTo(best) < 0))) {
        best = candidate;
        least = edits;
      }
    }
    return Optional.ofNullable(best);
  }

  private static String list(Collection<String> known) {
    if (known.isEmpty()) {
      return "None is defined.";
    }
    List<String> first = known.stream().sorted().limit(MOST_LISTED).toList();
    int more = known.size() - first.size();
    return "Choose from: "
        + String.join(", ", first)
        + (more > 0 ? " and " + more + " more." : ".");
  }

  /** Optimal string alignment distance: swapping two neighbours counts as one edit. */
  private static int edits(String a, String b) {
    int[][] rows = new int[3][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      int[] row = rows[i % 3];
      int[] above = rows[(i + 2) % 3];
      int[] twoAbove = rows[(i + 1) % 3];
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          row[j] = i + j;
          continue;
        }
        int replace = above[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(replace, Math.min(above[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          row[j] = Math.min(row[j], twoAbove[j - 2] + 1);
        }
      }
    }
    return rows[a.length() % 3][b.length()];
  }
}
