package dev.sconce.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.List;
import org.junit.jupiter.api.extension.ExtendWith;

/** The other browser tests mean something only if these hold. */
@ExtendWith(Chromium.class)
class BrowserIT {
  private static final URI FAULTY_PAGE =
      URI.create(BrowserIT.class.getResource("/faulty.html").toString());

  @InEveryEngine
  void scriptsRunOnlyWithJavaScriptOn(JavaScript javaScript, Browser browser) {
    browser
        .open(FAULTY_PAGE, javaScript)
        .text("h1")
        .is(javaScript == JavaScript.ON ? "scripted" : "still");
  }

  @InEveryEngine
  void aFaultyPageHasConsoleErrorsAndAccessibilityViolations(Browser browser) {
    Page page = browser.open(FAULTY_PAGE, JavaScript.ON);
    assertThat(page.accessibilityViolations()).singleElement().asString().contains("<button>");
    if (browser.engine() != Engine.WEBKIT) {
      page.console()
          .satisfies(
              lines -> assertThat(lines).singleElement().asString().contains("broken on purpose"));
    }
    int before = page.console().now().size();
    page.run("console.log('fine'); console.error('logged on purpose')");
    page.console()
        .satisfies(
            lines ->
                assertThat(lines.stream().skip(before))
                    .singleElement()
                    .asString()
                    .contains("logged on purpose"));
  }

  @InEveryEngine
  void theViewportHasTheSizeThatWasAskedFor(Browser browser) {
    Page page = browser.open(FAULTY_PAGE, JavaScript.ON);
    String size = "[innerWidth, innerHeight]";
    page.read(size).is(List.of(1280L, 800L));
    page.resize(320, 568)
        .read(size)
        .is(List.of(browser.engine() == Engine.WEBKIT ? 447L : 320L, 568L));
  }
}
