package dev.sconce.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

@UsesMaven
@Execution(ExecutionMode.CONCURRENT)
class CheckGoalIT {
  private static final String PETS = "src/main/resources/templates/pets.html";
  private static final String SPRING =
      """
      <dependency>
        <groupId>org.springframework.boot</groupId><artifactId>spring-boot-starter-web</artifactId>
        <version>3.5.16</version>
      </dependency>
      <dependency>
        <groupId>org.springframework.boot</groupId><artifactId>spring-boot-starter-thymeleaf</artifactId>
        <version>3.5.16</version><scope>runtime</scope>
      </dependency>
      """;

  @TempDir Path folder;

  private static Recipe guide() throws IOException {
    return new Recipe("guide-check.md", "## Try it");
  }

  private static Consumer application(Path folder, String plugins) throws IOException {
    return new Consumer(folder)
        .pom("com.example:shop", SPRING, plugins)
        .write(guide())
        .write(
            "src/main/java/com/example/Shop.java",
            "package com.example; @org.springframework.boot.autoconfigure.SpringBootApplication class Shop {}");
  }

  @Test
  void anUnchangedBuildOfSeveralModulesGetsTheGuidesReports() throws IOException {
    application(folder.resolve("shop"), "");
    new Consumer(folder.resolve("core")).pom("com.example:core", "", "");
    Consumer all =
        new Consumer(folder)
            .pom("com.example:all", "", "")
            .edit(
                "pom.xml",
                "<properties>",
                "<packaging>pom</packaging><modules><module>core</module><module>shop</module></modules><properties>");
    String command = guide().block("mvn").strip();
    String[] arguments = command.substring("mvn ".length()).split(" ", -1);

    assertThat(all.fails(arguments[1])).contains("Nothing is compiled", command);
    assertThat(all.fails(arguments))
        .contains("This module has no templates to check.")
        .contains(guide().block("error:").lines().toList())
        .containsSubsequence(
            "Did you mean \"name\"?",
            "Did you mean \"/pets\"?",
            "BUILD FAILURE",
            "% of the expressions");
    assertThat(folder.resolve("shop/target/sconce-recheck.json")).doesNotExist();
  }

  @Test
  void thePluginChecksEveryBuildWithItsSettings() throws IOException {
    Recipe every = new Recipe("guide-check.md", "## Check every build");
    String phase = every.block("mvn").strip().substring("mvn ".length());
    Consumer shop =
        application(folder, every.block("<plugin>"))
            .edit(PETS, "nmae", "name")
            .edit(PETS, "pest", "pets");
    assertThat(shop.builds(phase))
        .contains(guide().block("Checked").strip())
        .doesNotContain("pets.html");

    Recipe ignoring = new Recipe("check.md", "## Ignoring a report");
    shop.edit("pom.xml", "<executions>", ignoring.block("<ignore>") + "<executions>")
        .write("src/main/resources/templates/help.html", ignoring.block("sconce-ignore"))
        .write("src/main/resources/templates/mail/hello.html", "<p th:iff='${user.name}'></p>");
    assertThat(shop.builds(phase, "-Dsconce.listUnchecked"))
        .containsSubsequence("hello.html:1: ", "is not checked, because", "in 3 templates.")
        .doesNotContain(": warning: ");
  }
}
