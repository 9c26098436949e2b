package dev.sconce.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openqa.selenium.Keys;

/** Drives each of the kit's components where the gallery shows it. */
@ExtendWith({Chromium.class, Showcase.Served.class})
class GalleryIT {
  private static final String TOASTS = "[data-toasts]";
  private static final String TIP = "[role=tooltip]";

  private Browser browser;
  private Showcase showcase;
  private Page page;

  @BeforeEach
  void start(Browser browser, Showcase showcase) {
    this.browser = browser;
    this.showcase = showcase;
  }

  @AfterEach
  void nothingWasBlockedOrThrown() {
    page.console().isEmpty();
  }

  /** Opens the gallery with no motion, and with toasts that stay until they are dismissed. */
  private void open(JavaScript javaScript) {
    page = browser.blank(javaScript);
    String gallery = showcase.uri("/kit/").toString();
    if (browser.engine() == Engine.WEBKIT) {
      page.go(gallery)
          .run(
              "document.documentElement.style.cssText = '--sc-duration-normal: 0s; --sc-duration-fast: 0s'");
    } else {
      page.prefer("prefers-reduced-motion", "reduce").go(gallery);
    }
    if (javaScript == JavaScript.ON) {
      page.dropLongTimers(true);
    }
  }

  @InEveryEngine
  void theBrowsersOwnControlsAreLabelledAndWork(JavaScript javaScript) {
    open(javaScript);
    page.focus("#button a").type(Keys.TAB, Keys.TAB).await("#button pre:focus");
    page.click("#button a").await("#field:target");

    page.click("#field label").type("Hall").focused().is("Room");
    page.text("#" + page.attribute("[name=watts][aria-invalid=true]", "aria-describedby").now())
        .is("Give at most 60.");
    page.type(Keys.TAB, Keys.TAB, Keys.DOWN).focused().is("Finish");
    page.text("[name=finish] :checked").is("Copper");
    page.click("[name=finish] :last-child");
    page.property("[name=finish]", "value").is("Iron");

    page.click("#checkbox label").type(Keys.TAB, " ", Keys.TAB, " ");
    page.texts("#checkbox :checked + *").are("Gift wrap", "Dimmer");
    page.click("#checkbox [role=switch]");
    page.texts("#checkbox :checked + *").are("Gift wrap");

    page.click("[name=light][value=cool]").type(Keys.LEFT);
    page.text("#segmented label:has(:checked)").is("Neutral");

    page.click("#disclosure summary").await("#disclosure [open]:first-of-type");
    page.type(Keys.TAB).await("#disclosure details + details summary:focus");
    page.type(Keys.ENTER).await("#disclosure details + details[open]");
    page.texts("#disclosure [open] > div").are("Yes, with a bulb that does.");

    page.click("#card button").focused().is("Order");
    page.name("#card [role=heading]").is("Hall lamp");
    page.texts("#alert [role=alert] strong").are("Few left", "Not sent");

    page.resize(320, 568);
    page.focus("#table > [role=group]").type(Keys.RIGHT);
    page.property("#table > [role=group]", "scrollLeft").isNot("0");
  }

  @InEveryEngine
  void whatFloatsOpensAndCloses(JavaScript javaScript) {
    open(javaScript);
    page.click("#menu button").await(":popover-open").type(Keys.ESCAPE).awaitNo(":popover-open");
    page.focused().is("Actions");
    page.type(Keys.ENTER).click(":popover-open a").await("#tooltip:target").clickCorner();

    page.shown(TIP).is(false);
    page.hover("#tooltip button").hover(TIP).await(TIP + ":hover");
    page.shown(TIP).is(true);
    page.clickCorner().shown(TIP).is(false);
    page.focus("#tooltip pre").hold(Keys.SHIFT, Keys.TAB);
    page.shown(TIP).is(true);

    page.assumeModals().click("[commandfor=greeting]").await("#greeting:modal");
    page.style("html", "overflow-y").is("hidden");
    page.type(Keys.ESCAPE).awaitNo(":modal");
    page.focused().is("Open a modal");
    page.style("html", "overflow-y").is("visible");
    page.type(Keys.ENTER).await(":modal").click("#greeting [value=on]").awaitNo(":modal");
    page.type(Keys.TAB, Keys.ENTER).await("#lit:modal");
    page.box("#lit > [aria-hidden]").satisfies(box -> assertThat(box.getHeight()).isEqualTo(800));
    page.clickCorner().awaitNo(":modal");
    page.click("#modal [commandfor=discard]").focused().is("Cancel");
    page.type(Keys.ENTER).awaitNo(":modal");
  }

  @Test
  void withJavaScriptOffNothingIsOutOfReach() {
    open(JavaScript.OFF);
    page.text("#tabs > div > div").contains("Size", "32 cm", "Fitting", "E14", "Care", "dry cloth");
    page.text("#hotkey-help > div > div")
        .satisfies(text -> assertThat(text).doesNotContain("Keyboard shortcuts"));
    page.click("#keypad button").type(Keys.TAB).focused().is("2");
    page.texts("#motion li").are("4", "3", "2", "1", "2", "1");
    page.click("[name=sconce-theme][value=dark]");
    page.style("html", "color-scheme").is("dark");
  }

  @InEveryEngine
  void tabsFollowTheArrowsInEitherDirectionOfWriting() {
    open(JavaScript.ON);
    page.click("[role=tab]:nth-child(2)");
    page.texts("[role=tabpanel]").are("", "It takes one E14 bulb.", "");
    page.type(Keys.RIGHT, Keys.RIGHT).focused().is("Size");
    page.type(Keys.END).focused().is("Care");
    page.texts("[aria-selected=true]").are("Care");
    page.run("document.dir = 'rtl'");
    page.type(Keys.RIGHT, Keys.TAB).focused().is("Fitting");
    page.await("[role=tabpanel]:focus");
    PagesIT.assertFitsAPhone(page);
  }

  @InEveryEngine
  void aMenuATooltipAndAKeypadFollowTheAuthoringPractices() {
    open(JavaScript.ON);
    page.focus("#menu button");
    page.type(Keys.UP).focused().is("Go to the tooltip");
    page.type(Keys.DOWN, Keys.DOWN).focused().is("Duplicate");
    page.type("r").focused().is("Rename");
    page.type(Keys.ENTER).awaitText(TOASTS, "Rename: done.").focused().is("Actions");
    page.type(" ").await("[role=menuitem]:focus").type(Keys.TAB).awaitNo(":popover-open");
    page.await("#menu pre:focus");
    page.click(TOASTS + " button").awaitNo("[data-toast]");

    page.attribute("#tooltip button", "aria-describedby").is(page.attribute(TIP, "id").now());
    page.hover("#tooltip button").shown(TIP).is(true);
    page.type(Keys.ESCAPE).shown(TIP).is(false);

    page.focus("#keypad button").type(Keys.RIGHT, Keys.DOWN).focused().is("0");
    page.type("12").click("#keypad [value='3']").type(Keys.ENTER);
    page.text("#keypad output").is("1230");
    int height = page.box("#keypad output").now().getHeight();
    page.type("123".repeat(6), Keys.TAB).await("#keypad pre:focus");
    page.box("#keypad output").satisfies(box -> assertThat(box.getHeight()).isEqualTo(height));
  }

  @InEveryEngine
  void aModalTakesAnInputGivesAResultKeepsTheFocusAndMakesWayForTheNext() {
    open(JavaScript.ON);
    page.click("[commandfor=greeting]");
    page.text("#greeting").contains("The hall is dark.");
    page.type(Keys.TAB, Keys.TAB).focused().is("Close");
    page.hold(Keys.SHIFT, Keys.TAB).focused().is("Light it");
    page.type(Keys.ENTER).awaitText(TOASTS, "Result: on. Context: gallery.");

    page.type(Keys.ENTER).click("#greeting [commandfor=lit]");
    page.texts("dialog[open] h2").are("The lamp is lit");
    page.type(Keys.ESCAPE).awaitText(TOASTS, "Result: none.");
    page.focused().is("Open a modal");

    page.click("[data-do=ask]").awaitText("#discard", "from a script");
    page.type(Keys.TAB, Keys.ENTER).awaitText(TOASTS, "You agreed.");
    page.type(Keys.ENTER)
        .await("#discard:modal")
        .clickCorner()
        .awaitText(TOASTS, "You did not agree.");
    page.click("#modal [commandfor=discard]").awaitText("#discard", "This cannot be undone.");
  }

  @Test
  void theThemeIsKeptAndIsSetBeforeTheBodyIsParsed() {
    open(JavaScript.ON);
    Map<String, Object> watcher =
        page.driver()
            .executeCdpCommand(
                "Page.addScriptToEvaluateOnNewDocument",
                Map.of(
                    "source",
                    """
                    new MutationObserver(() => {
                      if (document.body) window.early ??= document.documentElement.dataset.theme ?? "none";
                    }).observe(document, {childList: true, subtree: true});
                    """));
    try {
      page.click("[name=sconce-theme][value=light]")
          .type(Keys.RIGHT)
          .await("html[data-theme=dark]");
      page.go(showcase.uri("/").toString());
      page.read("early").is("dark");
      page.style("body", "background-color").is("rgb(21, 18, 15)");
      page.await("[name=sconce-theme][value=dark]:checked");
    } finally {
      page.run("localStorage.removeItem('sconce-theme')");
      page.driver().executeCdpCommand("Page.removeScriptToEvaluateOnNewDocument", watcher);
    }
  }

  @Test
  void whatIsOpenIsAccessibleAndFitsAPhone() {
    open(JavaScript.ON);
    page.resize(320, 568);
    page.click("#toasts button").click("#menu button");
    assertInView(":popover-open");
    assertInView("[data-toast]");
    assertThat(page.accessibilityViolations()).isEmpty();
    page.type(Keys.ESCAPE).awaitNo(":popover-open").hover("#tooltip button");
    assertInView(TIP);
    page.type("?").await(":modal");
    assertInView(":modal");
    page.run("document.documentElement.dataset.theme = 'dark'");
    assertThat(page.accessibilityViolations()).isEmpty();
    // The driver would scroll the button to the bottom edge, where the toast is.
    page.type(Keys.ESCAPE)
        .awaitNo(":modal")
        .run(
            "document.querySelector('#modal [commandfor=discard]').scrollIntoView({block: 'center', behavior: 'instant'})");
    page.click("#modal [commandfor=discard]").await("#discard:modal");
    assertThat(page.accessibilityViolations()).isEmpty();
  }

  @Test
  void inForcedColoursTheChosenOneStillStandsOut() {
    open(JavaScript.ON);
    page.prefer("forced-colors", "active").read("matchMedia('(forced-colors)').matches").is(true);
    for (String choices : List.of("[role=tab]", "#segmented label")) {
      page.style(choices, "color").isNot(page.style(choices + ":last-child", "color").now());
    }
  }

  @Test
  void everyComponentIsShownWithItsMarkupAndProps() throws IOException {
    open(JavaScript.OFF);
    String text = page.property("main", "innerText").now();
    try (Stream<Path> files =
        Files.list(Checkout.ROOT.resolve("src/kit/src/main/components/kit"))) {
      assertThat(
              files
                  .map(file -> file.getFileName().toString())
                  .filter(name -> name.endsWith(".html"))
                  .map(name -> name.replace(".html", "")))
          .isNotEmpty()
          .allSatisfy(name -> assertThat(text).containsPattern("<sc:" + name + "[ />]"));
    }
    page.text("#button tbody tr")
        .is("variant plain, primary, quiet, danger plain How much it stands out.");
  }

  private void assertInView(String selector) {
    page.box(selector)
        .satisfies(
            box -> {
              assertThat(box.getWidth()).isPositive();
              assertThat(List.of(box.getX(), box.getX() + box.getWidth()))
                  .allMatch(x -> 0 <= x && x <= 320);
            });
  }
}
