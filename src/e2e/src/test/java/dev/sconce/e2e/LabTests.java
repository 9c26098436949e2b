package dev.sconce.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sconce.generator.SiteGenerator;
import dev.sconce.server.SiteServer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Serves {@link Lab}. Each test has a proxy of its own, and so an origin with empty storage. */
@ExtendWith(Chromium.class)
abstract class LabTests {
  static final Path SITE = Path.of("src/test/resources/apps");
  static SiteServer server;

  Browser browser;
  FaultyProxy proxy;
  Page page;

  @BeforeAll
  static void serve(@TempDir Path out) throws IOException {
    List<Lab> apps = List.of(new Lab());
    assertThat(SiteGenerator.of(SITE).base("/sub/").apps(apps).build(out).diagnostics()).isEmpty();
    server = SiteServer.builder(out).apps(apps).port(0).start();
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @BeforeEach
  void connect(Browser shared) throws IOException {
    browser = shared;
    proxy = new FaultyProxy(server.uri());
  }

  @AfterEach
  void disconnect() {
    proxy.close();
  }

  void open(String route) {
    page = browser.open(proxy.uri().resolve(route), JavaScript.ON);
    page.awaitIdle();
  }

  /** Runs a script, in which {@code app} is the form's API. */
  Object run(String script, Object... arguments) {
    return page.run("const app = document.forms[0].sconce;" + script, arguments);
  }

  void send(String name, String value) {
    run("app.send(...arguments)", name, value);
  }

  void awaitStatus(String status) {
    page.attribute("form", "data-sconce-status").is(status);
  }

  /** Mends the connection, and waits for every answer. */
  void recover() {
    proxy.inflict(FaultyProxy.Fault.NONE);
    page.awaitIdle();
  }

  Reading.Text log() {
    return page.text("output");
  }

  Reading.Text problem() {
    return page.text("[role=alert]");
  }
}
