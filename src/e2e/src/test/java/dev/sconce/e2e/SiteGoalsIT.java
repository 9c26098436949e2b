package dev.sconce.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The starter site with the manual's app in it, through Maven and through the jar. */
@ExtendWith(Chromium.class)
@UsesMaven
class SiteGoalsIT {
  private static final String ADDRESS = "http://127\\.0\\.0\\.1:\\d+/";
  private static final String APP = "src/main/java/com/example/Lamp.java";

  @TempDir Path folder;
  private Consumer site;

  @BeforeEach
  void start() throws IOException {
    new Running(Running.sconce(folder, "new", ".")).awaitExit(0);
    site = new Consumer(folder).write(new Recipe("guide-interactive.md", "## Write the app"));
  }

  @Test
  void mavenAndTheJarServeOneSiteWithItsAppAndItsConstants(Browser browser) throws IOException {
    try (Running serve = site.maven("sconce:serve", "-Dsconce.port=0")) {
      switchOn(browser.open(lamp(serve), JavaScript.OFF));
    }
    Path built = folder.resolve("target/sconce-site/lamp/index.html");
    String byMaven = Files.readString(built);
    try (Running serve =
        new Running(Running.sconce(folder, "serve", "--port=0", "--class-path=target/classes"))) {
      switchOn(browser.open(lamp(serve), JavaScript.ON));
    }
    assertThat(built).hasContent(byMaven);
  }

  @Test
  void theDevGoalRunsTheAppAndTakesInRecompiledClasses(Browser browser) throws IOException {
    try (Running dev = site.maven("sconce:dev", "-Dsconce.port=0")) {
      switchOn(browser.open(lamp(dev), JavaScript.OFF));
      Page page = browser.open(lamp(dev), JavaScript.ON);
      switchOn(page);
      site.edit(APP, "\"Off\"", "\"Dark\"").builds("compile");
      page.text("output").is("Dark");
    }
  }

  @Test
  void packageBuildsASiteThatHasTheKitAsADependency() throws IOException {
    Recipe kit = new Recipe("kit.md", "## Set-up");
    site.edit("pom.xml", "</dependencies>", kit.block("<dependency>") + "</dependencies>")
        .write("templates/pages/notes.html", kit.block("<!doctype html>"))
        .builds("package");
    assertThat(folder.resolve("target/sconce-site/notes/index.html"))
        .content()
        .contains("<dialog", "data-hotkey=");
  }

  @Test
  void aSettingInThePomReachesTheSiteAndItsConstants() throws IOException {
    site.edit("pom.xml", "<publish>", "<targets>safari 15</targets><publish>")
        .write("styles/extra.module.css", ".a { user-select: none }")
        .write("templates/pages/extra.html", "<link sc:styles><p sc:module='extra' sc:class='a'>")
        .builds("sconce:build", "-Dsconce.salt=another");

    Path built = folder.resolve("target/sconce-site");
    assertThat(built.resolve(".sconce/manifest.json"))
        .hasSameTextualContentAs(folder.resolve("target/generated-sources/sconce/manifest.json"));
    assertThat(built.resolve("assets"))
        .isDirectoryContaining(
            file ->
                file.toString().endsWith(".css")
                    && contentOf(file.toFile()).contains("-webkit-user-select"));
  }

  @Test
  void theProjectsOwnJavaWorksInBuildDevAndServe(Browser browser) throws IOException {
    Recipe services = new Recipe("sites.md", "### Dialects and Markdown extensions");
    String calls =
        "<b th:with='n=${@com.example.Text@minutes(\"a\")}'>[[${n}]] [[${#text.minutes('a')}]]</b>";
    site.write(new Recipe("sites.md", "### Calling a method"))
        .write(services)
        .edit("pom.xml", "</dependencies>", services.block("<dependency>") + "</dependencies>")
        .edit("templates/pages/lamp.html", "</form>", "</form>" + calls)
        .builds("package");
    Path built = folder.resolve("target/sconce-site");
    assertThat(built.resolve("reading/index.html")).content().contains("First steps takes 1 min.");
    assertThat(built.resolve("posts/first-steps/index.html"))
        .content()
        .contains("<table class=\"striped\">");

    for (String command : List.of("serve", "dev")) {
      try (Running server =
          new Running(Running.sconce(folder, command, "--port=0", "--class-path=target/classes"))) {
        Page page = browser.open(lamp(server), JavaScript.OFF);
        switchOn(page);
        page.text("b").is("1 1");
        page.go(lamp(server).resolve("/posts/first-steps/").toString());
        page.count("table.striped").is(1L);
      }
    }
  }

  private static URI lamp(Running server) {
    return URI.create(server.awaitOutput(ADDRESS) + "lamp/");
  }

  private static void switchOn(Page page) {
    page.submit("button");
    page.text("output").is("On");
    page.text("code").startsWith("count-");
    page.attribute("output", "class").is(page.text("code").now());
  }
}
