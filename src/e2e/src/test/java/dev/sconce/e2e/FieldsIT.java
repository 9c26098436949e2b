package dev.sconce.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.Keys;

/** Pickers, revealed fields, affixes, counts and the looks of a field's states. */
@ExtendWith(Chromium.class)
class FieldsIT {
  @RegisterExtension static final KitSite SITE = new KitSite();

  private static Page open(Browser browser, JavaScript javaScript) {
    return SITE.open(browser, "fields/", javaScript);
  }

  private static Reading.Text sent(Page page, String form) {
    return page.readText("`${new URLSearchParams(new FormData(%s))}`".formatted(form));
  }

  private static Reading.Text description(Page page, String id) {
    return page.readText(
        """
        document.querySelector("%s").getAttribute("aria-describedby").split(" ")
          .map((id) => document.getElementById(id).textContent.trim()).join("|")"""
            .formatted(id));
  }

  @InEveryEngine
  void aPickerShowsNamesSendsIdsAndSurvivesBack(Browser browser) {
    Page page = open(browser, JavaScript.ON);
    page.click("#picks label").type("ada LOVELACE").focused().is("Owner");
    page.click("#depots-search").type("lodz").texts("[role=option]").are("Łódź");
    assertThat(page.accessibilityViolations()).isEmpty();
    page.type(Keys.ENTER, "giess", Keys.DOWN, Keys.ENTER).click("[aria-label='Remove Tromsø']");
    page.focus("#author-search").type("e").click("[role=option][data-value='7']");
    // Except in WebKit, this keeps the page out of the back-forward cache, so it is loaded again.
    page.run(
        "addEventListener('unload', () => {}); navigator.locks.request('a', () => new Promise(() => {}))");
    page.follow("#send").address().endsWith("?owner=1042&depots=1&depots=2&author=7");

    page.back().property("#author-search", "value").is("Emmy Noether");
    page.property("#owner-search", "value").is("Ada Lovelace");
    page.texts("#picks li > span").are("Gießen", "Łódź");
    sent(page, "picks").is("owner=1042&depots=1&depots=2&author=7");
    page.click("#clear").texts("#picks li > span").are("Tromsø");
    page.property("#author-search", "value").isEmpty();
    sent(page, "picks").is("owner=&depots=3&author=");
  }

  @InEveryEngine
  void aPickerBlocksItsFormWhileItNamesNoRecord(Browser browser) {
    Page page = open(browser, JavaScript.ON).click("#send").await("#summary:focus");
    page.texts("#summary a").are("Owner: Pick an owner.");
    page.click("#summary a").await("#owner-search:focus").type("Grace Hopper");
    page.awaitNo("#picks [aria-invalid]").type("s").texts("[role=option]").are("Nothing matches.");
    assertThat(page.accessibilityViolations()).isEmpty();
    page.type(Keys.ESCAPE, Keys.ENTER).await("#summary:focus");
    page.texts("#summary a").are("Owner: Choose one from the list.");
    sent(page, "picks").is("owner=&depots=3&author=");
  }

  @Test
  void dismissingAModalUndoesItsPicks(Browser browser) {
    Page page = SITE.open(browser, "picker-modal/", JavaScript.ON).click("#open");
    page.click("#author-search").click("[data-value='7']").click("#gift");
    page.click("#depots-search").type("lodz", Keys.ENTER, Keys.DOWN, Keys.ESCAPE);
    page.awaitNo(":popover-open").await("#edit:modal");
    sent(page, "order").is("buyer=&author=7&depots=2&depots=3&gift=on&greeting=");
    page.type(Keys.ESCAPE).awaitNo(":modal");
    sent(page, "order").is("buyer=&author=1&depots=3");
    page.click("#open").property("#author-search", "value").is("Ada Lovelace");
    page.texts("li > span").are("Tromsø");
  }

  @Test
  void aPickerKeepsItsFocusAndItsTextWhenThePageIsMorphed(Browser browser) {
    Page page = SITE.open(browser, "picker-modal/", JavaScript.ON);
    page.click("#buyer-search").type("ada ");
    page.run(
        """
        const fresh = new DOMParser().parseFromString(await (await fetch("")).text(), "text/html");
        fresh.forms[0].dataset.morphed = "";
        Turbo.renderStreamMessage(`<turbo-stream action="replace" method="morph" target="order">
          <template>${fresh.forms[0].outerHTML}</template></turbo-stream>`);
        """);
    page.await("[data-morphed] #buyer-search[role=combobox]:focus").type("lovelace");
    sent(page, "order").is("buyer=1&author=1&depots=3");
  }

  @Test
  void withJavaScriptOffAPickerIsASelect(Browser browser) {
    Page page = open(browser, JavaScript.OFF);
    page.shown("#owner-search").is(false);
    page.click("#owner [value='1043']").follow("#send");
    page.address().endsWith("?owner=1043&depots=3&author=");
  }

  @InEveryEngine
  void hiddenFieldsDoNotBlockTheForm(JavaScript javaScript, Browser browser) {
    Page page = open(browser, javaScript);
    page.shown("#email").is(false);
    page.click("[value=mail]").click("#email").type("a@b.c").shown("#second").is(false);
    page.click("#copy").shown("#second").is(true);
    page.click("[value=none]").shown("#email").is(false);
    page.follow("#go")
        .address()
        .endsWith(
            javaScript == JavaScript.ON ? "?by=none" : "?by=none&email=a%40b.c&copy=on&second=");
  }

  @InEveryEngine
  void aMalformedTextStaysInViewOnlyIfItWouldBlockTheForm(JavaScript javaScript, Browser browser) {
    Page page = open(browser, javaScript).click("[value=mail]").click("#email").type("half");
    page.click("[value=none]").shown("#email").is(javaScript == JavaScript.OFF);
  }

  @Test
  void revealedFieldsAreRequiredOnceTheyShow(Browser browser) {
    Page page = open(browser, JavaScript.ON).click("#go");
    page.text("#faults a").startsWith("Contact: ");
    page.click("[value=mail]").click("#copy").click("#go");
    page.await("#email[aria-invalid]").await("#second[aria-invalid]");
    page.text("#contact > div > [data-error]").isEmpty();
    assertThat(page.accessibilityViolations()).isEmpty();
  }

  @InEveryEngine
  void affixesHintsAndCountsDescribeTheirControls(JavaScript javaScript, Browser browser) {
    Page page = open(browser, javaScript);
    description(page, "#price").is("€|a metre|Before tax.");
    description(page, "[value=none]").is("We stay silent.");
    page.name("[value=none]").satisfies(name -> assertThat(name.strip()).isEqualTo("Never"));
    page.click("#about").type("abcdefgh").property("#about", "value").is("abcdef");
    description(page, "#about")
        .is(javaScript == JavaScript.ON ? "Characters left: 0|" : "Characters allowed: 6|");
  }

  @Test
  void statesDifferByMoreThanColourAndLongWordsFitAPhone(Browser browser) {
    Page page = open(browser, JavaScript.ON);
    page.readText(
            "getComputedStyle(texts.querySelector('#watts-notes [data-error]'), '::before').content")
        .contains("!");
    page.style("#order", "border-top-style").is("dashed");
    page.style("#price", "border-top-style").is("solid");
    page.read("getComputedStyle(rooms.parentElement, '::after').display").is("none");
    PagesIT.assertFitsAPhone(page);
    assertThat(page.colorScheme("dark").accessibilityViolations()).isEmpty();
  }
}
