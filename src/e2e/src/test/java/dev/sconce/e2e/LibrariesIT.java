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
class LibrariesIT {
  @TempDir Path folder;

  @Test
  void aProjectUsesTheSassModulesAndConstantsOfAJarAndAWebJar() throws IOException {
    String plugin = MavenPluginIT.plugin();
    new Consumer(folder.resolve("ui"))
        .pom("com.acme:ui", "", plugin)
        .write(new Recipe("build-tools.md", "### Publishing"))
        .builds("install");

    Recipe using = new Recipe("build-tools.md", "### Using");
    Recipe webJar = new Recipe("build-tools.md", "### WebJars");
    Consumer shop =
        new Consumer(folder.resolve("shop"))
            .pom(
                "com.example:shop",
                using.block("<dependency>") + webJar.block("<dependency>"),
                plugin)
            .write(using)
            .write(webJar)
            .write(
                "src/main/java/Main.java",
                """
                class Main {
                  public static void main(String[] args) {
                    System.out.print(com.acme.styles.BoxStyles.BOX + "," + com.example.styles.PanelStyles.PANEL);
                  }
                }
                """);
    assertThat(shop.builds("compile").lines()).hasSizeLessThan(60);
    String[] names = shop.java("-cp", "target/classes", "Main").split(",", -1);
    assertThat(names[1]).endsWith(" " + names[0]);
    assertThat(shop.folder().resolve("target/classes/META-INF/sconce/com.example/shop/bundle.css"))
        .content()
        .containsSubsequence("#7a3e9d", "." + names[0], "12px", ".panel-", "6px");
  }
}
