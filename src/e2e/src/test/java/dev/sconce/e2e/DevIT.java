package dev.sconce.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.WindowType;

/** {@code sconce dev} on the starter site. Each test leaves the site with no error. */
@ExtendWith(Chromium.class)
class DevIT {
  private static final String ADDRESS = "http://127\\.0\\.0\\.1:\\d+/";
  private static final String HOME = "templates/pages/index.html";

  @TempDir static Path folder;
  private static Consumer site;
  private static Running dev;
  private static URI home;
  private Page page;

  @BeforeAll
  static void start() {
    new Running(Running.sconce(folder, "new", "My site & co")).awaitExit(0);
    site = new Consumer(folder.resolve("My site & co"));
    dev = new Running(Running.sconce(site.folder(), "dev", "--port", "0"));
    home = URI.create(dev.awaitOutput(ADDRESS));
  }

  @AfterAll
  static void stop() {
    dev.close();
  }

  @BeforeEach
  void openAndCountToOne(Browser browser) {
    page = browser.open(home, JavaScript.ON);
    page.await("the island", () -> page.find("button").isEnabled());
    page.find("button").click();
  }

  @ParameterizedTest
  @ValueSource(strings = {"light", "dark"})
  void theStarterIsAccessibleAndLogsNothing(String scheme) {
    page.colorScheme(scheme);
    assertThat(page.accessibilityViolations()).isEmpty();
    page.driver().get(home + "posts/first-steps/");
    assertThat(page.text("h1")).isEqualTo("First steps");
    assertThat(page.accessibilityViolations()).isEmpty();
    assertThat(page.console()).isEmpty();
  }

  @Test
  void editedCssReachesEveryTabAndTheirStateStays() throws IOException {
    String first = page.driver().getWindowHandle();
    // More tabs than a browser has connections to one host.
    for (int tab = 0; tab < 6; tab++) {
      page.driver().switchTo().newWindow(WindowType.TAB).get(home.toString());
    }
    int sheets = page.texts("link[rel=stylesheet]").size();
    site.edit("styles/counter.module.scss", ".count {", ".added { top: 0; }\n.count { order: 7;");
    for (String tab : page.driver().getWindowHandles()) {
      if (!tab.equals(first)) {
        page.driver().switchTo().window(tab);
        awaitStyle("output", "order", "7");
        page.driver().close();
      }
    }
    page.driver().switchTo().window(first);
    awaitStyle("output", "order", "7");
    page.await("the old sheets to go", () -> page.texts("link[rel=stylesheet]").size() == sheets);
    page.find("button").click();
    assertThat(page.text("output")).isEqualTo("2");
  }

  @Test
  void anIslandStillWakesAfterItsModuleGainedAClass() throws IOException {
    site.write(
        "templates/pages/lazy.html",
        "<!doctype html><link sc:styles><sc:counter sc:island='media(max-width: 500px)'/>");
    page.driver().get(home + "lazy/");
    page.await("the page", () -> page.text("output").equals("0"));
    site.edit("styles/counter.module.scss", ".button {", ".late { top: 0; }\n.button { order: 3;");
    awaitStyle("button", "order", "3");
    page.resize(400, 800).await("the island", () -> page.find("button").isEnabled());
  }

  @Test
  void anErrorIsShownAsTextUntilItIsMendedAndTheStateStays() throws IOException {
    String fault = "top: $gap; /* <img src=x> */";
    site.edit("styles/post-card.module.scss", "position: relative;", fault);
    page.await("the overlay", () -> overlay().contains("post-card.module.scss:2:8"));
    assertThat(overlay()).contains("Undefined variable", "<img src=x>");
    // Ahead of axe-core, whose own inline styles break the policy.
    assertThat(page.console()).noneMatch(line -> line.contains("Content Security Policy"));
    assertThat(page.accessibilityViolations()).isEmpty();
    site.edit("styles/post-card.module.scss", fault, "position: relative; order: 4;");
    awaitStyle("article", "order", "4");
    page.await("no overlay", () -> overlay().isEmpty());
    assertThat(page.text("output")).isEqualTo("1");
  }

  @Test
  void anErrorThatOnlyRenderingAnotherPageFindsIsShown() throws IOException {
    site.write("templates/pages/other.html", "<p th:text='${route.nothing}'></p>");
    page.await("the overlay", () -> overlay().contains("other.html"));
    Files.delete(site.folder().resolve("templates/pages/other.html"));
    page.await("no overlay", () -> overlay().isEmpty());
  }

  @Test
  void halfSavedAndSwappedInSheetsLoseNoState() throws IOException {
    Path sheet = site.folder().resolve("styles/home.module.scss");
    String whole = Files.readString(sheet);
    Files.writeString(sheet, whole.substring(0, 20));
    page.await("the overlay", () -> overlay().contains("home.module.scss"));
    Path temporary =
        Files.writeString(sheet.resolveSibling("save.tmp"), whole + ".posts { order: 5; }");
    Files.move(temporary, sheet, StandardCopyOption.ATOMIC_MOVE);
    awaitStyle("[class^=posts]", "order", "5");
    page.await("no overlay", () -> overlay().isEmpty());
    assertThat(page.text("output")).isEqualTo("1");
  }

  @Test
  void templatesScriptsAndMarkdownReloadThePage() throws IOException {
    site.edit(HOME, "starts here", "goes on");
    page.await("the heading", () -> page.text("h1").contains("goes on"));
    site.edit(
        "templates/components/counter.js", "  let count", "  root.title = 'new';\n  let count");
    page.await("the script", () -> page.find("[title=new]").isDisplayed());
    site.write(
        "templates/pages/posts/third.md", "---\ntitle: Third\ndescription: New.\n---\nText\n");
    page.await("the new post", () -> page.texts("h3").contains("Third"));
  }

  @Test
  void editedDataReloadsThePage() throws IOException {
    site.write("site/data/shop.yaml", "name: Lamps");
    site.write("templates/pages/shop.html", "<h1 th:text='${data.shop.name}'></h1>");
    page.driver().get(home + "shop/");
    page.await("the page", () -> page.text("h1").equals("Lamps"));
    site.write("site/data/shop.yaml", "name: Shades");
    page.await("the edit", () -> page.text("h1").equals("Shades"));
  }

  @Test
  void aPageThatDiffersEachTimeIsRenderedOnceForABuild() throws IOException {
    site.write("templates/pages/now.html", "<h1 th:text='${#temporals.createNow()}'></h1>");
    page.driver().get(home + "now/");
    page.await("the page", () -> page.text("h1").matches("\\d{4}-.*"));
    page.await(
        "the same time twice",
        () -> {
          String before = page.text("h1");
          page.driver().navigate().refresh();
          return page.text("h1").equals(before);
        });
  }

  @Test
  void aMissingPageAppearsWhenAFileIsRenamedToIt() throws IOException {
    site.write("templates/pages/drafts/one.html", "<h1>Draft</h1>");
    page.driver().get(home + "notes/one/");
    assertThat(page.text("h1")).contains("no page");
    Path pages = site.folder().resolve("templates/pages");
    Files.move(pages.resolve("drafts"), pages.resolve("notes"));
    page.await("the page", () -> page.text("h1").equals("Draft"));
    site.edit("templates/pages/notes/one.html", "Draft", "Note");
    page.await("the edit", () -> page.text("h1").equals("Note"));
  }

  @Test
  void aSettingTakesEffectAndTheFilesThatItNamesAreWatched() throws IOException {
    site.write("vendor/more.scss", "body { order: 1; }");
    site.edit(
        "site/site.toml", "\"styles/base.scss\"", "\"styles/base.scss\", \"vendor/more.scss\"");
    awaitStyle("body", "order", "1");
    site.write("vendor/more.scss", "body { order: 2; }");
    awaitStyle("body", "order", "2");
  }

  @Test
  void aDraftIsShownUnderANoteAndAFileBesideItIsWatched() throws IOException {
    site.write("templates/pages/soon/notes.txt", "One");
    site.write(
        "templates/pages/soon/index.md", "---\npublished: false\n---\n# Soon\n[Notes](notes.txt)");
    page.driver().get(home + "soon/");
    page.await("the note", () -> notes().contains("Draft"));
    assertThat(page.accessibilityViolations()).isEmpty();
    page.driver().executeScript("document.body.dataset.old = ''");
    site.write("templates/pages/soon/notes.txt", "Two");
    page.await("a reload", () -> page.texts("[data-old]").isEmpty());
  }

  @Test
  void whatThePolicyBlocksIsNotedUntilASettingAllowsIt(@TempDir Path other) throws IOException {
    Consumer remote =
        new Consumer(other)
            .write(
                "site/static/a.svg",
                "<svg xmlns='http://www.w3.org/2000/svg' width='7' height='7'/>")
            .write(HOME, "");
    try (Running second = new Running(Running.sconce(other, "dev", "--port", "0"))) {
      String address = second.awaitOutput(ADDRESS);
      // The same server under its other name is another origin.
      String origin = address.replace("127.0.0.1", "localhost").replaceFirst("/$", "");
      remote.write(HOME, "<!doctype html><img alt='' src='" + origin + "/a.svg'>");
      page.driver().get(address);
      page.await("the note", () -> notes().contains("img-src 'self' data: " + origin));
      remote.write("site/site.toml", "csp = \"img-src 'self' " + origin + "\"");
      page.await("the image", () -> "7".equals(page.find("img").getDomProperty("naturalWidth")));
      assertThat(notes()).isEmpty();
    }
  }

  @Test
  void errorsThatWereClosedStaySoOnOtherPagesButNotOnTheFaultyOne() throws IOException {
    site.write("templates/pages/faulty.md", "---\ntitle: a: b\n---");
    page.await("the overlay", () -> overlay().contains("faulty.md"));
    page.driver()
        .executeScript(
            "document.querySelector('sconce-overlay').shadowRoot.querySelector('button').click()");
    page.driver().get(home + "posts/first-steps/");
    assertThat(page.text("h1")).isEqualTo("First steps");
    site.edit("templates/pages/posts/first-steps.md", "\n## ", "\n## Still ");
    page.await("the edit", () -> page.text("main").contains("Still "));
    assertThat(overlay()).isEmpty();
    page.driver().get(home + "faulty/");
    page.await("the overlay", () -> overlay().contains("faulty.md"));
    Files.delete(site.folder().resolve("templates/pages/faulty.md"));
    page.await("no overlay", () -> overlay().isEmpty());
  }

  @Test
  void aFirstBuildThatFailsRecoversAndItsAppWorks(@TempDir Path other) throws IOException {
    Consumer broken = new Consumer(other).write(HOME, "<sc:nothing/>");
    try (Running second = new Running(Running.sconce(other, "dev", "--port", "0"))) {
      page.driver().get(second.awaitOutput(ADDRESS));
      page.await("the overlay", () -> overlay().contains("index.html:1"));
      broken.write(
          HOME,
          "<!doctype html><form sc:app='rpn'><output sc:bind-text='display.current'></output><button name='key' value='7'>7</button></form>");
      page.await("the page", () -> page.text("button").equals("7"));
      page.submit("button");
      assertThat(page.text("output")).isEqualTo("7");
    }
  }

  @Test
  void itAnswersOnlyToItsOwnNameUnderTheStrictPolicy() throws IOException {
    String own = "Host: " + home.getAuthority();
    assertThat(get("/", own))
        .startsWith("HTTP/1.1 200")
        .contains("default-src 'self';")
        .doesNotContain("unsafe-");
    assertThat(get("/", "Host: localhost.example.com")).startsWith("HTTP/1.1 403");
    assertThat(get("/.sconce/dev/socket", own + "\r\nOrigin: http://example.com"))
        .startsWith("HTTP/1.1 403");
    assertThat(get("/.sconce/site.json", own)).startsWith("HTTP/1.1 404");
  }

  private static String get(String path, String headers) throws IOException {
    try (Socket socket = new Socket(home.getHost(), home.getPort())) {
      String request = "GET " + path + " HTTP/1.1\r\n" + headers + "\r\nConnection: close\r\n\r\n";
      socket.getOutputStream().write(request.getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  private void awaitStyle(String selector, String property, String value) {
    page.await(
        property + ": " + value, () -> page.find(selector).getCssValue(property).equals(value));
  }

  private String notes() {
    return (String)
        page.driver()
            .executeScript(
                "return document.querySelector('sconce-notes')?.shadowRoot.querySelector('aside').innerText ?? ''");
  }

  private String overlay() {
    return overlay(page);
  }

  /** The text of the preview's overlay of errors, which is empty while that is closed. */
  static String overlay(Page page) {
    return (String)
        page.driver()
            .executeScript(
                "return document.querySelector('sconce-overlay')?.shadowRoot.querySelector('dialog[open]')?.innerText ?? ''");
  }
}
