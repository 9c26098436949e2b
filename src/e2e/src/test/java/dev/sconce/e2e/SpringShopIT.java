package dev.sconce.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.OutputType;

/**
 * The manual's recipes and the pages in {@code resources/spring}, as one application with Spring
 * Security, the Layout Dialect and htmx, on the oldest Spring Boot, one between and the newest.
 */
@UsesMaven
@ExtendWith(Chromium.class)
@ParameterizedClass(name = "Boot {0}")
@ValueSource(strings = {"3.1.0", "3.5.7", "4.2.0"})
class SpringShopIT {
  private static final Path SOURCES = Path.of("src/test/resources/spring");
  private static final String DEPENDENCIES =
      """
      <dependency><groupId>org.springframework.boot</groupId><artifactId>spring-boot-starter-security</artifactId></dependency>
      <dependency><groupId>org.springframework.boot</groupId><artifactId>spring-boot-starter-validation</artifactId></dependency>
      <dependency><groupId>com.example</groupId><artifactId>ui</artifactId><version>1</version></dependency>
      <dependency>
        <groupId>org.webjars.npm</groupId><artifactId>bootstrap</artifactId><version>5.3.8</version>
        <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
      </dependency>
      """;

  @TempDir static Path folder;
  private static String buildLog;
  private static Running application;
  private static URI home;

  @Parameter String boot;

  private static Consumer withSources(Consumer project, String name) throws IOException {
    Path sources = SOURCES.resolve(name);
    try (Stream<Path> files = Files.walk(sources)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        project.write(sources.relativize(file).toString(), Files.readString(file));
      }
    }
    return project;
  }

  @BeforeAll
  static void installTheOtherModule() throws IOException {
    withSources(new Consumer(folder.resolve("ui")), "ui")
        .pom("com.example:ui", "", MavenPluginIT.plugin())
        .builds("install", "-Dmaven.test.skip");
  }

  @BeforeParameterizedClassInvocation
  static void start(String boot) throws IOException {
    Recipe kit = new Recipe("spring-boot.md", "## The kit");
    Recipe layouts = new Recipe("spring-boot.md", "## Layouts");
    Recipe htmx = new Recipe("spring-boot.md", "## htmx");
    String dependencies =
        kit.block("<dependency>") + layouts.block("<dependency>") + htmx.block("<dependency>");
    Consumer shop =
        SpringBootIT.application(folder.resolve(boot), boot, DEPENDENCIES + dependencies)
            .write(kit)
            .write(new Recipe("spring-boot.md", "## Forms"))
            .write(layouts)
            .write(htmx);
    buildLog =
        withSources(shop, "shop").builds("package", "-Dmaven.test.skip", "-Dsconce.unused=error");
    application = SpringBootIT.start(shop);
    home = SpringBootIT.home(application);
  }

  @AfterParameterizedClassInvocation
  static void stop() {
    if (application != null) {
      application.close();
    }
  }

  private static Page open(Browser browser, String path) {
    return browser.open(home.resolve(path), JavaScript.ON);
  }

  private static void type(Page page, String input, String text) {
    page.clear(input).typeInto(input, text);
  }

  private static byte[] untouched(Browser browser, String path) {
    Page page = open(browser, path).colorScheme("dark");
    page.text("h1").is("Untouched");
    return page.driver().getScreenshotAs(OutputType.BYTES);
  }

  /** For each invalid control, its name and the text that describes it. */
  private static Reading<Object> errors(Page page) {
    return page.read(
        """
            Object.fromEntries([...document.querySelectorAll("[aria-invalid=true][name]")].map((control) => [
              control.name,
              document.getElementById(control.closest("[aria-describedby]").getAttribute("aria-describedby")).innerText.trim(),
            ]))
            """);
  }

  private static void assertEachLabelHasItsOwnInput(Page page) {
    page.read("[...document.querySelectorAll('[id]')].map(({ id }) => id)")
        .satisfies(ids -> assertThat((List<?>) ids).doesNotHaveDuplicates());
    page.read(
            "[...document.querySelectorAll('label[for]')].every((label) => label.parentElement.contains(label.control))")
        .is(true);
  }

  @Test
  void theBuildWarnsOnlyOfTheConstantsThatTheOtherModuleHasToo() {
    assertThat(application.output()).contains("(v" + boot + ")");
    assertThat(buildLog.lines().filter(line -> line.contains(": warning: ")))
        .singleElement()
        .asString()
        .contains("com.example.styles.PageStyles is also in a dependency");
  }

  @Test
  void theManualsFormBindsARecordAndShowsItsError(Browser browser) {
    Page page = open(browser, "signup");
    page.property("#start", "value").is("2030-01-02");
    page.click("[value=PRO]");
    page.click("[name=news]");
    page.follow("button");
    errors(page).is(Map.of("name", "must not be blank"));
    page.await("[value=PRO]:checked").property("[name=news]", "checked").is("false");
  }

  @Test
  void aComponentFormPostsWithItsTokenAndUntickedBoxesClearTheirProperties(Browser browser)
      throws IOException {
    Page page = open(browser, "order");
    page.follow("#save");
    page.text("output").is("[2030-04-05, 2, Ring <twice>, , 0, FRIDAY, [MONDAY], true]");
    type(page, "#due", "06.07.2031");
    type(page, "[name='lines[1].count']", "9");
    type(page, "#code", "new");
    page.typeInto("#drawing", Files.writeString(folder.resolve("drawing.txt"), "abc").toString());
    page.click("option[value=MONDAY]");
    page.click("[name=closed]");
    page.click("[name=gift]");
    page.follow("#save");
    page.text("output").is("[2031-07-06, 9, Ring <twice>, new, 3, MONDAY, [], false]");
    page.console().isEmpty();
  }

  @Test
  void eachKindOfControlShowsItsErrorAndKeepsWhatWasEntered(Browser browser) {
    Page page = open(browser, "order");
    type(page, "[name='lines[1].count']", "0");
    type(page, "#note", " ");
    page.clear("#town");
    page.click("[name=closed][value=FRIDAY]");
    page.click("[name=floor]");
    page.click("[name=agreed]");
    page.click("[name=size]");
    page.follow("#save");
    errors(page)
        .is(
            Map.of(
                "lines[1].count", "must be greater than or equal to 1",
                "note", "must not be blank",
                "town", "must not be blank",
                "closed", "size must be between 0 and 1",
                "floor", "must be greater than or equal to 1",
                "agreed", "must be true",
                "size", "must be greater than or equal to 2"));
    page.property("[name='lines[1].count']", "value").is("0");
    page.read(
            "[...document.querySelectorAll('#summary a')].map((link) => document.getElementById(link.getAttribute('href').slice(1)).id)")
        .satisfies(ids -> assertThat((List<?>) ids).doesNotHaveDuplicates().hasSize(7));
    page.texts("#summary a")
        .satisfies(
            texts ->
                assertThat(texts)
                    .map(text -> text.split(":", 2)[0])
                    .containsExactly(
                        "Count", "Note", "Town", "Closed on", "Floor", "I agree", "Size"));
    assertThat(page.accessibilityViolations()).isEmpty();
  }

  @Test
  void eachClassBelongsToItsFileAndItsMavenModule(Browser browser) {
    Page page = open(browser, "orders");
    page.style("body", "margin").is("32px");
    page.style("main", "max-width").is("640px");

    page = open(browser, "merged");
    page.style("body", "margin").is("3px");
    page.style("#card[data-sc-track='1']", "color").contains("(0, 0, 255");
    page.style("#from-ui", "color").contains("(0, 128, 0");
  }

  @Test
  void aFragmentCanBeAddedManyTimes(Browser browser) {
    for (List<String> step : List.of(List.of("guests", "button"), List.of("order", "#add"))) {
      Page page = open(browser, step.get(0));
      for (int added = 0; added < 2; added++) {
        long before = page.count("label").now();
        page.click(step.get(1))
            .count("label")
            .satisfies(labels -> assertThat(labels).isGreaterThan(before));
      }
      assertEachLabelHasItsOwnInput(page);
    }
  }

  @Test
  void tabsWorkAfterBackUnderBoost(Browser browser) {
    Page page = open(browser, "tabs");
    page.count("[role=tab]").is(2L);
    page.run("window.sameDocument = true");
    page.click("#away");
    page.shown("#guests").is(true);
    page.back();
    // The snapshot has the marks of started islands, so nothing shows when the new ones start.
    Wait.until(
        "tabs that answer",
        () ->
            assertThat(
                    page.click("[role=tab]:last-child").text("[role=tabpanel]:not([hidden])").now())
                .isEqualTo("Two"));
    page.read("window.sameDocument").is(true);
    page.count("[role=tablist]").is(1L);
  }

  @Test
  void onADarkSystemAnUntouchedPageStaysTheSameAndComponentsCanBeRead(Browser browser) {
    assertThat(untouched(browser, "host")).isEqualTo(untouched(browser, "host?bare=1"));
    for (String path : List.of("host?kit=1", "host?kit=1&dark=1")) {
      Page page = open(browser, path).colorScheme("dark");
      assertThat(page.accessibilityViolations()).isEmpty();
      page.click("#open");
      page.shown("dialog").is(true);
      assertThat(page.accessibilityViolations()).isEmpty();
    }
  }
}
