package dev.sconce.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.Keys;

/** Buttons, menus, tooltips and tabs, where they meet a form or the edge of the window. */
@ExtendWith(Chromium.class)
class KitControlsIT {
  @RegisterExtension static final KitSite SITE = new KitSite();

  private static Visitor open(Browser browser) {
    return SITE.open(browser, "faults/", JavaScript.ON);
  }

  @InEveryEngine
  void enterInAFieldPressesNoButtonThatIsOutOfSight(JavaScript javaScript, Browser browser) {
    Visitor visitor = SITE.open(browser, "faults/", javaScript);
    visitor.page().driver().executeScript("record.method = 'get'; record.noValidate = true");
    visitor.focus("#first").type(Keys.ENTER);
    visitor.page().await("the next page", () -> query(visitor) != null);
    assertThat(query(visitor)).isEqualTo(javaScript == JavaScript.ON ? "do=save" : "");
  }

  private static String query(Visitor visitor) {
    return URI.create(visitor.page().driver().getCurrentUrl()).getQuery();
  }

  @InEveryEngine
  void aHiddenTabShowsForItsRequiredFieldAndForALink(Browser browser) {
    Visitor visitor = open(browser).click("#send").await("#second:focus").type("x", Keys.ENTER);
    assertThat(visitor.run("return log.join()")).isEqualTo("save");
    visitor.click("#deep").awaitText("[aria-selected=true]", "Three");
    visitor.click("[role=tab]").click("#deep").awaitText("[aria-selected=true]", "Three");
    visitor.run("location.hash = 'second'");
    visitor.awaitText("[aria-selected=true]", "Two");
  }

  @InEveryEngine
  void aMenuAndATooltipAtTheTopStayInTheWindow(Browser browser) {
    Visitor visitor = open(browser).hover("#tipped");
    awaitBelow(visitor, "[role=tooltip]", "#tipped");
    assertThat(visitor.focus("#top button").focused()).isEqualTo("More");
    visitor.click("#top button").await("[role=menuitem]:focus");
    awaitBelow(visitor, ":popover-open", "#top button");
    assertThat(visitor.type(Keys.END).focused()).isEqualTo("Item 4");
  }

  private static void awaitBelow(Visitor visitor, String floating, String anchor) {
    String script =
        """
        const [box, anchor] = ["%s", "%s"].map((one) => document.querySelector(one).getBoundingClientRect());
        return box.height > 0 && box.left >= 0 && Math.abs(box.top - anchor.bottom) < 10;
        """
            .formatted(floating, anchor);
    visitor.page().await(floating + " below " + anchor, () -> (Boolean) visitor.run(script));
  }

  @InEveryEngine
  void aDisabledLinkHasNoAddress(JavaScript javaScript, Browser browser) {
    Visitor visitor = SITE.open(browser, "faults/", javaScript);
    assertThat(visitor.has("a[disabled][href], [type='']")).isFalse();
    assertThat(visitor.page().texts("main > a[aria-disabled=true], form > a[aria-disabled=true]"))
        .containsExactly("Disabled link", "Bound link");
    visitor.page().submit("[value=reverse]");
    assertThat(visitor.has("#bound[href='/']:not([aria-disabled=true])")).isTrue();
    visitor.page().submit("[value=reverse]");
    assertThat(visitor.has("#bound[href]")).isFalse();
  }

  @InEveryEngine
  void anAppCopiesAfterItsAnswerAndOtherwiseLeavesTheClipboardAlone(Browser browser) {
    Visitor visitor = open(browser);
    visitor.run(
        """
        const app = document.querySelector("[data-sconce-api]").sconce;
        const server = app.transport;
        app.transport = (request) => {
          log.push(...request.events.map(({ value }) => value));
          return server(request);
        };
        """);
    visitor.page().submit("[value=copy]");
    visitor.page().await("the effect's answer", () -> (Long) visitor.run("return log.length") == 2);
    assertThat(visitor.run("return log.join()")).isEqualTo("copy,ok:0:");
    visitor.page().submit("[value=reverse]");
    visitor.click("#pasted").hold(Keys.CONTROL, "v");
    visitor.page().await("the paste", () -> visitor.run("return pasted.value").equals("Number 1"));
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
    Page page = SITE.open(browser, "pages/", JavaScript.OFF).page();
    assertThat(page.texts("nav ul"))
        .map(text -> text.replaceAll("\\s+", " "))
        .containsExactly(
            "1 2 Next",
            "Previous 1 2 3 … 20 Next",
            "Previous 1 2 3 4 5 6 7 Next",
            "Previous 1 … 8 9",
            "1 2 3 Next");
    assertThat(page.texts("[aria-current=page]")).containsExactly("1", "2", "4", "9", "1");
    assertThat(
            List.of("#start [rel=next]", "#near [rel=prev]", "#near li + li a", "#zero [rel=next]"))
        .map(link -> page.find(link).getDomAttribute("href"))
        .containsExactly("/pages/?q=a&page=3", "?n=3", "/", "?page=1");
    assertThat(page.driver().getPageSource()).doesNotContain("islands.js");
  }
}
