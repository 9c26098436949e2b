package dev.sconce.e2e;

import dev.sconce.e2e.FaultyProxy.Fault;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.openqa.selenium.Keys;

class AppFieldsIT extends LabTests {

  private Reading.Text value(String name) {
    return page.property("[name=" + name + "]", "value");
  }

  private void compose(String text) {
    page.driver()
        .executeCdpCommand(
            "Input.imeSetComposition",
            Map.of("text", text, "selectionStart", text.length(), "selectionEnd", text.length()));
  }

  @ParameterizedTest
  @EnumSource
  void controlsFollowTheAppAndTheAppFollowsThem(JavaScript javaScript) {
    page = browser.open(server.uri(), javaScript);
    value("size").is("m");
    page.submit("[name=preset]");
    value("text").is("set");
    value("note").is("\nset");
    value("size").is("l");
    page.await("[name=flag]:checked").await("[value=right]:checked");

    page.typeInto("[name=text]", "tle");
    page.click("[name=flag]").click("option").click("[value=left]");
    if (javaScript == JavaScript.ON) {
      page.awaitIdle();
      page.text("#summary").is("[settle, false, s, left]");
    }
    page.submit("[name=key]");
    page.text("#summary").is("[settle, false, s, left]");
    page.click("[name=flag]");
    page.submit("[name=key]");
    page.text("#summary").is("[settle, true, s, left]");
  }

  @Test
  void theCaretAndTheSelectionStayWhenTheAppRewritesTheText() {
    open("");
    page.typeInto("[name=loud]", "ad", Keys.LEFT, "b");
    page.awaitIdle();
    proxy.inflict(Fault.HOLD);
    page.type("c");
    run("document.activeElement.setSelectionRange(1, 3)");
    recover();
    value("loud").is("ABCD");
    page.type("-");
    page.awaitIdle();
    value("loud").is("A-D");
  }

  @Test
  void whatIsTypedDuringARequestIsNeitherLostNorSentTwice() {
    open("");
    proxy.inflict(Fault.HOLD);
    page.typeInto("[name=text]", "one", Keys.ENTER, "twx", Keys.BACK_SPACE, "o", Keys.ENTER, "thr");
    recover();
    page.type("ee");
    page.awaitIdle();
    log().is("[one][two]");
    value("text").is("three");
  }

  @Test
  void aTextThatIsTypedOverIsKeptWhole() {
    open("");
    proxy.inflict(Fault.HOLD);
    page.typeInto("[name=text]", "1", Keys.ENTER, Keys.chord(Keys.CONTROL, "a"), "12");
    recover();
    log().is("[1]");
    value("text").is("12");
  }

  @Test
  void anUnboundFieldIsClearedOfWhatWasAcceptedAndOfNothingElse() {
    open("");
    proxy.inflict(Fault.HOLD);
    page.typeInto("[name=line]", "a", Keys.ENTER, "b", Keys.ENTER, "ba");
    recover();
    log().is("(a)[](b)[]");
    value("line").is("ba");
    page.type("d", Keys.ENTER);
    awaitStatus("refused");
    send("key", "k");
    page.awaitIdle();
    value("line").is("bad");
  }

  @Test
  void aCompositionOutlivesAPatchThatClearsItsField() {
    open("");
    proxy.inflict(Fault.HOLD);
    page.typeInto("[name=text]", "one", Keys.ENTER);
    compose("に");
    recover();
    log().is("[one]");
    page.text("#summary").is("[, false, m, ]");
    compose("にほん");
    page.driver().executeCdpCommand("Input.insertText", Map.of("text", "日本"));
    page.awaitIdle();
    value("text").is("日本");
    page.text("#summary").is("[日本, false, m, ]");
  }
}
