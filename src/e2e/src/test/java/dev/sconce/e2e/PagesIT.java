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
    page.box("html").satisfies(box -> assertThat(box.getHeight()).isEqualTo(800));
    page.click("main a");
    page.text("h1").is("RPN calculator");
  }

  @Test
  void theManualListsEveryFileAndAPageHasItsContentsAndHighlightedCode(
      Browser browser, Showcase showcase) throws IOException {
    Page page = browser.open(showcase.uri("/docs/guide-application/"), JavaScript.OFF);
    try (Stream<Path> docs = Files.list(Checkout.ROOT.resolve("docs"))) {
      page.count("[aria-label=Manual] a")
          .is(docs.filter(file -> file.toString().endsWith(".md")).count());
    }
    page.text("[aria-current=page]").is(page.text("h1").now());
    page.await("h2").texts("[aria-label='On this page'] li").is(page.texts("h2").now());
    page.texts("pre .hl-keyword").contains("class");
  }

  static void assertAccessibleAndNarrow(Page page) {
    for (String scheme : List.of("light", "dark")) {
      assertThat(page.colorScheme(scheme).accessibilityViolations()).as(scheme).isEmpty();
    }
    assertFitsAPhone(page);
  }

  static void assertFitsAPhone(Page page) {
    page.resize(320, 568)
        .read("document.documentElement.scrollWidth > document.documentElement.clientWidth")
        .is(false);
  }
}
