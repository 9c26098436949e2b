package dev.sconce.server.internal;

import dev.sconce.formats.site.SiteLinks;
import dev.sconce.runtime.app.App;
import io.undertow.server.HttpHandler;
import io.undertow.server.HttpServerExchange;
import io.undertow.util.HeaderValues;
import io.undertow.util.Headers;
import io.undertow.util.HttpString;
import io.undertow.util.Methods;
import io.undertow.util.StatusCodes;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Sends each request to a file, a form or the API. It runs on an I/O thread, and never blocks. */
public final class Router implements HttpHandler {
  private static final String API = "/" + SiteLinks.API;
  private static final String INDEX = "index.html";
  private static final String HEALTH = "/healthz";

  private final ServedContent site;
  private final String prefix;
  private final Supplier<SafetyHeaders> safety;
  private final AllowedOrigins origins;
  private final Posts posts;

  /** Routes with the default settings, for a site whose Content-Security-Policy may change. */
  public Router(ServedContent site, Supplier<String> csp) {
    this(
        site,
        () -> new SafetyHeaders("", csp.get(), ""),
        new AllowedOrigins(Set.of()),
        RequestLimits.DEFAULT);
  }

  public Router(
      ServedContent site,
      Supplier<SafetyHeaders> safety,
      AllowedOrigins origins,
      RequestLimits limits) {
    this.site = site;
    this.safety = safety;
    this.origins = origins;
    prefix = site.base().substring(0, site.base().length() - 1);
    posts = new Posts(limits, new Workers());
  }

  @Override
  public void handleRequest(HttpServerExchange exchange) throws URISyntaxException {
    safety.get().addTo(exchange, site.hasWebAssembly());
    String full = exchange.getRequestPath();
    if (headerBytes(exchange) > RequestLimits.HEADER_BYTES) {
      String reason =
          "The address and headers may have at most " + RequestLimits.HEADER_BYTES + " bytes.";
      refuse(exchange, StatusCodes.REQUEST_HEADER_FIELDS_TOO_LARGE, reason);
    } else if (full.startsWith(site.base())) {
      route(exchange, full.substring(prefix.length()));
    } else if (full.equals(HEALTH)) {
      health(exchange);
    } else if (full.equals(prefix) || full.equals("/")) {
      redirect(exchange, StatusCodes.TEMPORARY_REDIRECT, "/");
    } else {
      notFound(exchange);
    }
  }

  /** Adds the default Content-Security-Policy and the other security headers of every response. */
  public static void addSafetyHeaders(HttpServerExchange exchange) {
    new SafetyHeaders("", "", "").addTo(exchange, false);
  }

  private void refuse(HttpServerExchange exchange, int status, String reason) {
    boolean forProgram = exchange.getRequestPath().startsWith(prefix + API);
    (forProgram ? Reply.problem(status, reason) : Reply.text(status, reason)).send(exchange);
  }

  private static int headerBytes(HttpServerExchange exchange) {
    int bytes = exchange.getRequestURI().length() + exchange.getQueryString().length();
    for (HeaderValues header : exchange.getRequestHeaders()) {
      for (int i = 0; i < header.size(); i++) {
        bytes += header.getHeaderName().length() + header.get(i).length();
      }
    }
    return bytes;
  }

  private void route(HttpServerExchange exchange, String path) throws URISyntaxException {
    App<?> app = path.startsWith(API) ? site.app(path.substring(API.length())) : null;
    if (app != null) {
      api(exchange, app);
      return;
    }
    String route =
        path.endsWith("/" + INDEX) ? path.substring(0, path.length() - INDEX.length()) : path;
    FormEndpoint form = site.form(route);
    StaticFile file = site.file(path.endsWith("/") ? path + INDEX : path);
    if (form != null && exchange.getRequestMethod().equals(Methods.POST)) {
      posts.receive(exchange, Navigation.of(exchange, form));
    } else if (form != null && reads(exchange) && StateQuery.isIn(exchange.getQueryString())) {
      posts.resume(exchange, form);
    } else if (file != null && reads(exchange)) {
      file.serve(exchange);
    } else if (file != null) {
      notAllowed(exchange, form == null ? "GET, HEAD" : "GET, HEAD, POST");
    } else if (path.equals(HEALTH)) {
      health(exchange);
    } else if (site.file(path + "/" + INDEX) != null) {
      redirect(exchange, StatusCodes.PERMANENT_REDIRECT, path + "/");
    } else if (path.startsWith(API)) {
      api(exchange, null);
    } else {
      notFound(exchange);
    }
  }

  private void api(HttpServerExchange exchange, @Nullable App<?> app) {
    HttpString method = exchange.getRequestMethod();
    if (!origins.admit(exchange)) {
      String reason = "Pages of this origin may not call the API. List it with --allow-origin.";
      Reply.problem(StatusCodes.FORBIDDEN, reason).send(exchange);
    } else if (app == null) {
      Reply.problem(StatusCodes.NOT_FOUND, "This site has no such app.").send(exchange);
    } else if (method.equals(Methods.POST)) {
      posts.receive(exchange, new ApiEndpoint(app));
    } else if (method.equals(Methods.OPTIONS)) {
      AllowedOrigins.preflight(exchange);
    } else {
      notAllowed(exchange, "OPTIONS, POST");
    }
  }

  private void health(HttpServerExchange exchange) {
    if (!reads(exchange)) {
      notAllowed(exchange, "GET, HEAD");
    } else if (posts.workers().areStuck()) {
      Reply.text(StatusCodes.SERVICE_UNAVAILABLE, "Every worker is stuck in an app.")
          .send(exchange);
    } else {
      Reply.text(StatusCodes.OK, "ok").send(exchange);
    }
  }

  private static boolean reads(HttpServerExchange exchange) {
    HttpString method = exchange.getRequestMethod();
    return method.equals(Methods.GET) || method.equals(Methods.HEAD);
  }

  private void notAllowed(HttpServerExchange exchange, String allowed) {
    exchange.getResponseHeaders().put(Headers.ALLOW, allowed);
    refuse(exchange, StatusCodes.METHOD_NOT_ALLOWED, "This address takes only " + allowed + ".");
  }

  /** The route is one of the site's own, so the redirect cannot lead away from the site. */
  private void redirect(HttpServerExchange exchange, int status, String route)
      throws URISyntaxException {
    String location = new URI(null, null, prefix + route, null).toASCIIString();
    String query = exchange.getQueryString();
    exchange
        .getResponseHeaders()
        .put(Headers.LOCATION, query.isEmpty() ? location : location + "?" + query);
    exchange.setStatusCode(status).endExchange();
  }

  private void notFound(HttpServerExchange exchange) {
    StaticFile page = site.file("/404.html");
    if (page == null) {
      Reply.text(StatusCodes.NOT_FOUND, "There is no page at this address.").send(exchange);
    } else {
      page.send(exchange, StatusCodes.NOT_FOUND);
    }
  }
}
