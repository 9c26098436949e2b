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
 * @param subject the id of the lamp that the last action was about, whose row gets the focus; or 0
 * @param asking whether the user is being asked about deleting that lamp
 */
public record Catalogue(
    List<Lamp> lamps,
    Listing listing,
    @Nullable Draft draft,
    String notice,
    int subject,
    boolean asking) {
  static final int MOST_LAMPS = 30;

  Catalogue(List<Lamp> lamps, Listing listing, @Nullable Draft draft, String notice) {
    this(lamps, listing, draft, notice, 0, false);
  }

  private Catalogue about(int id, boolean asks) {
    return new Catalogue(lamps, listing, draft, notice, id, asks);
  }

  Catalogue askingAbout(int id) {
    return find(id) == null ? this : editing(null).about(id, true);
  }

  Catalogue removingAsked() {
    return asking ? removing(subject) : this;
  }

  Catalogue cancelling() {
    return editing(null).about(draft == null ? subject : draft.id(), false);
  }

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
    // In a form post, the checkboxes of later rows come after the event that asks.
    return next.equals(lamps)
        ? this
        : new Catalogue(next, listing, draft, "", asking ? subject : 0, asking);
  }

  Catalogue removing(int id) {
    return removing(lamp -> lamp.id() == id).about(id, false);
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
    return new Catalogue(
        List.copyOf(next), listing, null, "Saved " + saved.name() + ".", saved.id(), false);
  }

  @Nullable Lamp find(int id) {
    return lamps.stream().filter(lamp -> lamp.id() == id).findFirst().orElse(null);
  }

  static String count(int lamps) {
    return lamps + (lamps == 1 ? " lamp" : " lamps");
  }
}
