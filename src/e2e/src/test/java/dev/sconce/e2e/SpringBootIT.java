package dev.sconce.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

@UsesMaven
@Execution(ExecutionMode.CONCURRENT)
class SpringBootIT {
  private static final String CART = "src/main/styles/cart.module.scss";
  private static final String INDEX = "src/main/resources/templates/index.html";

  @TempDir Path folder;

  /** The manual's application, as Spring Initializr would start it. */
  static Consumer application(Path folder, String boot, String dependencies) throws IOException {
    Recipe recipe = new Recipe("guide-application.md", "## Use it in Spring Boot");
    String spring =
        Stream.of("starter-web", "starter-thymeleaf", "devtools")
            .map(
                "<dependency><groupId>org.springframework.boot</groupId><artifactId>spring-boot-%s</artifactId></dependency>"
                    ::formatted)
            .collect(Collectors.joining());
    return new Consumer(folder)
        .pom(
            "com.example:shop",
            spring + recipe.block("<dependency>") + dependencies,
            MavenPluginIT.plugin()
                + "<plugin><groupId>org.springframework.boot</groupId><artifactId>spring-boot-maven-plugin</artifactId></plugin>")
        .edit(
            "pom.xml",
            "</modelVersion>",
            """
            </modelVersion>
            <parent>
              <groupId>org.springframework.boot</groupId>
              <artifactId>spring-boot-starter-parent</artifactId>
              <version>%s</version>
            </parent>
            """
                .formatted(boot))
        .write(recipe)
        .write(
            "src/main/resources/application.properties",
            "server.address=127.0.0.1\nserver.port=0\nserver.servlet.context-path=/shop\nspring.devtools.livereload.enabled=false\n")
        .write(
            "src/main/java/com/example/Shop.java",
            """
            package com.example;

            @org.springframework.boot.autoconfigure.SpringBootApplication
            public class Shop {
              public static void main(String[] args) {
                org.springframework.boot.SpringApplication.run(Shop.class, args);
              }
            }
            """);
  }

  /** The application as the guide leaves it, with the check turned on. */
  private Consumer checked(String boot) throws IOException {
    String check =
        new Recipe("guide-application.md", "## Check the whole template").block("<execution>");
    return application(folder, boot, "").edit("pom.xml", "</executions>", check + "</executions>");
  }

  /** Runs a packaged application. */
  static Running start(Consumer shop) {
    return new Running(
        Running.jdk("java", shop.folder(), "-XX:TieredStopAtLevel=1", "-jar", "target/shop-1.jar"));
  }

  static URI home(Running application) {
    String port = application.awaitOutput("(?<=Tomcat started on port(\\(s\\):)? )\\d+(?= )");
    return URI.create("http://127.0.0.1:" + port + "/shop/");
  }

  private static HttpResponse<String> get(URI uri) throws Exception {
    return HttpClient.newHttpClient()
        .send(
            HttpRequest.newBuilder(uri).header("Accept", "text/html").build(),
            HttpResponse.BodyHandlers.ofString());
  }

  private static HttpResponse<String> stylesheet(URI home) throws Exception {
    String page = get(home).body();
    assertThat(page).contains("href=\"/shop/sconce/");
    return get(home.resolve(page.replaceFirst("(?s).*href=\"([^\"]+)\".*", "$1")));
  }

  @Test
  void aPackagedApplicationServesItsStylesAndTheBuildChecksItsTemplates() throws Exception {
    Consumer shop = checked("4.2.0");
    assertThat(shop.builds("package", "-Dmaven.test.skip")).contains("Checked 100%");
    try (ZipFile jar = new ZipFile(folder.resolve("target/shop-1.jar").toFile())) {
      assertThat(jar.stream().map(ZipEntry::getName))
          .anyMatch(name -> name.contains("sconce-thymeleaf"))
          .noneMatch(
              name -> name.matches(".*(sconce-(check|recheck|tooling)|/asm-|snakeyaml-engine).*"));
    }
    try (Running running = start(shop)) {
      URI home = home(running);
      assertThat(get(home).body())
          .containsPattern("cart__item-\\w{6} late-\\w{6}\">\\s*<span class=\"root-\\w{6}\">Day 8");
      HttpResponse<String> css = stylesheet(home);
      assertThat(css.body()).contains(".cart__item-", ".root-").doesNotContain("sourceMappingURL");
      assertThat(css.headers().firstValue("Content-Type").orElseThrow()).startsWith("text/css");
      assertThat(css.headers().firstValue("Cache-Control").orElseThrow()).contains("immutable");
      assertThat(get(home.resolve("sconce/manifest.json")).statusCode()).isEqualTo(404);
    }

    shop.edit(INDEX, "late:", "lat:");
    assertThat(shop.fails("compile")).contains("index.html:8:", "Did you mean \"late\"?");

    shop.edit(INDEX, "lat:", "late:")
        .write("src/main/styles/badge-levels.module.css", ".spare { top: 0 }")
        .edit(
            "pom.xml",
            "<executions>",
            new Recipe("build-tools.md", "### Unused classes").block("<keep>") + "<executions>")
        .edit("src/main/components/badge.module.scss", ".root", ".level-1, .root");
    assertThat(shop.fails("compile").lines().filter(line -> line.contains(": error: ")))
        .singleElement()
        .asString()
        .contains("badge-levels.module.css:1:1", "\"spare\"");
  }

  @Test
  void withDevToolsAnEditedStylesheetOrTemplateShowsOnReload() throws Exception {
    // The guide's first step leaves a second class with a main method.
    Consumer shop =
        checked("3.5.16").write(new Recipe("guide-application.md", "## Add the plugin"));
    try (Running running = shop.maven("spring-boot:run")) {
      URI home = home(running);
      assertThat(stylesheet(home).body()).contains("navy");
      shop.edit(CART, "navy", "$teal");
      assertThat(get(home).body()).contains("cart.module.scss:1:22: error: Undefined variable");
      shop.edit(CART, "$teal", "teal")
          .edit("src/main/components/badge.html", "<sc:slot/>", "<b>New</b><sc:slot/>");
      HttpResponse<String> css = stylesheet(home);
      assertThat(css.body()).contains("teal");
      String map = css.body().replaceFirst("(?s).*sourceMappingURL=(\\S+).*", "$1");
      assertThat(get(css.uri().resolve(map)).body()).contains("cart.module.scss", "teal");
      assertThat(get(home).body()).contains(">New<");

      shop.edit(CART, ".late", ".overdue").edit(INDEX, "late:", "overdue:");
      assertThat(get(home).body()).containsPattern("overdue-\\w{6}\">");

      shop.edit(INDEX, "sequence", "sequense")
          .edit(INDEX, "</body>", "<a th:href='@{/none}'></a></body>");
      HttpResponse<String> refused = get(home);
      assertThat(refused.statusCode()).isEqualTo(500);
      assertThat(refused.body())
          .contains("index.html:8:", "Did you mean \"sequence\"?")
          .doesNotContain("/none");
      shop.edit(INDEX, "sequense", "sequence");
      assertThat(get(home).body()).contains(">New<");
      assertThat(running.output()).containsOnlyOnce("Nothing is seen to serve /none");
    }
  }
}
