package dev.sconce.server.internal;

import dev.sconce.runtime.app.App;
import dev.sconce.runtime.app.Event;
import dev.sconce.support.app.Frame;
import io.undertow.util.Headers;
import io.undertow.util.StatusCodes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One way to post events to an app: how they are read, and how the outcome is written. */
interface Endpoint {
  /** Events, and the token of the model that they apply to; null for the first model. */
  record Request(@Nullable String state, List<Event> events) {}

  App<?> app();

  /** The media type that a request must have. */
  String accepts();

  /** Reads a request, or throws {@link dev.sconce.runtime.app.InvalidInputException}. */
  Request read(byte[] body);

  Reply answer(Frame frame);

  Reply refuse(int status, String reason);

  /** The response to a valid request when the server is overloaded. */
  default Reply busy() {
    return refuse(StatusCodes.TOO_MANY_REQUESTS, "The server is busy. Try again in a moment.")
        .with(Headers.RETRY_AFTER, "1");
  }
}
