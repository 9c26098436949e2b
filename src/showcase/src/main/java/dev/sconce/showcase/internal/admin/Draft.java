package dev.sconce.showcase.internal.admin;

import java.util.List;

/**
 * A lamp as it stands in the form, with what the user typed.
 *
 * @param refused whether saving it has failed, so that its errors show
 */
record Draft(int id, String name, String finish, String stock, boolean listed, boolean refused) {
  static Draft of(Lamp lamp) {
    return new Draft(
        lamp.id(), lamp.name(), lamp.finish(), String.valueOf(lamp.stock()), lamp.listed(), false);
  }

  Draft with(String field, String value) {
    return new Draft(
        id,
        field.equals("name") ? value : name,
        field.equals("finish") ? value : finish,
        field.equals("stock") ? value : stock,
        field.equals("listed") ? !value.isEmpty() : listed,
        refused);
  }

  Draft refuse() {
    return new Draft(id, name, finish, stock, listed, true);
  }

  /** Empty if the name is good. */
  String nameError(List<Lamp> lamps) {
    String folded = Listing.folded(name);
    if (folded.isEmpty()) {
      return "Give the lamp a name.";
    }
    boolean taken =
        lamps.stream()
            .anyMatch(lamp -> lamp.id() != id && Listing.folded(lamp.name()).equals(folded));
    return taken ? "Another lamp has this name." : "";
  }

  /** Empty if the stock is good. */
  String stockError() {
    boolean digits = stock.chars().allMatch(c -> c >= '0' && c <= '9');
    return digits && !stock.isEmpty() && stock.length() <= 3
        ? ""
        : "Give a stock from 0 to " + Lamp.MOST_STOCK + ".";
  }

  /** Only for a draft with no error. */
  Lamp toLamp() {
    return new Lamp(id, name.trim(), finish, Integer.parseInt(stock), listed, false);
  }
}
