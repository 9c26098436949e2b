package dev.sconce.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** The kit as other projects get it: from its jar. */
@ExtendWith(Chromium.class)
@UsesMaven
class KitIT {
  @RegisterExtension static final KitSite SITE = new KitSite();

  private static final String INDEX = "src/main/resources/templates/index.html";

  @TempDir Path folder;

  private static Recipe recipe() throws IOException {
    return new Recipe("kit.md", "## Set-up");
  }

  private static void useModalAndHotkeys(Page page) {
    page.hold(Keys.CONTROL, "k").await("#new:modal").focused().is("Title");
    page.type(Keys.ESCAPE).awaitNo(":modal").type("?").awaitText(":modal", "New note");
    page.style("main > button", "background-color").is("rgb(245, 180, 69)");
  }

  private static String fixture(String name) throws IOException {
    return Files.readString(Path.of("src/test/resources/kit-spring", name));
  }

  private static void bindEveryKindOfField(Page page) {
    page.click("#password").type("hush").click("[value=pro]").click("[value=a]").click("[value=b]");
    page.click("#send").await("#summary:focus").awaitScripts();
    List<String> errors =
        Stream.of("password", "town", "plan", "topics", "about", "photo")
            .map("Bad %s."::formatted)
            .toList();
    page.texts("[data-error]").is(errors);
    page.texts("#summary a")
        .are(
            "Password: Bad password.",
            "Town: Bad town.",
            "Plan: Bad plan.",
            "Topics: Bad topics.",
            "About: Bad about.",
            "Photo: Bad photo.");
    page.read("[password.value, town.value, about.value].join()").is(",Brno,<b>");
    page.texts("label:has(:checked)").are("Pro", "B");
    page.click("#summary [href='#plan']").focused().is("Pro");
    page.attribute("[rel=next]", "href").is("/shop/join?size=5&page=5");
  }

  private static void bindPickersAndRevealedFields(Page page) {
    page.property("#owner-search", "value").is("Ada Lovelace");
    page.click("[aria-label='Remove Łódź']").click("#depots-search").type("tromso", Keys.ENTER);
    page.click("[value=mail]").click("#email").type("a@b.c").follow("#send");
    page.text("output").is("Pick[owner=1042, depots=[3], by=mail, email=a@b.c]");
    page.await("#owner-search[aria-invalid=true]").texts("li > span").are("Tromsø");
    page.click("[value=none]").follow("#send");
    page.text("output").is("Pick[owner=1042, depots=[3], by=none, email=null]");
  }

  @Test
  void aSpringBootApplicationNeedsOneDependencyAndItsBuildChecksHotkeys(Browser browser)
      throws IOException {
    Consumer shop =
        SpringBootIT.application(folder, "4.2.0", recipe().block("<dependency>"))
            .write(INDEX, recipe().block("<html"))
            .write("src/main/java/com/example/Joining.java", fixture("Joining.java"))
            .write("src/main/resources/templates/join.html", fixture("join.html"))
            .write("src/main/java/com/example/Picking.java", fixture("Picking.java"))
            .write("src/main/resources/templates/pick.html", fixture("pick.html"))
            .write(
                "src/main/resources/templates/records.html",
                // The application has a badge of its own, which hides the kit's.
                new Recipe("kit.md", "## Records and navigation")
                        .block("<body>")
                        .replace("sc:badge", "sc:sconce-kit:badge")
                    + new Recipe("kit.md", "## Forms").block("<form"))
            .write(
                "src/main/styles/note.module.scss",
                new Recipe("kit.md", "## Tokens").block("@use"));
    shop.builds("package", "-Dmaven.test.skip");
    try (Running running =
        new Running(
            Running.jdk("java", folder, "-XX:TieredStopAtLevel=1", "-jar", "target/shop-1.jar"))) {
      URI home = SpringBootIT.home(running);
      useModalAndHotkeys(browser.open(home, JavaScript.ON));
      bindEveryKindOfField(browser.open(home.resolve("join"), JavaScript.ON));
      bindPickersAndRevealedFields(browser.open(home.resolve("pick"), JavaScript.ON));
      Page records = browser.open(home.resolve("records"), JavaScript.ON);
      // The page has no doctype, and its menu opens at the window's lower edge.
      records.click("td [popovertarget]").await("[commandfor=edit]:focus");
      records.click("[commandfor=edit]");
      records.property(":modal input", "value").is("Porch");
    }
    assertThat(shop.edit(INDEX, "KeyK, n", "KeyK, ?").fails("compile"))
        .contains("index.html:12:", "The hotkey ? is taken by ?", "kit/hotkey-help");
  }

  @Test
  void theCommandLineNeedsOneSetting(Browser browser) throws IOException {
    new Consumer(folder)
        .write("site/site.toml", recipe().block("kit = "))
        .write("templates/pages/index.html", recipe().block("<html"));
    try (Running running = new Running(Running.sconce(folder, "serve", "--port", "0"))) {
      URI home = URI.create(running.awaitOutput("http://127\\.0\\.0\\.1:\\d+/"));
      useModalAndHotkeys(browser.open(home, JavaScript.ON));
    }
  }

  @InEveryEngine
  void theComponentsFollowAnApp(JavaScript javaScript, Browser browser) {
    Page page = SITE.open(browser, javaScript);
    page.style("#primary", "background-color").is("rgb(1, 2, 3)");
    page.text("#sent").startsWith("Sent.");
    page.submit("[value=next][data-tone=enter]");
    page.assumeModals()
        .click("#ask")
        .await(":modal")
        .type(Keys.ENTER)
        .awaitNo(":modal")
        .click("#ask");
    page.submit("#sure [value=skip]");
    page.awaitNo(":modal").awaitText("output", "12");
    page.submit("[value=reverse][aria-pressed=false]");
    page.await("[value=reverse][aria-pressed=true]");
  }

  @InEveryEngine
  void aScriptOpensAModalAndAnyCodeClosesIt(Browser browser) {
    Page page = SITE.open(browser, JavaScript.ON);
    page.run("window.result = modal.open('rename', {input: {name: 'Old', title: '<b>'}})");
    page.awaitText("#rename h2", "<b>");
    page.property("#name", "value").is("Old");
    page.type(Keys.ENTER).read("result").is("saved");
    assertThat(
            page.run(
                """
                const first = modal.open("rename");
                const second = modal.open("rename");
                await new Promise((done) => rename.addEventListener("close", done));
                const state = [rename.open, rename.querySelector("h2").textContent, rename.querySelector("input").value];
                modal.close(0);
                return [...state, await first, await second].join();
                """))
        .isEqualTo("true,Rename,,,0");
  }

  @Test
  void allTheScriptsTogetherFitInTwentyFourKilobytes() throws IOException {
    List<Path> scripts;
    try (Stream<Path> files = Files.walk(Path.of("target/kit-site"))) {
      scripts =
          files
              .filter(
                  file ->
                      file.getParent().endsWith("sconce-kit/kit")
                          || file.getParent().endsWith("joined"))
              .filter(file -> file.toString().endsWith(".js"))
              .toList();
    }
    assertThat(scripts).anyMatch(file -> file.endsWith("hotkeys.js"));
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    try (OutputStream gzip = new GZIPOutputStream(all)) {
      for (Path script : scripts) {
        // A joined script leaves a facade, which only a script that was not joined would fetch.
        if (script.getParent().endsWith("joined")
            || !Files.readString(script).contains("sconceJoined")) {
          Files.copy(script, gzip);
        }
      }
    }
    assertThat(all.size()).isLessThanOrEqualTo(24 * 1024);
  }
}
