package dev.sconce.tooling.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sconce.support.Fault;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PreviewTest {
  private final Path folder;
  private final Preview preview;

  PreviewTest(@TempDir Path folder) throws IOException {
    this.folder = folder;
    preview = new Preview(SiteProject.of(folder, List.of()), faults -> {});
    write(
        "templates/pages/index.html",
        "<a th:each='post : ${collections.posts}' th:href='${post.route}' th:text='${post.title.length()}'></a>");
    write("templates/pages/posts/good.md", "# Good");
  }

  @AfterEach
  void close() {
    preview.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          templates/pages/posts/a.md      | ---;title: a: b;---
          templates/pages/posts/a.md      | ---;title: A;layout: none-such;---
          templates/pages/posts/a.md      | ---;title: A;route: /../;---
          templates/pages/posts/a.md      | # A;;<sc:nothing/>
          templates/layouts/wide.html     | <p sc:content sc:nothing></p>
          templates/components/lamp.html  | <sc:nothing/>
          site/data/lamps.yaml            | a: b: c
          """)
  void aFaultyFileSpoilsOnlyThePagesThatAreMadeFromIt(String file, String text) throws IOException {
    write("templates/pages/posts/a.md", "---\ntitle: A\nlayout: wide\n---");
    write("templates/layouts/wide.html", "<sc:lamp/>[[${data.lamps}]]<p sc:content></p>");
    write("templates/components/lamp.html", "<i></i>");
    write("site/data/lamps.yaml", "a: b");
    assertThat(preview.refresh(Set.of())).isEmpty();
    assertThat(preview.file("/posts/a/index.html")).isNotNull();

    write(file, text.replace(';', '\n'));
    assertThat(preview.refresh(Set.of())).anyMatch(Fault::isError);
    assertThatThrownBy(() -> preview.file("/posts/a/index.html"))
        .isInstanceOf(Preview.Broken.class);
    assertThat(preview.file("/posts/good/index.html")).isNotNull();
    assertThat(preview.file("/index.html")).isNotNull();
  }

  @Test
  void pagesKeepTheirStylesWhileASheetIsFaulty() throws IOException {
    write("styles/a.module.css", ".a { top: 0 }");
    write("templates/pages/a.html", "<link sc:styles><p sc:module='a' sc:class='a'></p>");
    preview.refresh(Set.of());
    write("styles/b.module.css", ".b { composes: nothing }");
    assertThat(preview.refresh(Set.of())).singleElement().matches(Fault::isError);
    assertThat(preview.file("/a/index.html")).isNotNull();
  }

  @Test
  void draftsAreShownButCheckedAsABuildWould() throws IOException {
    write("templates/pages/posts/_drafts/a.md", "# A\n[unwritten](later.md)");
    write("templates/pages/posts/_drafts/good.md", "# A rewrite");
    assertThat(preview.refresh(Set.of())).isEmpty();
    assertThat(preview.file("/posts/a/index.html")).isNotNull();
    assertThat(preview.check()).isEmpty();

    write("templates/pages/posts/good.md", "# Good\n[a](/posts/a/)");
    preview.refresh(Set.of());
    assertThat(preview.check())
        .singleElement()
        .asString()
        .contains("good.md:2:5", "no page or file");
  }

  @Test
  void whatThePolicyBlocksIsReportedWithTheSettingThatAllowsIt() throws IOException {
    write(
        "templates/pages/a.md",
        """
        ![a](https://img.example/a.png) ![b](https://img.example/b.png) [c](https://example.org/)

        <iframe src="https://video.example/embed"></iframe>
        """);
    preview.refresh(Set.of());
    String setting =
        "csp = \"img-src 'self' data: https://img.example; frame-src 'self' https://video.example\"";
    assertThat(preview.check())
        .allMatch(fault -> !fault.isError() && fault.hint().endsWith(setting))
        .map(fault -> fault.range().line())
        .containsExactly(1, 3);

    write("site/site.toml", setting);
    preview.refresh(Set.of());
    assertThat(preview.check()).isEmpty();
  }

  private void write(String path, String text) throws IOException {
    Files.createDirectories(folder.resolve(path).getParent());
    Files.writeString(folder.resolve(path), text);
  }
}
