package dev.sconce.e2e;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/**
 * Each way to use Sconce, once, from the built jars to the browser. These are the only end-to-end
 * tests that the quick command runs, so they stay short.
 */
@ExtendWith({Chromium.class, Showcase.Served.class})
@UsesMaven
class ThreeUsesIT {
  @TempDir Path folder;

  @Test
  void aStaticSiteHasItsStylesScriptsAndLinksOnAnyFileServer(Browser browser) throws IOException {
    new Running(Running.sconce(folder, "new", ".")).awaitExit(0);
    new Running(Running.sconce(folder, "build", "--base", FileServer.BASE)).awaitExit(0);
    try (FileServer host = new FileServer(folder.resolve("target/sconce-site"))) {
      Page page = browser.open(host.uri(""), JavaScript.ON);
      page.style("[class^=posts-]", "display").is("grid");
      page.click("main button").text("output").is("1");
      page.follow("a[href$='/first-steps/']").text("h1").is("First steps");
      page.console().isEmpty();
    }
  }

  @Test
  void anotherProjectsConstantsNameTheClassesOfItsCompiledStyles(Browser browser)
      throws IOException {
    Recipe recipe = new Recipe("guide-application.md", "## Add the plugin");
    Consumer shop =
        new Consumer(folder).pom("com.example:shop", "", recipe.block("<plugin>")).write(recipe);
    shop.builds("compile");
    shop.write(
        "index.html",
        "<link rel=stylesheet href=target/classes/META-INF/sconce/com.example/shop/bundle.css>"
            + shop.java("-cp", "target/classes", "com.example.Main"));
    try (FileServer host = new FileServer(folder)) {
      Page page = browser.open(host.uri(""), JavaScript.OFF);
      page.style("p", "padding-top").is("16px");
      page.style("p", "box-shadow").contains("0px 2px 8px");
    }
  }

  @Test
  void aServedPageWorksByPostsAndIsEnhancedByItsScript(Browser browser, Showcase showcase) {
    for (JavaScript javaScript : JavaScript.values()) {
      Page page = browser.open(showcase.uri("/rpn/"), javaScript);
      page.run("window.firstPage = true");
      page.submit("[name=key][value='4']").submit("[name=key][value='2']").text("output").is("42");
      page.read("'firstPage' in window").is(javaScript == JavaScript.ON);
    }
  }
}
