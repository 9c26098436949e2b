package dev.sconce.maven.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sconce.support.FaultException;
import dev.sconce.tooling.internal.Project;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.maven.model.Model;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.io.xpp3.MavenXpp3Reader;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PomTest {
  @TempDir Path root;

  @BeforeEach
  void writeSite() throws IOException {
    Files.writeString(
        Files.createDirectories(root.resolve("styles")).resolve("card.module.css"),
        ".a { top: 0 }");
    Files.writeString(
        Files.createDirectories(root.resolve("templates/pages")).resolve("index.html"),
        "<p sc:module='card' sc:class='a'></p>");
  }

  private static String execution(String goal, String configuration) {
    return "<execution><goals><goal>%s</goal></goals><configuration>%s</configuration></execution>"
        .formatted(goal, configuration);
  }

  private Pom pom(String... executions) throws Exception {
    String xml =
        """
        <project><groupId>com.example</groupId><artifactId>shop</artifactId><build>
          <directory>ROOT/out</directory><outputDirectory>ROOT/out/classes</outputDirectory>
          <sourceDirectory>ROOT/java</sourceDirectory>
          <plugins><plugin><executions>%s</executions></plugin></plugins>
        </build></project>
        """
            .formatted(String.join("", executions));
    Model model =
        new MavenXpp3Reader().read(new StringReader(xml.replace("ROOT", root.toString())));
    MavenProject maven = new MavenProject(model);
    maven.setFile(root.resolve("pom.xml").toFile());
    Plugin plugin = model.getBuild().getPlugins().get(0);
    return new Pom(maven, new MojoExecution(plugin, "any", "default"));
  }

  private String page(Pom pom, Map<String, List<String>> own) throws IOException {
    assertThat(pom.site(root, own).build(root.resolve("out/site"), false).faults()).isEmpty();
    return Files.readString(root.resolve("out/site/index.html"));
  }

  @Test
  void aSettingOfEitherExecutionHoldsForTheConstantsAndTheSite() throws Exception {
    Pom pom =
        pom(
            execution(
                "styles",
                "<sourceDirectory>styles</sourceDirectory><packageName>a.b</packageName><pattern>[name]_[hash]</pattern>"),
            execution("site", "<hashLength>3</hashLength><loadPaths>styles,templates</loadPaths>"));

    Project project = pom.stylesProject(Map.of("sourceDirectory", List.of("styles")));

    assertThat(project.parameters())
        .containsEntry("hash-length", List.of("3"))
        .containsEntry("load-paths", List.of("styles", "templates"));
    assertThat(page(pom, Map.of())).containsPattern("\"a_\\w{3}\"");
    assertThat(root.resolve("out/generated-sources/sconce/java/a/b/CardStyles.java")).exists();
  }

  @Test
  void aSiteAloneTakesTheSettingsOfThePom() throws Exception {
    assertThat(page(pom(execution("site", "")), Map.of("pattern", List.of("x-[name]"))))
        .contains("\"x-a\"");
  }

  @Test
  void theSettingsOfOtherStylesLeaveASiteAlone() throws Exception {
    assertThat(page(pom(execution("styles", "")), Map.of("pattern", List.of("x-[name]"))))
        .containsPattern("\"a-\\w{6}\"");
  }

  @Test
  void aSourceDirectoryThatDoesNotExistIsNamed() {
    assertThatThrownBy(() -> pom().stylesProject(Map.of("sourceDirectory", List.of("stiles"))))
        .isInstanceOf(FaultException.class)
        .hasMessageContainingAll("stiles", "does not exist");
  }
}
