package dev.sconce.generator;

import static org.assertj.core.api.Assertions.assertThat;

import com.aayushatharva.brotli4j.decoder.Decoder;
import dev.sconce.generator.internal.pipeline.LiveSite;
import dev.sconce.generator.internal.pipeline.SiteOptions;
import dev.sconce.support.Fault;
import dev.sconce.thymeleaf.internal.site.SiteRenderer;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AssetsTest {
  private final TestSite site;

  AssetsTest(@TempDir Path temporary) throws IOException {
    site = new TestSite(temporary);
    for (String name : List.of("a", "b", "c")) {
      site.file("styles/" + name + ".module.css", "." + name + "{top:0}");
    }
  }

  private String css(String page) throws IOException {
    StringBuilder css = new StringBuilder();
    for (Matcher link = Pattern.compile("assets/[^\"]+").matcher(site.read(page)); link.find(); ) {
      css.append(site.read(link.group()));
    }
    return css.toString().replaceAll("-\\w+\\{top:0}\\s*", "");
  }

  @Test
  void eachPageLoadsItsOwnModulesInOneOrder() throws IOException {
    site.file("templates/pages/x.html", "<link sc:styles><p sc:module='c'><p sc:module='a'>")
        .file("templates/pages/y.md", "---\nstyles: b\n---")
        .home("<link sc:styles><p sc:module='c'><p th:if='false' sc:module='b'><p sc:module='a'>")
        .build();
    assertThat(css("index.html")).isEqualTo(".a.b.c");
    assertThat(css("x/index.html")).isEqualTo(".a.c");
    assertThat(css("y/index.html")).isEqualTo(".b");
  }

  @Test
  void aPageOfManySharedModulesKeepsTheirOrderInTwoFiles() throws IOException {
    StringBuilder all = new StringBuilder("<link sc:styles>");
    for (String name : List.of("d", "c", "b", "a")) {
      String use = "<p sc:module='" + name + "'>";
      all.append(use);
      site.file("styles/" + name + ".module.css", "." + name + "{top:0}")
          .file("templates/pages/" + name + ".html", "<link sc:styles>" + use);
    }
    assertThat(site.home(all.toString()).build().split("<link", -1)).hasSize(3);
    assertThat(css("index.html")).isEqualTo(".a.b.c.d");
    assertThat(css("c/index.html")).isEqualTo(".c");
  }

  @Test
  void aClassFromJavaNeedsItsModuleNamed() throws IOException {
    String name = site.home("<p sc:module='a' sc:class='a'>").build().split("\"", -1)[1];
    assertThat(site.home("<p th:class=\"'" + name + "'\">").faults())
        .singleElement()
        .asString()
        .contains("Add styles: [a]");
  }

  @Test
  void unusedClassesAreReportedUnlessKept() throws IOException {
    site.file("site/site.toml", "unused = 'error'\nkeep = ['c.*']")
        .home("<p sc:module='a' sc:class='a'>");
    assertThat(site.faults()).singleElement().asString().startsWith("b.module.css:1:");
  }

  @Test
  void compressedCopiesFollowTheirFileAndGoWhenSwitchedOff() throws IOException {
    site.home("old")
        .file("site/static/a.png", "")
        .file("site/static/b.txt", "b")
        .file("site/static/b.txt.gz", "own")
        .build();
    site.home("new").build();
    try (InputStream gzip =
        new GZIPInputStream(Files.newInputStream(site.out.resolve("index.html.gz")))) {
      assertThat(gzip).hasContent("new");
    }
    assertThat(
            Decoder.decompress(Files.readAllBytes(site.out.resolve("index.html.br")))
                .getDecompressedData())
        .asString()
        .isEqualTo("new");
    assertThat(site.out.resolve("a.png.gz")).doesNotExist();
    assertThat(site.read("b.txt.gz")).isEqualTo("own");
    site.file("site/site.toml", "precompress = false").build();
    assertThat(site.out.resolve("index.html.br")).doesNotExist();
  }

  @Test
  void aLiveSiteShowsEachEditAndChecksLinksOnlyWhenAsked() throws IOException {
    site.file("templates/pages/index.md", "---\nstyles: a\n---\none");
    try (LiveSite live = new LiveSite(new SiteOptions(site.folder, "/", List.of(), List.of()))) {
      assertThat(live.refresh()).isEmpty();
      SiteRenderer renderer = live.renderer();
      List<String> sheets = live.stylesheets("index.html");
      site.file("templates/pages/index.md", "---\nstyles: a\n---\n[two](/no/)")
          .file("styles/a.module.css", ".a{top:1px}");
      assertThat(live.refresh()).isEmpty();
      assertThat(live.file("index.html").orElseThrow().content()).asString().contains("two");
      assertThat(live.stylesheets("index.html")).hasSize(1).isNotEqualTo(sheets);
      assertThat(live.renderer()).isSameAs(renderer);
      assertThat(live.check()).extracting(Fault::code).containsExactly("broken-link");
    }
    assertThat(site.out).doesNotExist();
  }
}
