package dev.sconce.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sconce.compiler.StyleCompiler;
import dev.sconce.compiler.StyleSettings;
import dev.sconce.generator.SiteGenerator;
import dev.sconce.server.SiteServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;

/** The kit without its page-wide rules, on the pages of a Bootstrap application. */
@ExtendWith(Chromium.class)
class GuestIT {
  private static final String BOOTSTRAP =
      """
      <nav class="navbar bg-body-tertiary"><a class="navbar-brand" href="#">Shop</a></nav>
      <h1>Orders</h1><p>Some <a href="#">text</a> and <code>code</code>.</p><p hidden class="d-block">Shown</p>
      <input class="form-control" value="Styled"><input value="Plain"><select><option>One</option></select>
      <div data-theme="dark"><button>Plain</button></div><table class="table"><tr><td>Cell</td></tr></table>
      """;

  private static final String COMPONENTS =
      """
      <h1>Orders</h1>
      <sc:field label="Name" value="Text" hint="A hint" error="An error"/>
      <sc:checkbox-group label="Kinds"><sc:checkbox checked>One</sc:checkbox></sc:checkbox-group>
      <sc:table caption="Rows"><tr><td><sc:badge tone="info">New</sc:badge></td></tr></sc:table>
      <sc:alert title="Note">Text</sc:alert>
      <sc:button id="gone" hidden>Gone</sc:button>
      <sc:button id="open" opens="edit">Open</sc:button>
      <sc:modal id="edit" title="Edit">Text <sc:field label="Note" value="Text"/></sc:modal>
      """;

  private static SiteServer server;

  @BeforeAll
  static void serve(@TempDir Path folder) throws IOException {
    Consumer site =
        new Consumer(folder)
            .write(
                "styles/styles.toml",
                new Recipe("kit.md", "## Beside other styles").block("omit-globals"))
            .write("templates/pages/index.html", page("<link sc:styles>", COMPONENTS))
            .write("templates/pages/before.html", page("", BOOTSTRAP));
    for (String name : List.of("guest", "whole")) {
      // An application links the whole bundle on every page.
      StyleSettings.Builder settings = StyleSettings.builder().classPaths(List.of(KitSite.JAR));
      if (name.equals("guest")) {
        settings.read(folder.resolve("styles/styles.toml"));
      }
      try (StyleCompiler compiler = new StyleCompiler(settings.build())) {
        compiler.build(folder.resolve("styles"), folder.resolve(name));
      }
      site.write(
              "site/static/" + name + ".css",
              Files.readString(folder.resolve(name + "/bundle.css")))
          .write(
              "templates/pages/" + name + ".html",
              page("<link rel=stylesheet href=/" + name + ".css>", BOOTSTRAP));
    }
    Files.write(
        folder.resolve("site/static/bootstrap.css"),
        WebJars.read("bootstrap", "dist/css/bootstrap.css"));
    Path out = folder.resolve("out");
    assertThat(SiteGenerator.of(folder).classPath(List.of(KitSite.JAR)).build(out).diagnostics())
        .isEmpty();
    server = SiteServer.builder(out).port(0).start();
  }

  private static String page(String link, String body) {
    return """
        <!doctype html><html lang="en"><head><title>Shop</title>
        <link rel="stylesheet" href="/bootstrap.css">%s</head><body><main>%s</main></body></html>
        """
        .formatted(link, body);
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  private static byte[] pixels(Browser browser, String path, String system) {
    Page page = browser.open(server.uri().resolve(path), JavaScript.ON).colorScheme(system);
    page.awaitStillness();
    return page.driver().getScreenshotAs(OutputType.BYTES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"light", "dark"})
  void aPageWithNoComponentKeepsEveryPixel(String system, Browser browser) {
    byte[] before = pixels(browser, "before/", system);
    assertThat(pixels(browser, "guest/", system)).isEqualTo(before);
    assertThat(pixels(browser, "whole/", system)).isNotEqualTo(before);
  }

  @InEveryEngine
  void componentsFollowThePageAndNotTheSystem(Browser browser) {
    Page page = browser.open(server.uri(), JavaScript.ON);
    page.shown("#gone").is(false);
    for (String theme : List.of("light", "dark")) {
      page.colorScheme(theme.equals("dark") ? "light" : "dark");
      page.run("document.documentElement.dataset.bsTheme = '" + theme + "'");
      page.style("input", "background-color")
          .is(theme.equals("dark") ? "rgb(50, 43, 35)" : "rgb(255, 255, 255)");
      assertThat(page.accessibilityViolations()).isEmpty();
      assertThat(page.click("#open").await(":modal").accessibilityViolations()).isEmpty();
      page.type(Keys.ESCAPE).awaitNo(":modal");
    }
  }
}
