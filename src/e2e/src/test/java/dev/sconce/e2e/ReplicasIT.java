package dev.sconce.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sconce.runtime.app.App;
import dev.sconce.support.Json;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.StandardSocketOptions;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The shipped nginx configuration, with only its ports changed, over two servers. */
class ReplicasIT {
  private static final String KEYS = "abcdefghijklmnopqrstuvwxyz";
  private static final String ADDRESS = "127\\.0\\.0\\.1:\\d+";
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  @TempDir Path folder;
  private URI home;

  @Test
  void noKeyOrFileIsLostWhileTwoReleasesRunAndOneIsKilledInMidCalculation() throws Exception {
    Path nginx = nginx();
    new Consumer(folder)
        .write("services/META-INF/services/" + App.class.getName(), Tape.class.getName());
    Path old = Tape.release(folder, "old", "");
    Path next = Tape.release(folder, "next", "");
    ProcessBuilder hanging = replica(old, "--max-compute=60000");
    hanging.environment().put(Tape.HANGS, "yes");
    try (Socket reservation = reservePort();
        Running doomed = new Running(hanging);
        Running survivor = new Running(replica(next, "--access-log=-"));
        Running proxy = proxy(nginx, reservation.getLocalPort(), doomed, survivor)) {
      proxy.await(() -> Files.exists(folder.resolve("nginx.pid")));
      Matcher script =
          Pattern.compile("/assets/[^\"]+/main\\.js")
              .matcher(Files.readString(next.resolve("index.html")));
      assertThat(script.find()).isTrue();
      for (int i = 0; i < 4; i++) {
        assertThat(
                send(HttpRequest.newBuilder(home.resolve(script.group())))
                    .headers()
                    .allValues("Cache-Control"))
            .singleElement()
            .asString()
            .contains("immutable");
      }
      assertThat(
              send(HttpRequest.newBuilder(home.resolve("assets/my-background.txt")))
                  .headers()
                  .allValues("Cache-Control"))
          .containsExactly("no-cache");

      CompletableFuture<Object> typed = CompletableFuture.supplyAsync(this::type);
      doomed.await(() -> typed.isDone() || doomed.output().contains("Hanging."));
      assertThat(typed).isNotDone();
      doomed.handle().destroyForcibly();
      assertThat(typed.join()).isEqualTo(Map.of("keys", KEYS));

      survivor.handle().destroy();
      assertThat(survivor.awaitExit(143)).contains("\"path\":\"/api/tape\",\"status\":200");
    }
  }

  /** Sends each key once, unlike a page, which would hide a failure by trying again. */
  private Object type() {
    Map<?, ?> frame = Map.of("state", "1~tape~1~");
    for (int i = 0; i < KEYS.length(); i++) {
      List<?> events = List.of(Map.of("name", "key", "value", KEYS.substring(i, i + 1)));
      byte[] body = Json.write(Map.of("state", frame.get("state"), "events", events));
      HttpRequest.Builder request =
          HttpRequest.newBuilder(home.resolve("api/tape"))
              .headers(
                  "Content-Type", "application/json", "Origin", "http://" + home.getAuthority())
              .POST(BodyPublishers.ofByteArray(body));
      frame = (Map<?, ?>) Json.read(send(request).body());
    }
    return frame.get("view");
  }

  private static HttpResponse<byte[]> send(HttpRequest.Builder request) {
    HttpResponse<byte[]> response =
        CLIENT.sendAsync(request.build(), BodyHandlers.ofByteArray()).join();
    assertThat(response.statusCode()).as(response.toString()).isEqualTo(200);
    return response;
  }

  private ProcessBuilder replica(Path site, String option) {
    String classPath =
        "services" + File.pathSeparator + Path.of("target/test-classes").toAbsolutePath();
    return Running.sconce(
        folder, "serve", site.toString(), "--port=0", "--class-path", classPath, option);
  }

  /**
   * nginx cannot pick a free port itself. This socket keeps one from other programs, and shares it
   * with nginx. It does not listen, so every connection goes to nginx.
   */
  private static Socket reservePort() throws IOException {
    Socket socket = new Socket();
    socket.setOption(StandardSocketOptions.SO_REUSEPORT, true);
    socket.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
    return socket;
  }

  private Running proxy(Path nginx, int port, Running first, Running second) throws IOException {
    String shipped = Files.readString(Checkout.ROOT.resolve("src/server/nginx.conf"));
    String replicas =
        shipped
            .replace("127.0.0.1:8081", first.awaitOutput(ADDRESS))
            .replace("127.0.0.1:8082", second.awaitOutput(ADDRESS));
    home = URI.create("http://127.0.0.1:" + port + "/");
    Files.writeString(
        folder.resolve("nginx.conf"),
        replicas.replace("127.0.0.1:8080", home.getAuthority() + " reuseport"));
    return new Running(
        new ProcessBuilder(
            nginx.toString(), "-p", folder.toString(), "-c", "nginx.conf", "-g", "daemon off;"));
  }

  private static Path nginx() {
    Optional<Path> nginx = Installation.program("NGINX", "nginx", "../sbin/nginx");
    if (nginx.isEmpty()) {
      String missing = "nginx is missing. Install it, and put it on PATH or name it in NGINX.";
      if (!System.getenv().getOrDefault("CI", "").isEmpty()) {
        throw new IllegalStateException("Under CI, this test may not be skipped. " + missing);
      }
      System.err.printf("*** NGINX TEST SKIPPED: ReplicasIT%n    %s%n", missing);
      Assumptions.abort(missing);
    }
    return nginx.orElseThrow();
  }
}
