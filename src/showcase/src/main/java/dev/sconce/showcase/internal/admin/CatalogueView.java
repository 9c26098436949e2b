package dev.sconce.showcase.internal.admin;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What the admin screen's bindings read. */
final class CatalogueView {
  private static final Draft NO_DRAFT = new Draft(0, "", "", "", false, false);

  private CatalogueView() {}

  static Map<String, ?> of(Catalogue catalogue) {
    List<Lamp> lamps = catalogue.lamps();
    Listing listing = catalogue.listing();
    Map<String, Object> view = new HashMap<>();
    view.put("query", listing.query());
    view.put("filter", listing.finish());
    view.put("sort", directions(listing));
    List<Lamp> shown = listing.shown(lamps);
    int subject = catalogue.subject();
    view.put("rows", shown.stream().map(lamp -> row(lamp, lamp.id() == subject)).toList());
    view.put("rowIsGone", subject > 0 && shown.stream().noneMatch(lamp -> lamp.id() == subject));
    view.put("pages", pages(listing, lamps));
    view.put("caption", Catalogue.count(listing.matches(lamps).size()));
    view.put("used", String.valueOf(lamps.size()));
    view.put("room", lamps.size() + " of " + Catalogue.MOST_LAMPS);
    Lamp asked = catalogue.asking() ? catalogue.find(subject) : null;
    view.put("question", asked == null ? "" : question(asked));
    view.put("listing", asked == null && catalogue.draft() == null);
    view.put("editing", catalogue.draft() != null);
    view.put("draft", draft(catalogue));
    view.put("notice", catalogue.notice());
    return view;
  }

  private static Map<String, String> directions(Listing listing) {
    Map<String, String> directions = new HashMap<>();
    Listing.COLUMNS.forEach(column -> directions.put(column, "none"));
    directions.put(listing.column(), listing.descending() ? "descending" : "ascending");
    return directions;
  }

  private static String question(Lamp lamp) {
    return "Delete " + lamp.name() + "?";
  }

  private static Map<String, ?> row(Lamp lamp, boolean focused) {
    Map<String, Object> row = new HashMap<>();
    row.put("key", String.valueOf(lamp.id()));
    row.put("name", lamp.name());
    row.put("finish", lamp.finish());
    row.put("stock", String.valueOf(lamp.stock()));
    row.put("status", !lamp.listed() ? "Hidden" : lamp.stock() == 0 ? "Sold out" : "On sale");
    row.put("tone", !lamp.listed() ? "neutral" : lamp.stock() == 0 ? "warning" : "success");
    row.put("toggle", lamp.listed() ? "Hide" : "Put on sale");
    row.put("selected", lamp.selected());
    row.put("box", AdminApp.SELECT + lamp.id());
    row.put("select", "Select " + lamp.name());
    row.put("actions", "Actions for " + lamp.name());
    row.put("question", question(lamp));
    row.put("focused", focused);
    return row;
  }

  private static List<?> pages(Listing listing, List<Lamp> lamps) {
    int count = listing.pages(lamps);
    List<Map<String, ?>> pages = new ArrayList<>();
    for (int number = 1; count > 1 && number <= count; number++) {
      boolean current = number == listing.currentPage(lamps);
      pages.add(Map.of("key", String.valueOf(number), "current", current));
    }
    return pages;
  }

  private static Map<String, ?> draft(Catalogue catalogue) {
    Draft open = catalogue.draft();
    Draft draft = open == null ? NO_DRAFT : open;
    String nameError = draft.refused() ? draft.nameError(catalogue.lamps()) : "";
    String stockError = draft.refused() ? draft.stockError() : "";
    return Map.of(
        "title", catalogue.find(draft.id()) == null ? "New lamp" : "Edit the lamp",
        "name", draft.name(),
        "nameError", nameError,
        "nameInvalid", !nameError.isEmpty(),
        "finish", draft.finish(),
        "stock", draft.stock(),
        "stockError", stockError,
        "stockInvalid", !stockError.isEmpty(),
        "listed", draft.listed());
  }
}
