package dev.sconce.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.support.Colors;

/** Chromium must compute the same styles from a sheet and from its minified form. */
@ExtendWith(Chromium.class)
class MinifierIT {
  private static final Path TRICKY = Path.of("src/test/resources/minifier");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"bootstrap, 5.3.8/scss", "bulma, 1.0.4"})
  void aFrameworkCompiledFromItsScssKeepsItsStyles(String name, String path, Browser browser)
      throws Exception {
    unpackAround("%s/%s/%1$s.scss".formatted(name, path), folder.resolve("library"));
    String css =
        compile("main.scss", "@use '" + name + "';", "--load-path", "library", "--no-minify");
    String minified = minified(css);
    ComputedStyles styles = new ComputedStyles(browser, SelectorPage.of(css), List.of(360, 1500));

    assertThat(css).hasSizeGreaterThan(250_000);
    assertThat(styles.differences(withStatesOn(css), withStatesOn(minified))).isEmpty();
    assertThat(shareOfRulesThatMatch(browser, styles.html(), withStatesOn(css)))
        .isGreaterThan(0.95);
  }

  @Test
  void trickyCasesKeepTheirStylesUnlessTheMinifierIsCareless(Browser browser) throws IOException {
    String css = Files.readString(TRICKY.resolve("tricky.css"));
    String minified = minified(css);
    ComputedStyles styles =
        new ComputedStyles(browser, Files.readString(TRICKY.resolve("tricky.html")));

    assertThat(styles.differences(css, minified)).isEmpty();
    Map.of(
            "z-index:1.0", "z-index:1",
            "--zero:0px", "--zero:0",
            "1px + 2px", "1px+2px",
            "@layer late{}", "",
            "inherit inherit", "inherit",
            "{order:1}.list::-moz-thing", ",.list::-moz-thing",
            "};", "}")
        .forEach(
            (careful, careless) ->
                assertThat(styles.differences(css, minified.replace(careful, careless)))
                    .as("%s as %s", careful, careless)
                    .isNotEmpty());
  }

  /** Most of these are invalid, and must stay so: a minifier must not bring a rule to life. */
  @ParameterizedTest
  @ValueSource(longs = {20260101, 20260102})
  void seededRandomRulesKeepTheirStyles(long seed, Browser browser) throws IOException {
    RandomRules rules = new RandomRules(seed, 400);

    assertThat(
            new ComputedStyles(browser, rules.html(), List.of(800))
                .differences(rules.css(), minified(rules.css())))
        .isEmpty();
  }

  @Test
  void everyColourWithANameKeepsItsChannels(Browser browser) throws IOException {
    StringBuilder css = new StringBuilder();
    for (Colors color : Colors.values()) {
      css.append(
          ".%s { color: %1$s; background-color: %s }\n"
              .formatted(color.name().toLowerCase(Locale.ROOT), color.getColorValue().asHex()));
    }
    String page = SelectorPage.of(css.toString());

    assertThat(new ComputedStyles(browser, page).differences(css.toString(), minified(css)))
        .isEmpty();
  }

  private static double shareOfRulesThatMatch(Browser browser, String html, String css) {
    String script =
        """
        const [html, css] = arguments;
        const page = new DOMParser().parseFromString(html, "text/html");
        const sheet = new CSSStyleSheet();
        sheet.replaceSync(css);
        const selectors = (rule) => rule.selectorText ?? [...(rule.cssRules ?? [])].flatMap(selectors);
        const all = selectors(sheet).map((list) => list.replace(/::(before|after)/g, ":defined"));
        return all.filter((list) => page.querySelector(list)).length / all.length;
        """;
    Page page = browser.blank(JavaScript.ON);
    return ((Number) page.driver().executeScript(script, html, css)).doubleValue();
  }

  /** Makes the rules for hover and the like apply to every element that they otherwise match. */
  private static String withStatesOn(String css) {
    return css.replaceAll(":(hover|active|focus(-\\w+)?|checked|(in)?valid)\\b", ":defined");
  }

  private String minified(CharSequence css) throws IOException {
    String minified = compile("main.css", css);
    assertThat(minified).hasSizeLessThan(css.length());
    return minified;
  }

  private String compile(String file, CharSequence text, String... more) throws IOException {
    Files.writeString(folder.resolve(file), text);
    Files.createDirectories(folder.resolve("in"));
    ProcessBuilder command =
        Running.sconce(
            folder, "styles", "in", "--out", "out", "--global", file, "--sass-timeout", "120");
    command.command().addAll(List.of(more));
    try (Running build = new Running(command)) {
      assertThat(build.awaitExit(0)).doesNotContain("SLF4J");
    }
    return Files.readString(folder.resolve("out/bundle.css"));
  }

  /** Copies the SCSS in the folder of a WebJar that holds {@code entry}. */
  private static void unpackAround(String entry, Path target) throws Exception {
    URI uri = MinifierIT.class.getResource("/META-INF/resources/webjars/" + entry).toURI();
    try (FileSystem jar = FileSystems.newFileSystem(uri, Map.of())) {
      Path root = jar.provider().getPath(uri).getParent();
      try (Stream<Path> files = Files.walk(root)) {
        for (Path file : files.filter(each -> each.toString().endsWith(".scss")).toList()) {
          Path copy = target.resolve(root.relativize(file).toString());
          Files.createDirectories(copy.getParent());
          Files.copy(file, copy);
        }
      }
    }
  }
}
