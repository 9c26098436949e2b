package dev.sconce.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** A user follows the manual's recipe on the Gradle that GRADLE names, or else that on PATH. */
@Execution(ExecutionMode.CONCURRENT)
class GradleIT {
  private static final String INDEX = "src/main/resources/templates/index.html";
  private static final String MAIN =
      """
      package com.example;

      import com.example.styles.PageStyles;
      import dev.sconce.thymeleaf.SconceDialect;
      import org.thymeleaf.TemplateEngine;
      import org.thymeleaf.context.Context;
      import org.thymeleaf.templateresolver.ClassLoaderTemplateResolver;

      public class Main {
        public static void main(String[] args) {
          TemplateEngine engine = new TemplateEngine();
          engine.setTemplateResolver(new ClassLoaderTemplateResolver());
          engine.addDialect(SconceDialect.fromClassPath(Main.class.getClassLoader()).build());
          System.out.println(PageStyles.TITLE + engine.process("templates/index.html", new Context()));
        }
      }
      """;

  /** Runs the jar, so that what is rendered is what would be shipped. */
  private static final String RUN =
      """
      dependencies { implementation 'dev.sconce:sconce-kit:0.1.0-SNAPSHOT' }
      task run(type: Exec, dependsOn: jar) {
        doFirst {
          commandLine "${System.getProperty('java.home')}/bin/java", '-cp',
              (jar.outputs.files + configurations.runtimeClasspath).asPath, 'com.example.Main'
        }
      }
      """;

  @TempDir Path folder;

  private String gradle(int status, String task) throws IOException {
    Optional<Path> gradle = Installation.program("GRADLE", "gradle");
    assumeTrue(gradle.isPresent() || System.getenv("CI") != null, "Gradle is not installed");
    ProcessBuilder command =
        new ProcessBuilder(
            gradle.orElseThrow().toString(),
            "--no-daemon",
            "--console=plain",
            "--gradle-user-home=" + folder.resolve("home"),
            "-Dmaven.repo.local=" + folder.resolve("local"),
            task);
    return new Running(command.directory(folder.resolve("shop").toFile())).awaitExit(status);
  }

  @Test
  void itRendersAComponentThenRestsThenRefusesAMisspeltMethodAndClass() throws IOException {
    // Other tests add libraries to the repository, and Gradle takes a jar's new path for a change.
    Files.createSymbolicLink(
        Files.createDirectories(folder.resolve("local/dev")).resolve("sconce"),
        Repository.folder().resolve("dev/sconce"));
    String cache =
        "maven { url = '%s' }".formatted(Path.of(System.getProperty("user.repository")).toUri());
    String check =
        new Recipe("build-tools.md", "### Checking templates").block("task checkTemplates");
    Consumer shop =
        new Consumer(folder.resolve("shop"))
            .write(new Recipe("build-tools.md", "### In Groovy"))
            .edit("build.gradle", "mavenCentral()", cache)
            .edit("build.gradle", "task compileStyles", RUN + check + "task compileStyles")
            .write("src/main/styles/page.module.scss", ".title { top: 1px + 1px }")
            .write("src/main/components/price.html", "<b sc:class='root'><sc:slot/></b>")
            .write("src/main/components/price.module.css", ".root { top: 0 }")
            .write(
                INDEX,
                "<h1 sc:module='page' sc:class='title'><sc:price>9</sc:price></h1><sc:button>Buy</sc:button>")
            .write("src/main/java/com/example/Main.java", MAIN);

    assertThat(gradle(0, "run"))
        .containsPattern(
            "(title-\\w{6})<h1 class=\"\\1\"><b class=\"root-\\w{6}\">9</b></h1>\\s*<button");
    assertThat(gradle(0, "check")).contains(":compileStyles UP-TO-DATE", "Checked 100%");

    shop.edit(INDEX, ">9<", "><!--/* @model main: com.example.Main */-->[[${main.mainn()}]]<");
    assertThat(gradle(1, "check")).contains("index.html:1:", "Did you mean \"main\"?");

    shop.edit(INDEX, "'title'", "'titel'");
    assertThat(gradle(1, "classes")).contains("index.html:1:", "Did you mean \"title\"?");
  }
}
