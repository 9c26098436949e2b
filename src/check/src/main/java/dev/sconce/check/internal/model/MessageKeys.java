package dev.sconce.check.internal.model;

import java.util.Set;
import java.util.SortedMap;

/**
 * The keys that {@code #{…}} may name.
 *
 * @param fallback those of the files that have no language, and so serve every language
 * @param byLanguage those of each language, such as {@code de} or {@code pt_BR}, with those that it
 *     inherits from a wider language but not from the fallback
 * @param complete false if the application may take messages from elsewhere too, as from a database
 */
public record MessageKeys(
    Set<String> fallback, SortedMap<String, Set<String>> byLanguage, boolean complete) {

  /**
   * Whether the fallback has at least half of some language's keys, and is not just a library's.
   */
  public boolean fallbackIsALanguage() {
    return byLanguage.values().stream()
        .anyMatch(
            keys ->
                !keys.isEmpty()
                    && 2 * keys.stream().filter(fallback::contains).count() >= keys.size());
  }
}
