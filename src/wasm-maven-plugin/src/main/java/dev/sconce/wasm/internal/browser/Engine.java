package dev.sconce.wasm.internal.browser;

import dev.sconce.runtime.app.App;
import dev.sconce.runtime.app.Event;
import dev.sconce.runtime.app.InvalidInputException;
import dev.sconce.support.app.Frame;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.interop.Export;

/** Answers a page's request as the server would. The other end is the script {@code local.js}. */
public final class Engine {
  private static final App<?>[] APPS = apps();

  private Engine() {}

  /** The compiler writes its body. */
  private static native App<?>[] apps();

  /** Reads an app's name, a state if there is one and events, and writes a frame or a refusal. */
  @Export(name = "answer")
  public static void answer() {
    String name = Wire.readText();
    String state = Wire.readOptionalText();
    List<Event> events = new ArrayList<>();
    for (int left = Wire.read(); left > 0; left--) {
      events.add(new Event(Wire.readText(), Wire.readText()));
    }
    Wire.writeJson(outcome(name, state, events));
  }

  private static Map<String, ?> outcome(String name, @Nullable String state, List<Event> events) {
    try {
      return Frame.after(named(name), state, events).plain();
    } catch (InvalidInputException e) {
      return Map.of("refusal", String.valueOf(e.getMessage()));
    } catch (RuntimeException e) {
      return Map.of("fault", e.toString());
    }
  }

  private static App<?> named(String name) {
    for (App<?> app : APPS) {
      if (app.name().equals(name)) {
        return app;
      }
    }
    throw new IllegalArgumentException("There is no app \"" + name + "\" in this module.");
  }
}
