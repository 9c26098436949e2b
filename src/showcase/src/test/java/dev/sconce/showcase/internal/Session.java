package dev.sconce.showcase.internal;

import dev.sconce.runtime.app.App;
import dev.sconce.runtime.app.Effect;
import dev.sconce.runtime.app.Event;
import dev.sconce.runtime.app.StateToken;
import dev.sconce.runtime.app.Update;
import java.util.List;
import java.util.Map;

/** Uses an app as a page does: only the token passes from one event to the next. */
final class Session<M> {
  private final App<M> app;
  String token;
  List<Effect> effects = List.of();

  Session(App<M> app) {
    this.app = app;
    token = StateToken.encode(app, app.init());
  }

  Session<M> send(Event event) {
    Update<M> update = app.update(model(), event);
    token = StateToken.encode(app, update.model());
    effects = update.effects();
    return this;
  }

  Session<M> send(String name, String value) {
    return send(new Event(name, value));
  }

  Session<M> press(String keys) {
    for (String key : keys.split(" ", -1)) {
      send("key", key);
    }
    return this;
  }

  Session<M> type(String text) {
    text.chars().forEach(character -> send("type", Character.toString(character)));
    return this;
  }

  Session<M> run(String line) {
    return send("line", line).press("run");
  }

  M model() {
    return StateToken.decode(app, token);
  }

  Object shows(String name) {
    return app.view(model()).get(name);
  }

  Object current() {
    return ((Map<?, ?>) shows("display")).get("current");
  }

  /** One member of each item in a list of the view. */
  List<String> column(String list, String member) {
    return ((List<?>) shows(list))
        .stream().map(row -> (String) ((Map<?, ?>) row).get(member)).toList();
  }
}
