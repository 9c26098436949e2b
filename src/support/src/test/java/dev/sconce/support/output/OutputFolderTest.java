package dev.sconce.support.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.sconce.support.SourceTree;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
        .apply(name -> false, null);

    assertThat(root.toFile().list()).containsExactlyInAnyOrder("b.css", "notes.txt");
  }

  /** Each file with its time and its text, and each folder. */
  private static List<String> state(Path root) throws IOException {
    List<String> state = new ArrayList<>();
    try (Stream<Path> paths = Files.walk(root)) {
      for (Path path : paths.sorted().toList()) {
        state.add(
            Files.isDirectory(path)
                ? path.toString()
                : path + " " + Files.getLastModifiedTime(path) + " " + Files.readString(path));
      }
    }
    return state;
  }

  /** An update that replaces, adds and removes files, and turns one into a folder. */
  private static OutputFolder updateOf(Path root, Map<String, FileContent> files)
      throws IOException {
    Map<String, FileContent> old = files("index.html", "a.css", "docs", "old/b.css", "list");
    OutputFolder.mirror(root, old);
    Stream.of("index.html", "a.css", "docs/new/index.html", "new/c.css")
        .forEach(name -> files.put(name, FileContent.of("new")));
    IntStream.range(0, 50).forEach(i -> files.put("many/" + i + "/a", FileContent.of("new")));
    old.remove("list");
    return new OutputFolder(root, old.keySet(), files, (name, content) -> false);
  }

  private static void apply(OutputFolder update) throws IOException {
    update.apply(
        name -> name.endsWith(".html"),
        new OutputFolder.Listing("list", FileContent.of("during"), FileContent.of("after")));
  }

  @Test
  void aWriteThatFailsChangesNothingThatAReaderSees(@TempDir Path root) throws IOException {
    OutputFolder update = updateOf(root, new HashMap<>());
    List<String> before = state(root);
    update.add(
        "last.html",
        out -> {
          assertThat(root.resolve("a.css")).hasContent("text");
          assertThat(root.resolve("new")).doesNotExist();
          out.write(1);
          throw new IOException("No space left on device");
        });

    assertThatIOException().isThrownBy(() -> apply(update)).withMessageContaining("No space");

    assertThat(state(root)).isEqualTo(before);
  }

  @ParameterizedTest
  @MethodSource("systems")
  void aRenameThatFailsPutsTheOtherFilesBack(Configuration system) throws IOException {
    try (FileSystem disk = Jimfs.newFileSystem(system)) {
      Path root = disk.getPath("out").toAbsolutePath();
      OutputFolder update = updateOf(root, new HashMap<>(files("taken/last.html")));
      Files.writeString(root.resolve("taken"), "the user's");
      List<String> before = state(root);

      assertThatIOException().isThrownBy(() -> apply(update)).withMessageContaining("taken");
      assertThat(state(root)).isEqualTo(before);

      Files.delete(root.resolve("taken"));
      apply(update);
      assertThat(root.resolve("docs/new/index.html")).hasContent("new");
      assertThat(root.resolve("list")).hasContent("after");
      assertThat(root.resolve("old")).doesNotExist();
    }
  }

  @Test
  void aFirstBuildThatFailsLeavesAnEmptyFolder(@TempDir Path parent) throws IOException {
    Path root = parent.resolve("out");
    Map<String, FileContent> files = files("a/b/c.css");
    files.put("index.html", new FileContent.Copied(parent.resolve("gone")));
    OutputFolder update = new OutputFolder(root, Set.of(), files, (name, content) -> false);

    assertThatIOException().isThrownBy(() -> apply(update));

    assertThat(root).isEmptyDirectory();
  }
}
