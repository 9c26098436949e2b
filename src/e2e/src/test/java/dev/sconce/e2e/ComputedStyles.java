package dev.sconce.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/**
 * Asks Chromium whether two sheets style one page alike: every element with its {@code ::before}
 * and {@code ::after}, for every property that either sheet sets, at each width.
 *
 * <pre>
 * assertThat(new ComputedStyles(browser, "&lt;p class=a&gt;").differences(before, after)).isEmpty();
 * </pre>
 */
record ComputedStyles(Browser browser, String html, List<Integer> widths) {
  ComputedStyles(Browser browser, String html) {
    this(browser, html, List.of(360, 800, 1500));
  }

  /** The first few, each like {@code at 360px, <p class="a">::after top: 1px became 2px}. */
  List<String> differences(String expectedCss, String actualCss) {
    Driver driver = browser.blank(JavaScript.ON).driver();

    String call = script().replace("export ", "") + "return differences(...arguments);";
    List<?> found =
        (List<?>) driver.executeScript(call, html, List.of(expectedCss, actualCss), widths);
    return found.stream().map(String::valueOf).toList();
  }

  private static String script() {
    try (InputStream script = ComputedStyles.class.getResourceAsStream("computed-styles.js")) {
      return new String(script.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
