package dev.sconce.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sconce.formats.site.BuiltSite;
import dev.sconce.formats.site.PageData;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PagesTest {
  private final TestSite site;

  PagesTest(@TempDir Path temporary) {
    site = new TestSite(temporary);
  }

  @Test
  void theManualsExamplesMakeASite() throws IOException {
    assertThat(site.examplesOf("pages.md").build())
        .startsWith("<!doctype html>")
        .contains("href=\"/blog/hello/\"", ">31 March 2025<");
    assertThat(site.read("blog/hello/index.html"))
        .contains("<title>Hello</title>", "<strong>Markdown</strong>");
    assertThat(site.links("posts/2025-03-31-hello/index.html"))
        .containsExactly("/tags/c-plus-plus/", "/tags/c-sharp/");
    assertThat(site.links("posts/index.html")).containsExactly("/posts/2025-03-31-hello/");
    assertThat(site.read("posts/feed.xml")).contains("The first post.");
    assertThat(site.read("robots.txt")).isEqualTo("Sitemap: https://example.org/sitemap.xml\n");
    assertThat(site.read("search.json")).contains("{\"title\": \"Hello\"");
    assertThat(site.read("shop/shade/index.html"))
        .contains("<title>Paper shade</title>", "<h1>Paper shade</h1>");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Tom & <b>Jerry</b>", "a ]]> b", "]", ">", "]>", "]]"})
  void aValueInCdataIsReadBackAsItWas(String value) throws Exception {
    String template = "<a><![CDATA[[[${page.title}]][[${page.title}]][[${page.title}]] >]]></a>";
    site.home("").page("a.xml", "---\ntitle: '" + value + "'\n---\n" + template).build();
    assertThat(
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(site.out.resolve("a.xml").toFile())
                .getDocumentElement()
                .getTextContent())
        .isEqualTo(value.repeat(3) + " >");
  }

  @Test
  void usersTextIsNeverEvaluated() throws IOException {
    site.file(
        "templates/pages/index.md",
        "---\ntitle: '<b>[[${1+1}]]'\n---\n[[${2+2}]] <i th:text='${3+3}'>x</i>");
    assertThat(site.build())
        .contains("&lt;b&gt;[[${1+1}]]", "[[${2+2}]] <i th:text='${3+3}'>x</i>");
    assertThat(site.file("site/site.toml", "raw-html = false").build()).contains("&lt;i th:text");
  }

  @Test
  void layoutsNestAndEachKeepsItsOwnModule() throws IOException {
    site.file("styles/a.module.css", ".x{top:0}")
        .file("styles/b.module.css", ".y{top:0}")
        .file("templates/layouts/outer.html", "<main sc:module='a' sc:content sc:class='x'></main>")
        .file(
            "templates/layouts/post.html",
            "+++\nlayout = 'outer'\n+++\n<article sc:module='b' sc:class='y' sc:content></article>")
        .file("templates/pages/index.md", "---\nlayout: post\n---\n# A b\n# A b");
    assertThat(site.build())
        .containsSubsequence(
            "<main class=\"x-", "<article class=\"y-", "id=\"a-b\"", "id=\"a-b-1\"");
  }

  @Test
  void aCollectionIsSortedGroupedAndSplit() throws IOException {
    site.file(
            "templates/pages/blog/old.md", "---\ndate: 2020-01-01\ntags: [Web Design]\n---\n# Old")
        .file(
            "templates/pages/blog/new/index.md",
            "---\ndate: 2020-01-01 10:00\ntags: [Web Design, x]\n---\n# New")
        .file("templates/pages/blog/draft.md", "---\ndraft: true\n---\n[a](/nowhere)")
        .file("templates/pages/blog/index.md", "")
        .file(
            "templates/pages/tags/[slug].html",
            "---\neach: collections.blog\ngroup-by: tags\n---\n[[${item.name}]] [[${item.items.size()}]]")
        .file(
            "templates/pages/p/[number].html",
            "---\neach: collections.blog\nper-page: 1\n---\n<p sc:content='${item.items[0]}'></p>")
        .home("<th:block th:each='post : ${collections.blog}'>[[${post.title}]],</th:block>");
    assertThat(site.build()).isEqualTo("New,Old,");
    assertThat(site.read("tags/web-design/index.html")).isEqualTo("Web Design 2");
    assertThat(site.read("p/2/index.html")).contains("<h1 id=\"old\">");
    assertThat(site.out.resolve("blog/draft")).doesNotExist();
  }

  @Test
  void dataKeepsWhatWasWritten() throws IOException {
    site.file("site/data/a.yaml", "base: &b {zip: 007}\nv: {<<: *b, n: 1.10, c: no}")
        .file("site/data/in/b.json", "{\"n\": 2.50}")
        .file("site/data/c.toml", "d = 2024-02-29")
        .home("[[${data.a.v}]] [[${data['in'].b.n}]] [[${data.c.d.year}]]");
    assertThat(site.build()).isEqualTo("{zip=007, n=1.10, c=no} 2.50 2024");
  }

  @Test
  void eachLanguageHasItsRoutesMessagesAndLinks() throws IOException {
    site.base = "/x/";
    site.file("site/site.toml", "url = 'https://example.org'\nlanguages = ['en', 'de']")
        .file("site/messages/en.properties", "a.hi=It's {0}")
        .file("site/messages/de.yaml", "a: {hi: 'Grüß {0}'}")
        .file("templates/pages/about.md", "Us")
        .file("templates/pages/about.de.md", "---\nroute: /wir/\n---\nWir")
        .file("templates/pages/404.html", "")
        .home("<head></head><a href='/about/'>[[#{a.hi(1)}]]</a><a hreflang=en href='/'></a>");
    assertThat(site.build())
        .contains(
            "href='/x/about/'>It&#39;s 1", "hreflang=\"de\" href=\"https://example.org/x/de/\"");
    assertThat(site.read("de/index.html"))
        .contains("href='/x/de/wir/'>Grüß 1", "hreflang=en href='/x/'");
    assertThat(site.read("de/wir/index.html")).contains("lang=\"de\"", "Wir");
    assertThat(site.read("sitemap.xml"))
        .contains("<loc>https://example.org/x/de/wir/</loc>")
        .doesNotContain("404");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      templates/pages/a.md     | ---;title: a: b;---       | a.md:2:9 This is not valid YAML
      templates/pages/a.md     | ---;a: 1;a: 2;---         | a.md:3:1 The key "a" is given twice
      templates/pages/a.md     | ---;a: 1                  | a.md:1:1 This front matter never ends
      templates/pages/a.md     | ---;a: 1;date: 1/2/24;--- | a.md:3:1 The value of date
      templates/pages/a.md     | ---;layout: x;---         | a.md:2:1 There is no layout "x"
      templates/pages/a.md     | ---;route: /../x;---      | a.md:2:1 "/../x/" cannot be a route
      templates/pages/a.md     | ---;layout: pages/index;--- | index.html:0:0 This layout never shows
      templates/pages/a.html   | ---;a: 1;---;<p th:text='#{x}'> | a.html:4:15 There is no message "x"
      templates/pages/[a].html | ---;each: date.x;---      | [a].html:2:1 There is no "date" for date.x. Did you mean "data"?
      site/data/a.json         | {;"a": 1,}                | a.json:2:8 This is not valid JSON
      site/data/a.xls          | x                         | a.xls:0:0 The format
      site/messages/fr.yaml    | a: b                      | fr.yaml:0:0 The site has no language "fr"
      site/site.toml           | csp = 'img-src: a'        | site.toml:1:1 "img-src: a" is not a Content-Security-Policy directive
      site/site.toml           | unused = 'eror'           | site.toml:1:1 The value of unused is not a level. Did you mean "error"?
      """)
  void badInputIsReportedAtItsPlace(String file, String text, String expected) throws IOException {
    assertThat(site.home("").file(file, text.replace(';', '\n')).faults())
        .singleElement()
        .asString()
        .startsWith(expected);
  }

  @Test
  void encodingsAndLineEndsMakeNoDifference() throws IOException {
    String text = "---\ntitle: é\n---\na\nb";
    String plain = site.file("templates/pages/index.md", text).build();
    assertThat(site.file("templates/pages/index.md", "\uFEFF" + text.replace("\n", "\r\n")).build())
        .isEqualTo(plain);
    Files.writeString(
        site.folder.resolve("templates/pages/index.md"), text, StandardCharsets.UTF_16);
    assertThat(site.build()).isEqualTo(plain);
  }

  @Test
  void theServerGetsTheSitesPolicyButNoDraft() throws IOException {
    site.file("site/site.toml", "csp = 'img-src *'")
        .page("soon.html", "---\ndraft: true\n---\nSecret")
        .home("<form sc:app='fixed'></form>")
        .build();
    assertThat(BuiltSite.read(site.out).csp()).isEqualTo("img-src *");
    assertThat(site.built(BuiltSite.TEMPLATES)).containsExactly("pages/index.html");
  }

  @Test
  void anAppsPageKeepsItsDataForTheServer() throws IOException {
    site.file("site/data/a.yaml", "[1.50, 2024-02-29, 2024-02-29T10:00Z, 7, null, {b: true}]")
        .file("site/messages/en.yaml", "hi: Hi")
        .home("<form sc:app='fixed'>[[${data.a}]]</form>")
        .build();
    PageData data = BuiltSite.read(site.out).appPages().get("/").data();
    assertThat(data.messages()).containsEntry("hi", "Hi");
    assertThat(data.variables()).doesNotContainKey("collections");
    assertThat(data.variables().get("data"))
        .isEqualTo(
            Map.of(
                "a",
                Arrays.asList(
                    new BigDecimal("1.50"),
                    LocalDate.of(2024, 2, 29),
                    OffsetDateTime.parse("2024-02-29T10:00Z"),
                    7,
                    null,
                    Map.of("b", true))));
  }
}
