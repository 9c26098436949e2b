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
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;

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

  private static void post(Page page, String button) {
    WebElement before = page.find("html");
    page.find(button).click();
    page.await("the answer", () -> !page.find("html").equals(before) && page.find(button) != null);
  }

  private static void type(Page page, String input, String text) {
    page.find(input).clear();
    page.find(input).sendKeys(text);
  }

  private static byte[] untouched(Browser browser, String path) {
    Page page = open(browser, path).colorScheme("dark");
    assertThat(page.text("h1")).isEqualTo("Untouched");
    return page.driver().getScreenshotAs(OutputType.BYTES);
  }

  /** For each invalid control, its name and the text that describes it. */
  private static Object errors(Page page) {
    return page.driver()
        .executeScript(
            """
            return Object.fromEntries([...document.querySelectorAll("[aria-invalid=true][name]")].map((control) => [
              control.name,
              document.getElementById(control.closest("[aria-describedby]").getAttribute("aria-describedby")).innerText.trim(),
            ]));
            """);
  }

  private static void assertEachLabelHasItsOwnInput(Page page) {
    assertThat(page.driver().findElements(By.cssSelector("[id]")))
        .map(element -> element.getDomAttribute("id"))
        .doesNotHaveDuplicates();
    assertThat(
            page.driver()
                .executeScript(
                    """
                    return [...document.querySelectorAll("label[for]")]
                      .every((label) => label.parentElement.contains(label.control));
                    """))
        .isEqualTo(true);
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
    assertThat(page.find("#start").getDomProperty("value")).isEqualTo("2030-01-02");
    page.find("[value=PRO]").click();
    page.find("[name=news]").click();
    post(page, "button");
    assertThat(errors(page)).isEqualTo(Map.of("name", "must not be blank"));
    assertThat(page.find("[value=PRO]").isSelected()).isTrue();
    assertThat(page.find("[name=news]").isSelected()).isFalse();
  }

  @Test
  void aComponentFormPostsWithItsTokenAndUntickedBoxesClearTheirProperties(Browser browser)
      throws IOException {
    Page page = open(browser, "order");
    post(page, "#save");
    assertThat(page.text("output"))
        .isEqualTo("[2030-04-05, 2, Ring <twice>, , 0, FRIDAY, [MONDAY], true]");
    type(page, "#due", "06.07.2031");
    type(page, "[name='lines[1].count']", "9");
    type(page, "#code", "new");
    page.find("#drawing")
        .sendKeys(Files.writeString(folder.resolve("drawing.txt"), "abc").toString());
    page.find("option[value=MONDAY]").click();
    page.find("[name=closed]").click();
    page.find("[name=gift]").click();
    post(page, "#save");
    assertThat(page.text("output"))
        .isEqualTo("[2031-07-06, 9, Ring <twice>, new, 3, MONDAY, [], false]");
    assertThat(page.console()).isEmpty();
  }

  @Test
  void eachKindOfControlShowsItsErrorAndKeepsWhatWasEntered(Browser browser) {
    Page page = open(browser, "order");
    type(page, "[name='lines[1].count']", "0");
    type(page, "#note", " ");
    page.find("#town").clear();
    page.find("[name=closed][value=FRIDAY]").click();
    page.find("[name=floor]").click();
    page.find("[name=agreed]").click();
    page.find("[name=size]").click();
    post(page, "#save");
    assertThat(errors(page))
        .isEqualTo(
            Map.of(
                "lines[1].count", "must be greater than or equal to 1",
                "note", "must not be blank",
                "town", "must not be blank",
                "closed", "size must be between 0 and 1",
                "floor", "must be greater than or equal to 1",
                "agreed", "must be true",
                "size", "must be greater than or equal to 2"));
    assertThat(page.find("[name='lines[1].count']").getDomProperty("value")).isEqualTo("0");
    assertThat(page.driver().findElements(By.cssSelector("#summary a")))
        .map(link -> page.find("[id='%s']".formatted(link.getDomAttribute("href").substring(1))))
        .doesNotHaveDuplicates()
        .hasSize(7);
    assertThat(page.accessibilityViolations()).isEmpty();
  }

  @Test
  void eachClassBelongsToItsFileAndItsMavenModule(Browser browser) {
    Page page = open(browser, "orders");
    assertThat(page.find("body").getCssValue("margin")).isEqualTo("32px");
    assertThat(page.find("main").getCssValue("max-width")).isEqualTo("640px");

    page = open(browser, "merged");
    assertThat(page.find("body").getCssValue("margin")).isEqualTo("3px");
    assertThat(page.find("#card[data-sc-track='1']").getCssValue("color")).contains("(0, 0, 255");
    assertThat(page.find("#from-ui").getCssValue("color")).contains("(0, 128, 0");
  }

  @Test
  void aFragmentCanBeAddedManyTimes(Browser browser) {
    for (List<String> step : List.of(List.of("guests", "button"), List.of("order", "#add"))) {
      Page page = open(browser, step.get(0));
      for (int added = 0; added < 2; added++) {
        int before = page.texts("label").size();
        page.find(step.get(1)).click();
        page.await("the fragment", () -> page.texts("label").size() > before);
      }
      assertEachLabelHasItsOwnInput(page);
    }
  }

  @Test
  void tabsWorkAfterBackUnderBoost(Browser browser) {
    Page page = open(browser, "tabs");
    page.await("the tabs", () -> page.texts("[role=tab]").size() == 2);
    page.driver().executeScript("window.sameDocument = true");
    page.find("#away").click();
    page.await("the next page", () -> page.find("#guests").isDisplayed());
    page.driver().navigate().back();
    page.await(
        "tabs that answer",
        () -> {
          page.find("[role=tab]:last-child").click();
          return page.text("[role=tabpanel]:not([hidden])").equals("Two");
        });
    assertThat(page.driver().executeScript("return window.sameDocument")).isEqualTo(true);
    assertThat(page.texts("[role=tablist]")).hasSize(1);
  }

  @Test
  void onADarkSystemAnUntouchedPageStaysTheSameAndComponentsCanBeRead(Browser browser) {
    assertThat(untouched(browser, "host")).isEqualTo(untouched(browser, "host?bare=1"));
    for (String path : List.of("host?kit=1", "host?kit=1&dark=1")) {
      Page page = open(browser, path).colorScheme("dark");
      assertThat(page.accessibilityViolations()).isEmpty();
      page.find("#open").click();
      page.await("the modal", () -> page.find("dialog").isDisplayed());
      assertThat(page.accessibilityViolations()).isEmpty();
    }
  }
}
