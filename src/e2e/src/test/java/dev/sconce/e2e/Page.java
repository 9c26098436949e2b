package dev.sconce.e2e;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.support.ui.WebDriverWait;

/** An open page. Elements are found by CSS selector. */
record Page(Driver driver, JavaScript javaScript) {
  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  String text(String selector) {
    return find(selector).getText();
  }

  List<String> texts(String selector) {
    return driver.findElements(By.cssSelector(selector)).stream().map(WebElement::getText).toList();
  }

  /** Clicks a button of an app, and waits for the next page or the patch. */
  void submit(String selector) {
    WebElement document = find("html");
    if (javaScript == JavaScript.ON) {
      awaitIdle();
      awaitStillness();
      find(selector).click();
      awaitIdle();
    } else {
      awaitStillness();
      find(selector).click();
      await(
          "the next page",
          () ->
              !find("html").equals(document)
                  && "complete".equals(driver.executeScript("return document.readyState")));
    }
  }

  /** Waits until the app's script runs and has no events left to send. */
  void awaitIdle() {
    await(
        "an idle app",
        () -> "idle".equals(find("[data-sconce-api]").getDomAttribute("data-sconce-status")));
  }

  void await(String what, BooleanSupplier condition) {
    new WebDriverWait(driver, Duration.ofSeconds(30), Duration.ofMillis(20))
        .withMessage(what)
        .ignoring(WebDriverException.class)
        .until(unused -> condition.getAsBoolean());
  }

  Page resize(int width, int height) {
    driver.resize(width, height);
    return this;
  }

  /** Prefers {@code light} or {@code dark}. */
  Page colorScheme(String scheme) {
    driver.prefer("prefers-color-scheme", scheme);
    return this;
  }

  /**
   * Warnings and errors since the last call. Chromium adds failed requests and blocked content, and
   * WebKit leaves out those from before the page had loaded.
   */
  List<String> console() {
    return driver.console();
  }

  /** Saves a PNG of the viewport. */
  void screenshot(Path file) throws IOException {
    Files.write(file, driver.getScreenshotAs(OutputType.BYTES));
  }

  /**
   * Waits until every animation and transition has ended, apart from those that take a minute or
   * more.
   */
  void awaitStillness() {
    await(
        "stillness",
        () ->
            (Boolean)
                driver.executeScript(
                    """
                    // WebKit starts transitions only when it next works out the layout.
                    document.body.offsetWidth;
                    return document.getAnimations().every(({ playState, effect }) =>
                      playState !== "running" || effect.getComputedTiming().endTime >= 60_000);
                    """));
  }

  /** What axe-core finds, with its experimental rule for WCAG 2.5.3. It needs JavaScript on. */
  List<String> accessibilityViolations() {
    // Half way through a transition, colours have a contrast that they never keep.
    awaitStillness();
    if (driver.executeScript("return window.axe?.version") == null) {
      driver.executeScript(axe());
    }
    Object violations =
        driver.executeScript(
            """
            const rules = { "label-content-name-mismatch": { enabled: true } };
            // On a busy machine, WebKit can be in a transition that it did not list a moment ago.
            const still = new CSSStyleSheet();
            still.replaceSync("*, ::before, ::after { transition: none !important }");
            document.adoptedStyleSheets = [still];
            return axe.run({ rules, resultTypes: ["violations"] }).then(({ violations }) => {
              document.adoptedStyleSheets = [];
              return violations.map(({ help, nodes }) => `${help}: ${nodes.map(({ html }) => html)}`);
            });
            """);
    return ((List<?>) violations).stream().map(String::valueOf).toList();
  }

  private static String axe() {
    try (InputStream script = Page.class.getResourceAsStream("/axe.min.js")) {
      return new String(script.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
