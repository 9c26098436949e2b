package dev.sconce.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.Keys;

/** The colours and the density of the kit's jar, under tokens that are set in the browser. */
class KitThemeIT {
  @RegisterExtension static final KitSite SITE = new KitSite();

  private static Page open(Browser browser) {
    Page page = SITE.open(browser, "brand/", JavaScript.ON);
    page.read("'faults' in window").is(true);
    return page;
  }

  private static void assertReadable(Page page, String themed, String measured) {
    assertThat(page.run("return faults(arguments[0], arguments[1])", themed, measured))
        .isEqualTo(List.of());
  }

  private static void set(Page page, String selector, String tokens) {
    page.run(
        "document.querySelector(arguments[0]).style.cssText += arguments[1]", selector, tokens);
  }

  /** The primary button's fill, text and edge, and the current link's text and fill. */
  private static Reading.Text colours(Page page) {
    return page.readText(
        """
        [...["backgroundColor", "color", "borderTopColor"].map((part) => painted("#main", part)),
          ...["color", "backgroundColor"].map((part) => painted("[aria-current]", part))].join(" ")
        """);
  }

  @InEveryEngine
  void anyPrimaryIsReadableInBothThemes(Browser browser) {
    Page page = open(browser).type(Keys.TAB).await("[aria-current]:focus-visible");
    assertReadable(page, "html", "main *");
  }

  @InEveryEngine
  void anyPrimaryIsReadableUnderThePointer(Browser browser) {
    Page page = open(browser);
    for (String control : List.of("#main", "#enter", "#plus")) {
      assertReadable(page.hover(control), "html", control + ":hover");
    }
    page.click("#menu button").hover("#remove");
    assertReadable(page, "html", "#remove:hover");
  }

  @InEveryEngine
  void aPrimaryCanBeSetOnAPartOfThePageOrOnOneButton(Browser browser) {
    Page page = open(browser);
    page.run("branded.dataset.sconceBrand = ''");
    assertReadable(page, "#branded", "#main, [aria-current]");
    page.run("document.querySelector('#main').dataset.sconceBrand = ''");
    assertReadable(page, "#main", "#main");
    set(page, "#branded", "--sc-color-primary: #1d4ed8");
    page.run("document.documentElement.dataset.theme = 'light'");
    page.readText("painted('#link', 'color')").is("#1d4ed8");
  }

  @InEveryEngine
  void theDefaultPrimaryHasTheDefaultColours(Browser browser) {
    Page page = open(browser);
    colours(page).is("#f5b445 #211c17 #d39b3b #94480a #fcebc8");
    page.run("document.documentElement.dataset.theme = 'dark'");
    colours(page).is("#f5b445 #211c17 #d39b3b #f5b445 #45310f");
  }

  @InEveryEngine
  void tokensThatAreSetByHandStay(Browser browser) {
    Page page = open(browser);
    set(
        page,
        "html",
        "--sc-color-primary: #0000c8; --sc-color-on-primary: #ffff00; --sc-color-accent: #008000;"
            + "--sc-color-accent-soft: #ffeeff");
    colours(page).is("#0000c8 #ffff00 #0000c8 #008000 #ffeeff");
    set(page, "#branded", "--sc-color-primary: #c80000");
    colours(page).is("#c80000 #ffff00 #c80000 #008000 #ffeeff");
  }

  @InEveryEngine
  void aPrimaryThatIsSetToTheAccentHasTheDefaultAccent(Browser browser) {
    Page page = open(browser);
    set(page, "html", "--sc-color-primary: var(--sc-color-accent); --sc-color-on-primary: white");
    page.style("#main", "background-color").is("rgb(148, 72, 10)");
  }

  @InEveryEngine
  void aWarningHasItsOwnColour(Browser browser) {
    Page page = open(browser);
    set(page, "html", "--sc-color-primary: #1d4ed8");
    page.style("#late", "color").is("rgb(148, 72, 10)");
    set(page, "html", "--sc-color-warning: rgb(120, 60, 0)");
    page.style("#late", "color").is("rgb(120, 60, 0)");
    page.readText("getComputedStyle(document.querySelector('[role=alert]'), '::before').color")
        .is("rgb(120, 60, 0)");
    page.style("#notice", "border-top-color").is("rgb(120, 60, 0)");
    page.run("toast('Late', {tone: 'warning', duration: 0})");
    page.style("#notice + [data-toast]", "border-top-color").is("rgb(120, 60, 0)");
  }

  @InEveryEngine
  void theDensityReachesControlsAndRows(Browser browser) {
    Page page = open(browser);
    Reading.Text heights =
        page.readText(
            "['#main', '#field', '#item', '#rows td'].map((one) => document.querySelector(one).offsetHeight).join()");
    heights.is("40,40,36,38");
    set(page, "html", "--sc-density: 0.8");
    // The last two are not whole pixels, which engines round differently.
    heights.matches("32,32,(29|30),(30|31)");
    set(page, "#branded", "--sc-density: 1.2");
    heights.matches("48,48,4[34],4[56]");
  }
}
