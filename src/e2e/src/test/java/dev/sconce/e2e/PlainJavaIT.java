package dev.sconce.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

@UsesMaven
@Execution(ExecutionMode.CONCURRENT)
class PlainJavaIT {
  private static final String PAGE =
      "(?s)<style>.*teal.*\\.5.*</style>\\s*<button class=\"primary-(\\w+) base-\\1 busy-\\w+\">\\s*";

  @TempDir static Path folder;
  private static Consumer shop;

  @BeforeAll
  static void followTheRecipe() throws IOException {
    Recipe recipe = new Recipe("java.md", "## Plain Java");
    shop = new Consumer(folder).pom("com.example:shop", recipe.block("<dependency>"), "");
    shop.write(recipe)
        .builds(
            "compile",
            "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies",
            "-DoutputDirectory=lib");
  }

  @Test
  void itCompilesAFolderAndAStringAndPrintsNothingElse() {
    String classPath = "target/classes" + File.pathSeparator + "lib/*";
    assertThat(shop.java("-cp", classPath, "com.example.Main")).matches(PAGE);
  }

  @Test
  void theCompilerBringsNoTemplatesServerTestsOrLoggingBackEnd() {
    assertThat(folder.resolve("lib").toFile().list())
        .anyMatch(jar -> jar.startsWith("sconce-compiler"))
        .noneMatch(
            jar ->
                jar.matches(
                    ".*(thymeleaf|undertow|junit|hamcrest|logback|log4j|logging|slf4j-(?!api)).*"));
  }

  @Test
  void itWorksOnTheModulePath() throws IOException {
    Recipe recipe = new Recipe("java.md", "## The module path");
    shop.write(recipe);
    String[] javac = {
      "--module-path=lib",
      "-d",
      "classes",
      "src/main/java/module-info.java",
      "src/main/java/com/example/Main.java"
    };
    new Running(Running.jdk("javac", folder, javac)).awaitExit(0);
    String[] call = recipe.block("java --").strip().replace(":", File.pathSeparator).split(" ", -1);
    ProcessBuilder java = Running.jdk(call[0], folder, Arrays.copyOfRange(call, 1, call.length));
    // With an empty cache, Sass must be found in its jar.
    java.environment().put("XDG_CACHE_HOME", folder.resolve("cache").toString());
    assertThat(new Running(java).awaitExit(0)).matches(PAGE);
  }
}
