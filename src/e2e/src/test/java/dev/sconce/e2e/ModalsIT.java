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

  private Visitor visitor;

  @BeforeEach
  void open(Browser browser) {
    visitor = SITE.open(browser, "modals/", JavaScript.ON);
  }

  private Object fields() {
    return visitor.run(
        "return [...new FormData(edit.querySelector('form'))].map((one) => one.join('=')).join(' ')");
  }

  @InEveryEngine
  void eachKindOfControlTakesItsInputAndNoneKeepsTheLastRecord() {
    visitor.run(
        """
        modal.open("edit", {input: {recordId: 3, name: "A", active: true, plan: "pro", role: "admin", tags: ["b"]}});
        """);
    visitor.click("#note").type("typed");
    assertThat(fields()).isEqualTo("id=3 name=A active=on plan=pro role=admin tags=b note=typed");
    visitor.click("#cancel").click("#blank");
    assertThat(fields()).isEqualTo("id= name= plan=free role=user note=");
    visitor.click("#cancel").click("#quoted");
    assertThat(fields())
        .isEqualTo("id=7 name=A \"b\" 'c' <d> active=on plan=free role=user tags=a note=");
    visitor.click("#cancel").focus("#menu button").type(Keys.DOWN, Keys.ENTER).await(":modal");
    assertThat(fields()).asString().contains("name=From a menu");
    assertThat(visitor.type(Keys.ESCAPE).awaitNo(":modal").focused()).isEqualTo("More");
  }

  @InEveryEngine
  void saveWaitsForARequiredFieldAndAConfirmationKeepsWhatWasTyped() {
    visitor.run("window.result = modal.open('edit')");
    assertThat(visitor.click("#save").has("#edit:modal #name:focus")).isTrue();
    visitor.type("Kept").click("#ask").await("#sure:modal");
    assertThat(visitor.type(Keys.TAB, Keys.TAB, Keys.TAB).focused()).isEqualTo("Cancel");
    assertThat(visitor.type(Keys.ESCAPE).awaitNo("#sure:modal").focused()).isEqualTo("Delete");
    visitor.click("#ask").click("#sure [value=yes]").awaitNo("#sure:modal");
    assertThat(fields()).asString().contains("name=Kept");
    assertThat(visitor.click("#save").run("return result")).isEqualTo("save");
    assertThat(visitor.click("#blank").click("#cancel").has(":modal")).isFalse();
  }

  @InEveryEngine
  void theLateCloseEventOfOneModalLeavesTheNextOpen() {
    assertThat(
            visitor.run(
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
    String top = "return terms.querySelector('[data-panel]').scrollTop";
    assertThat(visitor.click("#read").await("#terms:modal").run(top)).isEqualTo(0L);
    visitor.click("#terms [command=close]").awaitNo(":modal");
    assertThat(visitor.click("#read").await("#terms:modal").run(top)).isEqualTo(0L);
  }

  @InEveryEngine
  void aToastOverAModalIsInReachAndHandsTheFocusBack() {
    visitor.click("#blank").await(":modal [aria-live]:empty").run("toast('First', {duration: 0})");
    visitor.page().awaitStillness();
    visitor.click(":modal [aria-live] [data-dismiss]").awaitNo("[data-toast]");
    visitor.run("toast('Second', {duration: 0})");
    visitor.click("#cancel").awaitText("[data-toasts]", "Second");
    visitor.focus("#read").type(Keys.TAB).await("[data-dismiss]:focus").type(Keys.ENTER);
    assertThat(visitor.awaitNo("[data-toast]").focused()).isEqualTo("Terms");
  }
}
