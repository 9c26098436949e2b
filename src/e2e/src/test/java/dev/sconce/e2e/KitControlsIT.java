package dev.sconce.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.Keys;

/** Buttons, menus, tooltips and tabs, where they meet a form or the edge of the window. */
@ExtendWith(Chromium.class)
class KitControlsIT {
  @RegisterExtension static final KitSite SITE = new KitSite();

  private static Page open(Browser browser) {
    return SITE.open(browser, "faults/", JavaScript.ON);
  }

  @InEveryEngine
  void enterInAFieldPressesNoButtonThatIsOutOfSight(JavaScript javaScript, Browser browser) {
    Page page = SITE.open(browser, "faults/", javaScript);
    page.run("record.method = 'get'; record.noValidate = true");
    page.focus("#first").type(Keys.ENTER);
    String query = javaScript == JavaScript.ON ? "do=save" : "";
    page.address().satisfies(address -> assertThat(URI.create(address)).hasQuery(query));
  }

  @InEveryEngine
  void aHiddenTabShowsForItsRequiredFieldAndForALink(Browser browser) {
    Page page = open(browser).click("#send").await("#second:focus").type("x", Keys.ENTER);
    page.read("log.join()").is("save");
    page.click("#deep").awaitText("[aria-selected=true]", "Three");
    page.click("[role=tab]").await("[role=tab][aria-selected=true]:first-child");
    page.click("#deep").awaitText("[aria-selected=true]", "Three");
    page.run("location.hash = 'second'");
    page.awaitText("[aria-selected=true]", "Two");
  }

  @InEveryEngine
  void islandsStartUnderANonceAndNameKeysInThePagesLanguage(Browser browser) {
    Page page = SITE.open(browser, "nonce/", JavaScript.ON).type("?");
    page.awaitText(":modal", "Tastenkürzel");
    page.texts(":modal dd:first-of-type kbd").are("Strg", "Umschalt", "Entf");
  }

  @InEveryEngine
  void aMenuAndATooltipAtTheTopStayInTheWindow(Browser browser) {
    Page page = open(browser).hover("#tipped");
    awaitBelow(page, "[role=tooltip]", "#tipped");
    page.focus("#top button").focused().is("More");
    page.click("#top button").await("[role=menuitem]:focus");
    awaitBelow(page, ":popover-open", "#top button");
    page.type(Keys.END).focused().is("Item 4");
  }

  private static void awaitBelow(Page page, String floating, String anchor) {
    String script =
        """
        const [box, anchor] = ["%s", "%s"].map((one) => document.querySelector(one).getBoundingClientRect());
        return box.height > 0 && box.left >= 0 && Math.abs(box.top - anchor.bottom) < 10;
        """
            .formatted(floating, anchor);
    Wait.until(floating + " below " + anchor, () -> assertThat(page.run(script)).isEqualTo(true));
  }

  @InEveryEngine
  void aDisabledLinkHasNoAddress(JavaScript javaScript, Browser browser) {
    Page page = SITE.open(browser, "faults/", javaScript);
    page.awaitNo("a[disabled][href], [type='']");
    page.texts("main > a[aria-disabled=true], form > a[aria-disabled=true]")
        .are("Disabled link", "Bound link");
    page.submit("[value=reverse]");
    page.await("#bound[href='/']:not([aria-disabled=true])");
    page.submit("[value=reverse]");
    page.awaitNo("#bound[href]");
  }

  @InEveryEngine
  void anAppCopiesAfterItsAnswerAndOtherwiseLeavesTheClipboardAlone(Browser browser) {
    Page page = open(browser);
    page.run(
        """
        const app = document.querySelector("[data-sconce-api]").sconce;
        const server = app.transport;
        app.transport = (request) => {
          log.push(...request.events.map(({ value }) => value));
          return server(request);
        };
        """);
    page.submit("[value=copy]");

    page.read("log.join()").is("copy,ok:0:");
    page.submit("[value=reverse]");
    page.click("#pasted").hold(Keys.CONTROL, "v");
    page.property("#pasted", "value").is("Number 1");
  }

  @InEveryEngine
  void aLatinHotkeyWorksOnACyrillicLayoutUnlessItsOwnLetterHasOne(Browser browser) {
    assertThat(
            open(browser)
                .run(
                    """
                    const press = (key) => document.body.dispatchEvent(
                      new KeyboardEvent("keydown", {bubbles: true, code: "KeyS", key, ctrlKey: true}));
                    press("ы");
                    press("o");
                    hotkeys.enable("russian");
                    press("ы");
                    return log.join();
                    """))
        .isEqualTo("save,own letter");
  }

  @Test
  void paginationShowsTheEndsAndTheNeighboursAndNeedsNoScript(Browser browser) {
    Page page = SITE.open(browser, "pages/", JavaScript.OFF);
    page.texts("nav ul")
        .satisfies(
            texts ->
                assertThat(texts)
                    .map(text -> text.replaceAll("\\s+", " "))
                    .containsExactly(
                        "1 2 Next",
                        "Previous 1 2 3 … 20 Next",
                        "Previous 1 2 3 4 5 6 7 Next",
                        "Previous 1 … 8 9",
                        "1 2 3 Next",
                        "Previous 1 2 3 Next"));
    page.texts("[aria-current=page]").are("1", "2", "4", "9", "1", "2");
    page.attribute("#again [rel=next]", "href").is("/pages/?q=a%20b&page=3#again");
    page.attribute("#start [rel=next]", "href").is("/pages/?q=a&page=3");
    page.attribute("#near [rel=prev]", "href").is("?n=3");
    page.attribute("#near li + li a", "href").is("/");
    page.attribute("#zero [rel=next]", "href").is("?page=1");
    assertThat(page.driver().getPageSource()).doesNotContain("islands.js");
  }
}
