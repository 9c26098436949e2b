package dev.sconce.server.internal;

import dev.sconce.runtime.app.App;
import dev.sconce.runtime.app.Event;
import dev.sconce.runtime.app.InvalidInputException;
import dev.sconce.support.Json;
import dev.sconce.support.app.Frame;
import java.util.Map;
import java.util.Set;

/** {@code /api/<app>}: JSON events in, and the next state and view out. */
record ApiEndpoint(App<?> app) implements Endpoint {
  private static final Set<String> KEYS = Set.of("state", "events");

  @Override
  public String accepts() {
    return "application/json";
  }

  @Override
  public Request read(byte[] body) {
    try {
      Map<?, ?> json = Json.object(Json.read(body), "it");
      if (!KEYS.containsAll(json.keySet())) {
        throw new IllegalArgumentException("it may have only the keys state and events");
      }
      return new Request(
          json.containsKey("state") ? Json.string(json.get("state"), "state") : null,
          Json.array(json.get("events"), "events").stream().map(ApiEndpoint::event).toList());
    } catch (IllegalArgumentException e) {
      throw new InvalidInputException("The request cannot be read: " + e.getMessage() + ".");
    }
  }

  private static Event event(Object value) {
    Map<?, ?> json = Json.object(value, "an event");
    return new Event(
        Json.string(json.get("name"), "an event's name"),
        Json.string(json.get("value"), "an event's value"));
  }

  @Override
  public Reply answer(Frame frame) {
    return Reply.ok("application/json", Json.write(frame.plain()));
  }

  @Override
  public Reply refuse(int status, String reason) {
    return Reply.problem(status, reason);
  }
}
