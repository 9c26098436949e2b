package dev.sconce.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sconce.generator.SiteGenerator;
import dev.sconce.server.SiteServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The ways to deploy that the manual gives. */
@ExtendWith(Chromium.class)
@UsesMaven
class DeployingIT {
  @TempDir Path folder;

  private static SiteServer.Builder server(Path site) {
    return SiteServer.builder(site).apps(List.of(new Tape())).port(0);
  }

  @Test
  void aPageFromBeforeAReleaseKeepsItsStateAndLoadsItsOwnScripts(Browser browser)
      throws IOException {
    Path first = Tape.release(folder, "first", "");
    Path second = Tape.release(folder, "second", "");
    Page page;
    int port;
    try (SiteServer before = server(first).start()) {
      port = before.uri().getPort();
      page = browser.open(before.uri(), JavaScript.ON);
      page.submit("[name=key]");
    }
    page.find("[name=key]").click();
    try (SiteServer after = server(second).previous(first).port(port).start()) {
      page.submit("[name=key]");
      assertThat(page.text("output")).isEqualTo("777");
      assertLoads(page, "first");
      assertLoads(browser.open(after.uri(), JavaScript.ON), "second");
    }
  }

  private static void assertLoads(Page page, String release) {
    page.find("#late").click();
    page.await("the script of " + release, () -> release.equals(page.driver().getTitle()));
  }

  @Test
  void pagesOnOneOriginCallTheApiOnAnotherWithinTheirPolicy(Browser browser) throws IOException {
    Path apps = Tape.release(folder, "apps", "");
    int port;
    try (ServerSocket free = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    try (SiteServer api = server(apps).allowOrigin("http://127.0.0.1:" + port).start();
        SiteServer host =
            server(Tape.release(folder, "pages", "api-url = '" + api.uri() + "api'"))
                .port(port)
                .start()) {
      Page page = browser.open(host.uri(), JavaScript.ON);
      page.submit("[name=key]");
      assertThat(page.text("output")).isEqualTo("7");
      assertThat(page.find("form").getDomAttribute("data-sconce-api"))
          .isEqualTo(api.uri() + "api/tape");
      assertThat(page.console()).isEmpty();
    }
  }

  @Test
  void anApiUrlThatIsNoneIsAFaultInTheSettings() throws IOException {
    new Consumer(folder)
        .write("templates/pages/index.html", "")
        .write("site/site.toml", "api-url = 'https://example.org'");
    assertThat(SiteGenerator.of(folder).build(folder.resolve("out")).diagnostics())
        .singleElement()
        .asString()
        .contains("site.toml:1:1", "ends with /api/");
  }

  @Test
  void oneJarServesTheSiteAndItsAppWithNoCompiler(Browser browser) throws IOException {
    new Running(Running.sconce(folder, "new", ".")).awaitExit(0);
    Recipe recipe = new Recipe("deploying.md", "## One jar");
    new Consumer(folder)
        .write(new Recipe("guide-interactive.md", "## Write the app"))
        .write(recipe)
        .edit("pom.xml", "<artifactId>sconce-runtime</artifactId>", recipe.block("sconce-server"))
        .edit("pom.xml", "</execution>", recipe.block("siteOutputDirectory") + "</execution>")
        .edit("pom.xml", "</plugins>", recipe.block("<plugin>") + "</plugins>")
        .builds("package");
    Path jar =
        Files.move(
            folder.resolve("target/app.jar"),
            Files.createDirectory(folder.resolve("alone")).resolve("app.jar"));
    try (ZipFile entries = new ZipFile(jar.toFile())) {
      assertThat(entries.stream())
          .noneMatch(entry -> entry.getName().startsWith("dev/sconce/compiler/"));
    }
    try (Running app =
        new Running(Running.jdk("java", jar.getParent(), "-Dport=0", "-jar", "app.jar"))) {
      Page page =
          browser.open(
              URI.create(app.awaitOutput("http://127\\.0\\.0\\.1:\\d+/") + "lamp/"),
              JavaScript.OFF);
      page.submit("button");
      assertThat(page.text("output")).isEqualTo("On");
      assertThat(app.output()).doesNotContain("WARNING");
    }
  }
}
