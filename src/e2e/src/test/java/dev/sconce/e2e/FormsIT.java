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

  private static Visitor open(Browser browser) {
    return SITE.open(browser, "sign-up/", JavaScript.ON);
  }

  @InEveryEngine
  void itSendsWhatWasEntered(JavaScript javaScript, Browser browser) {
    Visitor visitor = SITE.open(browser, "sign-up/", javaScript);
    Page page = visitor.page();
    assertThat(page.find("#summary").isDisplayed()).isFalse();
    assertThat(page.find("[aria-controls=password]").isDisplayed())
        .isEqualTo(page.driver().executeScript("return matchMedia('(scripting)').matches"));
    visitor.click("[for=name]").type("A").click("[for=password]").type("b");
    visitor.click("[value=pro]").click("summary").click("[value=b]").focus("#town").type("ZH");
    visitor.focus("#terms").type(" ").focus("#name").type(Keys.ENTER);
    page.await("the next page", () -> page.driver().getCurrentUrl().contains("?"));
    assertThat(URI.create(page.driver().getCurrentUrl()).getQuery())
        .isEqualTo("name=A&password=b&town=ZH&plan=pro&topics=b&about=<b>+&+me");
  }

  @InEveryEngine
  void theBrowsersFindingsShowAtTheirFieldsAndInTheSummary(Browser browser) {
    Visitor visitor =
        open(browser).click("#town").type("Oslo").click("#send").await("#summary:focus");
    Page page = visitor.page();
    assertThat(page.texts("#summary a"))
        .containsExactly(
            "Name: Enter your name.",
            "Town: Choose one from the list.",
            "Plan: " + visitor.run("return plan.querySelector('input').validationMessage"),
            "Topics: Choose at least one.",
            "I agree: Tick this to go on.");
    assertThat(page.text("#name[aria-invalid=true] + div")).isEqualTo("Enter your name.");
    assertThat(page.accessibilityViolations()).isEmpty();

    assertThat(visitor.click("#summary li:nth-child(4) a").focused()).isEqualTo("A");
    assertThat(page.text("#topics [data-error]")).isEqualTo("Choose at least one.");
    visitor.type(Keys.TAB, " ").awaitNo("#topics [aria-invalid], #topics [data-error]:not(:empty)");
    visitor.click("#summary a").type("A").awaitNo("#name[aria-invalid]");
    visitor.click("#clear").awaitNo("#summary li, [aria-invalid], [data-error]:not(:empty)");
  }

  @InEveryEngine
  void theComboboxFollowsTheAuthoringPractices(Browser browser) {
    Visitor visitor = open(browser).focus("#town").type("b").await("#town[aria-expanded=true]");
    Page page = visitor.page();
    assertThat(page.texts("[role=option]")).containsExactly("Bern", "Brno");
    visitor.type(Keys.UP);
    assertThat(page.text("#" + page.find("#town").getDomAttribute("aria-activedescendant")))
        .isEqualTo("Brno");
    assertThat(page.accessibilityViolations()).isEmpty();
    visitor.type(Keys.ESCAPE).awaitNo(":popover-open");
    assertThat(visitor.run("return town.value")).isEqualTo("b");
    visitor.type(Keys.BACK_SPACE, "zur", Keys.DOWN, Keys.ENTER).awaitNo(":popover-open");
    assertThat(visitor.run("return town.value + town.validity.valid")).isEqualTo("ZHtrue");
    visitor.click("#town").click("[role=option]").awaitNo(":popover-open");
    assertThat(visitor.run("return town.value")).isEqualTo("Bern");
    assertThat(visitor.has("#town:focus")).isTrue();
  }

  @InEveryEngine
  void sendingHidesThePasswordAndTakesNoSecondPress(Browser browser) {
    Visitor visitor = open(browser).click("[aria-controls=password]").await("#password[type=text]");
    assertThat(
            visitor.run(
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
