package dev.sconce.server.internal;

import io.undertow.server.HttpServerExchange;
import io.undertow.util.HeaderMap;
import io.undertow.util.Headers;
import io.undertow.util.HttpString;
import io.undertow.util.StatusCodes;
import java.util.Locale;
import java.util.Set;

/** The other origins whose pages may call the API (CORS). */
public record AllowedOrigins(Set<String> listed) {
  private static final HttpString FETCH_SITE = new HttpString("Sec-Fetch-Site");
  private static final HttpString ALLOW_ORIGIN = new HttpString("Access-Control-Allow-Origin");
  private static final HttpString ALLOW_METHODS = new HttpString("Access-Control-Allow-Methods");
  private static final HttpString ALLOW_HEADERS = new HttpString("Access-Control-Allow-Headers");
  private static final HttpString MAX_AGE = new HttpString("Access-Control-Max-Age");

  /**
   * Normalises an origin to the form that browsers send, or throws an {@link
   * IllegalArgumentException}.
   */
  public static String normal(String origin) {
    String text = origin.toLowerCase(Locale.ROOT).replaceFirst("/$", "");
    if (!text.matches("https?://(?:[a-z0-9._-]+|\\[[0-9a-f:]+])(?::\\d{1,5})?")) {
      throw new IllegalArgumentException(
          "\"%s\" is not an origin. Write it as https://example.org, with no path and no wildcard."
              .formatted(origin));
    }
    return text.replaceFirst(text.startsWith("https") ? ":443$" : ":80$", "");
  }

  /** Whether a request's origin is allowed. A listed origin also gets the CORS response header. */
  boolean admit(HttpServerExchange exchange) {
    HeaderMap request = exchange.getRequestHeaders();
    String origin = request.getFirst(Headers.ORIGIN);
    if (!listed.isEmpty()) {
      exchange.getResponseHeaders().add(Headers.VARY, Headers.ORIGIN_STRING);
    }
    if (origin == null) {
      return true;
    } else if (listed.contains(origin)) {
      exchange.getResponseHeaders().put(ALLOW_ORIGIN, origin);
      return true;
    }
    // Sec-Fetch-Site stays correct behind a proxy that changes Host, but is sent only over HTTPS.
    String relation = request.getFirst(FETCH_SITE);
    return relation != null
        ? relation.equals("same-origin")
        : origin.endsWith("://" + request.getFirst(Headers.HOST));
  }

  /** Answers a CORS preflight request. */
  static void preflight(HttpServerExchange exchange) {
    exchange
        .getResponseHeaders()
        .put(Headers.ALLOW, "OPTIONS, POST")
        .put(ALLOW_METHODS, "POST")
        .put(ALLOW_HEADERS, Headers.CONTENT_TYPE_STRING)
        .put(MAX_AGE, 7200);
    exchange.setStatusCode(StatusCodes.NO_CONTENT).endExchange();
  }
}
