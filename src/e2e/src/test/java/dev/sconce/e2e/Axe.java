package dev.sconce.e2e;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Runs axe-core in a page, with its experimental rule for WCAG 2.5.3. */
final class Axe {
  private static final String RUN =
      """
      const rules = { "label-content-name-mismatch": { enabled: true } };
      // On a busy machine, WebKit has reported a contrast that the page does not keep. The suspected
      // cause, which is not proven, is a transition that it had not yet listed.
      const still = new CSSStyleSheet();
      still.replaceSync("*, ::before, ::after { transition: none !important }");
      document.adoptedStyleSheets = [still];
      return axe.run({ rules, resultTypes: ["violations"] }).then(({ violations }) => {
        document.adoptedStyleSheets = [];
        return violations.map(({ help, nodes }) => `${help}: ${nodes.map(({ html }) => html)}`);
      });
      """;

  private Axe() {}

  static List<String> violations(Driver driver) {
    if (driver.executeScript("return window.axe?.version") == null) {
      driver.executeScript(library());
    }
    return ((List<?>) driver.executeScript(RUN)).stream().map(String::valueOf).toList();
  }

  private static String library() {
    try (InputStream script = Axe.class.getResourceAsStream("/axe.min.js")) {
      return new String(script.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
