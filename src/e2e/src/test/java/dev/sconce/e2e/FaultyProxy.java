package dev.sconce.e2e;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;

/** Stands before a server on loopback, and spoils the posts that pass. */
final class FaultyProxy implements AutoCloseable {
  enum Fault {
    NONE,
    SLOW,
    /** The server is never asked. */
    BAD_GATEWAY,
    /** The server answers, and half of that arrives. */
    CUT,
    /** Something else answers 200, as a captive portal does. */
    STRANGER,
    /** Nothing happens until the faults are changed. */
    HOLD
  }

  private static final Set<Integer> USED_PORTS = ConcurrentHashMap.newKeySet();

  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final AtomicInteger posts = new AtomicInteger();
  private final HttpServer server;
  private final URI target;
  private volatile List<Fault> faults = List.of(Fault.NONE);
  private volatile boolean webAssembly = true;

  FaultyProxy(URI target) throws IOException {
    this.target = target;
    server = onUnusedPort();
    server.createContext("/", this::handle);
    server.setExecutor(threads);
    server.start();
  }

  /** A port that came round again would be an origin that holds what an earlier test stored. */
  private static HttpServer onUnusedPort() throws IOException {
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    if (USED_PORTS.add(server.getAddress().getPort())) {
      return server;
    }
    try {
      return onUnusedPort();
    } finally {
      server.stop(0);
    }
  }

  URI uri() {
    return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + target.getPath());
  }

  /** From now on, posts meet these in turn, round and round. */
  void inflict(Fault... cycle) {
    posts.set(0);
    faults = List.of(cycle);
  }

  /** From now on no WebAssembly passes, so that a page depends on its server. */
  void withholdWebAssembly() {
    webAssembly = false;
  }

  /** How many have come since the faults were changed. */
  int posts() {
    return posts.get();
  }

  private void handle(HttpExchange exchange) throws IOException {
    List<Fault> cycle = faults;
    boolean post = exchange.getRequestMethod().equals("POST");
    Fault fault = post ? cycle.get(posts.getAndIncrement() % cycle.size()) : Fault.NONE;
    if (!webAssembly && exchange.getRequestURI().getPath().endsWith(".wasm")) {
      fault = Fault.BAD_GATEWAY;
    }
    try (exchange) {
      while (fault == Fault.HOLD && faults.equals(cycle)) {
        Thread.sleep(10);
      }
      Thread.sleep(fault == Fault.SLOW ? 150 : 0);
      if (fault == Fault.BAD_GATEWAY || fault == Fault.STRANGER) {
        exchange.sendResponseHeaders(fault == Fault.STRANGER ? 200 : 502, 0);
        exchange.getResponseBody().write(new byte[] {'{', '}'});
      } else {
        forward(exchange, fault == Fault.CUT);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void forward(HttpExchange exchange, boolean cut)
      throws IOException, InterruptedException {
    HttpRequest request =
        HttpRequest.newBuilder(target.resolve(exchange.getRequestURI().getRawPath()))
            .header("Content-Type", "application/json")
            .method(
                exchange.getRequestMethod(),
                BodyPublishers.ofByteArray(exchange.getRequestBody().readAllBytes()))
            .build();
    HttpResponse<byte[]> response = client.send(request, BodyHandlers.ofByteArray());
    for (String name : List.of("Content-Type", "Content-Security-Policy")) {
      exchange.getResponseHeaders().put(name, response.headers().allValues(name));
    }
    byte[] body = response.body();
    exchange.sendResponseHeaders(response.statusCode(), body.length == 0 ? -1 : 0);
    if (body.length > 0) {
      exchange.getResponseBody().write(body, 0, cut ? body.length / 2 : body.length);
    }
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }
}
