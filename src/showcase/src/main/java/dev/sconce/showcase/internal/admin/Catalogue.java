package dev.sconce.showcase.internal.admin;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The model of the admin screen.
 *
 * @param draft null while the table shows
 * @param notice what the last action did; or empty
 */
public record Catalogue(List<Lamp> lamps, Listing listing, @Nullable Draft draft, String notice) {
  static final int MOST_LAMPS = 30;

  /** Only rows in view stay selected, so that no action reaches one that the user cannot see. */
  Catalogue showing(Listing next) {
    if (next.equals(listing)) {
      return this;
    }
    List<Lamp> shown = next.shown(lamps);
    List<Lamp> kept =
        lamps.stream().map(lamp -> shown.contains(lamp) ? lamp : lamp.selected(false)).toList();
    return new Catalogue(kept, next, draft, "");
  }

  Catalogue changing(int id, UnaryOperator<Lamp> change) {
    List<Lamp> next =
        lamps.stream().map(lamp -> lamp.id() == id ? change.apply(lamp) : lamp).toList();
    return next.equals(lamps) ? this : new Catalogue(next, listing, draft, "");
  }

  Catalogue removing(Predicate<Lamp> doomed) {
    List<Lamp> kept = lamps.stream().filter(doomed.negate()).toList();
    return new Catalogue(
        kept, listing, draft, "Deleted " + count(lamps.size() - kept.size()) + ".");
  }

  Catalogue editing(@Nullable Draft next) {
    return new Catalogue(lamps, listing, next, "");
  }

  Catalogue adding() {
    if (lamps.size() >= MOST_LAMPS) {
      return new Catalogue(lamps, listing, draft, "The catalogue is full.");
    }
    int id = 1;
    while (find(id) != null) {
      id++;
    }
    return editing(new Draft(id, "", Lamp.FINISHES.get(0), "0", true, false));
  }

  Catalogue saving() {
    if (draft == null) {
      return this;
    }
    if (!draft.nameError(lamps).isEmpty() || !draft.stockError().isEmpty()) {
      return editing(draft.refuse());
    }
    Lamp saved = draft.toLamp();
    List<Lamp> next = new ArrayList<>(lamps.stream().map(lamp -> lamp.selected(false)).toList());
    next.removeIf(lamp -> lamp.id() == saved.id());
    next.add(saved);
    return new Catalogue(List.copyOf(next), listing, null, "Saved " + saved.name() + ".");
  }

  @Nullable Lamp find(int id) {
    return lamps.stream().filter(lamp -> lamp.id() == id).findFirst().orElse(null);
  }

  static String count(int lamps) {
    return lamps + (lamps == 1 ? " lamp" : " lamps");
  }
}
