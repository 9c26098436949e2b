package dev.sconce.e2e;

import dev.sconce.e2e.FaultyProxy.Fault;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.WindowType;

class AppPersistenceIT extends LabTests {
  private static final String KEY = "sconce:/sub/api/lab";

  private void press(String key) {
    send("key", key);
    page.awaitIdle();
  }

  private void reload() {
    page.reload().awaitIdle();
  }

  private void plant(String area, String record) {
    run("window[arguments[0]].setItem(arguments[1], arguments[2])", area, KEY, record);
  }

  private Reading.Text stored(String area) {
    return page.readText(area + ".getItem('" + KEY + "')");
  }

  @Test
  void aFormThatDoesNotAskKeepsNothing() {
    open("");
    press("a");
    page.read("localStorage.length + sessionStorage.length").is(0L);
  }

  @Test
  void theStateAndTheUnansweredEventsSurviveAReloadWhileTheServerIsAway() {
    open("saved/");
    page.typeInto("[name=text]", "draft");
    press("a");
    proxy.inflict(Fault.CUT);
    send("key", "b");
    awaitStatus("offline");
    page.reload();
    awaitStatus("offline");
    log().is("a");
    send("key", "c");
    recover();
    reload();
    log().is("abc");
    page.property("[name=text]", "value").is("draft");
  }

  @Test
  void aNewTabStartsFromTheLatestStateAndThenEachKeepsItsOwn() {
    open("saved/");
    press("a");
    String first = page.driver().getWindowHandle();
    page.driver().switchTo().newWindow(WindowType.TAB).get(proxy.uri() + "saved/");
    try {
      page.awaitIdle();
      press("2");
      String second = page.driver().getWindowHandle();
      page.driver().switchTo().window(first);
      reload();
      press("1");
      log().is("a1");
      page.driver().switchTo().window(second);
      reload();
      log().is("a2");
    } finally {
      page.driver().getWindowHandles().stream()
          .filter(tab -> !tab.equals(first))
          .forEach(tab -> page.driver().switchTo().window(tab).close());
      page.driver().switchTo().window(first);
    }
  }

  @Test
  void aPostFromBeforeTheScriptRanIsSavedAndLeavesTheAddress() {
    Page plain = browser.open(server.uri().resolve("saved/"), JavaScript.OFF);
    plain.submit("[name=key]");
    page = browser.open(URI.create(plain.address().now()), JavaScript.ON);
    page.awaitIdle();
    reload();
    page.address().endsWith("/sub/saved/");
    log().is("k");
  }

  @Test
  void aRecordOfTheFirstFormatIsRead() throws IOException {
    open("saved/");
    plant("sessionStorage", Files.readString(SITE.resolve("saved-format-1.json")));
    reload();
    log().is("abc");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          localStorage   | {"format":1,"sta                                   | damaged
          sessionStorage | {"format":1,"state":"1~lab~1~0","pending":[[null]]} | damaged
          localStorage   | {"format":2}                                       | later version of Sconce
          localStorage   | {"format":1,"state":"1~lab~1~x","pending":[]}      | a number was expected
          sessionStorage | {"format":1,"state":"1~lab~2~0","pending":[[{"name":"key","value":"x"}]]} | later version of lab
          """)
  void aRecordThatCannotBeReadIsReportedAndKeptUntilItIsDiscarded(
      String area, String record, String reason) {
    open("saved/");
    plant(area, record);
    reload();
    problem().contains("is kept", reason);
    press("a");
    reload();
    log().is("a");
    page.text("#unreadable").is("Unreadable");
    stored(area).is(record);

    run("app.discardSaved()");
    page.texts("#unreadable").isEmpty();
    stored(area).contains("~log~a");
  }

  @Test
  void whatATabOfALaterReleaseSavesMeanwhileIsKept() {
    String later = "{\"format\":1,\"state\":\"1~lab~2~0\",\"pending\":[]}";
    open("saved/");
    plant("localStorage", later);
    press("a");
    stored("localStorage").is(later);
    problem().contains("later version");
  }

  @Test
  void aBrowserThatCannotSaveSaysSoAndGoesOn() {
    open("saved/");
    run("Storage.prototype.setItem = () => { throw new Error('Full.'); }");
    press("a");
    log().is("a");
    problem().is("This browser is not saving your state.");
  }
}
