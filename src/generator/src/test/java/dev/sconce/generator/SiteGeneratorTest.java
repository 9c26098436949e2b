package dev.sconce.generator;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SiteGeneratorTest {
  private TestSite site;

  @BeforeEach
  void makeSite(@TempDir Path temporary) {
    site = new TestSite(temporary);
  }

  @Test
  void pagesBecomeFoldersWithAnIndex() throws IOException {
    for (String page : List.of("index", "about", "docs/index", "docs/intro", "404")) {
      site.file("templates/pages/" + page + ".html", "[[${route}]]");
    }
    assertThat(site.buildInto(site.out).routes())
        .containsExactlyInAnyOrder("/", "/about/", "/docs/", "/docs/intro/", "/404.html");
    assertThat(site.out.resolve("docs/intro/index.html")).hasContent("/docs/intro/");
    assertThat(site.out.resolve("404.html")).exists();
  }

  @Test
  void aPageLinksFingerprintedCssThatDefinesItsClasses() throws IOException {
    site.file("styles/card.module.scss", "$c: red; .root { color: $c }")
        .file("styles/base.scss", "body { margin: 0 }")
        .file("site/site.toml", "[styles]\nglobals = ['styles/base.scss']")
        .home("<link sc:styles><p sc:module='card' sc:class='root'>");
    String page = site.build();
    assertThat(site.out.resolve(attribute(page, "href").substring(1)))
        .content()
        .containsSubsequence("body", "." + attribute(page, "class"), "red");

    site.file("styles/card.module.scss", ".root { color: blue }");
    String next = site.build();
    assertThat(attribute(next, "href")).isNotEqualTo(attribute(page, "href"));
    assertThat(attribute(next, "class")).isEqualTo(attribute(page, "class"));

    site.file("site/site.toml", "[styles]\nsalt = 'other'");
    assertThat(attribute(site.build(), "class")).isNotEqualTo(attribute(page, "class"));
  }

  @Test
  void theFilesThatCssRefersToStandBesideIt() throws IOException {
    site.file("styles/a.module.css", ".a { background: url(dot.svg) }")
        .file("styles/dot.svg", "<svg/>")
        .home("<link sc:styles sc:module='a'>");
    Path css = site.out.resolve(attribute(site.build(), "href").substring(1));
    String url = Files.readString(css).replaceFirst("(?s).*url.\"?([^\")]+).*", "$1");
    assertThat(css.resolveSibling(url)).hasContent("<svg/>");
  }

  @Test
  void aScriptsAddressChangesWithAnyScriptThatItMayImport() throws IOException {
    site.file("site/scripts/a.js", "import './lib/b.js';")
        .file("site/scripts/lib/b.js", "1")
        .home("<script sc:script='a.js'></script>");
    String page = site.build();
    String first = attribute(page, "src");
    String imported = attribute(page, "href");
    assertThat(site.read(imported.substring(1))).isEqualTo("1");
    assertThat(site.read(first.substring(1))).contains(imported.replace("/assets/", "../../"));
    site.file("site/scripts/lib/b.js", "2");
    assertThat(attribute(site.build(), "src")).isNotEqualTo(first);
  }

  @Test
  void theBaseLeadsEveryLink() throws IOException {
    site.base = "shop";
    site.file("templates/pages/about.md", "").file("styles/a.module.css", ".a{top:0}");
    site.home(
        "<link sc:styles sc:module='a'><a th:href='@{/about/}'></a><form sc:app='fixed'></form>");
    assertThat(site.build())
        .contains("href=\"/shop/assets/a-", "href='/shop/about/'")
        .contains("\"/shop/api/fixed\"", "src=\"/shop/assets/sconce-");
  }

  @ParameterizedTest
  @ValueSource(strings = {"//host/", "/a/../", "/a b/", "https://example.com/", "/\"/"})
  void aBaseThatIsNoPlainPathIsRefused(String base) {
    assertThatIllegalArgumentException().isThrownBy(() -> SiteGenerator.of(site.folder).base(base));
  }

  @Test
  void aTemplatesEncodingMakesNoDifference() throws IOException {
    String plain = site.home("<p>é\n</p>").build();
    Files.writeString(site.folder.resolve("templates/pages/index.html"), "<p>é\r\n</p>", UTF_16);
    assertThat(site.build()).isEqualTo(plain);
  }

  @Test
  void aFailedBuildLeavesTheLastGoodSite() throws IOException {
    site.home("good").build();
    site.home("better").file("templates/pages/bad.html", "<p sc:class='x'>");
    assertThat(site.faults()).hasSize(1);
    assertThat(site.out.resolve("index.html")).hasContent("good");
  }

  @Test
  void staleFilesGoAndStrangersStay() throws IOException {
    site.home("home").file("templates/pages/old.html", "").file("site/static/a/b.txt", "b").build();
    Files.writeString(site.out.resolve("CNAME"), "mine");
    Files.delete(site.folder.resolve("templates/pages/old.html"));
    site.build();
    assertThat(site.out.resolve("old")).doesNotExist();
    assertThat(site.out.resolve("a/b.txt")).hasContent("b");

    site.file("site/static/CNAME", "theirs");
    assertThat(site.faults()).singleElement().asString().contains("no build wrote");
    assertThat(site.out.resolve("CNAME")).hasContent("mine");
  }

  @Test
  void aFolderThatIsNotOursIsLeftAlone() throws IOException {
    Files.writeString(Files.createDirectory(site.out).resolve("index.html"), "mine");
    assertThat(site.home("home").faults()).singleElement().asString().contains("neither an empty");
    assertThat(site.out.resolve("index.html")).hasContent("mine");
  }

  @ParameterizedTest
  @ValueSource(strings = {".", "..", "templates", "site/static/out", "styles/out"})
  void theOutputCannotOverlapTheSources(String out) throws IOException {
    assertThat(site.home("home").buildInto(site.folder.resolve(out)).diagnostics())
        .singleElement()
        .asString()
        .contains("overlaps");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"templates/pages/a/index.html", "site/static/a/index.html", "site/static/a"})
  void twoSourcesForOneRouteAreAnError(String rival) throws IOException {
    site.file("templates/pages/a.html", "").file(rival, "");
    assertThat(site.faults()).singleElement().asString().contains("a.html both need /a");
  }

  private static String attribute(String html, String name) {
    return html.replaceFirst("(?s).*? " + name + "=\"(.*?)\".*", "$1");
  }
}
