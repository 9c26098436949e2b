package dev.sconce.e2e;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** The plainest static host: one folder under a path, with few media types and no posts. */
final class FileServer implements AutoCloseable {
  static final String BASE = "/some/where/";

  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html", "css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");

  private final Queue<String> requests = new ConcurrentLinkedQueue<>();
  private final Path folder;
  private final HttpServer server;
  private final URI home;

  FileServer(Path folder) throws IOException {
    this.folder = folder;
    server = FreshOrigin.server();
    server.createContext(BASE, this::handle);
    server.start();
    home = URI.create("http://127.0.0.1:" + server.getAddress().getPort() + BASE);
  }

  URI uri(String path) {
    return home.resolve(path);
  }

  /** The paths that were asked for, without the base. */
  Queue<String> requests() {
    return requests;
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      String path = exchange.getRequestURI().getPath().substring(BASE.length());
      requests.add(path);
      Path file = folder.resolve(path.isEmpty() || path.endsWith("/") ? path + "index.html" : path);
      if (exchange.getRequestMethod().equals("POST")) {
        exchange.sendResponseHeaders(405, -1);
      } else if (!Files.isRegularFile(file)) {
        exchange.sendResponseHeaders(404, -1);
      } else if (exchange.getRequestMethod().equals("HEAD")) {
        exchange.sendResponseHeaders(200, -1);
      } else {
        String suffix = file.toString().replaceFirst(".*\\.", "");
        exchange
            .getResponseHeaders()
            .set("Content-Type", TYPES.getOrDefault(suffix, "application/octet-stream"));
        // So the browser's own cache cannot stand in for a service worker.
        exchange.getResponseHeaders().set("Cache-Control", "no-store");
        exchange.sendResponseHeaders(200, Files.size(file));
        Files.copy(file, exchange.getResponseBody());
      }
    }
  }

  /** Cuts the network. */
  void stop() {
    server.stop(0);
  }

  @Override
  public void close() {
    stop();
  }
}
