package dev.sconce.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sconce.support.SourceTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SiteOutputTest {
  private static final FileTime LONG_AGO = FileTime.fromMillis(0);

  private TestSite site;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    site = new TestSite(folder).home("<p>Home</p>");
  }

  @ParameterizedTest
  @CsvSource({"a, 256", "語, 86"})
  void aTagTooLongForAFileIsRefusedWhereItIsWritten(String letter, int count) throws IOException {
    site.page("tags/[slug].html", "---\neach: collections.posts\ngroup-by: tags\n---\n<p>Tag</p>")
        .page("posts/a.md", "---\ntitle: A\ntags: [short]\n---")
        .page(
            "posts/b.md", "---\ntitle: B\ntags: [short, %s]\n---".formatted(letter.repeat(count)));

    assertThat(site.faults())
        .singleElement()
        .asString()
        .startsWith("b.md:3:")
        .contains("/tags/" + letter, "too long", "255 bytes");
    assertThat(site.out).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"route: /%s/", "aliases: [/%s/]"})
  void anyPathTooLongForAFileNamesItsPage(String frontMatter) throws IOException {
    for (String path : new String[] {"é".repeat(128), "folder/".repeat(600) + "a"}) {
      site.page("a.md", "---\n" + frontMatter.formatted(path) + "\n---");
      assertThat(site.faults()).singleElement().asString().startsWith("a.md:").contains("too long");
      assertThat(site.out).doesNotExist();
    }
  }

  @Test
  void aFileWithTheLongestNameHasNoCompressedCopy() throws IOException {
    String name = "a".repeat(251) + ".txt";
    site.file("site/static/" + name, "text").build();
    assertThat(site.read(name)).isEqualTo("text");
  }

  @Test
  void theMountPointOfANewDiskCountsAsEmpty() throws IOException {
    Files.createDirectories(site.out.resolve("lost+found"));
    assertThat(site.build()).contains("Home");
  }

  @Test
  void unchangedFilesKeepTheirTimesEvenWithoutTheCache() throws IOException {
    site.page("a.html", "<p>One</p>").build();
    for (Path file : SourceTree.all(site.out).values()) {
      Files.setLastModifiedTime(file, LONG_AGO);
    }
    Files.delete(site.folder.resolve("target/sconce-cache/compressed"));

    site.page("a.html", "<p>Two</p>").build();

    assertThat(SourceTree.all(site.out)).containsKeys("index.html.gz", "a/index.html.gz");
    for (var file : SourceTree.all(site.out).entrySet()) {
      assertThat(Files.getLastModifiedTime(file.getValue()).equals(LONG_AGO))
          .as(file.getKey())
          .isEqualTo(!file.getKey().startsWith("a/"));
    }
  }

  @Test
  void aCompressedCopyOfOlderContentsIsReplaced() throws IOException {
    site.build();
    Path copy = site.out.resolve("index.html.gz");
    byte[] old = Files.readAllBytes(copy);
    site.home("<p>New</p>").build();
    byte[] current = Files.readAllBytes(copy);

    Files.write(copy, old);
    site.build();

    assertThat(copy).hasBinaryContent(current);
  }
}
