package dev.sconce.server.internal;

import dev.sconce.runtime.app.App;
import dev.sconce.support.app.Frame;
import io.undertow.server.HttpServerExchange;
import io.undertow.util.Headers;
import io.undertow.util.StatusCodes;

/**
 * A browser's form post, answered by Post/Redirect/Get. The redirect's URL holds the next state, so
 * that Back and reload do not post again.
 */
record Navigation(FormEndpoint form, String path, String query) implements Endpoint {
  /** The URL length that RFC 9110 recommends supporting, just under nginx's default limit. */
  private static final int LONGEST_ADDRESS = 8000;

  /**
   * The endpoint for a post. A client that does not accept HTML has no history, and needs no
   * redirect.
   */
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
    // Back shows the response to a post only if the browser was allowed to cache it.
    return form.answer(frame).with(Headers.CACHE_CONTROL, "private, no-cache");
  }

  @Override
  public Reply refuse(int status, String reason) {
    return form.refuse(status, reason);
  }
}
