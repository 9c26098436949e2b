package dev.sconce.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;

/** Islands and apps on pages that htmx and Turbo swap in, and restore from a snapshot. */
@ExtendWith(Chromium.class)
class SnapshotIT {
  @RegisterExtension static final KitSite SITE = new KitSite();

  @InEveryEngine
  void everyIslandWorksAfterBackUnderHtmx(Browser browser) {
    leaveAndReturn(SITE.open(browser, "htmx/", JavaScript.ON));
  }

  @InEveryEngine
  void everyIslandWorksAfterBackUnderTurbo(Browser browser) {
    leaveAndReturn(SITE.open(browser, "turbo/", JavaScript.ON));
  }

  /** Leaves with everything half way, so that the snapshot has the most to get wrong. */
  private static void leaveAndReturn(Visitor visitor) {
    Page page = visitor.page();
    visitor.awaitText("#probe", "restored: false").click("[role=tab]:last-child");
    visitor.click("[name=sconce-theme][value=dark]");
    page.submit("[value=next]");
    visitor.click("#secret").type("hush").click("[aria-controls=secret]").click("#town");
    visitor.run(
        """
        window.samePage = true;
        motion.flip(list, (remove) => remove(list.querySelector("li")));
        toast("Soon gone", {duration: 60000});
        modal.open("note", {input: {title: "Given"}});
        away.click();
        """);
    visitor
        .await("#on")
        .awaitScripts()
        .click("[name=sconce-theme][value=light]")
        .run("history.back()");
    try {
      visitor.awaitText("#probe", "restored: true").awaitScripts();
      assertThat(visitor.run("return [samePage, document.documentElement.dataset.theme].join()"))
          .isEqualTo("true,light");
    } finally {
      visitor.run("localStorage.removeItem('sconce-theme')");
    }

    visitor.awaitNo("dialog[open], [data-toast], [inert], [aria-expanded=true]");
    assertThat(page.texts("[role=tab]")).containsExactly("One", "Two");
    assertThat(page.texts("[role=tabpanel]")).containsExactly("", "Second");
    visitor.click("[role=tab]").awaitText("[role=tabpanel]", "First");
    assertThat(page.find("#tipped").getDomAttribute("aria-describedby")).doesNotContain(" ");
    assertThat(page.texts("#list li")).containsExactly("b");
    assertThat(visitor.run("return secret.type + secret.value")).isEqualTo("password");

    visitor.type("t").focus("#menu button").type(Keys.DOWN, Keys.ENTER);
    assertThat(visitor.run("return log.join()")).isEqualTo("tipped,item");
    visitor.focus("#town").type(Keys.DOWN, Keys.ENTER);
    assertThat(page.find("#town").getDomProperty("value")).isEqualTo("Bern");
    visitor.click("#open").awaitText(":modal h2", "Written").type(Keys.ESCAPE).awaitNo(":modal");

    assertThat(page.texts("#rows li")).containsExactly("2", "3", "4");
    page.submit("[value=next]");
    assertThat(page.text("output")).isEqualTo("3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"htmx", "turbo"})
  void anAppThatIsSwappedInStartsBeforeItsIslands(String library, Browser browser) {
    Visitor visitor = SITE.open(browser, library + "/away/", JavaScript.ON);
    visitor.run(
        """
        const folder = document.querySelector("script[src$='islands.js']").src;
        const next = await (await fetch(document.querySelector("#on").href)).text();
        const probe = new DOMParser().parseFromString(next, "text/html").querySelector("#probe");
        await import(new URL(JSON.parse(probe.dataset.sconceIsland)[0][0], folder));
        window.samePage = true;
        """);
    visitor.click("#on").awaitText("#probe", "app: true").page().submit("[value=next]");
    assertThat(visitor.page().text("output")).isEqualTo("2");
    assertThat(visitor.run("return samePage")).isEqualTo(true);
  }
}
