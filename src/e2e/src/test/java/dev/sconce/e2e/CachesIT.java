package dev.sconce.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sconce.support.Hashes;
import dev.sconce.support.SourceTree;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Builds a site whose caches are damaged, or whose disk is full. */
class CachesIT {
  enum Damage {
    EMPTIED,
    CUT_OFF,
    ONE_BYTE_CHANGED;

    void to(Path file) throws IOException {
      byte[] bytes = Files.readAllBytes(file);
      bytes[bytes.length / 2]++;
      int length = this == EMPTIED ? 0 : this == CUT_OFF ? bytes.length / 2 : bytes.length;
      // A class archive is read-only.
      Files.delete(file);
      Files.write(file, Arrays.copyOf(bytes, length));
    }
  }

  @TempDir Path folder;
  private Consumer site;

  @BeforeEach
  void writeASiteThatUsesEveryCache() throws IOException {
    site =
        new Consumer(folder)
            .write("site/site.toml", "image-widths = [30]")
            .write("styles/a.module.scss", "$gap: 1px; .a { top: $gap }")
            .write("templates/pages/index.md", "![x](a.jpg)\n\n```java\nint a;\n```");
    BufferedImage photo = new BufferedImage(120, 60, BufferedImage.TYPE_INT_RGB);
    photo.setRGB(0, 0, 120, 60, new Random(1).ints(120 * 60).toArray(), 0, 120);
    ImageIO.write(photo, "jpg", folder.resolve("templates/pages/a.jpg").toFile());
  }

  private ProcessBuilder build() {
    ProcessBuilder command = Running.sconce(folder, "build", "--out=out");
    command.environment().put("XDG_CACHE_HOME", folder.resolve("cache").toString());
    return command;
  }

  /** What a good build says, without the lines of progress that a slow one adds. */
  private String builds() {
    return new Running(build()).awaitExit(0).replaceAll("(?m)^Building: .*\\R", "");
  }

  /** A build in which writing fails for any file of more than 4 MB, as on a full disk. */
  private Running buildWithLittleRoom() {
    ProcessBuilder command = build();
    command.command().addAll(0, List.of("bash", "-c", "ulimit -f 4096 && \"$@\"", "bash"));
    return new Running(command);
  }

  private Map<String, Long> output() {
    Map<String, Long> sums = new TreeMap<>();
    SourceTree.all(folder.resolve("out"))
        .forEach((name, file) -> sums.put(name, Hashes.checksum(SourceTree.read(file))));
    return sums;
  }

  @ParameterizedTest
  @EnumSource
  void eachDamagedFileIsMadeAgainAndChangesNoOutput(Damage damage) throws IOException {
    String said = builds();
    Map<String, Long> cold = output();
    List<Path> files = new ArrayList<>(SourceTree.all(folder.resolve("cache")).values());
    files.addAll(SourceTree.all(folder.resolve("target/sconce-cache")).values());
    files.add(folder.resolve("out/index.html.gz"));
    assertThat(files.toString()).contains(".jsa", "sass.snapshot", ".cached", "compressed");

    for (Path file : files) {
      damage.to(file);
      long damaged = Hashes.checksum(Files.readAllBytes(file));

      assertThat(builds()).as("%s", file).isEqualTo(said);
      assertThat(output()).as("%s", file).isEqualTo(cold);
      assertThat(Hashes.checksum(Files.readAllBytes(file))).as("%s", file).isNotEqualTo(damaged);
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aClassArchiveThatDoesNotFitFailsNoBuildAndHidesNoFault() throws IOException {
    builds();
    Path archives = folder.resolve("cache/sconce/classes");
    for (Path file : SourceTree.all(archives).values()) {
      Files.delete(file);
    }

    assertThat(buildWithLittleRoom().awaitExit(0)).contains("Built 1 page");
    site.write("templates/pages/index.md", "[x](/gone/)");
    assertThat(buildWithLittleRoom().awaitExit(1)).contains("/gone/");
    assertThat(archives).isEmptyDirectory();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aSiteThatDoesNotFitLeavesTheLastGoodOne() throws IOException {
    site.write("templates/pages/old/index.md", "Old");
    builds();
    Map<String, Long> good = output();
    Files.delete(folder.resolve("templates/pages/old/index.md"));
    site.edit("templates/pages/index.md", "int a", "int b")
        .write("templates/pages/new.html", "<p>" + "long ".repeat(1 << 20));

    assertThat(buildWithLittleRoom().awaitExit(1)).contains("The site cannot be written");

    assertThat(output()).isEqualTo(good);
    assertThat(folder.resolve("out/new")).doesNotExist();
  }
}
