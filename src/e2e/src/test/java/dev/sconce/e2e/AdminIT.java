package dev.sconce.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.extension.ExtendWith;
import org.openqa.selenium.Keys;

/** The showcase's admin screen, which has no style or script of its own. */
@ExtendWith({Chromium.class, Showcase.Served.class})
class AdminIT {
  private static final String NAMES = "tbody th";

  private static Visitor open(Browser browser, Showcase showcase, JavaScript javaScript) {
    return new Visitor(browser.open(showcase.uri("/admin/"), javaScript)).awaitScripts();
  }

  @InEveryEngine
  void recordsAreSortedEditedAndDeleted(JavaScript javaScript, Browser browser, Showcase showcase) {
    Visitor visitor = open(browser, showcase, javaScript);
    Page page = visitor.page();
    page.submit("[name=sort][value=name]");
    assertThat(page.text("[aria-sort=descending]")).isEqualTo("Name");
    page.submit("[name=page][value='3']");
    assertThat(page.texts(NAMES)).containsExactly("Bistro", "Attic");

    visitor.click("[aria-label='Actions for Attic']");
    page.submit(":popover-open [name=edit]");
    visitor.await("#name:focus").hold(Keys.CONTROL, "a").type("Hall");
    page.submit("[name=save]");
    visitor.awaitText("[role=group]:focus", "Another lamp has this name.");
    visitor.click("[href='#name']").await("#name:focus").hold(Keys.CONTROL, "a").type("Alcove");
    page.submit("[name=save]");
    assertThat(page.texts(NAMES)).containsExactly("Bistro", "Alcove");

    visitor.assumeModals().click("[aria-label='Select Bistro']").click("[commandfor=sure]");
    page.submit("[name=delete-selected]");
    visitor.awaitText("[data-toasts]", "Deleted 1 lamp.");
    assertThat(page.texts(NAMES)).containsExactly("Alcove");
    assertThat(page.find("progress").getDomProperty("value")).isEqualTo("11");
  }

  @InEveryEngine
  void theHeaderSelectsThePageAndAFilterCanLeaveNothing(Browser browser, Showcase showcase) {
    Visitor visitor = open(browser, showcase, JavaScript.ON);
    Page page = visitor.page();
    visitor.type(Keys.TAB, Keys.ENTER).await("#main:target").type(Keys.TAB).await("main :focus");
    page.submit("tbody input[type=checkbox]");
    page.submit("thead :indeterminate");
    assertThat(page.texts("tbody :checked")).hasSize(5);
    page.submit("[name=page][value='2']");
    assertThat(visitor.has("table :checked")).isFalse();

    visitor.click("[commandfor=filters]").page().awaitStillness();
    visitor.click("[name=filter][value=Iron]");
    assertThat(page.accessibilityViolations()).isEmpty();
    page.submit("#filters [type=submit]");
    assertThat(page.texts(NAMES)).containsExactly("Cellar", "Hall", "Orchard", "Studio");
    visitor.click("[name=query]").type("attic", Keys.ENTER).awaitText("main", "No lamp matches");
    page.submit("[name=clear]");
    assertThat(page.texts(NAMES)).hasSize(5);
    PagesIT.assertAccessibleAndNarrow(page);
  }
}
