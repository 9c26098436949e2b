package dev.sconce.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sconce.generator.SiteGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** How the kit lays out a record: on a wide screen, on a phone and on paper. */
@ExtendWith(Chromium.class)
class KitLayoutIT {
  @RegisterExtension static final KitSite SITE = new KitSite();

  /** Lists the text that is in view and runs out of the window, or out of an element around it. */
  private static final String SPILLED =
      """
      (() => {
        const texts = document.createTreeWalker(document.querySelector("main"), NodeFilter.SHOW_TEXT);
        const spilled = [];
        while (texts.nextNode()) {
          let around = texts.currentNode.parentElement;
          if (!texts.currentNode.data.trim() || !around.checkVisibility() || around.closest("select")) continue;
          const range = new Range();
          range.selectNode(texts.currentNode);
          const text = range.getBoundingClientRect();
          const boxes = [];
          for (; around; around = around.parentElement) {
            const { clipPath, position, display } = getComputedStyle(around);
            // What is clipped is for screen readers only.
            if (clipPath !== "none") {
              boxes.length = 0;
              break;
            }
            const { left, right } = around.getBoundingClientRect();
            const outside = text.left < Math.max(left, 0) - 1 || text.right > Math.min(right, innerWidth) + 1;
            if (outside && display !== "contents") boxes.push(around.className || around.tagName);
            if (position === "fixed") break;
          }
          spilled.push(...boxes);
        }
        return [...new Set(spilled)].join();
      })()
      """;

  /** How many different values one edge has, among the texts of these elements. */
  private static Reading<Object> edges(Page page, String selector, String edge) {
    return page.read(
        """
        new Set([...document.querySelectorAll("%s")].map((element) => {
          const range = new Range();
          range.selectNode(document.createTreeWalker(element, NodeFilter.SHOW_TEXT,
            (text) => text.data.trim() ? NodeFilter.FILTER_ACCEPT : NodeFilter.FILTER_SKIP).nextNode());
          return Math.round(range.getBoundingClientRect().%s);
        })).size
        """
            .formatted(selector, edge));
  }

  @InEveryEngine
  void longGermanWordsFitAPhone(JavaScript javaScript, Browser browser) {
    Page page = SITE.open(browser, "german/", javaScript).resize(320, 568);
    page.click("nav summary").readText(SPILLED).is("");
    PagesIT.assertFitsAPhone(page);
    page.focus("#menu button").type(Keys.ENTER).await(":popover-open").readText(SPILLED).is("");
    page.type(Keys.ESCAPE).assumeModals().focus("[commandfor=modal]").type(Keys.ENTER);
    page.await(":modal").readText(SPILLED).is("");
  }

  @InEveryEngine
  void aButtonBreaksNoWordThatHasRoom(Browser browser) {
    Page page = SITE.open(browser, "brand/", JavaScript.ON);
    page.run("document.querySelector('#main').style.width = 'min-content'");
    page.property("#main", "offsetHeight").is("40");
  }

  @InEveryEngine
  void theNavigationFoldsOnlyOnAPhone(JavaScript javaScript, Browser browser) {
    Page page = SITE.open(browser, "order/", javaScript);
    page.shown("#first").is(true);
    page.read("document.querySelector('nav summary').checkVisibility()").is(false);
    page.resize(320, 568).shown("#first").is(false);
    page.focus("nav summary").type(Keys.ENTER).shown("#first").is(true);
    page.type(Keys.TAB).focused().is("Orders");
    page.click("nav summary").shown("#first").is(false);
    page.resize(1280, 800).shown("#first").is(true);
  }

  @InEveryEngine
  void aGridHasAsManyColumnsAsFit(Browser browser) {
    Page page = SITE.open(browser, "order/", JavaScript.ON);
    edges(page, "#grid > *", "left").is(4L);
    page.run("grid.style.setProperty('--sc-grid-min', '2rem')");
    edges(page, "#grid > *", "left").is(4L);
    page.run("grid.style.removeProperty('--sc-grid-min')");
    edges(page.resize(560, 800), "#grid > *", "left").is(2L);
    edges(page.resize(320, 568), "#grid > *", "left").is(1L);
  }

  @InEveryEngine
  void numbersLineUpWithTheirHeaders(Browser browser) {
    Page page = SITE.open(browser, "order/", JavaScript.ON);
    for (String direction : List.of("ltr", "rtl")) {
      page.run("document.dir = arguments[0]", direction);
      edges(page, "#sums tr > :nth-child(2)", "right").is(1L);
      edges(page, "#sums tr > :nth-child(3)", "right").is(1L);
      edges(page, "#sums th", "top").is(1L);
    }
  }

  @Test
  void aSummaryListSetsValuesBesideTheirTermsOrOnAPhoneBelow(Browser browser) {
    Page page = SITE.open(browser, "order/", JavaScript.ON);
    page.texts("dl > div > *").are("Customer", "Ada Lovelace", "Change", "Status", "Late");
    edges(page, "dl > :first-child > *", "top").is(1L);
    assertThat(page.accessibilityViolations()).isEmpty();
    edges(page.resize(320, 568), "dl > :first-child > *", "top").is(2L);
    assertThat(page.accessibilityViolations()).isEmpty();
  }

  @Test
  void printShowsEveryTabAndColumnInTheLightTheme(Browser browser) {
    // The width of A4 within its margins.
    Page page = SITE.open(browser, "order/", JavaScript.ON).resize(718, 1000);
    page.run("document.documentElement.dataset.theme = 'dark'");
    page.shown("#wide").is(false);
    page.driver().executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", "print"));
    try {
      page.texts("[role=tabpanel] > p").are("Notes", "Months");
      page.shown("[role=tablist]").is(false);
      page.shown("#wide td:last-child").is(true);
      page.readText(SPILLED).is("");
      page.style("body", "color").is("rgb(33, 28, 23)");
    } finally {
      page.driver().executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", ""));
    }
  }

  @Test
  void aSitesOwnGridAndSummaryListAreStillItsOwn(@TempDir Path folder) throws IOException {
    new Consumer(folder)
        .write("templates/components/grid.html", "<p sc:class='mine'>Own grid</p>")
        .write("templates/components/grid.module.scss", ".mine { top: 0 }")
        .write("templates/kit/summary-list.html", "<p sc:class='mine'>Own list</p>")
        .write("templates/kit/summary-list.module.scss", ".mine { top: 0 }")
        .write(
            "templates/pages/index.html",
            """
            <link sc:styles><sc:grid/><sc:summary-list/>
            <sc:sconce-kit:summary-list><sc:summary-row term="Term">Value</sc:summary-row></sc:sconce-kit:summary-list>
            """);
    Path out = folder.resolve("out");
    assertThat(SiteGenerator.of(folder).classPath(List.of(KitSite.JAR)).build(out).diagnostics())
        .isEmpty();
    assertThat(out.resolve("index.html")).content().contains("Own grid", "Own list", "<dl", "Term");
  }
}
