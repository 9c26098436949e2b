package dev.sconce.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The starter site with the kit, and the manual's examples of Markdown and data as its pages. */
@ExtendWith(Chromium.class)
class MarkdownIT {
  @TempDir static Path folder;
  private static Running server;
  private static URI home;

  @BeforeAll
  static void start() throws IOException {
    new Running(Running.sconce(folder, "new", ".")).awaitExit(0);
    Recipe markdown = new Recipe("markdown.md", "# Markdown");
    Recipe data = new Recipe("pages.md", "## Data files");
    String wide = "\n|" + " heading |".repeat(9) + "\n|" + " --- |".repeat(9) + "\n| [a](/) |\n";
    new Consumer(folder)
        .edit("site/site.toml", "\nurl =", "\nkit = true\nurl =")
        .edit(
            "templates/layouts/default.html",
            "height=\"28\">",
            "height=\"28\">" + "Name".repeat(10))
        .edit("templates/layouts/default.html", "</header>", "<sc:theme-switch/></header>")
        .write("templates/components/box.html", markdown.block("<sc:component>"))
        .write(
            "templates/pages/posts/lamp.md",
            markdown.block("# Wiring") + wide + "\n<sc:card title=\"Of the kit\"/>")
        .write("site/data/lamps.csv", data.block("name;watts"))
        .write("templates/pages/lamps.html", data.block("th:each"));
    ProcessBuilder serve = Running.sconce(folder, "serve", "--port", "0");
    serve.environment().put("DISPLAY", "none");
    server = new Running(serve);
    home = URI.create(server.awaitOutput("http://127\\.0\\.0\\.1:\\d+/"));
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void theManualsExamplesAreAccessibleAndFitAPhone(Browser browser) {
    Page page = browser.open(home.resolve("posts/lamp/"), JavaScript.ON);
    page.console().isEmpty();
    page.texts("h1").are("Wiring a lamp");
    page.text("#circuit").is("The circuit");
    page.text("aside[data-tone=loud] strong").is("live");
    page.text("main").contains("Of the kit");
    PagesIT.assertAccessibleAndNarrow(page);

    page = browser.open(home.resolve("lamps/"), JavaScript.OFF);
    page.texts("p").are("Wall; brass takes 40 W.", "Café takes 60 W.");
  }

  @Test
  void aPostShowsItsTitleDateAndTagsWhichLeadToItsNeighbours(Browser browser) {
    Page page = browser.open(home.resolve("posts/first-steps/"), JavaScript.OFF);
    page.texts("h1").are("First steps");
    page.text("time").matches("\\d+ \\w+ \\d{4}");
    page.attribute("[property='og:url']", "content").is("https://example.org/posts/first-steps/");
    page.click("[rel=tag]");
    page.texts("h3").are("First steps", "Going live");
    assertThat(folder.resolve("target/sconce-site/posts/feed.xml"))
        .content()
        .contains("Going live");
  }

  @InEveryEngine
  void theThemeSwitchChangesThePageAndItsCode(Browser browser) {
    Page page = browser.open(home.resolve("posts/lamp/"), JavaScript.OFF);
    List<String> colours = List.of(colour(page, "body"), colour(page, ".hl-keyword"));
    assertThat(colours).doesNotHaveDuplicates();
    page.click("label:has([value=dark])");
    Wait.until(
        "the dark colours",
        () ->
            assertThat(List.of(colour(page, "body"), colour(page, ".hl-keyword")))
                .doesNotHaveDuplicates()
                .doesNotContainAnyElementsOf(colours));
  }

  private static String colour(Page page, String selector) {
    return page.style(selector, "color").now();
  }
}
