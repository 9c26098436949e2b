package dev.sconce.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds every cache to a cold build, over seeded edits. {@code -Dseed=N} picks others. */
class RandomEditsTest {
  private static final int EDITS = 60;

  /**
   * Each file's possible texts, in which N stands for a number. They load, shadow and break each
   * other.
   */
  private static final Map<String, List<String>> TEXTS =
      new TreeMap<>(
          Map.of(
              "_size.scss",
                  List.of("$gap: Npx;", "$gap: Nem; .shared { left: Npx }", "$gap: Npx; @debug N;"),
              "forms/_size.scss", List.of("$gap: Nrem;", "$gap: $missing;"),
              "a.module.scss",
                  List.of(
                      "@use 'size'; .a { top: size.$gap }",
                      ".a { composes: b from './b.module.css'; top: Npx }",
                      ".a { colour: red } .xN { top: 0 }"),
              "b.module.css",
                  List.of(
                      ".b { background: url(logo.svg); top: Npx }",
                      "@value wide: Npx; .b { top: wide }",
                      ".cN { top: 0 }"),
              "forms/c.module.scss",
                  List.of(
                      "@use 'size'; .c { top: size.$gap; left: Npx }",
                      ".c { composes: a from '../a.module.scss' } .dN { top: 0 }"),
              "forms/d.scoped.css",
                  List.of("p { top: Npx }", "@import '../plain.css'; p { left: Npx }"),
              "plain.css", List.of("a { top: Npx }"),
              "logo.svg", List.of("<svg width='N'/>")));

  @TempDir Path scratch;

  @Test
  void aBuildFromAnyCacheGivesWhatAColdOneDoes() throws IOException {
    Random random = new Random(Long.getLong("seed", 1));
    Folder styles = new Folder(scratch.resolve("styles"));
    TEXTS.forEach((name, texts) -> styles.write(name, texts.get(0).replace("N", "1")));
    List<String> names = List.copyOf(TEXTS.keySet());
    int succeeded = 0;
    try (StyleCompiler watcher = new StyleCompiler()) {
      watcher.build(styles.path(), scratch.resolve("watched"));
      Map<String, String> first = output("watched");
      watcher.warmUp(styles.path(), scratch.resolve("watched"));
      assertThat(output("watched")).isEqualTo(first);
      for (int edit = 0; edit < EDITS; edit++) {
        String name = names.get(random.nextInt(names.size()));
        List<String> texts = TEXTS.get(name);
        if (random.nextInt(8) == 0) {
          Files.deleteIfExists(styles.path().resolve(name));
        } else {
          // The first text is always sound, and is the likeliest, so that faults do not pile up.
          String text = texts.get(random.nextBoolean() ? 0 : random.nextInt(texts.size()));
          styles.write(name, text.replace("N", String.valueOf(1 + random.nextInt(9))));
        }

        Compilation cold = styles.build(StyleSettings.builder(), scratch.resolve("cold" + edit));
        assertThat(styles.build(StyleSettings.builder(), scratch.resolve("cached")).diagnostics())
            .isEqualTo(
                watcher
                    .rebuild(
                        styles.path(),
                        scratch.resolve("watched"),
                        Set.of(styles.path().resolve(name)))
                    .diagnostics())
            .isEqualTo(cold.diagnostics());
        if (cold.succeeded()) {
          succeeded++;
          assertThat(output("cached"))
              .as("edit %s, of %s", edit, name)
              .isEqualTo(output("watched"))
              .isEqualTo(output("cold" + edit));
        }
      }
    }
    assertThat(succeeded).as("builds that succeeded").isBetween(EDITS / 6, EDITS - 1);
  }

  private Map<String, String> output(String folder) throws IOException {
    Map<String, String> files = new Folder(scratch.resolve(folder)).contents();
    files.remove(".sconce-cache");
    return files;
  }
}
