package dev.sconce.server;

import static dev.sconce.server.Served.events;
import static dev.sconce.server.Served.header;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.sconce.formats.site.BuiltSite;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(60)
class GuardsTest {
  private static final String FRIEND = "https://friend.example";
  private final Echo app = new Echo();

  @ParameterizedTest
  @CsvSource({
    "https://friend.example, cross-site, 200, https://friend.example",
    "https://friend.example.test, cross-site, 403, ''",
    "http://friend.example, same-site, 403, ''",
    "null, cross-site, 403, ''",
    "https://proxy.example, same-origin, 200, ''"
  })
  void onlyListedOriginsCallTheApiFromElsewhere(
      String origin, String relation, int status, String allowed) throws IOException {
    try (Served served =
        new Served(Served.fixture(app).allowOrigin("HTTPS://Friend.example:443/"))) {
      HttpResponse<String> response =
          served.call(events(0, "", ""), "Origin", origin, "Sec-Fetch-Site", relation);
      assertThat(response.statusCode()).isEqualTo(status);
      assertThat(header(response, "Access-Control-Allow-Origin")).isEqualTo(allowed);
    }
  }

  @Test
  void withNoWordFromTheBrowserTheOriginMustBeTheHost() throws IOException {
    try (Served served = new Served(Served.fixture(app))) {
      String own = "http://" + served.server().uri().getAuthority();
      assertThat(served.call(events(0, "", ""), "Origin", own).statusCode()).isEqualTo(200);
      assertThat(served.call(events(0, "", ""), "Origin", FRIEND).statusCode()).isEqualTo(403);
    }
  }

  @Test
  void aListedOriginCanReadARefusal() throws IOException {
    try (Served served = new Served(Served.fixture(app).allowOrigin(FRIEND))) {
      assertThat(header(served.call("{", "Origin", FRIEND), "Access-Control-Allow-Origin"))
          .isEqualTo(FRIEND);
    }
  }

  @Test
  void aDirectiveReplacesTheOneOfItsNameAndNoOther() throws IOException {
    try (Served served =
        new Served(Served.fixture(app).csp("frame-ancestors\n " + FRIEND + "; media-src *;"))) {
      assertThat(header(served.get(""), "Content-Security-Policy"))
          .startsWith("default-src 'self';")
          .endsWith("form-action 'self'; frame-ancestors " + FRIEND + "; media-src *");
      assertThat(header(served.get(""), "X-Frame-Options")).isEmpty();
    }
  }

  @Test
  void theSitesOwnDirectivesHoldUnlessTheOperatorReplacesThem(@TempDir Path folder)
      throws IOException {
    Path index =
        Served.site(folder, Map.of("index.html", "", "app.wasm", "")).resolve(BuiltSite.INDEX);
    Files.writeString(
        index,
        Files.readString(index)
            .replaceFirst("\\{", "{\"csp\": \"script-src https:; media-src https:\","));
    try (Served served = new Served(SiteServer.builder(folder).csp("media-src *"))) {
      assertThat(header(served.get(""), "Content-Security-Policy"))
          .endsWith("; script-src https: 'wasm-unsafe-eval'; media-src *");
    }
  }

  @Test
  void aSettingThatMakesNoSenseIsRefusedAtOnce() {
    SiteServer.Builder server = Served.fixture(app);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> server.allowOrigin("*"))
        .withMessageContaining("no wildcard");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> server.csp("img-src: a"))
        .withMessageContaining("not a Content-Security-Policy directive");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> server.maxBody(0))
        .withMessageContaining("from 1 to");
  }

  @Test
  void workThatOverrunsIsRefusedAndStopsBeforeItsNextEvent() throws Exception {
    try (Served served = new Served(Served.fixture(app).maxCompute(Duration.ofMillis(1100)))) {
      HttpResponse<String> response = served.call(events(256, "spin", ""));
      assertThat(response.statusCode()).isEqualTo(422);
      assertThat(response.body()).contains("at most 1100 ms");
      // A worker is in this state once it waits for its next job.
      while (app.spinners.get(0).getState() != Thread.State.TIMED_WAITING) {
        Thread.sleep(5);
      }
      assertThat(app.spinners).hasSize(1);
      assertThat(served.call(events(1, "a", "7")).statusCode()).isEqualTo(200);
    }
  }

  @Test
  void anErrorInAnAppStillEndsItsRequest() throws IOException {
    try (Served served = new Served(Served.fixture(app))) {
      assertThat(served.call(events(1, "overflow", "")).statusCode()).isEqualTo(500);
    }
  }

  @Test
  void aSilentConnectionIsClosed() throws IOException {
    try (Served served = new Served(Served.fixture(app).maxIdle(Duration.ofMillis(300)))) {
      assertThat(served.raw("")).isEmpty();
      assertThat(served.raw("GET /shop/ HTTP/1.1\r\nHost: loc")).isEmpty();
    }
    try (Served served = new Served(Served.fixture(app).maxIdle(Served.SHORT_IDLE))) {
      assertThat(served.raw("GET /shop/ HTTP/1.1\r\nHost: localhost\r\n\r\n")).contains("Home");
    }
  }

  @Test
  void roomIsGivenBackAfterEveryKindOfRequest() throws IOException {
    String large = " ".repeat(4 << 20);
    try (Served served = new Served(Served.fixture(app).maxBody(5 << 20))) {
      for (int i = 0; i < 5; i++) {
        assertThat(served.call(large).statusCode()).isEqualTo(400);
        assertThat(served.call(large + events(1, "a", "")).statusCode()).isEqualTo(200);
      }
    }
  }
}
