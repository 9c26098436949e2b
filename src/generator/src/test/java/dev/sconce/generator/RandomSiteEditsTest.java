package dev.sconce.generator;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sconce.support.SourceTree;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * After each of a series of random edits, compares a cold build with one that reuses the output
 * folder and the caches of highlighted code and images. {@code -Dseed=N} picks other edits.
 */
class RandomSiteEditsTest {
  private static final int EDITS = 40;
  private static final List<String> NAMES = List.of("a", "b", "c");

  private final Random random = new Random(Long.getLong("seed", 1));

  @Test
  void aBuildFromTheCachesGivesWhatAColdOneDoes(@TempDir Path scratch) throws IOException {
    TestSite warm = new TestSite(scratch.resolve("warm")).home("<p>Home</p>");
    warm.file("site/static/.keep", "").file("site/site.toml", "precompress = false");
    for (String name : NAMES) {
      paint(warm, name);
    }
    StringBuilder seen = new StringBuilder();
    for (int edit = 0; edit < EDITS; edit++) {
      edit(warm, pick(NAMES));
      TestSite cold = new TestSite(scratch.resolve("cold" + edit));
      for (Map.Entry<String, Path> file : SourceTree.all(warm.folder).entrySet()) {
        if (!file.getKey().startsWith("target/")) {
          Path copy = cold.folder.resolve(file.getKey());
          Files.createDirectories(copy.getParent());
          Files.copy(file.getValue(), copy);
        }
      }
      Map<String, String> expected = built(cold);
      assertThat(built(warm)).as("edit %s", edit).isEqualTo(expected);
      seen.append(expected.values());
    }
    assertThat(seen).contains("hl-keyword", "srcset");
  }

  private void edit(TestSite site, String name) throws IOException {
    switch (random.nextInt(6)) {
      case 0 -> Files.deleteIfExists(site.folder.resolve("templates/pages/" + name + ".md"));
      case 1 -> paint(site, name);
      case 2 ->
          site.file(
              "site/site.toml",
              "precompress = false\nhighlight = %s\nimage-widths = %s"
                  .formatted(random.nextInt(4) > 0, pick(List.of("[]", "[20]", "[20, 40]"))));
      // Few texts, so that the same one comes again in another page and in another language.
      default ->
          site.page(
              name + ".md",
              "![x](/%s.png)\n\n```%s\n%s\n```"
                  .formatted(
                      pick(NAMES),
                      pick(List.of("java", "python", "unknown")),
                      pick(List.of("def a # b", "int a // b", "class A"))));
    }
  }

  /** Noise, so that a smaller copy is lighter. */
  private void paint(TestSite site, String name) throws IOException {
    BufferedImage image = new BufferedImage(pick(List.of(30, 60)), 20, BufferedImage.TYPE_INT_RGB);
    for (int i = 0; i < image.getWidth() * 20; i++) {
      image.setRGB(i / 20, i % 20, random.nextInt());
    }
    ImageIO.write(image, "png", site.folder.resolve("site/static/" + name + ".png").toFile());
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static Map<String, String> built(TestSite site) throws IOException {
    site.build();
    Map<String, String> files = new TreeMap<>();
    SourceTree.all(site.out)
        .forEach((name, file) -> files.put(name, new String(SourceTree.read(file), ISO_8859_1)));
    return files;
  }
}
