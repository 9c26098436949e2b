package dev.sconce.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Chromium reads the newer syntax, so it can tell whether the lowered form means the same. */
@ExtendWith(Chromium.class)
class LoweringIT {
  private static final String OLD = "chrome 60, safari 11";
  private static final String PAGE = "<p class=a></p><p class=b></p><p class=c></p><p class=d></p>";

  @TempDir Path folder;

  @Test
  void eachPropertyKeepsItsOwnDelayAndDuration(Browser browser) throws IOException {
    String script =
        """
        document.body.innerHTML = `<style>${arguments[0]}</style>${arguments[1]}`;
        return [...document.querySelectorAll("p")].flatMap((element) => {
          const list = (name) => getComputedStyle(element)[name].split(", ");
          const item = (name, at) => list(name)[at % list(name).length];
          return ["backdrop-filter", "opacity", "top"].map((property) => {
            const at = list("transitionProperty").lastIndexOf(property);
            return at < 0 ? "" : `${item("transitionDelay", at)} ${item("transitionDuration", at)}`;
          });
        });
        """;
    String inOneRule =
        """
        .a { transition: backdrop-filter 1s, opacity 1s; transition-delay: 0s, 2s }
        .b { transition-delay: 1s, 2s !important; transition: top 3s, backdrop-filter 4s, opacity 5s }
        .c { transition: backdrop-filter, top, opacity; transition-duration: 1s, 2s, 3s, 4s }
        """;
    String inTwoRules =
        ".d { transition: backdrop-filter 1s, opacity 1s } p.d { transition-delay: 0s, 2s }";
    var driver = browser.blank(JavaScript.ON).driver();

    assertThat(lower(inOneRule, "safari 17")).contains("-webkit-backdrop-filter 4s");
    for (String css : List.of(inOneRule, inTwoRules)) {
      assertThat(driver.executeScript(script, lower(css, "safari 17"), PAGE))
          .isEqualTo(driver.executeScript(script, css, PAGE));
    }
  }

  /**
   * With the standard name spoilt and the prefixed one made standard, Chromium acts as Safari 17.
   */
  @Test
  void aFallbackUnderSupportsNotStillAppliesWhereOnlyThePrefixWorks(Browser browser)
      throws IOException {
    String css = "@supports not (backdrop-filter: none) { .a { top: 1px } }";
    UnaryOperator<String> inSafari =
        sheet -> sheet.replace("(backdrop-filter", "(unknown").replace("(-webkit-", "(");

    assertThat(
            new ComputedStyles(browser, PAGE)
                .differences(".a { top: 1px }", inSafari.apply(lower(css, "safari 17"))))
        .isEmpty();
  }

  @Test
  void mediaQueriesMatchAtTheSameWidths(Browser browser) throws IOException {
    List<String> queries =
        List.of(
            "(width < 400px)",
            "(width <= 400px)",
            "(width > 400px)",
            "(400px <= width)",
            "(width = 400px)",
            "(25em < width < 50em)",
            "(800px >= width > 25rem)",
            "(width > 0)",
            "(aspect-ratio > 1/2)",
            "(aspect-ratio <= 1)",
            "(width > calc(399px + 1px))",
            "not (width < 400px)",
            "(color > 1)",
            "not screen and (width > 400px)",
            "print and (width > 0)",
            "(resolution >= 1x)",
            "(width < 400px) or (width > 800px)",
            "screen and ((width < 400px) or (800px < width))");
    StringBuilder css = new StringBuilder();
    for (int i = 0; i < queries.size(); i++) {
      css.append("@media %s { .a { --m%s: 1 } }\n".formatted(queries.get(i), i));
    }

    String lowered = lower(css.toString(), OLD);

    assertThat(lowered).doesNotContain("<", ">", " or ");
    assertThat(nearBreakpoints(browser).differences(css.toString(), lowered)).isEmpty();
  }

  @Test
  void customMediaQueriesMatchAsTheirDefinitionsDo(Browser browser) throws IOException {
    String definitions =
        "@custom-media --ends (width < 400px), (width > 800px); @custom-media --big screen and (width >= 800px);";
    String rules =
        """
        @media (--ends) and (--big) { .a { top: 1px } }
        @media not (--ends) { .b { top: 1px } }
        @media (width > 400px) and (not (--big)) { .c { top: 1px } }
        @media not screen and (--ends) { .d { top: 1px } }
        """;
    String written =
        rules
            .replace("(--ends)", "((width < 400px) or (width > 800px))")
            .replace("(--big)", "(width >= 800px)");

    assertThat(nearBreakpoints(browser).differences(written, lower(definitions + rules, OLD)))
        .isEmpty();
  }

  @Test
  void insetsAndColoursComputeAsWritten(Browser browser) throws IOException {
    String css =
        """
        p { position: absolute; --width: 1px }
        .a { inset: 1px 2% calc(1px + 1em); color: #1238; background: rgb(1 2% 3 / 40%) }
        .b { inset: 1px auto !important; left: 5px; color: hsl(0.3turn 60% 40%); fill: hwb(20 10% 30%) }
        .c { inset: 1px wrong; background: linear-gradient(oklch(60% 0.3 20), lab(50 0 0)) }
        .d { --brand: oklch(60% 0.1 250); color: var(--brand); border: var(--width) solid lch(50% 9 9);
             border-top-color: red; --next: lab(1 2 3); --next: blue; inset: inherit }
        """;

    String lowered = lower(css, OLD);

    assertThat(lowered).contains("@supports").doesNotContain("#1238", "hwb", "inset:1px 2%");
    assertThat(new ComputedStyles(browser, PAGE).differences(css, lowered)).isEmpty();
  }

  /** With the newer functions spoilt, Chromium takes the fallbacks, as an older browser would. */
  @Test
  void eachFallbackPaintsThePixelThatItsColourDoes(Browser browser) throws IOException {
    List<String> colors = new RandomColors(20260103).list(600);
    StringBuilder css = new StringBuilder();
    for (int i = 0; i < colors.size(); i++) {
      String rule = i % 2 == 0 ? "#c%s { color: %s }\n" : "#c%s { --c: %s; color: var(--c) }\n";
      css.append(rule.formatted(i, colors.get(i)));
    }
    String spoilt =
        lower(css.toString(), OLD).replaceAll("(lab|lch|hwb|hsl|color|mix)\\(", "unknown(");
    String script =
        """
        const [css, colors] = arguments;
        document.body.innerHTML = `<style>${css}</style>` + colors.map((_, i) => `<p id=c${i}>`).join("");
        const canvas = new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true });
        const pixel = (color) => ["white", color].map((fill) => {
          canvas.fillStyle = fill;
          canvas.fillRect(0, 0, 1, 1);
          return [...canvas.getImageData(0, 0, 1, 1).data];
        })[1];
        return colors.flatMap((color, i) => {
          const [wanted, got] = [color, getComputedStyle(document.getElementById(`c${i}`)).color].map(pixel);
          const same = CSS.supports("color", color) && wanted.every((each, at) => Math.abs(each - got[at]) <= 2);
          return same ? [] : [`${color}: ${wanted} became ${got}`];
        });
        """;

    Object differences =
        browser.blank(JavaScript.ON).driver().executeScript(script, spoilt, colors);

    assertThat((List<?>) differences).isEmpty();
  }

  private static ComputedStyles nearBreakpoints(Browser browser) {
    return new ComputedStyles(browser, PAGE, List.of(399, 400, 401, 799, 800, 801));
  }

  private String lower(String css, String targets) throws IOException {
    Files.writeString(Files.createDirectories(folder.resolve("in")).resolve("all.css"), css);
    try (Running build =
        new Running(
            Running.sconce(
                folder,
                "styles",
                "in",
                "--out",
                "out",
                "--global",
                "in/all.css",
                "--targets",
                targets,
                "--source-maps",
                "none"))) {
      build.awaitExit(0);
    }
    return Files.readString(folder.resolve("out/bundle.css"));
  }
}
