package dev.sconce.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sconce.e2e.FaultyProxy.Fault;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.interactions.Actions;

/** Each test has a proxy of its own, and so an origin with empty storage. */
@ExtendWith({Chromium.class, Showcase.Served.class})
class CalculatorsIT {
  private static final String ENTER = Keys.ENTER.toString();
  private static final String LEVELS =
      "[aria-label=Stack] [data-sconce-key] > dd:first-of-type, output";

  private Browser browser;
  private Showcase showcase;
  private FaultyProxy proxy;
  private Page page;

  @BeforeEach
  void start(Browser browser, Showcase showcase) throws IOException {
    this.browser = browser;
    this.showcase = showcase;
    proxy = new FaultyProxy(showcase.uri("/"));
  }

  @AfterEach
  void stop() {
    proxy.close();
  }

  @InEveryEngine
  void withJavaScriptOffTheStackVariablesBackAndReloadWork() {
    page = browser.open(showcase.uri("/rpn/"), JavaScript.OFF);
    press("7 enter 0 divide");
    problem().is("Cannot divide by zero.");
    page.typeInto("[name=line]", "+ 6 *");
    press("run");
    page.reload();
    result().is("42");
    page.typeInto("[name=name]", "a");
    press("store");
    page.submit("[name=recall]");
    press("sqrt");
    page.back();
    result().is("42");
  }

  @InEveryEngine
  void withJavaScriptOffTheTapeAndTheConfirmationWork() {
    page = browser.open(showcase.uri("/scientific/"), JavaScript.OFF);
    press("2 add 9 sqrt equals ac");
    page.submit("[name=tape]");
    result().is("5");
    page.assumeModals();
    page.click("[commandfor=reset]");
    press("reset");
    page.texts("output, [name=tape]").are("0");
  }

  @InEveryEngine
  void aKeyboardAndAPointerTakeTurnsAndTheStackMoves() {
    open("rpn/");
    page.run(
        "window.played = []; onanimationstart = (e) => played.push(e.animationName.split('-')[0])");
    press("point 1 degrees");
    type(ENTER + ".2+");
    result().is("0.3");
    played().contains("fall");
    type("k3 4 + 2 *" + ENTER + Keys.ESCAPE + "s");
    page.texts(LEVELS).are("", "", "14", "0.3");
    type("0/");
    played().contains("shake");

    page.typeInto("[name=name]", "zero" + ENTER);
    page.awaitIdle();
    page.name("[name=recall]").is("Recall zero 0");
    type(Keys.ESCAPE + "?");
    page.shown("dialog[open] dt").is(true);
    page.texts("dialog[open] dt")
        .satisfies(
            names ->
                assertThat(names)
                    .contains("Swap", "Square root", "Command line")
                    .doesNotContain("7"));
    page.console().isEmpty();
  }

  @InEveryEngine
  void typedKeysGiveWhatTheSameTextGivesInTheField() {
    open("scientific/");
    Map.of("1E-3", "0.001", "3*-3", "-9", "1,234.5", "1234.5", "(1 + 2)3", "9", "-2^2", "-4")
        .forEach(
            (text, result) -> {
              type(Keys.ESCAPE + text + "=");
              result().is(result);
            });
    Map.of("cos(60)", "0.5", "sin 30", "0.5", "log(100)", "2", "sqrt(16)", "4", "2x3", "6")
        .forEach(
            (text, result) -> {
              type(text + "=");
              page.texts("output, [role=alert]").are(result, "");
            });
    type("2pi" + ENTER);
    result().is("6.28318530717959");
    type("y=4=2yk=");
    problem().contains("\"yk\" is unknown");
    type(Keys.ESCAPE + "kkm=3" + ENTER + Keys.ESCAPE);
    type("km*y=");
    result().is("12");
    open("rpn/");
    type("1e-3 -4*");
    result().is("-0.004");
  }

  @InEveryEngine
  void aPressedFunctionWaitsForItsNumberAndANumberAfterABracketMultiplies() {
    open("scientific/");
    press("2 add sqrt 9 equals");
    result().is("5");
    press("sin 3 0 equals");
    result().is("0.5");
    press("open 1 add 2 close 4 equals");
    result().is("12");
    press("pi 2 equals");
    result().is("6.28318530717959");
  }

  @Test
  void keysThatAreTypedBeforeTheScriptStartsAreAppliedInOrder() {
    openWithSlowScript("scientific/");
    page.type("9" + Keys.ESCAPE + "cos(61" + Keys.BACK_SPACE + "0)").click("[value=multiply]");
    page.type("8" + ENTER + "k* 10" + ENTER + Keys.ESCAPE + "+");
    startScript();
    type("2=");
    page.texts("output, [role=alert]").are("42", "");
    page.count("[name=tape]").is(3L);
    page.console().isEmpty();
  }

  @Test
  void hotkeysThatArePressedBeforeTheScriptStartsAreAppliedToo() {
    openWithSlowScript("rpn/");
    page.type("9r" + "4*");
    startScript();
    result().is("12");
  }

  @Test
  void theDisplayAndTheDigitsFitAPhoneOnItsSide() {
    for (String route : List.of("scientific/", "rpn/")) {
      open(route);
      type("1" + ENTER + "3/7" + ENTER);
      for (int[] size : new int[][] {{568, 320}, {667, 320}, {844, 390}, {932, 430}}) {
        page.resize(size[0], size[1])
            .read(
                """
                [...document.querySelectorAll('[data-screen], [data-screen] ~ :has([value="7"]) button')]
                  .map((part) => part.getBoundingClientRect())
                  .filter((box) => box.top >= 0 && box.bottom <= innerHeight && box.height >= 32)
                  .filter((box) => box.left >= 0 && box.right <= innerWidth).length""")
            .is(route.equals("rpn/") ? 28L : 30L);
      }
    }
  }

  @InEveryEngine
  @ExtendWith(VirtualScreen.Keyboard.class)
  void aDeadCaretOfARealLayoutIsAPower() {
    try (Browser windowed = browser.windowed()) {
      browser = windowed;
      VirtualScreen screen = windowed.screen(JavaScript.ON);
      for (String layout : List.of("de", "fr")) {
        String caret = layout.equals("de") ? "49" : "34";
        screen.layout(layout);
        open("scientific/");
        screen.point(300, 400);
        page.click("h1");
        // The caret is pressed by its key code. The second has the space with which people are used
        // to ending a dead key.
        Map.of("3", "8", "space 4", "16", "minus 1", "0.5")
            .forEach(
                (exponent, result) -> {
                  screen.press("2 " + caret + " " + exponent + " Return");
                  result().is(result);
                  page.text("[data-history]").endsWith("=");
                });
      }
    }
  }

  @InEveryEngine
  void enterCalculatesAfterAClickOnTheThemeSwitchAndEqualsRunsAWaitingLine() {
    open("scientific/");
    page.click("label:has([name=sconce-theme][value=dark])");
    type("6*7" + ENTER);
    result().is("42");
    page.typeInto("[name=line]", "1920x1080");
    press("equals");
    page.texts("output > span > span").are("2", "073", "600");
    result().is("2073600");
    press("ac 8 chs cbrt");
    result().is("-2");
  }

  @Test
  void aRecordThatTheFirstReleaseSavedOpensWhole() throws IOException {
    open("scientific/");
    page.run(
        "sessionStorage['sconce:/api/scientific'] = arguments[0]",
        Files.readString(Path.of("src/test/resources/scientific-saved-1.json")));
    reload();
    type("4=");
    page.texts("output, [data-history], [role=alert]").are("6 × (3 + 4) =", "42", "");
    page.count("[name=tape]").is(2L);
    page.console().isEmpty();
  }

  @InEveryEngine
  void theClipboardsKeysCopyAllDigitsAndPasteALine() {
    open("scientific/");
    type("2^64=");
    chord("c");
    page.text("[role=status]").is("Copied.");
    type("1+");
    result().is("1");
    chord("v");
    result().isNot("1");
    type("=");
    page.attribute("[name=tape]", "value").is("18446744073709551617");
  }

  @InEveryEngine
  void clearingEverythingAsksFirst() {
    open("scientific/");
    type("6*7=");
    page.click("[commandfor=reset]")
        .await(":modal")
        .type(ENTER)
        .awaitNo("dialog[open]")
        .awaitIdle();
    result().is("42");
    page.click("[commandfor=reset]");
    press("reset");
    page.texts("output, [name=tape], dialog[open]").are("0");
  }

  @InEveryEngine
  void typingShowsAtOnceAndThePageSaysThatTheServerIsAway() {
    proxy.withholdWebAssembly();
    open("rpn/");
    type("1");
    proxy.inflict(Fault.HOLD);
    page.type("2.5" + ENTER + "2*");
    result().is("12.5");
    page.text("[data-waiting]").is("Enter 2 *");
    proxy.inflict(Fault.BAD_GATEWAY);
    problem().contains("server");
    proxy.inflict(Fault.NONE);
    page.awaitIdle();
    page.texts("output, [data-waiting]").are("25", "");
  }

  @Test
  void twoHundredQuickKeysOverASlowFailingConnectionAreAppliedOnceEachInOrder() {
    proxy.withholdWebAssembly();
    open("rpn/");

    List<String> numbers = IntStream.range(0, 40).mapToObj(i -> "" + (1023 + 211 * i)).toList();
    proxy.inflictEveryFailureOn(
        part -> {
          Actions typing = new Actions(page.driver());
          numbers.stream()
              .skip(10L * part)
              .limit(10)
              .forEach(number -> typing.sendKeys(number + ENTER).pause(20));
          typing.perform();
        });
    page.awaitIdle()
        .read("[...document.querySelectorAll('" + LEVELS + "')].map((e) => e.textContent.trim())")
        .is(numbers);
  }

  @InEveryEngine
  void eachTabKeepsItsOwnStateAcrossAReload() {
    open("scientific/");
    type("6*(");
    String first = page.driver().getWindowHandle();
    page.driver().switchTo().newWindow(WindowType.TAB).get(proxy.uri() + "scientific/");
    try {
      awaitIslands();
      type("2)=");
      result().is("12");
    } finally {
      page.driver().close();
      page.driver().switchTo().window(first);
    }
    reload();
    type("3+4");
    page.texts("[data-history], [data-sign=running]").are("6 × (3 + 4", "So far 42");
  }

  @Test
  void aSavedStateThatCannotBeReadIsKeptUntilItIsDiscarded() {
    String record = "{\"format\":1,\"state\":\"1~rpn~1~0\",\"pending\":[]}";
    String stored = "localStorage['sconce:/api/rpn']";
    open("rpn/");
    page.run("localStorage['sconce:/api/rpn'] = arguments[0]", record);
    reload();
    problem().contains("is kept");
    type("7");
    result().is("7");
    page.readText(stored).is(record);
    page.click("[commandfor=discard][command=show-modal]");
    page.submit("#discard [value=yes]");
    page.readText(stored).contains("~7~");
  }

  @InEveryEngine
  void bothAreAccessibleAndFitAPhoneWhenFullOfLongNumbers() {
    String name = "a_very_long_name";
    for (Map.Entry<String, String> keys :
        Map.of(
                "rpn/",
                    "k-1e99 3 / dup "
                        + name
                        + " store"
                        + ENTER
                        + Keys.ESCAPE
                        + ENTER.repeat(6)
                        + "0/",
                "scientific/",
                    "k" + name + "=-1e-99/3" + ENTER + Keys.ESCAPE + "*(((√pi+√pi+√pi+√pi+√@=")
            .entrySet()) {
      open(keys.getKey());
      type(keys.getValue());
      problem().isNot("");

      PagesIT.assertAccessibleAndNarrow(page);
    }
  }

  private void open(String route) {
    page = browser.open(proxy.uri().resolve(route), JavaScript.ON);
    awaitIslands();
  }

  private void openWithSlowScript(String route) {
    proxy.delay(path -> path.matches(".*/calculator[^/]*\\.js"));
    page = browser.blank(JavaScript.ON);
    page.driver().get(proxy.uri().resolve(route).toString());
  }

  private void startScript() {
    page.count("[data-result]:not([data-sconce-started])").is(1L);
    proxy.delay(path -> false);
    awaitIslands();
  }

  private void reload() {
    page.reload();
    awaitIslands();
  }

  private void awaitIslands() {
    page.awaitIdle().awaitScripts().await("[value=add][aria-keyshortcuts]");
  }

  private void press(String keys) {
    for (String key : keys.split(" ", -1)) {
      page.submit("button[name=key][value='" + key + "']");
    }
  }

  private void type(String keys) {
    page.type(keys).awaitIdle();
  }

  private void chord(String key) {
    page.hold(Keys.CONTROL, key).awaitIdle();
  }

  private Reading.Text played() {
    return page.readText("played.join()");
  }

  private Reading.Text result() {
    return page.text("output");
  }

  private Reading.Text problem() {
    return page.text("[role=alert]");
  }
}
