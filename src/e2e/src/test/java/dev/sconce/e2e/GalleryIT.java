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
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.WebElement;

/** Drives each of the kit's components where the gallery shows it. */
@ExtendWith({Chromium.class, Showcase.Served.class})
class GalleryIT {
  private static final String TOASTS = "[data-toasts]";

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
    assertThat(page.console()).isEmpty();
  }

  private Visitor open(JavaScript javaScript) {
    page = browser.open(showcase.uri("/kit/"), javaScript);
    Visitor visitor = new Visitor(page).awaitScripts();
    if (browser.engine() != Engine.WEBKIT) {
      return visitor.prefer("prefers-reduced-motion", "reduce");
    }
    page.driver()
        .executeScript(
            "document.documentElement.style.cssText = '--sc-duration-normal: 0s; --sc-duration-fast: 0s; scroll-behavior: auto'");
    return visitor;
  }

  @InEveryEngine
  void theBrowsersOwnControlsAreLabelledAndWork(JavaScript javaScript) {
    Visitor visitor = open(javaScript);
    assertThat(visitor.focus("#button a").type(Keys.TAB, Keys.TAB).has("#button pre:focus"))
        .isTrue();
    visitor.click("#button a").await("#field:target");

    assertThat(visitor.click("#field label").type("Hall").focused()).isEqualTo("Room");
    WebElement watts = page.find("[name=watts][aria-invalid=true]");
    assertThat(page.text("#" + watts.getDomAttribute("aria-describedby")))
        .isEqualTo("Give at most 60.");
    assertThat(visitor.type(Keys.TAB, Keys.TAB, Keys.DOWN).focused()).isEqualTo("Finish");
    assertThat(page.text("[name=finish] :checked")).isEqualTo("Copper");
    visitor.click("[name=finish] :last-child");
    assertThat(page.find("[name=finish]").getDomProperty("value")).isEqualTo("Iron");

    visitor.click("#checkbox label").type(Keys.TAB, " ", Keys.TAB, " ");
    assertThat(page.texts("#checkbox :checked + *")).containsExactly("Gift wrap", "Dimmer");
    visitor.click("#checkbox [role=switch]");
    assertThat(page.texts("#checkbox :checked + *")).containsExactly("Gift wrap");

    visitor.click("[name=light][value=cool]").type(Keys.LEFT);
    assertThat(page.text("#segmented label:has(:checked)")).isEqualTo("Neutral");

    visitor.click("#disclosure summary").await("#disclosure [open]:first-of-type");
    visitor.type(Keys.TAB).await("#disclosure details + details summary:focus");
    visitor.type(Keys.ENTER).await("#disclosure details + details[open]");
    assertThat(page.texts("#disclosure [open] > div"))
        .containsExactly("Yes, with a bulb that does.");

    assertThat(visitor.click("#card button").focused()).isEqualTo("Order");
    assertThat(page.find("#card [role=heading]").getAccessibleName()).isEqualTo("Hall lamp");
    assertThat(page.texts("#alert [role=alert] strong")).containsExactly("Few left", "Not sent");

    page.resize(320, 568);
    visitor.focus("#table > [role=group]").type(Keys.RIGHT);
    page.await(
        "the table to scroll",
        () -> !page.find("#table > [role=group]").getDomProperty("scrollLeft").equals("0"));
  }

  @InEveryEngine
  void whatFloatsOpensAndCloses(JavaScript javaScript) {
    Visitor visitor = open(javaScript);
    visitor.click("#menu button").await(":popover-open").type(Keys.ESCAPE).awaitNo(":popover-open");
    assertThat(visitor.focused()).isEqualTo("Actions");
    visitor.type(Keys.ENTER).click(":popover-open a").await("#tooltip:target").clickCorner();

    WebElement tip = page.find("[role=tooltip]");
    assertThat(tip.isDisplayed()).isFalse();
    visitor.hover("#tooltip button").hover("[role=tooltip]");
    assertThat(tip.isDisplayed()).isTrue();
    visitor.clickCorner().focus("#tooltip pre").hold(Keys.SHIFT, Keys.TAB);
    assertThat(tip.isDisplayed()).isTrue();

    visitor.assumeModals().click("[commandfor=greeting]").await("#greeting:modal");
    assertThat(page.find("html").getCssValue("overflow-y")).isEqualTo("hidden");
    visitor.type(Keys.ESCAPE).awaitNo(":modal");
    assertThat(visitor.focused()).isEqualTo("Open a modal");
    assertThat(page.find("html").getCssValue("overflow-y")).isEqualTo("visible");
    visitor.type(Keys.ENTER).await(":modal").click("#greeting [value=on]").awaitNo(":modal");
    visitor.type(Keys.TAB, Keys.ENTER).await("#lit:modal");
    assertThat(page.find("#lit > [aria-hidden]").getSize().getHeight()).isEqualTo(800);
    visitor.clickCorner().awaitNo(":modal");
    assertThat(visitor.click("#modal [commandfor=discard]").focused()).isEqualTo("Cancel");
    visitor.type(Keys.ENTER).awaitNo(":modal");
  }

  @Test
  void withJavaScriptOffNothingIsOutOfReach() {
    Visitor visitor = open(JavaScript.OFF);
    assertThat(page.text("#tabs > div > div"))
        .contains("Size", "32 cm", "Fitting", "E14", "Care", "dry cloth");
    assertThat(page.text("#hotkey-help > div > div")).doesNotContain("Keyboard shortcuts");
    assertThat(visitor.click("#keypad button").type(Keys.TAB).focused()).isEqualTo("2");
    assertThat(page.texts("#motion li")).containsExactly("4", "3", "2", "1", "2", "1");
    visitor.click("[name=sconce-theme][value=dark]");
    assertThat(page.find("html").getCssValue("color-scheme")).isEqualTo("dark");
  }

  @InEveryEngine
  void tabsFollowTheArrowsInEitherDirectionOfWriting() {
    Visitor visitor = open(JavaScript.ON).click("[role=tab]:nth-child(2)");
    assertThat(page.texts("[role=tabpanel]")).containsExactly("", "It takes one E14 bulb.", "");
    assertThat(visitor.type(Keys.RIGHT, Keys.RIGHT).focused()).isEqualTo("Size");
    assertThat(visitor.type(Keys.END).focused()).isEqualTo("Care");
    assertThat(page.texts("[aria-selected=true]")).containsExactly("Care");
    visitor.run("document.dir = 'rtl'");
    assertThat(visitor.type(Keys.RIGHT, Keys.TAB).focused()).isEqualTo("Fitting");
    assertThat(visitor.has("[role=tabpanel]:focus")).isTrue();
    assertFits();
  }

  @InEveryEngine
  void aMenuATooltipAndAKeypadFollowTheAuthoringPractices() {
    Visitor visitor = open(JavaScript.ON).focus("#menu button");
    assertThat(visitor.type(Keys.UP).focused()).isEqualTo("Go to the tooltip");
    assertThat(visitor.type(Keys.DOWN, Keys.DOWN).focused()).isEqualTo("Duplicate");
    assertThat(visitor.type("r").focused()).isEqualTo("Rename");
    assertThat(visitor.type(Keys.ENTER).awaitText(TOASTS, "Rename: done.").focused())
        .isEqualTo("Actions");
    visitor.type(" ").await("[role=menuitem]:focus").type(Keys.TAB).awaitNo(":popover-open");
    assertThat(visitor.has("#menu pre:focus")).isTrue();
    visitor.click(TOASTS + " button").awaitNo("[data-toast]");

    WebElement tip = page.find("[role=tooltip]");
    assertThat(page.find("#tooltip button").getDomAttribute("aria-describedby"))
        .isEqualTo(tip.getDomAttribute("id"));
    visitor.hover("#tooltip button").type(Keys.ESCAPE);
    assertThat(tip.isDisplayed()).isFalse();

    assertThat(visitor.focus("#keypad button").type(Keys.RIGHT, Keys.DOWN).focused())
        .isEqualTo("0");
    visitor.type("12").click("#keypad [value='3']").type(Keys.ENTER);
    assertThat(page.text("#keypad output")).isEqualTo("1230");
    int height = page.find("#keypad output").getSize().getHeight();
    visitor.type("123".repeat(6));
    assertThat(page.find("#keypad output").getSize().getHeight()).isEqualTo(height);
    assertThat(visitor.type(Keys.TAB).has("#keypad pre:focus")).isTrue();
  }

  @InEveryEngine
  void aModalTakesAnInputGivesAResultKeepsTheFocusAndMakesWayForTheNext() {
    Visitor visitor = open(JavaScript.ON).click("[commandfor=greeting]");
    assertThat(page.text("#greeting")).contains("The hall is dark.");
    assertThat(visitor.hold(Keys.SHIFT, Keys.TAB).focused()).isEqualTo("Close");
    assertThat(visitor.type(Keys.TAB, Keys.TAB).focused()).isEqualTo("Light it");
    visitor.type(Keys.ENTER).awaitText(TOASTS, "Result: on. Context: gallery.");

    visitor.type(Keys.ENTER).click("#greeting [commandfor=lit]");
    assertThat(page.texts("dialog[open] h2")).containsExactly("The lamp is lit");
    visitor.type(Keys.ESCAPE).awaitText(TOASTS, "Result: none.");
    assertThat(visitor.focused()).isEqualTo("Open a modal");

    visitor.click("[data-do=ask]").awaitText("#discard", "from a script");
    visitor.type(Keys.TAB, Keys.ENTER).awaitText(TOASTS, "You agreed.");
    visitor.type(Keys.ENTER).clickCorner().awaitText(TOASTS, "You did not agree.");
    visitor.click("#modal [commandfor=discard]").awaitText("#discard", "This cannot be undone.");
  }

  @Test
  void theThemeIsKeptAndIsSetBeforeTheBodyIsParsed() {
    Visitor visitor = open(JavaScript.ON);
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
      visitor.click("[name=sconce-theme][value=light]").type(Keys.RIGHT);
      page.driver().get(showcase.uri("/").toString());
      assertThat(visitor.awaitScripts().run("return early")).isEqualTo("dark");
      assertThat(page.find("body").getCssValue("background-color"))
          .isEqualTo("rgba(21, 18, 15, 1)");
      assertThat(visitor.has("[name=sconce-theme][value=dark]:checked")).isTrue();
    } finally {
      visitor.run("localStorage.removeItem('sconce-theme')");
      page.driver().executeCdpCommand("Page.removeScriptToEvaluateOnNewDocument", watcher);
    }
  }

  @Test
  void whatIsOpenIsAccessibleAndFitsAPhone() {
    Visitor visitor = open(JavaScript.ON);
    page.resize(320, 568);
    visitor.click("#toasts button").click("#menu button");
    assertInView(":popover-open");
    assertInView("[data-toast]");
    assertThat(page.accessibilityViolations()).isEmpty();
    visitor.type(Keys.ESCAPE).hover("#tooltip button");
    assertInView("[role=tooltip]");
    visitor.type("?").await(":modal");
    assertInView(":modal");
    page.driver().executeScript("document.documentElement.dataset.theme = 'dark'");
    assertThat(page.accessibilityViolations()).isEmpty();
    // The driver would scroll the button to the bottom edge, where the toast may still be.
    visitor
        .type(Keys.ESCAPE)
        .run(
            "document.querySelector('#modal [commandfor=discard]').scrollIntoView({block: 'center', behavior: 'instant'})");
    visitor.click("#modal [commandfor=discard]");
    assertThat(page.accessibilityViolations()).isEmpty();
  }

  @Test
  void inForcedColoursTheChosenOneStillStandsOut() {
    open(JavaScript.ON).prefer("forced-colors", "active");
    for (String choices : List.of("[role=tab]", "#segmented label")) {
      assertThat(page.find(choices).getCssValue("color"))
          .isNotEqualTo(page.find(choices + ":last-child").getCssValue("color"));
    }
  }

  @Test
  void everyComponentIsShownWithItsMarkupAndProps() throws IOException {
    open(JavaScript.OFF);
    String text = page.find("main").getDomProperty("innerText");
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
    assertThat(page.text("#button tbody tr"))
        .isEqualTo("variant plain, primary, quiet, danger plain How much it stands out.");
  }

  private void assertInView(String selector) {
    Rectangle box = page.find(selector).getRect();
    assertThat(box.getWidth()).isPositive();
    assertThat(List.of(box.getX(), box.getX() + box.getWidth())).allMatch(x -> 0 <= x && x <= 320);
  }

  private void assertFits() {
    WebElement html = page.resize(320, 568).find("html");
    assertThat(Integer.parseInt(html.getDomProperty("scrollWidth")))
        .isLessThanOrEqualTo(Integer.parseInt(html.getDomProperty("clientWidth")));
  }
}
