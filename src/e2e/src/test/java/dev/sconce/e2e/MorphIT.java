package dev.sconce.e2e;

import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.Keys;

/** Islands on a page that htmx and Turbo morph into the server's markup. */
@ExtendWith(Chromium.class)
class MorphIT {
  @RegisterExtension static final KitSite SITE = new KitSite();

  /** Idiomorph has no WebJar, so the extension hands the swap to the copy inside Turbo. */
  @InEveryEngine
  void islandsTheFocusAndTypedTextSurviveAMorphByHtmx(Browser browser) {
    Page page = SITE.open(browser, "morph/", JavaScript.ON);
    page.run(
        """
        htmx.defineExtension("morph", {
          isInlineSwap: (style) => style === "morph",
          handleSwap(style, target, fragment) {
            Turbo.morphElements(target, fragment.firstElementChild);
            return [target];
          },
        });
        """);
    survive(page, "htmx.trigger('#main', 'refresh')");
  }

  @InEveryEngine
  void islandsTheFocusAndTypedTextSurviveARefreshByTurbo(Browser browser) {
    survive(
        SITE.open(browser, "morph/", JavaScript.ON),
        "Turbo.visit(location.href, {action: 'replace'})");
  }

  private static void survive(Page page, String morph) {
    page.awaitScripts().click("#tally").click("[role=tab]:last-child").run(morph);
    page.awaitText("#tally", "starts: 2").awaitScripts();
    page.texts("[role=tab]").are("One", "Two");
    page.text("[role=tab][aria-selected=true]:focus").is("Two");

    page.click("#words").type("ac", Keys.LEFT).run(morph);
    page.awaitText("#tally", "starts: 3").awaitScripts().type("b");
    page.property("#words:focus", "value").is("abc");

    page.click("#tally").text("#tally").is("starts: 3, clicks: 2");
    page.click("[role=tab]").awaitText("[role=tabpanel]", "First");
    page.click("[aria-controls=secret]").property("#secret", "type").is("text");
    page.focus("#menu button").type(Keys.DOWN, Keys.ENTER);
    page.read("log.join()").is("item");
  }
}
