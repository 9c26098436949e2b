package dev.sconce.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The manual's recipes for Spring Security and Spring Data, on the oldest Boot and the newest. */
@UsesMaven
@ExtendWith(Chromium.class)
class SpringLoginIT {
  private static final String DEPENDENCY =
      "<dependency><groupId>org.springframework.%s</groupId><artifactId>%s</artifactId></dependency>";
  private static final String WARNING = "Add .requestMatchers(\"/ui/**\").permitAll()";

  @TempDir Path folder;

  private Running start(String... settings) {
    ProcessBuilder command =
        Running.jdk(
            "java",
            folder,
            "-XX:TieredStopAtLevel=1",
            "-jar",
            "target/shop-1.jar",
            "--spring.security.user.password=hush");
    command.command().addAll(List.of(settings));
    return new Running(command);
  }

  private static Page logIn(Page login) {
    return login.typeInto("#username", "user").typeInto("#password", "hush").follow("button");
  }

  @ParameterizedTest
  @CsvSource({"3.1.0, data, spring-data-commons", "4.2.0, boot, spring-boot-data-commons"})
  void loggingInLeadsToThePageAndItsLinksFollowSpringDatasSettings(
      String boot, String group, String data, Browser browser) throws IOException {
    String dependencies =
        DEPENDENCY.formatted("boot", "spring-boot-starter-security")
            + DEPENDENCY.formatted(group, data)
            + new Recipe("spring-boot.md", "## The kit").block("<dependency>");
    SpringBootIT.application(folder, boot, dependencies)
        .write(new Recipe("guide-application.md", "## With Spring Security"))
        .write(new Recipe("spring-boot.md", "## Paging and sorting"))
        .edit(
            "pom.xml",
            "</executions>",
            new Recipe("guide-application.md", "## Check the whole template").block("<execution>")
                + "</executions>")
        .builds("package", "-Dmaven.test.skip");

    try (Running running = start()) {
      URI lamps = SpringBootIT.home(running).resolve("lamps?q=iron&page=1&sort=name,asc");
      Page page = browser.open(lamps, JavaScript.ON);
      logIn(page).text("[aria-current=page]").is("2");
      // Security adds "continue" to the address that it returns to.
      page.go(lamps.toString());
      page.attribute("[rel=next]", "href").is("?q=iron&sort=name,asc&page=2");
      page.attribute("[aria-sort=ascending] a", "href").is("?q=iron&sort=name,desc");
      page.attribute("[aria-sort=none] a", "href").is("?q=iron&sort=price,asc");
      page.follow("th a").text("[aria-sort=descending]").is("Name");
      page.text("[aria-current=page]").is("1");
      String sheet = page.attribute("link", "href").now();
      page.read(
              "fetch('%s', {credentials: 'omit', cache: 'no-store'}).then((got) => got.headers.get('Content-Type'))"
                  .formatted(sheet))
          .satisfies(type -> assertThat(type).asString().startsWith("text/css"));
      assertThat(running.output()).doesNotContain("permitAll()");
    }

    try (Running running =
        start(
            "--sconce.url-prefix=/ui/",
            "--spring.data.web.pageable.one-indexed-parameters=true",
            "--spring.data.web.pageable.pageParameter=p",
            "--spring.data.web.sort.sort-parameter=by")) {
      URI home = SpringBootIT.home(running);
      Page page = browser.open(home.resolve("ui/islands.js"), JavaScript.ON);
      running.awaitOutput(Pattern.quote(WARNING));
      logIn(page.go(home.resolve("ui/other.js").toString()));
      assertThat(running.output()).containsOnlyOnce(WARNING);
      page.go(home.resolve("lamps?p=2&by=name,desc").toString());
      page.text("[aria-current=page]").is("2");
      page.attribute("[rel=next]", "href").is("?by=name,desc&p=3");
      page.attribute("[aria-sort=descending] a", "href").is("?by=name,asc");
    }
  }
}
