package dev.sconce.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.Keys;

/** A form sends only what its user saw and agreed to. {@link RandomFormsIT} nests the parts. */
@ExtendWith(Chromium.class)
class ModalFormsIT {
  @RegisterExtension static final KitSite SITE = new KitSite();

  private Page page;

  @BeforeEach
  void open(Browser browser) {
    page = SITE.open(browser, "modal-forms/", JavaScript.ON);
  }

  private void awaitQuery(String query) {
    page.address().satisfies(address -> assertThat(URI.create(address)).hasQuery(query));
  }

  @InEveryEngine
  void cancelUndoesTheEditsAndEnterPressesTheModalsOwnButton() {
    page.click("#more").click("#amount").type("99").click("#town").type("Nowhere");
    page.focus("#owner-search").hold(Keys.CONTROL, "a").type("Bo", Keys.TAB);
    page.property("#owner", "value").is("2");
    page.click("#cancel").awaitNo(":modal").property("#owner", "value").is("1");
    page.property("#owner-search", "value").is("Ada");
    page.read("[amount.value, town.value, town.validity.valid].join()").is("100,,true");
    page.click("#more").click("#amount").type("5").clickCorner().click("#amount");
    page.type(Keys.ENTER).awaitNo(":modal").click("#send");
    awaitQuery("goods=Lamp&amount=1005&town=&do=send");
  }

  @InEveryEngine
  void aConfirmationSendsItsFieldsToItsOwnAddress() {
    page.clear("#goods").click("#ask").awaitText("#sure", "Order 7 is lost.");
    page.click("#reason").type("Twice", Keys.ENTER);
    awaitQuery("goods=&amount=100&town=&id=7&reason=Twice&do=yes");
    page.address().contains("/htmx/away/");
  }

  @InEveryEngine
  void aConfirmationIsStillOpenWhileLibrariesReadItsForm() {
    page.run(
        "order.addEventListener('submit', (event) => { event.preventDefault(); log.push(sure.open) })");
    page.click("#ask").click("#reason").type(Keys.ENTER).awaitNo(":modal");
    page.read("log.includes(true)").is(true);
  }

  @Test
  void withJavaScriptOffAClosedConfirmationBlocksNothing(Browser browser) {
    page = SITE.open(browser, "modal-forms/", JavaScript.OFF).click("#send");
    page.address().contains("do=send");
  }

  @Test
  void aRecordsValueThatAPickerLacksIsKept() {
    page.run(
        "owner.dataset.field = 'owner'; Object.assign(more.dataset, {inputOwner: 9, inputOwnerLabel: 'Cy'})");
    page.click("#more").property("#owner-search", "value").is("Cy");
    page.property("#owner", "value").is("9");
  }

  @Test
  void theServersErrorReturnsWithItsValue() {
    page.click("#email").type("b").awaitNo("#email[aria-invalid]");
    page.type(Keys.BACK_SPACE).await("#email[aria-invalid=true]");
    page.text("#email + div").is("It is taken.");
  }

  @InEveryEngine
  void tabVisitsThePartsOfADateAndEnterNeedsNoForm() {
    page.run("addEventListener('sconce:close', ({detail}) => log.push(detail.result))");
    page.click("#dating").await("#from:focus").type(Keys.TAB).hold(Keys.SHIFT, Keys.TAB);
    page.await("#from:focus").type(Keys.ENTER).read("log.join()").is("chosen");
  }

  @InEveryEngine
  void aDrawersActionsStayInViewAndCoverNoFocusedField() {
    page.click("#more").awaitStillness();
    page.read("apply.getBoundingClientRect().bottom <= innerHeight").is(true);
    page.focus("#line-5");
    for (int line = 6; line <= 14; line++) {
      page.type(Keys.TAB).await("#line-" + line + ":focus");
      page.read(
              "document.activeElement.getBoundingClientRect().bottom < apply.parentNode.getBoundingClientRect().top")
          .is(true);
    }
  }

  @InEveryEngine
  void aSecondBusyButtonWaitsForTheFirst() {
    page.run("addEventListener('submit', (event) => event.preventDefault())");
    page.click("#send").click("#draft").click("[value=delete-all]");
    page.read("log.join()").is("send,delete-all");
  }

  @InEveryEngine
  void aCorrectedErrorOfTheServerIsNotListedAgain() {
    page.run("addEventListener('submit', (event) => event.preventDefault())");
    page.click("#email").type("b").click("#join").await("#summary:focus");
    page.texts("#summary li:not([hidden])").are("Nickname: Give one.");
    page.click("#nick").type("A", Keys.ENTER).shown("#summary").is(false);
  }

  @InEveryEngine
  void aDroppedFileOfTheWrongTypeBlocksTheFormAndMarksItsTab() {
    drop("notes.exe", "application/octet-stream");
    page.name("[role=tab]:last-child").matches("Papers ?Has errors");
    page.click("#send").await("#paper:focus");
    page.text("#paper + div").is("notes.exe is not of an accepted type.");
    assertThat(page.accessibilityViolations()).isEmpty();
    drop("a.png", "image/png");
    page.awaitNo("[role=tab] [role=img]");
    drop("A.PDF", "");
    page.read("paper.validity.valid").is(true);
  }

  /** Does to the input what a drop does, which no driver can make. */
  private void drop(String name, String type) {
    page.run(
        """
        const transfer = new DataTransfer();
        transfer.items.add(new File([""], arguments[0], {type: arguments[1]}));
        paper.files = transfer.files;
        for (const type of ["input", "change"]) paper.dispatchEvent(new Event(type, {bubbles: true}));
        """,
        name,
        type);
  }
}
