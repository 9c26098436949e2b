package dev.sconce.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.Keys;

/** A modal that edits records, and the toasts that are raised over it. */
@ExtendWith(Chromium.class)
class ModalsIT {
  @RegisterExtension static final KitSite SITE = new KitSite();

  private Page page;

  @BeforeEach
  void open(Browser browser) {
    page = SITE.open(browser, "modals/", JavaScript.ON);
  }

  private Reading.Text fields() {
    return page.readText(
        "[...new FormData(edit.querySelector('form'))].map((one) => one.join('=')).join(' ')");
  }

  @InEveryEngine
  void eachKindOfControlTakesItsInputAndNoneKeepsTheLastRecord() {
    page.run(
        """
        modal.open("edit", {input: {recordId: 3, name: "A", active: true, plan: "pro", role: "admin", tags: ["b"]}});
        """);
    page.click("#note").type("typed");
    fields().is("id=3 name=A active=on plan=pro role=admin tags=b note=typed");
    page.click("#cancel").click("#blank");
    fields().is("id= name= plan=free role=user note=");
    page.click("#cancel").click("#quoted");
    fields().is("id=7 name=A \"b\" 'c' <d> active=on plan=free role=user tags=a note=");
    page.click("#cancel").focus("#menu button").type(Keys.DOWN, Keys.ENTER).await(":modal");
    fields().contains("name=From a menu");
    page.type(Keys.ESCAPE).awaitNo(":modal").focused().is("More");
  }

  @InEveryEngine
  void saveWaitsForARequiredFieldAndAConfirmationKeepsWhatWasTyped() {
    page.run("window.result = modal.open('edit')");
    page.run("addEventListener('invalid', () => (window.refused = true), true)");
    page.click("#save").read("window.refused").is(true);
    page.await("#edit:modal #name:focus");
    page.type("Kept").click("#ask").await("#sure:modal");
    page.type(Keys.TAB).focused().isNot("Cancel");
    page.hold(Keys.SHIFT, Keys.TAB).focused().is("Cancel");
    page.type(Keys.ESCAPE).awaitNo("#sure:modal").focused().is("Delete");
    page.click("#ask").click("#sure [value=yes]").awaitNo("#sure:modal");
    fields().contains("name=Kept");
    page.click("#save").read("result").is("save");
    page.click("#blank").await(":modal").click("#cancel").awaitNo(":modal");
  }

  @InEveryEngine
  void theLateCloseEventOfOneModalLeavesTheNextOpen() {
    assertThat(
            page.run(
                """
                modal.open("edit");
                edit.close();
                modal.open("terms");
                await new Promise((done) => edit.addEventListener("close", done));
                return terms.open;
                """))
        .isEqualTo(true);
  }

  @InEveryEngine
  void aLongModalOpensAtItsTop() {
    String top = "terms.querySelector('[data-panel]').scrollTop";
    page.click("#read").await("#terms:modal").read(top).is(0L);
    page.click("#terms [command=close]").awaitNo(":modal");
    page.click("#read").await("#terms:modal").read(top).is(0L);
  }

  @InEveryEngine
  void aToastOverAModalIsInReachAndHandsTheFocusBack() {
    page.click("#blank").await(":modal [aria-live]:empty").run("toast('First', {duration: 0})");

    page.click(":modal [aria-live] [data-dismiss]").awaitNo("[data-toast]");
    page.run("toast('Second', {duration: 0})");
    page.click("#cancel").awaitText("[data-toasts]", "Second");
    page.focus("#read").type(Keys.TAB).await("[data-dismiss]:focus").type(Keys.ENTER);
    page.awaitNo("[data-toast]").focused().is("Terms");
  }
}
