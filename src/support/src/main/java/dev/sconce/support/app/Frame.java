package dev.sconce.support.app;

import dev.sconce.runtime.app.App;
import dev.sconce.runtime.app.Effect;
import dev.sconce.runtime.app.Event;
import dev.sconce.runtime.app.StateToken;
import dev.sconce.runtime.app.Update;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All that a page needs from an app after some events. */
public record Frame(String state, Map<String, ?> view, List<Effect> effects) {
  /**
   * The hidden field that comes before a bound checkbox and names it, since a form omits an
   * unchecked one.
   */
  public static final String UNCHECKED_FIELD = "sconce-unchecked";

  /** The form field that holds the state token. */
  public static final String STATE_FIELD = "sconce-state";

  /** Applies {@code events} to the model in {@code token}, or to the first model if it is null. */
  public static <M> Frame after(App<M> app, @Nullable String token, List<Event> events) {
    M model = token == null ? app.init() : StateToken.decode(app, token);
    List<Effect> effects = new ArrayList<>();
    for (Event event : events) {
      Update<M> update = app.update(model, event);
      model = update.model();
      effects.addAll(update.effects());
    }
    Map<String, ?> view = app.view(model);
    requirePlain("", view);
    return new Frame(StateToken.encode(app, model), view, effects);
  }

  /** This as the page's script reads it, in maps, lists, strings, booleans and ints. */
  public Map<String, ?> plain() {
    List<Object> plainEffects = new ArrayList<>();
    for (Effect effect : effects) {
      plainEffects.add(Effects.plain(effect));
    }
    Map<String, Object> plain = new LinkedHashMap<>();
    plain.put("state", state);
    plain.put("view", view);
    plain.put("effects", plainEffects);
    return plain;
  }

  private static void requirePlain(String name, @Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      map.forEach((key, item) -> requirePlain((String) key, item));
    } else if (value instanceof List<?> list) {
      list.forEach(item -> requirePlain(name, item));
    } else if (!(value instanceof String || value instanceof Boolean)) {
      throw new IllegalStateException(
          "The view's \""
              + name
              + "\" holds "
              + (value == null ? "null" : "a " + value.getClass().getName())
              + ". A view holds only strings, booleans, lists and maps.");
    }
  }
}
