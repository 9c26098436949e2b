package dev.sconce.e2e;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** Works a page by keyboard and pointer. */
record Visitor(Page page) {
  /** Waits until the islands that load at once have started. */
  Visitor awaitScripts() {
    if (page.javaScript() == JavaScript.ON) {
      awaitNo("[data-sconce-island*='\"load\"']:not([data-sconce-started])");
    }
    return this;
  }

  /** Runs the body of an async function. */
  Object run(String script) {
    return page.driver().executeScript("return (async () => {" + script + "})()");
  }

  Visitor click(String selector) {
    page.find(selector).click();
    return this;
  }

  /** Ends the test here if no modal can open: with JavaScript off, that needs commandfor. */
  Visitor assumeModals() {
    assumeTrue(
        page.javaScript() == JavaScript.ON
            || (Boolean)
                page.driver().executeScript("return 'command' in HTMLButtonElement.prototype"),
        "This browser has no commandfor.");
    return this;
  }

  Visitor clickCorner() {
    new Actions(page.driver()).moveToLocation(3, 3).click().perform();
    return this;
  }

  Visitor hover(String selector) {
    WebElement element = page.find(selector);
    page.driver()
        .executeScript(
            "arguments[0].scrollIntoView({block: 'nearest', behavior: 'instant'})", element);
    new Actions(page.driver()).moveToElement(element).perform();
    return this;
  }

  Visitor focus(String selector) {
    page.driver().executeScript("arguments[0].focus()", page.find(selector));
    return this;
  }

  Visitor type(CharSequence... keys) {
    new Actions(page.driver()).sendKeys(keys).perform();
    return this;
  }

  Visitor hold(CharSequence held, CharSequence key) {
    new Actions(page.driver()).keyDown(held).sendKeys(key).keyUp(held).perform();
    return this;
  }

  /** Emulates a media feature, in place of any other. */
  Visitor prefer(String feature, String value) {
    page.driver().prefer(feature, value);
    return this;
  }

  /** The name of what has the focus, as a screen reader says it. */
  String focused() {
    return page.driver().switchTo().activeElement().getAccessibleName().strip();
  }

  /** A computed value, which the drivers' own getCssValue would each write in their own way. */
  String style(String selector, String property) {
    return (String)
        page.driver()
            .executeScript(
                "return getComputedStyle(arguments[0]).getPropertyValue(arguments[1])",
                page.find(selector),
                property);
  }

  boolean has(String selector) {
    return !page.driver().findElements(By.cssSelector(selector)).isEmpty();
  }

  Visitor await(String selector) {
    page.await(selector, () -> has(selector));
    return this;
  }

  Visitor awaitNo(String selector) {
    page.await("no " + selector, () -> !has(selector));
    return this;
  }

  Visitor awaitText(String selector, String text) {
    page.await(text + " in " + selector, () -> page.text(selector).contains(text));
    return this;
  }
}
