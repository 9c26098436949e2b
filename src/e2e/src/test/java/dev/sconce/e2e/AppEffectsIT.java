package dev.sconce.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class AppEffectsIT extends LabTests {
  private Reading.Text answerTo(String effect) {
    send("answer", "ok:0:waiting");
    send("effect", effect);
    page.awaitIdle();
    log().satisfies(text -> assertThat(text).doesNotEndWith("waiting"));
    return log();
  }

  private void permit(String setting) {
    for (String name : List.of("clipboard-read", "clipboard-write")) {
      page.driver().setPermission(name, setting);
    }
  }

  @Test
  void aPageFetchesNoScriptForWhatItDoesNotUse() {
    String fetched = "performance.getEntries().map(({ name }) => name).join()";
    open("");
    page.submit("[name=key]");
    page.readText(fetched)
        .satisfies(names -> assertThat(names).contains("app.js").doesNotContain("shell.js"));
    answerTo("load");
    page.readText(fetched).contains("shell.js");
  }

  @Test
  void aStoredTextOutlivesThePageUntilItIsForgotten() {
    open("");
    answerTo("store").is("OK 0");
    open("");
    answerTo("load").is("OK 0 a:π");
    answerTo("forget").is("OK 0");
    answerTo("load").is("MISSING 0");
  }

  @Test
  void theClipboardIsWrittenAndReadIfTheUserAllows() {
    open("");
    permit("granted");
    page.click("[name=text]");
    answerTo("copy").is("OK 0");
    answerTo("paste").is("OK 0 copied π");
    run("return navigator.clipboard.writeText('x'.repeat(30001))");
    answerTo("paste").startsWith("FAILED 0 The text is longer");
    permit("denied");
    answerTo("paste").startsWith("DENIED 0");
  }

  @Test
  void httpAnswersWithStatusAndBody() {
    open("");
    answerTo("get").is("OK 200 Hello: π");
    answerTo("post").startsWith("OK 200 {\"state\":\"1~lab");
    answerTo("lost").startsWith("FAILED 404 {");
  }

  @Test
  void shareAndVibrationReachTheBrowser() {
    open("");
    run("navigator.vibrate = (what) => (document.title = JSON.stringify(what))");
    answerTo("vibrate").is("OK 0");
    page.title().is("[20,10]");
    run("navigator.share = async (what) => void (document.title = JSON.stringify(what))");
    answerTo("share").is("OK 0");
    page.title().is("{\"title\":\"Title\",\"text\":\"Text\"}");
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
      answerTo(effect)
          .satisfies(answer -> assertThat(answer).as(effect).isEqualTo("UNSUPPORTED 0"));
    }
    page.console().isEmpty();
  }
}
