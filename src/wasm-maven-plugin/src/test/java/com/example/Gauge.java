package com.example;

import dev.sconce.runtime.app.App;
import dev.sconce.runtime.app.Event;
import dev.sconce.runtime.app.StateReader;
import dev.sconce.runtime.app.StateWriter;
import dev.sconce.runtime.app.Update;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** An app to compile. It is outside Sconce's packages, whose calls are not warned of. */
public final class Gauge implements App<String> {
  @Override
  public String name() {
    return "gauge";
  }

  @Override
  public String init() {
    return "";
  }

  @Override
  public Update<String> update(String text, Event event) {
    int size = event.value().length();
    return Update.of(wave(size) + text.toUpperCase(Locale.GERMANY) + 100 / size);
  }

  private static long wave(int size) {
    return Math.round(Math.sin(size) + Math.cos(size));
  }

  /** Nothing calls this, so nothing in it is warned of. */
  public static int unreachable() {
    return new HashSet<>(List.of(Locale.FRANCE)).size();
  }

  @Override
  public Map<String, ?> view(String text) {
    return Map.of("text", text);
  }

  @Override
  public void save(String text, StateWriter state) {
    state.text(text);
  }

  @Override
  public String restore(StateReader state) {
    return state.text(100);
  }
}
