package dev.sconce.support.output;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.sconce.support.SourceTree;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class OutputFolderTest {
  static List<Configuration> systems() {
    return List.of(Configuration.unix(), Configuration.osX(), Configuration.windows());
  }

  private static Map<String, FileContent> files(String... names) {
    return Stream.of(names).collect(Collectors.toMap(name -> name, name -> FileContent.of("text")));
  }

  @ParameterizedTest
  @MethodSource("systems")
  void aFileMayChangeItsCaseOrBecomeAFolderOnAnySystem(Configuration system) throws IOException {
    try (FileSystem disk = Jimfs.newFileSystem(system)) {
      Path root = disk.getPath("out").toAbsolutePath();
      for (Map<String, FileContent> files :
          List.of(
              files("About/index.html", "About/a.png", "Logo.svg", "docs"),
              files("about/index.html", "about/a.png", "logo.svg", "docs/index.html"),
              files("about", "docs"))) {
        assertThat(OutputFolder.mirror(root, files)).isTrue();
        assertThat(SourceTree.all(root).keySet()).isEqualTo(files.keySet());
        assertThat(OutputFolder.mirror(root, files)).isFalse();
      }
    }
  }

  @Test
  void onlyOwnedFilesAreRemovedAndAKilledBuildsDraftsWithThem(@TempDir Path root)
      throws IOException {
    OutputFolder.mirror(root, files("old/a.css", "notes.txt"));
    Files.writeString(Files.createDirectory(root.resolve(".sconce-drafts")).resolve("7"), "half");

    new OutputFolder(root, Set.of("old/a.css"), files("b.css"), (name, content) -> false)
        .apply(name -> false);

    assertThat(root.toFile().list()).containsExactlyInAnyOrder("b.css", "notes.txt");
  }
}
