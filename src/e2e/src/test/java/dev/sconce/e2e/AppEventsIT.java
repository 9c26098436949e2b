package dev.sconce.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sconce.e2e.FaultyProxy.Fault;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.interactions.Actions;

class AppEventsIT extends LabTests {
  @Test
  void twoHundredQuickKeysOverASlowFailingConnectionAreAppliedOnceEachInOrder() {
    open("");

    run("onkeydown = (event) => app.send('key', event.key)");
    String keys = IntStream.range(0, 100).mapToObj("%02d"::formatted).collect(Collectors.joining());
    proxy.inflictEveryFailureOn(
        part -> {
          Actions typing = new Actions(page.driver());
          keys.chars()
              .skip(50L * part)
              .limit(50)
              .forEach(key -> typing.sendKeys(Character.toString(key)).pause(5));
          typing.perform();
        });
    page.awaitIdle();
    log().is(keys);
  }

  @Test
  void moreEventsThanARequestHoldsAreSplit() {
    open("");
    run("for (let i = 0; i < 600; i++) app.send('key', i % 10)");
    page.awaitIdle();
    log().is("0123456789".repeat(60));
    assertThat(proxy.met()).hasSize(4);
  }

  @Test
  void aHungRequestTimesOutThePageSaysSoAndItCatchesUp() {
    open("");
    proxy.inflict(Fault.HOLD);
    run(
        "window.real = AbortSignal.timeout; AbortSignal.timeout = (ms) => real.call(AbortSignal, ms / 20)");
    run("addEventListener('sconce:pending', (e) => (document.title = e.detail.length + ' wait'))");
    send("key", "a");
    awaitStatus("offline");
    send("key", "b");
    problem().startsWith("The server is not answering.");
    page.read("document.forms[0].sconce.pending().map(({ value }) => value)").is(List.of("a", "b"));
    page.title().is("2 wait");
    run("AbortSignal.timeout = real");
    recover();
    log().is("ab");
    problem().is("");
    page.title().is("0 wait");
  }

  @Test
  void aRefusedEventTakesNoOtherWithIt() {
    open("");
    run("[...'ab!cd!ef'].forEach((c) => app.send(c === '!' ? 'wrong' : 'key', c))");
    awaitStatus("refused");
    log().is("abcdef");
    problem().is("No such event.");
    send("key", "g");
    page.awaitIdle();
    problem().isEmpty();
  }

  @Test
  void anotherTransportCanAnswerWhileTheServerIsAway() {
    open("");
    run(
        """
        const server = app.transport;
        const request = { state: "1~lab~1~0", events: [{ name: "key", value: "a" }] };
        return server(request).then((frame) => {
          app.transport = (next) => server(next).catch(() => frame);
        });
        """);
    proxy.inflict(Fault.BAD_GATEWAY);
    send("key", "a");
    page.awaitIdle();
    log().is("a");
    recover();
    send("key", "b");
    page.awaitIdle();
    log().is("ab");
  }

  @Test
  void aRowThatIsAskedToWaitStaysInertAndOutOfLaterMatching() {
    open("");
    send("rows", "abc");
    page.awaitIdle();
    run(
        """
        window.heard = [];
        for (const name of ["before-patch", "leave", "patch"]) {
          document.forms[0].addEventListener(`sconce:${name}`, () => heard.push(name));
        }
        const wait = new Promise((resolve, reject) => (window.finish = reject));
        addEventListener("sconce:leave", ({ detail }) => detail.waitUntil(wait), { once: true });
        app.send("rows", "ac");
        """);
    page.awaitIdle();
    page.read("heard").is(List.of("before-patch", "leave", "patch"));
    send("rows", "acb");
    page.awaitIdle();
    page.texts("li").are("a", "b", "c", "b");
    page.texts("li[inert]").are("b");
    run("finish()");
    page.texts("li").are("a", "c", "b");
  }

  @ParameterizedTest
  @CsvSource({"false, true", "true, false"})
  void withJavaScriptOffBackAndReloadApplyNoKeyTwice(boolean huge, boolean inAddress) {
    page = browser.open(server.uri(), JavaScript.OFF);
    if (huge) {
      page.submit("[name=fill]");
    }
    for (int i = 0; i < 3; i++) {
      page.submit("[name=key]");
    }
    page.read("performance.getEntries()[0].redirectCount > 0").is(inAddress);
    page.reload();
    log().is("kkk");
    page.back();
    log().is("kk");
    page.back();
    page.submit("[name=key]");
    log().is("kk");
  }
}
