package dev.sconce.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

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
    assertThat(problem()).isEqualTo("Cannot divide by zero.");
    page.find("[name=line]").sendKeys("+ 6 *");
    press("run");
    page.driver().navigate().refresh();
    assertThat(result()).isEqualTo("42");
    page.find("[name=name]").sendKeys("a");
    press("store");
    page.submit("[name=recall]");
    press("sqrt");
    page.driver().navigate().back();
    assertThat(result()).isEqualTo("42");
  }

  @InEveryEngine
  void withJavaScriptOffTheTapeAndTheConfirmationWork() {
    page = browser.open(showcase.uri("/scientific/"), JavaScript.OFF);
    press("2 add 9 sqrt equals ac");
    page.submit("[name=tape]");
    assertThat(result()).isEqualTo("5");
    assumeTrue(
        (Boolean) run("return 'commandForElement' in HTMLButtonElement.prototype"),
        "With JavaScript off, a modal opens only in a browser that has commandfor.");
    page.find("[commandfor=reset]").click();
    press("reset");
    assertThat(page.texts("output, [name=tape]")).containsExactly("0");
  }

  @InEveryEngine
  void aKeyboardAndAPointerTakeTurnsAndTheStackMoves() {
    open("rpn/");
    run("window.played = []; onanimationstart = (e) => played.push(e.animationName.split('-')[0])");
    press("point 1 degrees");
    type(ENTER + ".2+");
    assertThat(result()).isEqualTo("0.3");
    page.await("the stack to fall", () -> played().contains("fall"));
    type("k3 4 + 2 *" + ENTER + Keys.ESCAPE + "s");
    page.await(
        "the levels to fade in", () -> page.texts(LEVELS).equals(List.of("", "", "14", "0.3")));
    type("0/");
    page.await("the display to shake", () -> played().contains("shake"));

    page.find("[name=name]").sendKeys("zero" + ENTER);
    page.awaitIdle();
    assertThat(page.find("[name=recall]").getAccessibleName()).isEqualTo("Recall zero 0");
    type(Keys.ESCAPE + "?");
    page.await("the help to fade in", () -> page.find("dialog[open] dt").isDisplayed());
    assertThat(page.texts("dialog[open] dt"))
        .contains("Swap", "Square root", "Command line")
        .doesNotContain("7");
    assertThat(page.console()).isEmpty();
  }

  @InEveryEngine
  void typedKeysGiveWhatTheSameTextGivesInTheField() {
    open("scientific/");
    Map.of("1E-3", "0.001", "3*-3", "-9", "1,234.5", "1234.5", "(1 + 2)3", "9", "-2^2", "-4")
        .forEach(
            (text, result) -> {
              type(Keys.ESCAPE + text + "=");
              assertThat(result()).as(text).isEqualTo(result);
            });
    open("rpn/");
    type("1e-3 -4*");
    assertThat(result()).isEqualTo("-0.004");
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
        page.find("h1").click();
        // The caret is pressed by its key code. The second has the space with which people are used
        // to ending a dead key.
        Map.of("3", "8", "space 4", "16", "minus 1", "0.5")
            .forEach(
                (exponent, result) -> {
                  screen.press("2 " + caret + " " + exponent + " Return");
                  page.await(
                      result + " on the layout " + layout,
                      () -> page.text("[data-history]").endsWith("=") && result().equals(result));
                });
      }
    }
  }

  @InEveryEngine
  void enterCalculatesAfterAClickOnTheThemeSwitchAndEqualsRunsAWaitingLine() {
    open("scientific/");
    page.find("label:has([name=sconce-theme][value=dark])").click();
    type("6*7" + ENTER);
    assertThat(result()).isEqualTo("42");
    page.find("[name=line]").sendKeys("1920x1080");
    press("equals");
    assertThat(page.texts("output > span > span")).containsExactly("2", "073", "600");
    assertThat(result()).isEqualTo("2073600");
    press("ac 8 chs cbrt");
    assertThat(result()).isEqualTo("-2");
  }

  @Test
  void aRecordThatTheFirstReleaseSavedOpensWhole() throws IOException {
    open("scientific/");
    run(
        "sessionStorage['sconce:/api/scientific'] = arguments[0]",
        Files.readString(Path.of("src/test/resources/scientific-saved-1.json")));
    reload();
    type("4=");
    assertThat(page.texts("output, [data-history], [role=alert]"))
        .containsExactly("6 × (3 + 4) =", "42", "");
    assertThat(page.texts("[name=tape]")).hasSize(2);
    assertThat(page.console()).isEmpty();
  }

  @InEveryEngine
  void theClipboardsKeysCopyAllDigitsAndPasteALine() {
    open("scientific/");
    type("2^64=");
    chord("c");
    page.await("the copy", () -> page.text("[role=status]").equals("Copied."));
    type("1+");
    chord("v");
    page.await("the paste", () -> !result().equals("1"));
    type("=");
    assertThat(page.find("[name=tape]").getDomAttribute("value")).isEqualTo("18446744073709551617");
  }

  @InEveryEngine
  void clearingEverythingAsksFirst() {
    open("scientific/");
    type("6*7=");
    page.find("[commandfor=reset]").click();
    type(ENTER);
    page.await("the modal to close", () -> page.texts("dialog[open]").isEmpty());
    assertThat(result()).isEqualTo("42");
    page.find("[commandfor=reset]").click();
    press("reset");
    assertThat(page.texts("output, [name=tape], dialog[open]")).containsExactly("0");
  }

  @InEveryEngine
  void typingShowsAtOnceAndThePageSaysThatTheServerIsAway() {
    proxy.withholdWebAssembly();
    open("rpn/");
    type("1");
    proxy.inflict(Fault.HOLD);
    new Actions(page.driver()).sendKeys("2.5" + ENTER + "2*").perform();
    assertThat(result()).isEqualTo("12.5");
    page.await("the waiting keys", () -> page.text("[data-waiting]").equals("Enter 2 *"));
    proxy.inflict(Fault.BAD_GATEWAY);
    page.await("word of the server", () -> problem().contains("server"));
    proxy.inflict(Fault.NONE);
    page.awaitIdle();
    assertThat(page.texts("output, [data-waiting]")).containsExactly("25", "");
  }

  @Test
  void twoHundredQuickKeysOverASlowFailingConnectionAreAppliedOnceEachInOrder() {
    proxy.withholdWebAssembly();
    open("rpn/");
    proxy.inflict(Fault.SLOW, Fault.CUT, Fault.SLOW, Fault.BAD_GATEWAY, Fault.NONE, Fault.STRANGER);
    List<String> numbers = IntStream.range(0, 40).mapToObj(i -> "" + (1023 + 211 * i)).toList();
    Actions typing = new Actions(page.driver());
    numbers.forEach(number -> typing.sendKeys(number + ENTER).pause(20));
    typing.perform();
    page.awaitIdle();
    assertThat(
            run(
                "return [...document.querySelectorAll(arguments[0])].map((e) => e.textContent.trim())",
                LEVELS))
        .isEqualTo(numbers);
    assertThat(proxy.posts()).as("a failure was met").isGreaterThan(2);
  }

  @InEveryEngine
  void eachTabKeepsItsOwnStateAcrossAReload() {
    open("scientific/");
    type("6*(");
    String first = page.driver().getWindowHandle();
    page.driver().switchTo().newWindow(WindowType.TAB).get(proxy.uri() + "scientific/");
    try {
      awaitIslands();
      type("2=");
      assertThat(result()).isEqualTo("12");
    } finally {
      page.driver().close();
      page.driver().switchTo().window(first);
    }
    reload();
    type("3+4");
    assertThat(page.texts("[data-history], [data-sign=running]"))
        .containsExactly("6 × (3 + 4", "So far 42");
  }

  @Test
  void aSavedStateThatCannotBeReadIsKeptUntilItIsDiscarded() {
    String record = "{\"format\":1,\"state\":\"1~rpn~1~0\",\"pending\":[]}";
    String stored = "return localStorage['sconce:/api/rpn']";
    open("rpn/");
    run("localStorage['sconce:/api/rpn'] = arguments[0]", record);
    reload();
    assertThat(problem()).contains("is kept");
    type("7");
    assertThat(List.of(result(), run(stored))).containsExactly("7", record);
    page.find("[commandfor=discard][command=show-modal]").click();
    page.submit("#discard [value=yes]");
    page.await("the new record", () -> run(stored).toString().contains("~7~"));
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
                    "k" + name + "=-1e-99/3" + ENTER + Keys.ESCAPE + "*(((pr+pr+pr+pr+@r")
            .entrySet()) {
      open(keys.getKey());
      type(keys.getValue());
      assertThat(problem()).isNotEmpty();

      PagesIT.assertAccessibleAndNarrow(page);
    }
  }

  private void open(String route) {
    page = browser.open(proxy.uri().resolve(route), JavaScript.ON);
    awaitIslands();
  }

  private void reload() {
    page.driver().navigate().refresh();
    awaitIslands();
  }

  private void awaitIslands() {
    page.awaitIdle();
    new Visitor(page).awaitScripts();
    page.await("the hotkeys", () -> !page.texts("[value=add][aria-keyshortcuts]").isEmpty());
  }

  private void press(String keys) {
    for (String key : keys.split(" ", -1)) {
      page.submit("button[name=key][value='" + key + "']");
    }
  }

  private void type(String keys) {
    new Actions(page.driver()).sendKeys(keys).perform();
    page.awaitIdle();
  }

  private void chord(String key) {
    new Actions(page.driver()).keyDown(Keys.CONTROL).sendKeys(key).keyUp(Keys.CONTROL).perform();
    page.awaitIdle();
  }

  private Object run(String script, Object... arguments) {
    return page.driver().executeScript(script, arguments);
  }

  private List<?> played() {
    return (List<?>) run("return played");
  }

  private String result() {
    return page.text("output");
  }

  private String problem() {
    return page.text("[role=alert]");
  }
}
