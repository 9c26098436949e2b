package dev.sconce.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sconce.formats.site.BuiltSite;
import dev.sconce.formats.site.SiteLinks;
import dev.sconce.support.Json;
import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Level;
import java.util.logging.Logger;

/** A server on a free port, and a client of it. Paths start at the site's base. */
record Served(SiteServer server) implements AutoCloseable {
  static final Path FIXTURE = Path.of("src/test/resources/fixtures/site-format-1");
  static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  /** Short enough to wait out, yet long enough for a request to get through on a busy machine. */
  static final Duration SHORT_IDLE = Duration.ofSeconds(4);

  Served(SiteServer.Builder settings) throws IOException {
    this(settings.port(0).start());
  }

  static SiteServer.Builder fixture(Echo app) {
    Logger.getLogger("").setLevel(Level.OFF);
    return SiteServer.builder(FIXTURE).apps(List.of(app));
  }

  /** Writes a built site with these texts, by path. */
  static Path site(Path folder, Map<String, String> files, String... fingerprinted)
      throws IOException {
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.createDirectories(folder.resolve(file.getKey()).getParent());
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
    SiteLinks links = new SiteLinks("/", "", "", Map.of());
    BuiltSite site =
        new BuiltSite(links, Map.of(), List.copyOf(files.keySet()), List.of(fingerprinted), "");
    Files.createDirectories(folder.resolve(BuiltSite.PRIVATE));
    Files.write(folder.resolve(BuiltSite.INDEX), site.toJson());
    return folder;
  }

  static String header(HttpResponse<?> response, String name) {
    return String.join(", ", response.headers().allValues(name));
  }

  /** The body of an API request with one event, some times over. */
  static String events(int times, String name, String value) {
    Map<String, String> event = Map.of("name", name, "value", value);
    return new String(Json.write(Map.of("events", Collections.nCopies(times, event))), UTF_8);
  }

  CompletableFuture<HttpResponse<String>> start(
      String method, String path, String body, String... headers) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(server.uri().resolve(path))
            .timeout(Duration.ofSeconds(30))
            .method(method, BodyPublishers.ofString(body))
            .header("Content-Type", "application/json");
    for (int i = 0; i < headers.length; i += 2) {
      request.setHeader(headers[i], headers[i + 1]);
    }
    return CLIENT.sendAsync(request.build(), BodyHandlers.ofString());
  }

  HttpResponse<String> get(String path, String... headers) {
    return start("GET", path, "", headers).join();
  }

  HttpResponse<String> call(String body, String... headers) {
    return start("POST", "api/echo", body, headers).join();
  }

  /** Sends some text, and gives all that comes back until the server closes the connection. */
  String raw(String request) throws IOException {
    try (Socket socket = new Socket(server.uri().getHost(), server.uri().getPort())) {
      socket.setSoTimeout(30_000);
      socket.getOutputStream().write(request.getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  /** Begins an API request and never ends its body. */
  String stall() throws IOException {
    return raw(
        "POST /shop/api/echo HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\nContent-Length: 9\r\n\r\n{");
  }

  /** Has the app hold more requests than there are workers, and gives the first answer. */
  HttpResponse<?> crowd() {
    List<CompletableFuture<?>> calls = new ArrayList<>();
    for (int i = 0; i < 2 * Runtime.getRuntime().availableProcessors() + 5; i++) {
      calls.add(start("POST", "api/echo", events(1, "hold", "")));
    }
    return (HttpResponse<?>)
        CompletableFuture.anyOf(calls.toArray(CompletableFuture[]::new)).join();
  }

  @Override
  public void close() {
    server.close();
  }
}
