package dev.sconce.showcase.internal.admin;

import dev.sconce.runtime.app.App;
import dev.sconce.runtime.app.Event;
import dev.sconce.runtime.app.InvalidInputException;
import dev.sconce.runtime.app.StateReader;
import dev.sconce.runtime.app.StateWriter;
import dev.sconce.runtime.app.Update;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The admin screen at {@code /admin/}. */
public final class AdminApp implements App<Catalogue> {
  /** The prefix of a lamp's id in the name of its checkbox. */
  static final String SELECT = "select-";

  private static final int LONGEST_NOTICE = 2 * Lamp.LONGEST_NAME;

  @Override
  public String name() {
    return "admin";
  }

  @Override
  public Catalogue init() {
    return new Catalogue(Lamp.samples(), Listing.FIRST, null, "");
  }

  @Override
  public Update<Catalogue> update(Catalogue model, Event event) {
    String value = event.value();
    if (value.length() > Lamp.LONGEST_NAME) {
      throw new InvalidInputException(
          "A text may have at most " + Lamp.LONGEST_NAME + " characters.");
    }
    if (event.name().startsWith(SELECT)) {
      int id = number(event.name().substring(SELECT.length()));
      // In a form post, the checkboxes of a page may come after the event that turned it.
      boolean shown =
          model.listing().shown(model.lamps()).stream().anyMatch(lamp -> lamp.id() == id);
      return Update.of(model.changing(id, lamp -> lamp.selected(shown && !value.isEmpty())));
    }
    Listing listing = model.listing();
    return Update.of(
        switch (event.name()) {
          case "query" -> model.showing(listing.filtered(value, listing.finish()));
          case "filter" -> model.showing(listing.filtered(listing.query(), filter(value)));
          case "sort" -> model.showing(listing.sortedBy(oneOf(Listing.COLUMNS, value)));
          case "page" -> model.showing(listing.at(number(value)));
          case "clear" -> model.showing(listing.filtered("", ""));
          case "toggle" -> model.changing(number(value), lamp -> lamp.listed(!lamp.listed()));
          case "delete" -> model.removing(number(value));
          // With JavaScript off, every post has the confirmation's empty field.
          case "ask" -> value.isEmpty() ? model : model.askingAbout(number(value));
          case "delete-asked" -> model.removingAsked();
          case "delete-selected" -> model.removing(Lamp::selected);
          case "add" -> model.adding();
          case "edit" -> edit(model, number(value));
          case "name", "stock", "listed" -> type(model, event.name(), value);
          case "finish" -> type(model, "finish", oneOf(Lamp.FINISHES, value));
          case "save" -> model.saving();
          case "cancel" -> model.cancelling();
          default -> throw new InvalidInputException("The admin screen has no such event.");
        });
  }

  private static Catalogue edit(Catalogue model, int id) {
    Lamp lamp = model.find(id);
    return lamp == null ? model : model.editing(Draft.of(lamp));
  }

  private static Catalogue type(Catalogue model, String field, String value) {
    Draft draft = model.draft();
    return draft == null ? model : model.editing(draft.with(field, value));
  }

  private static String filter(String finish) {
    return finish.isEmpty() ? finish : oneOf(Lamp.FINISHES, finish);
  }

  private static String oneOf(List<String> choices, String value) {
    if (!choices.contains(value)) {
      throw new InvalidInputException("Choose one of " + String.join(", ", choices) + ".");
    }
    return value;
  }

  /** An id or a page, neither of which can exceed the number of lamps. */
  private static int number(String text) {
    for (int number = 1; number <= Catalogue.MOST_LAMPS; number++) {
      if (text.equals(String.valueOf(number))) {
        return number;
      }
    }
    throw new InvalidInputException("There is no such lamp or page.");
  }

  @Override
  public Map<String, ?> view(Catalogue model) {
    return CatalogueView.of(model);
  }

  @Override
  public int stateVersion() {
    return 2;
  }

  @Override
  public void save(Catalogue model, StateWriter state) {
    state.number(model.lamps().size());
    for (Lamp lamp : model.lamps()) {
      state.number(lamp.id()).text(lamp.name()).text(lamp.finish()).number(lamp.stock());
      state.flag(lamp.listed()).flag(lamp.selected());
    }
    Listing listing = model.listing();
    state.text(listing.query()).text(listing.finish()).text(listing.column());
    state.flag(listing.descending()).number(listing.page());
    Draft draft = model.draft();
    state.flag(draft != null);
    if (draft != null) {
      state.number(draft.id()).text(draft.name()).text(draft.finish()).text(draft.stock());
      state.flag(draft.listed()).flag(draft.refused());
    }
    state.text(model.notice()).number(model.subject()).flag(model.asking());
  }

  @Override
  public Catalogue restore(StateReader state) {
    List<Lamp> lamps = new ArrayList<>();
    for (int left = state.number(0, Catalogue.MOST_LAMPS); left > 0; left--) {
      lamps.add(
          new Lamp(
              state.number(1, Catalogue.MOST_LAMPS),
              text(state),
              oneOf(Lamp.FINISHES, text(state)),
              state.number(0, Lamp.MOST_STOCK),
              state.flag(),
              state.flag()));
    }
    Listing listing =
        new Listing(
            text(state),
            filter(text(state)),
            oneOf(Listing.COLUMNS, text(state)),
            state.flag(),
            state.number(1, Catalogue.MOST_LAMPS));
    Draft draft =
        state.flag()
            ? new Draft(
                state.number(1, Catalogue.MOST_LAMPS),
                text(state),
                oneOf(Lamp.FINISHES, text(state)),
                text(state),
                state.flag(),
                state.flag())
            : null;
    String notice = state.text(LONGEST_NOTICE);
    if (state.version() == 1) {
      return new Catalogue(List.copyOf(lamps), listing, draft, notice);
    }
    int subject = state.number(0, Catalogue.MOST_LAMPS);
    return new Catalogue(List.copyOf(lamps), listing, draft, notice, subject, state.flag());
  }

  private static String text(StateReader state) {
    return state.text(Lamp.LONGEST_NAME);
  }
}
