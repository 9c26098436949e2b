package dev.sconce.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sconce.e2e.FaultyProxy.Fault;
import dev.sconce.generator.SiteGenerator;
import dev.sconce.server.SiteServer;
import java.io.IOException;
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
    // The proxy keeps the site's address while one server makes way for the next.
    try (FaultyProxy address = new FaultyProxy()) {
      Page page;
      try (SiteServer before = server(first).start()) {
        address.forwardTo(before.uri());
        page = browser.open(address.uri(), JavaScript.ON).submit("[name=key]");
        address.inflict(Fault.BAD_GATEWAY);
      }
      page.click("[name=key]").await("[data-sconce-status=offline]");
      try (SiteServer after = server(second).previous(first).start()) {
        address.forwardTo(after.uri());
        address.inflict(Fault.NONE);
        page.submit("[name=key]").text("output").is("777");
        assertLoads(page, "first");
        assertLoads(browser.open(address.uri(), JavaScript.ON), "second");
      }
    }
  }

  private static void assertLoads(Page page, String release) {
    page.click("#late").title().is(release);
  }

  @Test
  void pagesOnOneOriginCallTheApiOnAnotherWithinTheirPolicy(Browser browser) throws IOException {
    Path apps = Tape.release(folder, "apps", "");
    // Each server must be told the other's origin, so a proxy holds that of the pages.
    try (FaultyProxy origin = new FaultyProxy();
        SiteServer api = server(apps).allowOrigin("http://" + origin.uri().getAuthority()).start();
        SiteServer host =
            server(Tape.release(folder, "pages", "api-url = '" + api.uri() + "api'")).start()) {
      origin.forwardTo(host.uri());
      Page page = browser.open(origin.uri(), JavaScript.ON);
      page.submit("[name=key]");
      page.text("output").is("7");
      page.attribute("form", "data-sconce-api").is(api.uri() + "api/tape");
      page.console().isEmpty();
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
      page.text("output").is("On");
      assertThat(app.output()).doesNotContain("WARNING");
    }
  }
}
