package dev.sconce.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.openqa.selenium.By;
import org.openqa.selenium.ElementNotInteractableException;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/**
 * An open page, whose elements are found by CSS selector. An action waits until its element is
 * ready. The page's state is given as {@link Reading}s, whose assertions wait too.
 */
final class Page {
  /** Defines {@code moving}: the running animations and transitions that last under a minute. */
  private static final String MOVING =
      """
      // A transition starts only when the browser next works out the styles, which this forces.
      document.documentElement.offsetWidth;
      const moving = document.getAnimations().filter(({ playState, effect }) =>
        playState === "running" && effect.getComputedTiming().endTime < 60_000);
      """;

  private static final String PLACE =
      MOVING
          + """
          const [element] = arguments;
          if (element.matches(":disabled")) return "disabled";
          if (moving.some(({ effect }) => effect.target?.contains(element))) return "animated";
          const { x, y, width, height } = element.getBoundingClientRect();
          return "at " + [x, y, width, height].map(Math.round);
          """;

  private final Driver driver;
  private final JavaScript javaScript;
  private final List<String> console = new ArrayList<>();

  Page(Driver driver, JavaScript javaScript) {
    this.driver = driver;
    this.javaScript = javaScript;
  }

  Driver driver() {
    return driver;
  }

  // The window

  Page go(String address) {
    driver.get(address);
    return awaitScripts();
  }

  Page reload() {
    driver.navigate().refresh();
    return awaitScripts();
  }

  Page back() {
    driver.navigate().back();
    return awaitScripts();
  }

  Page resize(int width, int height) {
    driver.resize(width, height);
    read("innerHeight").is((long) height);
    return this;
  }

  /** Prefers {@code light} or {@code dark}. */
  Page colorScheme(String scheme) {
    return prefer("prefers-color-scheme", scheme);
  }

  /** Emulates a media feature, in place of any other. */
  Page prefer(String feature, String value) {
    driver.prefer(feature, value);
    return this;
  }

  /**
   * While this is on, a timer that the page sets for two seconds or more never fires. So a slow
   * machine cannot make a toast go, or make a script give up on its server.
   */
  Page dropLongTimers(boolean on) {
    run(
        """
        const real = (window.realSetTimeout ??= window.setTimeout.bind(window));
        window.setTimeout = arguments[0] ? (work, ms) => (ms >= 2000 ? 0 : real(work, ms)) : real;
        """,
        on);
    return this;
  }

  /** Ends the test here if no modal can open: with JavaScript off, that needs commandfor. */
  Page assumeModals() {
    assumeTrue(
        javaScript == JavaScript.ON
            || (Boolean) run("return 'command' in HTMLButtonElement.prototype"),
        "This browser has no commandfor.");
    return this;
  }

  // Actions

  /** Runs a function's body once. With JavaScript on, the function is async. */
  Object run(String script, Object... arguments) {
    return driver.executeScript(
        javaScript == JavaScript.ON ? "return (async () => {" + script + "})()" : script,
        arguments);
  }

  Page click(String selector) {
    return whenReady(selector, WebElement::click);
  }

  /** Clicks a link or a button, and waits for the page that it loads. */
  Page follow(String selector) {
    WebElement before = find("html");
    click(selector);
    Wait.until("the page after " + selector, () -> assertThat(find("html")).isNotEqualTo(before));
    read("document.readyState").is("complete");
    return awaitScripts();
  }

  /** Clicks a control of an app, and waits for the next page or the patch. */
  Page submit(String selector) {
    if (javaScript == JavaScript.OFF) {
      return follow(selector);
    }
    awaitIdle()
        .run(
            """
            window.clickUnheard = true;
            addEventListener("sconce:pending", () => delete window.clickUnheard, { once: true });
            """);
    click(selector).read("'clickUnheard' in window").is(false);
    return awaitIdle();
  }

  Page clickCorner() {
    new Actions(driver).moveToLocation(3, 3).click().perform();
    return this;
  }

  Page hover(String selector) {
    return whenReady(
        selector,
        element -> {
          run("arguments[0].scrollIntoView({block: 'nearest', behavior: 'instant'})", element);
          new Actions(driver).moveToElement(element).perform();
        });
  }

  /** Waits until the element can take the focus, and gives it. */
  Page focus(String selector) {
    String script = "arguments[0].focus(); return document.activeElement === arguments[0]";
    new Reading<>(selector + " to take the focus", () -> run(script, find(selector))).is(true);
    return this;
  }

  /** Sends keys to whatever has the focus. */
  Page type(CharSequence... keys) {
    new Actions(driver).sendKeys(keys).perform();
    return this;
  }

  Page typeInto(String selector, CharSequence... keys) {
    return whenReady(selector, element -> element.sendKeys(keys));
  }

  Page clear(String selector) {
    return whenReady(selector, WebElement::clear);
  }

  Page hold(CharSequence held, CharSequence key) {
    new Actions(driver).keyDown(held).sendKeys(key).keyUp(held).perform();
    return this;
  }

  /** Acts once, when the element is there, enabled, uncovered and in the same place twice. */
  private Page whenReady(String selector, Consumer<WebElement> action) {
    AtomicReference<String> lastPlace = new AtomicReference<>();
    Wait.until(
        selector + " to be ready",
        () -> {
          WebElement element = find(selector);
          String place = (String) driver.executeScript(PLACE, element);
          assertThat(place).isEqualTo(lastPlace.getAndSet(place)).startsWith("at ");
          try {
            action.accept(element);
          } catch (ElementNotInteractableException | StaleElementReferenceException refused) {
            throw refused;
          } catch (WebDriverException e) {
            // The page may have got the action, so the wait must not repeat it.
            throw new IllegalStateException("The driver failed at " + selector + ".", e);
          }
        });
    return this;
  }

  // Assertions that an action can follow

  Page await(String selector) {
    count(selector).isNot(0L);
    return this;
  }

  Page awaitNo(String selector) {
    count(selector).is(0L);
    return this;
  }

  Page awaitText(String selector, String part) {
    text(selector).contains(part);
    return this;
  }

  /** Waits until the islands that load at once have started. */
  Page awaitScripts() {
    return javaScript == JavaScript.ON
        ? awaitNo("[data-sconce-island*='\"load\"']:not([data-sconce-started])")
        : this;
  }

  /** Waits until the app's script runs and has no events left to send. */
  Page awaitIdle() {
    read("document.querySelector('[data-sconce-api]').dataset.sconceStatus").is("idle");
    return this;
  }

  /** Waits for the end of every animation and transition that lasts under a minute. */
  Page awaitStillness() {
    new Reading<>("the animations", () -> run(MOVING + "return moving.length")).is(0L);
    return this;
  }

  // The page's state

  /** The value of a JavaScript expression, which must change nothing. */
  Reading<Object> read(String expression) {
    return new Reading<>(expression, () -> run("return " + expression));
  }

  Reading.Text readText(String expression) {
    return new Reading.Text(expression, () -> (String) run("return " + expression));
  }

  Reading.Text text(String selector) {
    return new Reading.Text("the text of " + selector, () -> find(selector).getText());
  }

  Reading.Texts texts(String selector) {
    return new Reading.Texts(
        "the texts of " + selector,
        () ->
            driver.findElements(By.cssSelector(selector)).stream()
                .map(WebElement::getText)
                .toList());
  }

  Reading<Long> count(String selector) {
    String script = "return document.querySelectorAll(arguments[0]).length";
    return new Reading<>("the number of " + selector, () -> (Long) run(script, selector));
  }

  Reading.Text attribute(String selector, String name) {
    return new Reading.Text(name + " of " + selector, () -> find(selector).getDomAttribute(name));
  }

  Reading.Text property(String selector, String name) {
    return new Reading.Text(name + " of " + selector, () -> find(selector).getDomProperty(name));
  }

  /** A computed value, which the drivers' own getCssValue would each write in their own way. */
  Reading.Text style(String selector, String property) {
    String script = "return getComputedStyle(arguments[0]).getPropertyValue(arguments[1])";
    return new Reading.Text(
        property + " of " + selector, () -> (String) run(script, find(selector), property));
  }

  Reading<Boolean> shown(String selector) {
    return new Reading<>("whether " + selector + " shows", () -> find(selector).isDisplayed());
  }

  Reading<Rectangle> box(String selector) {
    return new Reading<>("the box of " + selector, () -> find(selector).getRect());
  }

  /** An element's name, as a screen reader says it. */
  Reading.Text name(String selector) {
    return new Reading.Text("the name of " + selector, () -> find(selector).getAccessibleName());
  }

  /** The name of what has the focus. */
  Reading.Text focused() {
    return new Reading.Text(
        "the focus", () -> driver.switchTo().activeElement().getAccessibleName().strip());
  }

  Reading.Text title() {
    return new Reading.Text("the title", driver::getTitle);
  }

  Reading.Text address() {
    return new Reading.Text("the address", driver::getCurrentUrl);
  }

  /**
   * The warnings and errors so far. Chromium adds failed requests and blocked content, and WebKit
   * leaves out those from before the page had loaded.
   */
  Reading.Texts console() {
    return new Reading.Texts(
        "the console",
        () -> {
          console.addAll(driver.console());
          return List.copyOf(console);
        });
  }

  /** What axe-core finds. It looks once, so first wait for the state that it is to check. */
  List<String> accessibilityViolations() {
    // Half way through a transition, colours have a contrast that they never keep.
    awaitStillness();
    return Axe.violations(driver);
  }

  private WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }
}
