package dev.sconce.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.WebElement;

@ExtendWith({Chromium.class, Showcase.Served.class})
class PagesIT {
  @ParameterizedTest
  @ValueSource(strings = {"/", "/kit/", "/docs/", "/docs/markdown/", "/missing/"})
  void aPageIsAccessibleAndFitsAPhone(String route, Browser browser, Showcase showcase) {
    assertAccessibleAndNarrow(browser.open(showcase.uri(route), JavaScript.ON));
  }

  @Test
  void theHomePageFitsOneScreenAndLeadsToTheCalculator(Browser browser, Showcase showcase) {
    Page page = browser.open(showcase.uri("/"), JavaScript.OFF);
    assertThat(page.find("html").getSize().getHeight()).isEqualTo(800);
    page.find("main a").click();
    page.await("the calculator", () -> page.text("h1").equals("RPN calculator"));
  }

  @Test
  void theManualListsEveryFileAndAPageHasItsContentsAndHighlightedCode(
      Browser browser, Showcase showcase) throws IOException {
    Page page = browser.open(showcase.uri("/docs/guide-application/"), JavaScript.OFF);
    try (Stream<Path> docs = Files.list(Checkout.ROOT.resolve("docs"))) {
      assertThat(page.texts("[aria-label=Manual] a"))
          .hasSameSizeAs(docs.filter(file -> file.toString().endsWith(".md")).toList());
    }
    assertThat(page.text("[aria-current=page]")).isEqualTo(page.text("h1"));
    assertThat(page.texts("[aria-label='On this page'] li"))
        .isNotEmpty()
        .isEqualTo(page.texts("h2"));
    assertThat(page.texts("pre .hl-keyword")).contains("class");
  }

  static void assertAccessibleAndNarrow(Page page) {
    for (String scheme : List.of("light", "dark")) {
      assertThat(page.colorScheme(scheme).accessibilityViolations()).as(scheme).isEmpty();
    }
    WebElement html = page.resize(320, 568).find("html");
    assertThat(Integer.parseInt(html.getDomProperty("scrollWidth")))
        .isLessThanOrEqualTo(Integer.parseInt(html.getDomProperty("clientWidth")));
  }
}
