package dev.sconce.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class AppEffectsIT extends LabTests {
  private String answerTo(String effect) {
    send("answer", "ok:0:waiting");
    send("effect", effect);
    page.awaitIdle();
    page.await("the answer", () -> !log().endsWith("waiting"));
    return log();
  }

  private void permit(String setting) {
    for (String name : List.of("clipboard-read", "clipboard-write")) {
      page.driver().setPermission(name, setting);
    }
  }

  @Test
  void aPageFetchesNoScriptForWhatItDoesNotUse() {
    String fetched = "return performance.getEntries().map(({ name }) => name).join()";
    open("");
    page.submit("[name=key]");
    assertThat(run(fetched)).asString().contains("app.js").doesNotContain("shell.js");
    answerTo("load");
    assertThat(run(fetched)).asString().contains("shell.js");
  }

  @Test
  void aStoredTextOutlivesThePageUntilItIsForgotten() {
    open("");
    assertThat(answerTo("store")).isEqualTo("OK 0");
    open("");
    assertThat(answerTo("load")).isEqualTo("OK 0 a:π");
    assertThat(answerTo("forget")).isEqualTo("OK 0");
    assertThat(answerTo("load")).isEqualTo("MISSING 0");
  }

  @Test
  void theClipboardIsWrittenAndReadIfTheUserAllows() {
    open("");
    permit("granted");
    page.find("[name=text]").click();
    assertThat(answerTo("copy")).isEqualTo("OK 0");
    assertThat(answerTo("paste")).isEqualTo("OK 0 copied π");
    run("return navigator.clipboard.writeText('x'.repeat(30001))");
    assertThat(answerTo("paste")).startsWith("FAILED 0 The text is longer");
    permit("denied");
    assertThat(answerTo("paste")).startsWith("DENIED 0");
  }

  @Test
  void httpAnswersWithStatusAndBody() {
    open("");
    assertThat(answerTo("get")).isEqualTo("OK 200 Hello: π");
    assertThat(answerTo("post")).startsWith("OK 200 {\"state\":\"1~lab");
    assertThat(answerTo("lost")).startsWith("FAILED 404 {");
  }

  @Test
  void shareAndVibrationReachTheBrowser() {
    open("");
    run("navigator.vibrate = (what) => (document.title = JSON.stringify(what))");
    assertThat(answerTo("vibrate")).isEqualTo("OK 0");
    assertThat(page.driver().getTitle()).isEqualTo("[20,10]");
    run("navigator.share = async (what) => void (document.title = JSON.stringify(what))");
    assertThat(answerTo("share")).isEqualTo("OK 0");
    assertThat(page.driver().getTitle()).isEqualTo("{\"title\":\"Title\",\"text\":\"Text\"}");
  }

  @Test
  void whatTheBrowserLacksIsAnsweredAsUnsupported() {
    open("");
    run(
        """
        for (const name of ["clipboard", "share", "vibrate"]) delete Navigator.prototype[name];
        delete window.localStorage;
        """);
    for (String effect : List.of("store", "load", "forget", "copy", "paste", "share", "vibrate")) {
      assertThat(answerTo(effect)).as(effect).isEqualTo("UNSUPPORTED 0");
    }
    assertThat(page.console()).isEmpty();
  }
}
