package dev.sconce.showcase.internal.admin;

import java.util.ArrayList;
import java.util.List;

/** One record of the catalogue. */
record Lamp(int id, String name, String finish, int stock, boolean listed, boolean selected) {
  static final List<String> FINISHES = List.of("Brass", "Copper", "Iron");
  static final int LONGEST_NAME = 40;
  static final int MOST_STOCK = 999;

  static List<Lamp> samples() {
    String[] names = {
      "Attic", "Bistro", "Cellar", "Dock", "Gallery", "Hall", "Lantern", "Library", "Orchard",
      "Pantry", "Porch", "Studio"
    };
    List<Lamp> lamps = new ArrayList<>();
    for (int i = 0; i < names.length; i++) {
      lamps.add(
          new Lamp(i + 1, names[i], FINISHES.get(i % 3), (i + 2) * 9 % 45, i % 5 != 1, false));
    }
    return List.copyOf(lamps);
  }

  Lamp listed(boolean now) {
    return new Lamp(id, name, finish, stock, now, selected);
  }

  Lamp selected(boolean now) {
    return new Lamp(id, name, finish, stock, listed, now);
  }
}
