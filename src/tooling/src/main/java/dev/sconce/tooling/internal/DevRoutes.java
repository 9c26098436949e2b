package dev.sconce.tooling.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sconce.server.internal.Router;
import dev.sconce.server.internal.StaticFile;
import io.undertow.server.HttpHandler;
import io.undertow.server.HttpServerExchange;
import io.undertow.util.Headers;
import io.undertow.util.StatusCodes;
import io.undertow.websockets.WebSocketProtocolHandshakeHandler;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Production's routes and headers, with the client's files and its socket beside them. */
final class DevRoutes implements HttpHandler {
  private static final StaticFile BROKEN = LivePage.notice("This page cannot be built yet.");
  private static final StaticFile FOREIGN =
      StaticFile.of(
          "refusal.txt",
          "The development server answers only to localhost and 127.0.0.1.\n".getBytes(UTF_8));

  private final Map<String, StaticFile> client = new HashMap<>();
  private final HttpHandler socket;
  private final Router site;

  DevRoutes(Preview preview, Tabs tabs) {
    site = new Router(preview, preview::csp);
    socket = new WebSocketProtocolHandshakeHandler(tabs);
    for (String name : List.of("client.js", "notes.js", "overlay.js", "overlay.css")) {
      client.put(LivePage.CLIENT + name, StaticFile.of(name, Resources.read(name)));
    }
  }

  @Override
  public void handleRequest(HttpServerExchange exchange) throws Exception {
    Router.addSafetyHeaders(exchange);
    StaticFile own = client.get(exchange.getRequestPath());
    if (!isLocal(exchange)) {
      FOREIGN.send(exchange, StatusCodes.FORBIDDEN);
    } else if (own != null) {
      own.send(exchange, StatusCodes.OK);
    } else if (exchange.getRequestPath().equals(LivePage.CLIENT + "socket")) {
      socket.handleRequest(exchange);
    } else {
      HttpHandler render = this::render;
      exchange.dispatch(render);
    }
  }

  private void render(HttpServerExchange exchange) throws Exception {
    try {
      site.handleRequest(exchange);
    } catch (Preview.Broken e) {

      BROKEN.send(exchange, StatusCodes.SERVICE_UNAVAILABLE);
    }
  }

  /**
   * Diagnostics quote the sources, so other sites must not read them. DNS rebinding shows in Host,
   * and a cross-site WebSocket in Origin. Any port is allowed, since it may be forwarded.
   */
  private static boolean isLocal(HttpServerExchange exchange) {
    String host = exchange.getRequestHeaders().getFirst(Headers.HOST);
    String origin = exchange.getRequestHeaders().getFirst(Headers.ORIGIN);
    return host != null
        && host.matches("(?i)(localhost|127\\.0\\.0\\.1)(:\\d+)?")
        && (origin == null || origin.equalsIgnoreCase("http://" + host));
  }
}
