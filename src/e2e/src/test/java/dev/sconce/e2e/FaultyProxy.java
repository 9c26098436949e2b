package dev.sconce.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntConsumer;
import java.util.function.Predicate;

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

  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final List<Fault> met = new ArrayList<>();
  private final HttpServer server;
  private volatile URI target = URI.create("/");
  private volatile List<Fault> faults = List.of(Fault.NONE);
  private volatile boolean webAssembly = true;
  private volatile Predicate<String> delayed = path -> false;

  FaultyProxy(URI target) throws IOException {
    this();
    forwardTo(target);
  }

  /** Holds an origin for a server that is yet to start. */
  FaultyProxy() throws IOException {
    server = FreshOrigin.server();
    server.createContext("/", this::handle);
    server.setExecutor(threads);
    server.start();
  }

  void forwardTo(URI target) {
    this.target = target;
  }

  URI uri() {
    return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + target.getPath());
  }

  /** From now on, posts meet these in turn, round and round. */
  synchronized void inflict(Fault... cycle) {
    met.clear();
    faults = List.of(cycle);
  }

  /**
   * Has a test type four parts of its input over a slow, failing connection, and asserts that posts
   * met each kind of failure. Each part needs a post of its own once the fault before it was met,
   * so this holds however the page gathers keys into posts.
   */
  void inflictEveryFailureOn(IntConsumer typePart) {
    inflict(Fault.SLOW, Fault.CUT, Fault.SLOW, Fault.BAD_GATEWAY, Fault.NONE, Fault.STRANGER);
    int part = 0;
    for (Fault fault : List.of(Fault.SLOW, Fault.CUT, Fault.BAD_GATEWAY, Fault.STRANGER)) {
      typePart.accept(part++);
      Wait.until("a post to meet " + fault, () -> assertThat(met()).contains(fault));
    }
  }

  /** From now on no WebAssembly passes, so that a page depends on its server. */
  void withholdWebAssembly() {
    webAssembly = false;
  }

  /** From now on, files at these paths arrive only once another call lets them. */
  void delay(Predicate<String> paths) {
    delayed = paths;
  }

  /** What each post has met since the faults were changed. */
  synchronized List<Fault> met() {
    return List.copyOf(met);
  }

  private synchronized Fault nextFault() {
    Fault fault = faults.get(met.size() % faults.size());
    met.add(fault);
    return fault;
  }

  private void handle(HttpExchange exchange) throws IOException {

    boolean post = exchange.getRequestMethod().equals("POST");
    Fault fault = post ? nextFault() : Fault.NONE;
    if (!webAssembly && exchange.getRequestURI().getPath().endsWith(".wasm")) {
      fault = Fault.BAD_GATEWAY;
    }
    try (exchange) {
      while ((fault == Fault.HOLD && faults.contains(Fault.HOLD))
          || delayed.test(exchange.getRequestURI().getPath())) {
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
