package dev.sconce.generator;

import static dev.sconce.generator.TestImages.chunk;
import static dev.sconce.generator.TestImages.deflated;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Very large and very deep input builds, or is refused at its place. */
class LimitsTest {
  private TestSite site;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    site = new TestSite(folder).file("site/static/.keep", "");
  }

  private TestSite nested(String page, int depth) throws IOException {
    return site.file("templates/components/box.html", "<div><sc:slot></sc:slot></div>")
        .page(page, "<sc:box>\n".repeat(depth) + "\nx\n\n" + "</sc:box>\n".repeat(depth));
  }

  @Test
  void markdownNestsAThousandComponents() throws IOException {
    assertThat(nested("index.md", 1000).build().split("<div>", -1)).hasSize(1001);
    assertThat(nested("index.md", 3000).faults())
        .singleElement()
        .asString()
        .startsWith("index.md:1001:1 Components are nested more than 1000 deep");
  }

  @Test
  void aDeepComponentThatShowsItsOwnPageIsStillNoticed() throws IOException {
    site.file("templates/components/box.html", "<div><sc:slot></sc:slot></div>")
        .file(
            "templates/components/all.html",
            "<p th:each='p : ${collections.posts}' th:utext='${p.html}'></p>")
        .page("posts/a.md", "<sc:box>\n".repeat(60) + "<sc:all/>\n" + "</sc:box>\n".repeat(60));
    assertThat(site.faults()).singleElement().asString().contains("shows the page's own HTML");
  }

  @Test
  void aTemplateThatOverflowsTheStackIsAFaultInItsFile() throws IOException {
    assertThat(nested("index.html", 3000).faults())
        .singleElement()
        .asString()
        .contains("index.html", "too deeply");
  }

  @Test
  void aHugeBlockOfCodeStaysPlain() throws IOException {
    String huge = "int a;" + " ".repeat(200_000);
    site.page("index.md", "```java\n" + huge + "\n```\n\n```java\nlong b;\n```");
    assertThat(site.build()).contains(">" + huge, "<span class=\"hl-keyword\">long");
  }

  @Test
  void shortRowsOfAWideTableHaveEveryColumn() throws IOException {
    String header =
        IntStream.range(0, 10_000).mapToObj(i -> "c" + i).collect(Collectors.joining(","));
    site.file("site/data/t.csv", header + "\n" + "1,2\n".repeat(10_000))
        .home("<p th:with='r=${data.t[9999]}' th:text='|${r.c1 + 1} ${r.c9999} ${r.size()}|'></p>");
    assertThat(site.build()).contains("<p>3 null 10000</p>");
  }

  @Test
  void aMillionDigitsAreText() throws IOException {
    site.file("site/data/n.yaml", "a: " + "1".repeat(1_000_000))
        .home("<p th:text='${data.n.a.length()}'></p>");
    assertThat(site.build()).contains("<p>1000000</p>");
  }

  private void showing(byte[] png) throws IOException {
    Files.write(site.folder.resolve("site/static/a.png"), png);
    site.page("index.md", "![x](/a.png)").file("site/site.toml", "image-widths = [30, 60]");
  }

  @Test
  void aHugeImageGetsCopiesOfEverySecondPixel() throws IOException {
    showing(TestImages.png(10_000, 4_000, 8, 0, new byte[] {86}));
    site.build();
    Path copy = site.out.resolve("assets/images/" + site.built("assets/images").get(0));
    assertThat(ImageIO.read(copy.toFile()).getRaster().getPixels(0, 0, 30, 12, new int[360]))
        .containsOnly(86);
  }

  @Test
  void aPngsTextIsNotUnpacked() throws IOException {
    // The stream is cut off, so unpacking it would fail.
    byte[] text = Arrays.copyOf(deflated(new byte[1 << 20], 20), 10_000);
    showing(TestImages.png(60, 2, 8, 0, new byte[1], chunk("zTXt", "Comment\0\0", text)));
    assertThat(site.build()).contains("width=\"60\" height=\"2\"", "-30.png 30w");
  }
}
