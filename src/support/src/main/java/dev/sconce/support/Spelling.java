package dev.sconce.support;

import dev.sconce.runtime.internal.NameSearch;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds what a misspelt name was meant to be. The search itself is in the runtime, which needs it
 * for its own messages and cannot depend on this module.
 */
public final class Spelling {
  private Spelling() {}

  /** A sentence that offers the nearest of the {@code known} names, or else lists them. */
  public static String hint(String name, Collection<String> known) {
    return NameSearch.hint(name, known);
  }

  /**
   * The enum constant that a user wrote, in any letter case.
   *
   * @throws IllegalArgumentException with a {@link #hint}, if there is none
   */
  public static <E extends Enum<E>> E choice(String text, Class<E> type) {
    List<String> names =
        Stream.of(type.getEnumConstants())
            .map(each -> each.name().toLowerCase(Locale.ROOT))
            .toList();
    int index = names.indexOf(text.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new IllegalArgumentException(hint(text, names));
    }
    return type.getEnumConstants()[index];
  }

  /** The known name that is fewest edits away, if at most a third of {@code name} must change. */
  public static Optional<String> nearest(String name, Collection<String> known) {
    return NameSearch.nearest(name, known);
  }
}
