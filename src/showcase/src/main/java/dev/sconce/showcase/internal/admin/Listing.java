package dev.sconce.showcase.internal.admin;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/**
 * Which lamps the table shows, and in what order.
 *
 * @param finish empty for any
 * @param page from 1, and perhaps past the last
 */
record Listing(String query, String finish, String column, boolean descending, int page) {
  static final Listing FIRST = new Listing("", "", "name", false, 1);
  static final List<String> COLUMNS = List.of("name", "finish", "stock");
  private static final int PAGE_SIZE = 5;

  /** A form post repeats every filter, so only a change goes back to the first page. */
  Listing filtered(String newQuery, String newFinish) {
    boolean same = newQuery.equals(query) && newFinish.equals(finish);
    return same ? this : new Listing(newQuery, newFinish, column, descending, 1);
  }

  Listing sortedBy(String chosen) {
    return new Listing(query, finish, chosen, chosen.equals(column) && !descending, 1);
  }

  Listing at(int number) {
    return new Listing(query, finish, column, descending, number);
  }

  List<Lamp> matches(List<Lamp> lamps) {
    Comparator<Lamp> order =
        switch (column) {
          case "finish" -> Comparator.comparing(Lamp::finish);
          case "stock" -> Comparator.comparing(Lamp::stock);
          default -> Comparator.comparing(lamp -> folded(lamp.name()));
        };
    return lamps.stream()
        .filter(lamp -> folded(lamp.name()).contains(folded(query)))
        .filter(lamp -> finish.isEmpty() || finish.equals(lamp.finish()))
        .sorted(descending ? order.reversed() : order)
        .toList();
  }

  int pages(List<Lamp> lamps) {
    return Math.max(1, (matches(lamps).size() + PAGE_SIZE - 1) / PAGE_SIZE);
  }

  int currentPage(List<Lamp> lamps) {
    return Math.min(page, pages(lamps));
  }

  List<Lamp> shown(List<Lamp> lamps) {
    List<Lamp> all = matches(lamps);
    int from = (currentPage(lamps) - 1) * PAGE_SIZE;
    return all.subList(from, Math.min(from + PAGE_SIZE, all.size()));
  }

  static String folded(String text) {
    return text.trim().toLowerCase(Locale.ROOT);
  }
}
