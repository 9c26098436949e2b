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
  private static void leaveAndReturn(Page page) {
    page.awaitText("#probe", "restored: false").click("[role=tab]:last-child");
    page.click("[name=sconce-theme][value=dark]");
    page.submit("[value=next]");
    page.click("#secret").type("hush").click("[aria-controls=secret]").click("#town");
    page.run(
        """
        window.samePage = true;
        motion.flip(list, (remove) => remove(list.querySelector("li")));
        toast("Soon gone", {duration: 60000});
        modal.open("note", {input: {title: "Given"}});
        away.click();
        """);
    page.await("#on")
        .awaitScripts()
        .click("[name=sconce-theme][value=light]")
        .run("history.back()");
    try {
      page.awaitText("#probe", "restored: true").awaitScripts();
      page.read("[samePage, document.documentElement.dataset.theme].join()").is("true,light");
    } finally {
      page.run("localStorage.removeItem('sconce-theme')");
    }

    page.awaitNo("dialog[open], [data-toast], [inert], [aria-expanded=true]");
    page.texts("[role=tab]").are("One", "Two");
    page.texts("[role=tabpanel]").are("", "Second");
    page.click("[role=tab]").awaitText("[role=tabpanel]", "First");
    page.attribute("#tipped", "aria-describedby")
        .satisfies(ids -> assertThat(ids).doesNotContain(" "));
    page.texts("#list li").are("b");
    page.read("secret.type + secret.value").is("password");

    page.type("t").focus("#menu button").type(Keys.DOWN, Keys.ENTER);
    page.read("log.join()").is("tipped,item");
    page.focus("#town").type(Keys.DOWN, Keys.ENTER);
    page.property("#town", "value").is("Bern");
    page.click("#open").awaitText(":modal h2", "Written").type(Keys.ESCAPE).awaitNo(":modal");

    page.texts("#rows li").are("2", "3", "4");
    page.submit("[value=next]");
    page.text("output").is("3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"htmx", "turbo"})
  void anAppThatIsSwappedInStartsBeforeItsIslands(String library, Browser browser) {
    Page page = SITE.open(browser, library + "/away/", JavaScript.ON);
    page.run(
        """
        const folder = document.querySelector("script[src$='islands.js']").src;
        const next = await (await fetch(document.querySelector("#on").href)).text();
        const probe = new DOMParser().parseFromString(next, "text/html").querySelector("#probe");
        await import(new URL(JSON.parse(probe.dataset.sconceIsland)[0][0], folder));
        window.samePage = true;
        """);
    page.click("#on").awaitText("#probe", "app: true").submit("[value=next]");
    page.text("output").is("2");
    page.read("samePage").is(true);
  }
}
