package dev.sconce.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sconce.e2e.FaultyProxy.Fault;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The showcase's calculators, with no server or with one that goes away. */
@ExtendWith({Chromium.class, Showcase.Served.class})
class OfflineIT {
  @TempDir static Path built;

  private Page page;

  @BeforeAll
  static void buildUnderASubPath() {
    new Running(
            Running.sconce(
                Checkout.ROOT,
                "build",
                "--out",
                built.toString(),
                "--base",
                FileServer.BASE,
                "--no-precompress"))
        .awaitExit(0);
  }

  @Test
  void theModuleIsAtMost120KilobytesGzipped() throws IOException {
    ByteArrayOutputStream gzipped = new ByteArrayOutputStream();
    try (Stream<Path> files = Files.walk(built);
        OutputStream out = new GZIPOutputStream(gzipped)) {
      List<Path> modules = files.filter(file -> file.toString().endsWith(".wasm")).toList();
      assertThat(modules).hasSize(1);
      Files.copy(modules.get(0), out);
    }
    System.out.println("The module is " + gzipped.size() + " bytes gzipped");
    assertThat(gzipped.size()).isLessThanOrEqualTo(120_000);
  }

  @Test
  void onAFileServerItCalculatesAndStillDoesAfterTheNetworkIsCutAndThePageReloaded(Browser browser)
      throws IOException {
    try (FileServer host = new FileServer(built)) {
      page = browser.open(host.uri("rpn/"), JavaScript.ON);
      press("1 2 enter 3 0 add");
      page.text("output").is("42");
      page.texts("[role=alert]").satisfies(alerts -> assertThat(alerts).allMatch(String::isEmpty));
      page.read("!!navigator.serviceWorker.controller").is(true);
      Map<String, Object> manifest =
          page.driver().executeCdpCommand("Page.getAppManifest", Map.of());
      assertThat(manifest)
          .containsEntry("errors", List.of())
          .containsEntry("url", host.uri("manifest.webmanifest").toString());
      assertThat(page.driver().executeCdpCommand("Page.getInstallabilityErrors", Map.of()))
          .containsEntry("installabilityErrors", List.of());

      host.stop();
      page.reload();
      press("2 multiply");
      page.text("output").is("84");

      page.go(host.uri("scientific").toString());
      press("1 add 2 multiply 3 equals");
      page.text("output").is("7");
    }
  }

  @Test
  void theModuleIsFetchedAtTheFirstKeyAndNoSooner(Browser browser, Showcase showcase)
      throws IOException {
    String fetched = "performance.getEntriesByType('resource').some(e => e.name.endsWith('.wasm'))";
    try (FaultyProxy proxy = new FaultyProxy(showcase.uri("/rpn/"))) {
      page = browser.open(proxy.uri(), JavaScript.ON);
      page.awaitIdle();
      page.read(fetched).is(false);
      press("1");
      page.read(fetched).is(true);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"BAD_GATEWAY", "HOLD"})
  void theSameStateGoesFromTheServerToTheModuleAndBack(
      Fault fault, Browser browser, Showcase showcase) throws IOException {
    try (FaultyProxy proxy = new FaultyProxy(showcase.uri("/rpn/"))) {
      page = browser.open(proxy.uri(), JavaScript.ON).dropLongTimers(true);
      press("1 2 enter 3");
      engine().is("server");

      page.dropLongTimers(false);
      proxy.inflict(fault);
      press("0 add");
      page.text("output").is("42");
      engine().is("local");

      proxy.inflict(Fault.NONE);
      page.run("dispatchEvent(new Event('online'))");
      // The page looks for its server only when it has a key to send.
      Wait.until(
          "the server to answer",
          () -> {
            press("swap");
            assertThat(engine().now()).isEqualTo("server");
          });
      press("undo");
      page.text("output").is("30");
    }
  }

  @Test
  void aKeyWaitsForTheServerIfOnlyThatCanReadTheState(Browser browser, Showcase showcase) {
    page = browser.open(showcase.uri("/rpn/"), JavaScript.ON);
    Object outcomes =
        page.run(
            """
                const script = document.querySelector("form script[src$='/app.js']").src;
                return import(script).then(async ({ sconceJoined }) => {
                  const { withFallback } = sconceJoined["fallback.js"]();
                  const server = async ({ state }) => state === "old" ? { state: "new" } : Promise.reject();
                  const ask = withFallback(server, async () => () => ({ refusal: "later" }), () => {});
                  const told = (state) => ask({ state, events: [{}] }).then((o) => o.state ?? o.refusal, () => "away");
                  return [await told("old"), await told("new"), await told("damaged")];
                });
                """);
    assertThat(outcomes).isEqualTo(List.of("new", "away", "later"));
  }

  private Reading.Text engine() {
    return page.attribute("[data-sconce-api]", "data-sconce-engine");
  }

  private void press(String keys) {
    for (String key : keys.split(" ", -1)) {
      page.submit("button[name=key][value='" + key + "']");
    }
  }
}
