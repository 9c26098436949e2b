package dev.sconce.tooling.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

@Timeout(30)
class WatcherTest {
  @TempDir Path scratch;
  private Path styles;
  private Path tokens;
  private Watcher watcher;

  @BeforeEach
  void watch() throws IOException {
    styles = Files.createDirectories(scratch.resolve("project/styles"));
    tokens = Files.createDirectories(scratch.resolve("vendor")).resolve("_tokens.scss");
    watcher = new Watcher(Files.createDirectories(styles.resolve("out")));
  }

  @AfterEach
  void stop() {
    watcher.close();
  }

  /** Makes the edit during a build, and returns every change seen up to that of {@code last}. */
  private Set<Path> changesUpTo(Path last, Executable edit) throws InterruptedException {
    Set<Path> changes = new HashSet<>();
    Supplier<Set<Path>> build =
        () -> {
          if (changes.isEmpty()) {
            assertDoesNotThrow(edit);
          }
          return Set.of(tokens);
        };
    while (!changes.contains(last)) {
      changes.addAll(watcher.awaitChangesTo(List.of(styles), List.of(), build));
    }
    return changes;
  }

  @Test
  void aFileInANewFolderIsSeen() throws Exception {
    Path module = styles.resolve("new/deep/a.module.css");
    changesUpTo(styles.resolve("new"), () -> Files.createDirectories(module.getParent()));

    assertThat(changesUpTo(module, () -> Files.writeString(module, ""))).contains(module);
  }

  @Test
  void anInputOutsideTheFolderIsSeenButNotItsNeighbours() throws Exception {
    Path module = styles.resolve("a.module.css");
    changesUpTo(module, () -> Files.writeString(module, ""));

    Set<Path> changes =
        changesUpTo(
            tokens,
            () -> {
              Files.writeString(tokens.resolveSibling("other.txt"), "");
              Files.writeString(tokens, "");
            });

    assertThat(changes).isSubsetOf(module, tokens);
  }

  @Test
  void theOutputAndEditorsScratchFilesAreNoChange() throws Exception {
    Path module = styles.resolve("a.module.css");

    Set<Path> changes =
        changesUpTo(
            module,
            () -> {
              for (String name :
                  List.of("out/bundle.css", ".a.swp", "a.css~", "../pom.xml", "a.module.css")) {
                Files.writeString(styles.resolve(name), "");
              }
            });

    assertThat(changes).containsExactly(module);
  }

  @Test
  void theFolderMayBeRemovedAndMadeAgain() throws Exception {
    changesUpTo(
        styles,
        () -> {
          Files.delete(styles.resolve("out"));
          Files.delete(styles);
        });
    changesUpTo(styles, () -> Files.createDirectory(styles));
    Path module = styles.resolve("a.module.css");

    assertThat(changesUpTo(module, () -> Files.writeString(module, ""))).contains(module);
  }
}
