package dev.sconce.server.internal;

import dev.sconce.formats.site.ContentPolicy;
import io.undertow.server.HttpServerExchange;
import io.undertow.util.HeaderMap;
import io.undertow.util.Headers;

/** The Content-Security-Policy and the other security headers of every response. */
public final class SafetyHeaders {
  private final String policy;
  private final String webAssemblyPolicy;
  private final boolean neverFramed;

  /**
   * Headers for a site.
   *
   * @param apiUrl where its pages call their apps: a path, or a URL that the policy must allow
   * @param own the site's directives, each of which replaces the one of its name
   * @param operators those of the server's operator, which replace all others of their names
   */
  public SafetyHeaders(String apiUrl, String own, String operators) {
    ContentPolicy site = ContentPolicy.STRICT.with(own);
    if (apiUrl.contains("://")) {
      site = site.adding("connect-src", apiUrl);
    }
    policy = site.with(operators).toString();
    webAssemblyPolicy = site.adding("script-src", "'wasm-unsafe-eval'").with(operators).toString();
    neverFramed = policy.contains("frame-ancestors 'none'");
  }

  public void addTo(HttpServerExchange exchange, boolean webAssembly) {
    HeaderMap headers = exchange.getResponseHeaders();
    headers.put(Headers.CONTENT_SECURITY_POLICY, webAssembly ? webAssemblyPolicy : policy);
    headers.put(Headers.X_CONTENT_TYPE_OPTIONS, "nosniff");
    headers.put(Headers.REFERRER_POLICY, "strict-origin-when-cross-origin");
    if (neverFramed) {
      headers.put(Headers.X_FRAME_OPTIONS, "DENY");
    }
    // On localhost, HSTS would apply to every other server on the machine too.
    if (exchange.getRequestScheme().equals("https")
        && !"localhost".equals(exchange.getHostName())) {
      headers.put(Headers.STRICT_TRANSPORT_SECURITY, "max-age=31536000");
    }
  }
}
