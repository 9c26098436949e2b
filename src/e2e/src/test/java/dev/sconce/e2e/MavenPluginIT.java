package dev.sconce.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

@UsesMaven
@Execution(ExecutionMode.CONCURRENT)
class MavenPluginIT {
  private static final String CARD = "src/main/styles/card.module.scss";

  @TempDir Path folder;
  private Consumer shop;

  static String plugin() throws IOException {
    return new Recipe("guide-application.md", "## Add the plugin").block("<plugin>");
  }

  @BeforeEach
  void followTheRecipe() throws IOException {
    shop =
        new Consumer(folder)
            .pom("com.example:shop", "", plugin())
            .write(new Recipe("guide-application.md", "## Add the plugin"));
  }

  private Map<Path, Long> writeTimes() throws IOException {
    try (Stream<Path> files = Files.walk(folder.resolve("target"))) {
      return files
          .filter(
              file -> Files.isRegularFile(file) && file.getParent().toString().contains("sconce"))
          .collect(Collectors.toMap(file -> file, file -> file.toFile().lastModified()));
    }
  }

  /** Runs Maven, in which the JVM may warn of Maven's own libraries but of nothing else. */
  private String buildsWithNoJvmWarning(String... arguments) throws IOException {
    // By default the JVM reports only the first use of Unsafe, and Maven's Guava comes first.
    Path options = folder.resolve(".mvn/jvm.config");
    shop.write(
        ".mvn/jvm.config",
        Runtime.version().feature() >= 23 ? "--sun-misc-unsafe-memory-access=debug" : "");
    String output = shop.builds(arguments);
    Files.delete(options);
    String mavensOwn = "(" + Path.of(System.getProperty("maven.home"), "lib").toFile().toURI();
    assertThat(output.lines())
        .filteredOn(line -> line.contains("WARNING:"))
        .allMatch(line -> line.contains(mavensOwn), "is about a jar in Maven's lib");
    return output;
  }

  @Test
  void itBuildsWithNoConfigurationThenRestsThenFollowsRenames() throws IOException {
    assertThat(buildsWithNoJvmWarning("compile")).contains("Compiled 1 style module.");
    String html = shop.java("-cp", "target/classes", "com.example.Main");
    assertThat(html).matches("<p class=\"raised-\\w{6} root-\\w{6}\">\\s*");
    Path published = folder.resolve("target/classes/META-INF/sconce/com.example/shop");
    assertThat(published.resolve("bundle.css")).content().contains(html.substring(10, 23));

    Map<Path, Long> written = writeTimes();
    assertThat(
            buildsWithNoJvmWarning(
                "--offline", "--threads=2", "compile", "-Dsconce.sassFolder=pom.xml"))
        .doesNotContain("Compiled", "[WARNING]", "Changes detected");
    assertThat(writeTimes()).isEqualTo(written);

    shop.edit(CARD, ".raised", ".lifted");
    assertThat(shop.fails("compile")).contains("cannot find symbol", "RAISED");
    assertThat(published.toFile().list()).filteredOn(name -> name.startsWith("card-")).hasSize(1);

    shop.edit(CARD, ".lifted", ".raised").builds("compile");
    Files.move(folder.resolve(CARD), folder.resolve("src/main/styles/tile.module.scss"));
    assertThat(shop.fails("compile")).contains("cannot find symbol", "CardStyles");
  }

  @Test
  void modulesMaySitBesideJavaAndTemplates() throws IOException {
    Files.delete(folder.resolve(CARD));
    Files.delete(folder.resolve("src/main/styles"));
    shop.write("src/main/resources/templates/card.module.css", ".raised { top: 0 }")
        .write("src/main/java/com/example/letter.module.scss", ".to { top: 0 }")
        .edit(
            "src/main/java/com/example/Main.java",
            "CardStyles.RAISED",
            "CardStyles.RAISED + LetterStyles.TO")
        .builds("compile", "-Dsconce.pattern=[module]-[name]");
    assertThat(shop.java("-cp", "target/classes", "com.example.Main"))
        .contains("card-raisedletter-to");
  }

  @Test
  void aMisspeltSettingFailsUnlessSkippedAndHelpDescribesTheParameters() throws IOException {
    shop.write("src/main/styles/styles.toml", "minfy = false");
    assertThat(shop.fails("compile")).contains("styles.toml:1:1", "Did you mean \"minify\"?");
    assertThat(shop.builds("sconce:styles", "sconce:help", "-Dsconce.skip", "-Ddetail"))
        .contains("hashLength", "How many characters [hash] has", "sconce.unused");
    shop.edit(
        "pom.xml",
        "<executions>",
        "<configuration><hashLenght>4</hashLenght></configuration><executions>");
    assertThat(shop.fails("compile")).contains("<hashLenght>", "Did you mean \"hashLength\"?");
  }
}
