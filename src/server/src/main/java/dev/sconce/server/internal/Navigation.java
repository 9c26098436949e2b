package dev.sconce.server.internal;

import dev.sconce.runtime.app.App;
import dev.sconce.support.app.Frame;
import io.undertow.server.HttpServerExchange;
import io.undertow.util.Headers;
import io.undertow.util.StatusCodes;

/**
 * A browser's form post. It is sent on to an address that holds the next state, so that Back and
 * reload ask for a page and post nothing again.
 */
record Navigation(FormEndpoint form, String path, String query) implements Endpoint {
  /** What RFC 9110 asks every recipient to take, and just under the default limit of nginx. */
  private static final int LONGEST_ADDRESS = 8000;

  /** The endpoint for a post: a client that does not ask for HTML has no history to look after. */
  static Endpoint of(HttpServerExchange exchange, FormEndpoint form) {
    String accept = exchange.getRequestHeaders().getFirst(Headers.ACCEPT);
    return accept != null && accept.startsWith("text/html")
        ? new Navigation(form, exchange.getRequestURI(), exchange.getQueryString())
        : form;
  }

  @Override
  public App<?> app() {
    return form.app();
  }

  @Override
  public String accepts() {
    return form.accepts();
  }

  @Override
  public Request read(byte[] body) {
    return form.read(body);
  }

  @Override
  public Reply answer(Frame frame) {
    String location = "?" + StateQuery.with(query, frame.state());
    if (path.length() + location.length() <= LONGEST_ADDRESS) {
      return Reply.text(StatusCodes.SEE_OTHER, "See the next page.")
          .with(Headers.LOCATION, location);
    }
    // Back shows the answer to a post only if the browser was allowed to keep it.
    return form.answer(frame).with(Headers.CACHE_CONTROL, "private, no-cache");
  }

  @Override
  public Reply refuse(int status, String reason) {
    return form.refuse(status, reason);
  }
}
