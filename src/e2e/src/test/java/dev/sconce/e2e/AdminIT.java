package dev.sconce.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openqa.selenium.Keys;

/** The showcase's admin screen, which has no style or script of its own. */
@ExtendWith({Chromium.class, Showcase.Served.class})
class AdminIT {
  private static final String NAMES = "tbody th";

  private static Page open(Browser browser, Showcase showcase, JavaScript javaScript) {
    return browser.open(showcase.uri("/admin/"), javaScript);
  }

  @InEveryEngine
  void recordsAreSortedEditedAndDeleted(JavaScript javaScript, Browser browser, Showcase showcase) {
    Page page = open(browser, showcase, javaScript);
    page.submit("[name=sort][value=name]");
    page.text("[aria-sort=descending]").is("Name");
    page.submit("[name=page][value='3']");
    page.texts(NAMES).are("Bistro", "Attic");

    page.click("[aria-label='Actions for Attic']");
    page.submit(":popover-open [name=edit]");
    page.await("#name:focus").hold(Keys.CONTROL, "a").type("Hall");
    page.submit("[name=save]");
    page.awaitText("[role=group]:focus", "Another lamp has this name.");
    page.click("[href='#name']").await("#name:focus").hold(Keys.CONTROL, "a").type("Alcove");
    page.submit("[name=save]");
    page.texts(NAMES).are("Bistro", "Alcove");

    page.assumeModals().click("[aria-label='Select Bistro']").click("[commandfor=sure]");
    page.submit("[name=delete-selected]");
    page.awaitText("[data-toasts]", "Deleted 1 lamp.");
    page.texts(NAMES).are("Alcove");
    page.property("progress", "value").is("11");
  }

  @InEveryEngine
  void aRowIsDeletedOnlyAfterAQuestion(JavaScript javaScript, Browser browser, Showcase showcase) {
    Page page = open(browser, showcase, javaScript);
    askAboutBistro(page, javaScript).focused().is("Cancel");
    page.type(Keys.ENTER).await("[aria-label='Actions for Bistro']:focus");
    askAboutBistro(page, javaScript).submit("[name=delete-asked]");
    page.awaitText("[data-toasts]", "Deleted 1 lamp.").await("[name=add]:focus");
    page.texts(NAMES)
        .satisfies(names -> assertThat(names).contains("Attic").doesNotContain("Bistro"));
  }

  private static Page askAboutBistro(Page page, JavaScript javaScript) {
    page.click("[aria-label='Actions for Bistro']");
    return javaScript == JavaScript.ON
        ? page.click(":popover-open [name=ask]").awaitText(":modal h2", "Delete Bistro?")
        : page.follow(":popover-open [name=ask]").awaitText("#question", "Delete Bistro?");
  }

  @InEveryEngine
  void theFocusGoesBackAfterSaveAndCancel(
      JavaScript javaScript, Browser browser, Showcase showcase) {
    Page page = open(browser, showcase, javaScript);
    for (String button : List.of("[name=save]", "[name=cancel]")) {
      page.click("[aria-label='Actions for Bistro']").submit(":popover-open [name=edit]");
      page.submit(button).await("[aria-label='Actions for Bistro']:focus");
    }
    page.submit("[name=add]").submit("[name=cancel]").await("[name=add]:focus");
  }

  @InEveryEngine
  void aDismissedFilterIsUndoneInTheApp(Browser browser, Showcase showcase) {
    Page page = open(browser, showcase, JavaScript.ON);
    page.click("[commandfor=filters]").submit("[name=filter][value=Iron]");
    page.count(NAMES).is(4L);
    page.type(Keys.ESCAPE).count(NAMES).is(5L);
  }

  @InEveryEngine
  void theHeaderSelectsThePageAndAFilterCanLeaveNothing(Browser browser, Showcase showcase) {
    Page page = open(browser, showcase, JavaScript.ON);
    page.type(Keys.TAB, Keys.ENTER).await("#main:target").type(Keys.TAB).await("main :focus");
    page.submit("tbody input[type=checkbox]");
    page.submit("thead :indeterminate");
    page.count("tbody :checked").is(5L);
    page.submit("[name=page][value='2']");
    page.awaitNo("table :checked");

    page.click("[commandfor=filters]")
        .click("[name=filter][value=Iron]")
        .await("[value=Iron]:checked");
    assertThat(page.accessibilityViolations()).isEmpty();
    page.submit("#filters [type=submit]");
    page.texts(NAMES).are("Cellar", "Hall", "Orchard", "Studio");
    page.click("[name=query]").type("attic", Keys.ENTER).awaitText("main", "No lamp matches");
    page.submit("[name=clear]");
    page.count(NAMES).is(5L);
    PagesIT.assertAccessibleAndNarrow(page);
  }
}
