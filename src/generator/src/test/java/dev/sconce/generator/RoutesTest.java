package dev.sconce.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Routes, permalinks and redirects. */
class RoutesTest {
  private final TestSite site;

  RoutesTest(@TempDir Path temporary) throws IOException {
    site = new TestSite(temporary).home("");
  }

  @Test
  void aReadmeIsItsFoldersIndexAndItsOldRouteLeadsThere() throws IOException {
    site.base = "/x/";
    site.page("other.md", "")
        .page("guide/README.md", "# Guide\n[old](../../other/)")
        .page("docs/_index.md", "# Docs")
        .home("<a href='/guide/README/#guide'></a>")
        .build();
    assertThat(site.links("index.html")).containsExactly("/x/guide/#guide");
    assertThat(site.links("guide/index.html")).containsExactly("/x/other/");
    assertThat(site.read("guide/README/index.html")).contains("content=\"0; url=/x/guide/\"");
    assertThat(site.read("docs/_index/index.html")).contains("url=/x/docs/\"");
  }

  @Test
  void aReadmeStaysWhereItIsIfItsFolderHasAnotherPage() throws IOException {
    site.page("README.md", "")
        .page("a/README.md", "")
        .page("a/_index.md", "")
        .page("b.md", "")
        .page("b/README.md", "")
        .page("c/README.md", "")
        .file("site/static/c/index.html", "");
    assertThat(site.routes())
        .containsExactlyInAnyOrder(
            "/", "/README/", "/a/", "/a/README/", "/b/", "/b/README/", "/c/README/");
  }

  @Test
  void aPermalinkMovesAPageAndAliasesLeadToIt() throws IOException {
    site.file("site/site.toml", "url = 'https://example.org'\nlanguages = ['en', 'de']")
        .page(
            "a/b.md",
            "---\nPermalink: /about us\naliases: [team, /old.html]\nREDIRECT_FROM: crew/\n---")
        .build();
    for (String file :
        List.of("a/b/index.html", "team/index.html", "old.html", "crew/index.html")) {
      assertThat(site.read(file))
          .contains("url=/about%20us/\"", "href=\"https://example.org/about%20us/\"");
      assertThat(site.read("de/" + file)).contains("url=/de/about%20us/\"");
    }
    assertThat(site.read("sitemap.xml")).contains("/about%20us/").doesNotContain("team");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          permalink: /b/             | Another file has the route /b/, so this page stays at /a/
          permalink: '/{{ slug }}/'  | "/{{ slug }}/" cannot be a route
          permalink: /../up/         | "/../up/" cannot be a route
          permalink: /:year/a/       | This page has no :year
          aliases: [/b/]             | Another file has the route /b/, so it does not lead here
          aliases: ['/C:/x']         | "/C:/x" cannot be a route
          aliases: [../../up]        | "../../up" cannot be a route
          slug: other                | Other generators act on the key "slug"
          URL: /other/               | Other generators act on the key "URL"
          status: draft              | Other generators act on the key "status"
          path: /other/              | Sconce sets page.path itself
          Date: soon                 | The value of date cannot be "soon"
          Layout: wide               | There is no layout "wide"
          """)
  void whatCannotBeHonouredWarnsAndLeavesThePageInPlace(String line, String expected)
      throws IOException {
    assertThat(site.page("b.md", "B").page("a.md", "---\n" + line + "\n---\nMine").warnings())
        .singleElement()
        .asString()
        .startsWith("a.md:2:1 " + expected);
    assertThat(site.read("a/index.html")).contains("Mine");
  }

  @Test
  void aTranslationsPermalinkMayHaveItsLanguage() throws IOException {
    site.file("site/site.toml", "languages = ['en', 'de']")
        .page("a.de.md", "---\npermalink: /de/wir/\n---");
    assertThat(site.routes()).containsExactlyInAnyOrder("/", "/de/", "/de/wir/");
  }

  @Test
  void aSiteCanKeepSuchKeysForItself() throws IOException {
    site.file("site/site.toml", "own-keys = ['permalink', 'aliases', 'published']")
        .page("cli/a.md", "---\npermalink: /b/\naliases: [ls]\npublished: false\n---")
        .build();
    assertThat(site.built("")).containsExactly("cli/a/index.html", "index.html");
  }

  @Test
  void aLinkToADraftSaysSo() throws IOException {
    assertThat(
            site.page("a.md", "[b](b.md) [b](/b/)").page("b.md", "---\ndraft: true\n---").faults())
        .hasSize(2)
        .allMatch(fault -> fault.endsWith("is a draft, which a build leaves out."));
  }

  @Test
  void aRouteIsEncodedWhereItBecomesAnAddress() throws IOException {
    site.file("site/site.toml", "url = 'https://example.org'")
        .file(
            "templates/layouts/default.html",
            "[(${route == page.route})] [(${page.absoluteUrl})] [(${#site.url(route)})]<p sc:content></p>")
        .page("p/100%.md", "")
        .page("p/c# é.md", "")
        .home("<a th:each='p : ${collections.p}' th:href=\"@{${p.route}} + '#top'\"></a>")
        .build();
    assertThat(site.links("index.html")).containsExactly("/p/100%25/#top", "/p/c%23%20é/#top");
    assertThat(site.read("p/100%/index.html"))
        .startsWith("true https://example.org/p/100%25/ https://example.org/p/100%25/");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/C:/notes/a.txt", "c:notes", "/a/D:/b"})
  void aRouteCannotNameADrive(String route) throws IOException {
    assertThat(site.page("a.md", "---\nroute: '" + route + "'\n---").faults())
        .singleElement()
        .asString()
        .contains("a.md:2:1", "cannot be a route");
  }

  @Test
  void routesThatOtherSystemsCannotKeepAreReported() throws IOException {
    assertThat(
            site.page("a.md", "---\nroute: /Shop/\n---")
                .page("shop.md", "")
                .page("b.md", "---\nroute: /aux/\n---")
                .warnings())
        .satisfiesExactly(
            windows ->
                assertThat(windows).startsWith("b.md:0:0 Windows cannot have a file at /aux/"),
            twins ->
                assertThat(twins)
                    .startsWith("shop.md:0:0 /shop/ and /Shop/ are one file on Windows and macOS"));
  }

  @Test
  void aRefreshGainsTheBaseOnceAndIsChecked() throws IOException {
    site.base = "/x/";
    String refresh = "<meta http-equiv='Refresh' content=\"0;URL='%s'\">";
    assertThat(
            site.page("a.html", refresh.formatted("/b/"))
                .page("b.html", refresh.formatted("/x/a/"))
                .page("c.html", refresh.formatted("/gone/"))
                .warnings())
        .singleElement()
        .asString()
        .startsWith("c.html:1:44 There is no page or file at \"/gone/\"");
    assertThat(site.read("a/index.html")).contains("'/x/b/'");
    assertThat(site.read("b/index.html")).contains("'/x/a/'");
  }

  @Test
  void brokenLinksCanBeWarnings() throws IOException {
    assertThat(
            site.file("site/site.toml", "links = 'warning'")
                .page("a.md", "[a](gone.md) [b](#nowhere)")
                .home("<a href='/no/'></a>")
                .warnings())
        .map(warning -> warning.split(" ", 2)[0])
        .containsExactly("a.md:1:5", "a.md:1:18", "index.html:1:10");
  }
}
