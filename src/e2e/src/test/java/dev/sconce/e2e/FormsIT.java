package dev.sconce.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.Keys;

/** A sign-up form made of the kit's components. */
@ExtendWith(Chromium.class)
class FormsIT {
  @RegisterExtension static final KitSite SITE = new KitSite();

  private static Page open(Browser browser) {
    return SITE.open(browser, "sign-up/", JavaScript.ON);
  }

  @InEveryEngine
  void itSendsWhatWasEntered(JavaScript javaScript, Browser browser) {
    Page page = SITE.open(browser, "sign-up/", javaScript);
    page.shown("#summary").is(false);
    page.shown("[aria-controls=password]")
        .is((Boolean) page.run("return matchMedia('(scripting)').matches"));
    page.click("[for=name]").type("A").click("[for=password]").type("b");
    page.click("[value=pro]").click("summary").click("[value=b]").focus("#town").type("ZH");
    page.focus("#terms").type(" ").focus("#name").type(Keys.ENTER);
    page.address()
        .satisfies(
            address ->
                assertThat(URI.create(address))
                    .hasQuery("name=A&password=b&town=ZH&plan=pro&topics=b&about=<b>+&+me"));
  }

  @InEveryEngine
  void theBrowsersFindingsShowAtTheirFieldsAndInTheSummary(Browser browser) {
    Page page = open(browser).click("#town").type("Oslo").click("#send").await("#summary:focus");
    page.texts("#summary a")
        .are(
            "Name: Enter your name.",
            "Town: Choose one from the list.",
            "Plan: " + page.run("return plan.querySelector('input').validationMessage"),
            "Topics: Choose at least one.",
            "I agree: Tick this to go on.");
    page.text("#name[aria-invalid=true] + div").is("Enter your name.");
    assertThat(page.accessibilityViolations()).isEmpty();

    page.click("#summary li:nth-child(4) a").focused().is("A");
    page.text("#topics [data-error]").is("Choose at least one.");
    page.type(Keys.TAB, " ").awaitNo("#topics [aria-invalid], #topics [data-error]:not(:empty)");
    page.click("#summary a").type("A").awaitNo("#name[aria-invalid]");
    page.click("#clear").awaitNo("#summary li, [aria-invalid], [data-error]:not(:empty)");
  }

  @InEveryEngine
  void theComboboxFollowsTheAuthoringPractices(Browser browser) {
    Page page = open(browser).focus("#town").type("b").await("#town[aria-expanded=true]");
    page.texts("[role=option]").are("Bern", "Brno");
    page.type(Keys.UP);
    page.readText("document.getElementById(town.getAttribute('aria-activedescendant')).innerText")
        .is("Brno");
    assertThat(page.accessibilityViolations()).isEmpty();
    page.type(Keys.ESCAPE).awaitNo(":popover-open");
    page.read("town.value").is("b");
    page.type(Keys.BACK_SPACE, "zur", Keys.DOWN, Keys.ENTER);
    page.read("town.value + town.validity.valid").is("ZHtrue");
    page.awaitNo(":popover-open").click("#town").click("[role=option]").awaitNo(":popover-open");
    page.read("town.value").is("Bern");
    page.await("#town:focus");
  }

  @InEveryEngine
  void sendingHidesThePasswordAndTakesNoSecondPress(Browser browser) {
    Page page = open(browser).click("[aria-controls=password]").await("#password[type=text]");
    assertThat(
            page.run(
                """
                document.forms[0].noValidate = true;
                let sent = 0;
                // This comes after the button's listener, so the button takes the form for sent.
                addEventListener("submit", (event) => (sent++, event.preventDefault()));
                send.click();
                send.click();
                const states = [sent, password.type, send.ariaDisabled, send.nextElementSibling.innerText];
                dispatchEvent(new Event("pageshow"));
                return [...states, send.ariaDisabled].map((one) => `${one}`.trim()).join();
                """))
        .isEqualTo("1,password,true,Please wait,false");
  }

  @Test
  void aPageFetchesTheScriptsOfItsComponentsAndNotTheWholeKit(Browser browser) {
    String fetched =
        """
        const scripts = performance.getEntries().filter(({ name }) => name.endsWith(".js"));
        return Promise.all(scripts.map(async ({ name }) => name + (await (await fetch(name)).text())));
        """;
    assertThat(open(browser).run(fetched))
        .asString()
        .contains("kit/combobox.js", "kit/form-layout.js")
        .doesNotContain("kit/select-all.js");
  }
}
