package dev.sconce.tooling.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sconce.support.FileNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StarterTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"blog|blog", "My Café (2)|my-cafe-2", "<b>&${x}|b-x", "日本語|site", "--a..b--|a-b"})
  void anyFolderNameGivesALegalArtifactId(String name, String id) {
    assertThat(Starter.artifactId(name)).isEqualTo(id);
  }

  @Test
  void everyPackedFileIsWrittenBesideWhatIsThere() throws IOException {
    Files.writeString(folder.resolve("README.md"), "Mine");
    Starter.create(folder);
    List<String> expected =
        new ArrayList<>(files(Path.of("src/main/resources/dev/sconce/tooling/internal/starter")));
    expected.replaceAll(name -> name.equals("gitignore") ? ".gitignore" : name);
    expected.add("README.md");
    assertThat(files(folder)).containsExactlyInAnyOrderElementsOf(expected);
    assertThat(folder.resolve("pom.xml")).content().doesNotContain("@");
  }

  @ParameterizedTest
  @ValueSource(strings = {"pom.xml", "templates"})
  void aFileInTheWayIsNamedAndNothingIsWritten(String name) throws IOException {
    Files.writeString(folder.resolve(name), "Mine");
    assertThatThrownBy(() -> Starter.create(folder))
        .hasMessageContaining(name + ": error: This is in the way");
    assertThat(files(folder)).containsExactly(name);
    assertThat(folder.resolve(name)).hasContent("Mine");
  }

  private static List<String> files(Path root) throws IOException {
    try (Stream<Path> tree = Files.walk(root)) {
      return tree.filter(Files::isRegularFile).map(file -> FileNames.relative(root, file)).toList();
    }
  }
}
