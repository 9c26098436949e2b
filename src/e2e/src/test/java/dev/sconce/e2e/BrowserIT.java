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
    assertThat(browser.open(FAULTY_PAGE, javaScript).text("h1"))
        .isEqualTo(javaScript == JavaScript.ON ? "scripted" : "still");
  }

  @InEveryEngine
  void aFaultyPageHasConsoleErrorsAndAccessibilityViolations(Browser browser) {
    Page page = browser.open(FAULTY_PAGE, JavaScript.ON);
    assertThat(page.accessibilityViolations()).singleElement().asString().contains("<button>");
    if (browser.engine() != Engine.WEBKIT) {
      assertThat(page.console()).singleElement().asString().contains("broken on purpose");
    }
    page.driver().executeScript("console.log('fine'); console.error('logged on purpose')");
    assertThat(page.console()).singleElement().asString().contains("logged on purpose");
  }

  @InEveryEngine
  void theViewportHasTheSizeThatWasAskedFor(Browser browser) {
    Page page = browser.open(FAULTY_PAGE, JavaScript.ON);
    String size = "return [innerWidth, innerHeight]";
    assertThat(page.driver().executeScript(size)).isEqualTo(List.of(1280L, 800L));
    assertThat(page.resize(320, 568).driver().executeScript(size))
        .isEqualTo(List.of(browser.engine() == Engine.WEBKIT ? 447L : 320L, 568L));
  }
}
