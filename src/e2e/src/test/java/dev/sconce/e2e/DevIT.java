package dev.sconce.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sconce.tooling.internal.Starter;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.WindowType;

/** {@code sconce dev}. Each test has a site and a server of its own. */
@ExtendWith(Chromium.class)
class DevIT {
  private static final String HOME = "templates/pages/index.html";

  private Consumer site;
  private DevSite dev;
  private URI home;
  private Page page;

  @BeforeEach
  void start(@TempDir Path folder, Browser browser) {
    site = new Consumer(folder.resolve("My site & co"));
    page = browser.blank(JavaScript.ON);
  }

  @AfterEach
  void stop() {
    if (dev != null) {
      dev.close();
    }
  }

  private void serve() {
    dev = new DevSite(site.folder());
    home = dev.home();
  }

  private void serveStarter() {
    Starter.create(site.folder());
    serve();
  }

  /** Gives the home page a state, which a reload would lose. */
  private void openStarterAndCountToOne() {
    serveStarter();
    page.go(home.toString()).click("button").text("output").is("1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"light", "dark"})
  void theStarterIsAccessibleAndLogsNothing(String scheme) {
    openStarterAndCountToOne();
    page.colorScheme(scheme);
    assertThat(page.accessibilityViolations()).isEmpty();
    page.go(home + "posts/first-steps/");
    page.text("h1").is("First steps");
    assertThat(page.accessibilityViolations()).isEmpty();
    page.console().isEmpty();
  }

  @Test
  void editedCssReachesEveryTabAndTheirStateStays() throws IOException {
    openStarterAndCountToOne();
    String first = page.driver().getWindowHandle();
    // More tabs than a browser has connections to one host.
    for (int tab = 0; tab < 6; tab++) {
      page.driver().switchTo().newWindow(WindowType.TAB).get(home.toString());
    }
    long sheets = page.count("link[rel=stylesheet]").now();
    site.edit("styles/counter.module.scss", ".count {", ".added { top: 0; }\n.count { order: 7;");
    for (String tab : page.driver().getWindowHandles()) {
      if (!tab.equals(first)) {
        page.driver().switchTo().window(tab);
        page.style("output", "order").is("7");
        page.driver().close();
      }
    }
    page.driver().switchTo().window(first);
    page.style("output", "order").is("7");
    page.count("link[rel=stylesheet]").is(sheets);
    page.click("button");
    page.text("output").is("2");
  }

  @Test
  void anIslandStillWakesAfterItsModuleGainedAClass() throws IOException {
    serveStarter();
    site.write(
        "templates/pages/lazy.html",
        "<!doctype html><link sc:styles><sc:counter sc:island='media(max-width: 500px)'/>");
    page.go(home + "lazy/");
    page.text("output").is("0");
    site.edit("styles/counter.module.scss", ".button {", ".late { top: 0; }\n.button { order: 3;");
    page.style("button", "order").is("3");
    page.resize(400, 800).await("button:enabled");
  }

  @Test
  void anErrorIsShownAsTextUntilItIsMendedAndTheStateStays() throws IOException {
    openStarterAndCountToOne();
    String fault = "top: $gap; /* <img src=x> */";
    site.edit("styles/post-card.module.scss", "position: relative;", fault);
    overlay().contains("post-card.module.scss:2:8");
    overlay().contains("Undefined variable", "<img src=x>");
    // Ahead of axe-core, whose own inline styles break the policy.
    page.console()
        .satisfies(
            lines -> assertThat(lines).noneMatch(line -> line.contains("Content Security Policy")));
    assertThat(page.accessibilityViolations()).isEmpty();
    site.edit("styles/post-card.module.scss", fault, "position: relative; order: 4;");
    page.style("article", "order").is("4");
    overlay().isEmpty();
    page.text("output").is("1");
  }

  @Test
  void anErrorThatOnlyRenderingAnotherPageFindsIsShown() throws IOException {
    openStarterAndCountToOne();
    site.write("templates/pages/other.html", "<p th:text='${route.nothing}'></p>");
    overlay().contains("other.html");
    Files.delete(site.folder().resolve("templates/pages/other.html"));
    overlay().isEmpty();
  }

  @Test
  void halfSavedAndSwappedInSheetsLoseNoState() throws IOException {
    openStarterAndCountToOne();
    Path sheet = site.folder().resolve("styles/home.module.scss");
    String whole = Files.readString(sheet);
    Files.writeString(sheet, whole.substring(0, 20));
    overlay().contains("home.module.scss");
    Path temporary =
        Files.writeString(sheet.resolveSibling("save.tmp"), whole + ".posts { order: 5; }");
    Files.move(temporary, sheet, StandardCopyOption.ATOMIC_MOVE);
    page.style("[class^=posts]", "order").is("5");
    overlay().isEmpty();
    page.text("output").is("1");
  }

  @Test
  void templatesScriptsAndMarkdownReloadThePage() throws IOException {
    openStarterAndCountToOne();
    site.edit(HOME, "starts here", "goes on");
    page.text("h1").contains("goes on");
    site.edit(
        "templates/components/counter.js", "  let count", "  root.title = 'new';\n  let count");
    page.shown("[title=new]").is(true);
    site.write(
        "templates/pages/posts/third.md", "---\ntitle: Third\ndescription: New.\n---\nText\n");
    page.texts("h3").contains("Third");
  }

  @Test
  void editedDataReloadsThePage() throws IOException {
    serveStarter();
    site.write("site/data/shop.yaml", "name: Lamps");
    site.write("templates/pages/shop.html", "<h1 th:text='${data.shop.name}'></h1>");
    page.go(home + "shop/");
    page.text("h1").is("Lamps");
    site.write("site/data/shop.yaml", "name: Shades");
    page.text("h1").is("Shades");
  }

  @Test
  void aPageThatDiffersEachTimeIsRenderedOnceForABuild() throws IOException {
    serveStarter();
    site.write("templates/pages/now.html", "<h1 th:text='${#temporals.createNow()}'></h1>");
    page.go(home + "now/");
    page.text("h1").matches("\\d{4}-.*");
    // A build that follows the first would render the page anew.
    Wait.until(
        "the same time twice",
        () -> {
          String before = page.text("h1").now();
          assertThat(page.reload().text("h1").now()).isEqualTo(before);
        });
  }

  @Test
  void aMissingPageAppearsWhenAFileIsRenamedToIt() throws IOException {
    serveStarter();
    site.write("templates/pages/drafts/one.html", "<h1>Draft</h1>");
    page.go(home + "notes/one/");
    page.text("h1").contains("no page");
    Path pages = site.folder().resolve("templates/pages");
    Files.move(pages.resolve("drafts"), pages.resolve("notes"));
    page.text("h1").is("Draft");
    site.edit("templates/pages/notes/one.html", "Draft", "Note");
    page.text("h1").is("Note");
  }

  @Test
  void aSettingTakesEffectAndTheFilesThatItNamesAreWatched() throws IOException {
    openStarterAndCountToOne();
    site.write("vendor/more.scss", "body { order: 1; }");
    site.edit(
        "site/site.toml", "\"styles/base.scss\"", "\"styles/base.scss\", \"vendor/more.scss\"");
    page.style("body", "order").is("1");
    site.write("vendor/more.scss", "body { order: 2; }");
    page.style("body", "order").is("2");
  }

  @Test
  void aDraftIsShownUnderANoteAndAFileBesideItIsWatched() throws IOException {
    serveStarter();
    site.write("templates/pages/soon/notes.txt", "One");
    site.write(
        "templates/pages/soon/index.md", "---\npublished: false\n---\n# Soon\n[Notes](notes.txt)");
    page.go(home + "soon/");
    notes().contains("Draft");
    assertThat(page.accessibilityViolations()).isEmpty();
    page.run("document.body.dataset.old = ''");
    site.write("templates/pages/soon/notes.txt", "Two");
    page.awaitNo("[data-old]");
  }

  @Test
  void whatThePolicyBlocksIsNotedUntilASettingAllowsIt() throws IOException {
    site.write(
            "site/static/a.svg", "<svg xmlns='http://www.w3.org/2000/svg' width='7' height='7'/>")
        .write(HOME, "");
    serve();
    // The same server under its other name is another origin.
    String origin = "http://localhost:" + home.getPort();
    site.write(HOME, "<!doctype html><img alt='' src='" + origin + "/a.svg'>");
    page.go(home.toString());
    notes().contains("img-src 'self' data: " + origin);
    site.write("site/site.toml", "csp = \"img-src 'self' " + origin + "\"");
    page.property("img", "naturalWidth").is("7");
    notes().isEmpty();
  }

  @Test
  void errorsThatWereClosedStaySoOnOtherPagesButNotOnTheFaultyOne() throws IOException {
    openStarterAndCountToOne();
    site.write("templates/pages/faulty.md", "---\ntitle: a: b\n---");
    overlay().contains("faulty.md");
    page.run("document.querySelector('sconce-overlay').shadowRoot.querySelector('button').click()");
    page.go(home + "posts/first-steps/");
    page.text("h1").is("First steps");
    site.edit("templates/pages/posts/first-steps.md", "\n## ", "\n## Still ");
    page.text("main").contains("Still ");
    // The message that brings a new style also brings the errors.
    site.edit("styles/base.scss", "body {", "body { order: 6;");
    page.style("body", "order").is("6");
    page.awaitNo("sconce-overlay");
    page.go(home + "faulty/");
    overlay().contains("faulty.md");
    Files.delete(site.folder().resolve("templates/pages/faulty.md"));
    overlay().isEmpty();
  }

  @Test
  void aFirstBuildThatFailsRecoversAndItsAppWorks() throws IOException {
    site.write(HOME, "<sc:nothing/>");
    try (Running command = new Running(Running.sconce(site.folder(), "dev", "--port", "0"))) {
      page.go(command.awaitOutput("http://127\\.0\\.0\\.1:\\d+/"));
      overlay().contains("index.html:1");
      site.write(
          HOME,
          "<!doctype html><form sc:app='rpn'><output sc:bind-text='display.current'></output><button name='key' value='7'>7</button></form>");
      page.text("button").is("7");
      page.submit("button");
      page.text("output").is("7");
    }
  }

  @Test
  void itAnswersOnlyToItsOwnNameUnderTheStrictPolicy() throws IOException {
    serveStarter();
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

  private String get(String path, String headers) throws IOException {
    try (Socket socket = new Socket(home.getHost(), home.getPort())) {
      String request = "GET " + path + " HTTP/1.1\r\n" + headers + "\r\nConnection: close\r\n\r\n";
      socket.getOutputStream().write(request.getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  private Reading.Text notes() {
    return page.readText(
        "document.querySelector('sconce-notes')?.shadowRoot.querySelector('aside').innerText ?? ''");
  }

  private Reading.Text overlay() {
    return overlay(page);
  }

  /** The text of the preview's overlay of errors, which is empty while that is closed. */
  static Reading.Text overlay(Page page) {
    return page.readText(
        "document.querySelector('sconce-overlay')?.shadowRoot.querySelector('dialog[open]')?.innerText ?? ''");
  }
}
