package dev.sconce.calculator.session;

import dev.sconce.calculator.CalculatorException;
import dev.sconce.calculator.Limits;
import java.util.ArrayList;
import java.util.List;

/**
 * Undo and redo, as patches to the saved form of a state. A request then parses only the current
 * state, and a damaged patch is refused when undo or redo reaches it.
 *
 * @param past the steps that undo takes, nearest first
 * @param future the steps that redo takes, nearest first
 */
record History(List<Patch> past, List<Patch> future) {
  static final History NONE = new History(List.of(), List.of());

  /** A state that undo or redo has reached, with the history from there. */
  record Move(FieldReader state, History history) {}

  History record(List<String> before, List<String> after) {
    return before.equals(after)
        ? this
        : bounded(with(Patch.between(after, before), past), new ArrayList<>());
  }

  Move undo(List<String> now) {
    if (past.isEmpty()) {
      throw new CalculatorException("There is nothing to undo.");
    }
    List<String> then = past.get(0).apply(now);
    return new Move(
        new FieldReader(then), bounded(rest(past), with(Patch.between(then, now), future)));
  }

  Move redo(List<String> now) {
    if (future.isEmpty()) {
      throw new CalculatorException("There is nothing to redo.");
    }
    List<String> then = future.get(0).apply(now);
    return new Move(
        new FieldReader(then), bounded(with(Patch.between(then, now), past), rest(future)));
  }

  void write(List<String> out) {
    for (List<Patch> patches : List.of(past, future)) {
      for (Patch patch : patches) {
        patch.write(out);
      }
      out.add(FieldReader.END);
    }
  }

  static History read(FieldReader fields) {
    History history = new History(patches(fields), patches(fields));
    FieldReader.check(history.fits());
    return history;
  }

  /** Drops the furthest steps, on the longer side, until the rest are within the limits. */
  private static History bounded(List<Patch> past, List<Patch> future) {
    History history = new History(past, future);
    while (!history.fits()) {
      List<Patch> longer = past.size() >= future.size() ? past : future;
      longer.remove(longer.size() - 1);
    }
    return history;
  }

  private boolean fits() {
    return past.size() + future.size() <= Limits.HISTORY
        && size(past) + size(future) <= Limits.HISTORY_SIZE;
  }

  private static int size(List<Patch> patches) {
    int size = 0;
    for (Patch patch : patches) {
      size += patch.size();
    }
    return size;
  }

  private static List<Patch> patches(FieldReader fields) {
    List<Patch> patches = new ArrayList<>();
    while (fields.more()) {
      patches.add(Patch.read(fields));
    }
    return patches;
  }

  private static List<Patch> with(Patch nearest, List<Patch> patches) {
    List<Patch> all = new ArrayList<>(patches);
    all.add(0, nearest);
    return all;
  }

  private static List<Patch> rest(List<Patch> patches) {
    return new ArrayList<>(patches.subList(1, patches.size()));
  }
}
