package dev.sconce.server.internal;

import io.undertow.server.HttpServerExchange;
import io.undertow.util.HeaderMap;
import io.undertow.util.Headers;
import io.undertow.util.HttpString;
import io.undertow.util.StatusCodes;
import java.util.Locale;
import java.util.Set;

/** The origins, besides its own, whose pages may call the API. */
public record AllowedOrigins(Set<String> listed) {
  private static final HttpString FETCH_SITE = new HttpString("Sec-Fetch-Site");
  private static final HttpString ALLOW_ORIGIN = new HttpString("Access-Control-Allow-Origin");
  private static final HttpString ALLOW_METHODS = new HttpString("Access-Control-Allow-Methods");
  private static final HttpString ALLOW_HEADERS = new HttpString("Access-Control-Allow-Headers");
  private static final HttpString MAX_AGE = new HttpString("Access-Control-Max-Age");

  /** An origin as a browser writes it, or an {@link IllegalArgumentException}. */
  public static String normal(String origin) {
    String text = origin.toLowerCase(Locale.ROOT).replaceFirst("/$", "");
    if (!text.matches("https?://(?:[a-z0-9._-]+|\\[[0-9a-f:]+])(?::\\d{1,5})?")) {
      throw new IllegalArgumentException(
          "\"%s\" is not an origin. Write it as https://example.org, with no path and no wildcard."
              .formatted(origin));
    }
    return text.replaceFirst(text.startsWith("https") ? ":443$" : ":80$", "");
  }

  /** Whether a request may go on. If it is from a listed origin, its page may read the answer. */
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
    // The browser's word holds behind a proxy that changes Host, but comes only over HTTPS.
    String relation = request.getFirst(FETCH_SITE);
    return relation != null
        ? relation.equals("same-origin")
        : origin.endsWith("://" + request.getFirst(Headers.HOST));
  }

  /** Answers the question that a browser asks before it posts to another origin. */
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
