package dev.sconce.showcase.internal;

import dev.sconce.calculator.session.NumberEntry;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The view of a number on a display. */
final class Readout {
  /** The characters that fit the narrowest phone at full size, with no script to measure them. */
  private static final int FULL_SIZE_LENGTH = 10;

  private Readout() {}

  static Map<String, ?> view(String current, NumberEntry entry) {
    return Map.of(
        "current",
        current,
        "groups",
        groups(current),
        "entry",
        entry.text(),
        "long",
        current.length() > FULL_SIZE_LENGTH);
  }

  /**
   * A number split into groups of thousands, from five digits up as in the SI. A page sets the
   * parts apart with CSS, so that its text stays a plain number for copying and for screen readers.
   */
  static List<String> groups(String number) {
    int start = number.startsWith("-") ? 1 : 0;
    int end = start;
    while (end < number.length() && number.charAt(end) >= '0' && number.charAt(end) <= '9') {
      end++;
    }
    List<String> groups = new ArrayList<>();
    int from = 0;
    for (int cut = start + (end - start + 2) % 3 + 1; end - start > 4 && cut < end; cut += 3) {
      groups.add(number.substring(from, cut));
      from = cut;
    }
    groups.add(number.substring(from));
    return groups;
  }
}
