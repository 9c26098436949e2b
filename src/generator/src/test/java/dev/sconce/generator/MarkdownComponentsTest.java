package dev.sconce.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkdownComponentsTest {
  private TestSite site;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    site = new TestSite(folder).file("site/site.toml", "precompress = false");
    site.file("templates/layouts/default.html", "<th:block sc:content></th:block>");
    site.file(
        "templates/components/note.html",
        """
        <sc:component><sc:prop name="tone" values="calm loud"/><sc:prop name="label"/></sc:component>
        <aside th:data-tone="${tone}">[[${label}]]<sc:slot>Empty</sc:slot><sc:slot name="end"/></aside>""");
  }

  private TestSite page(String markdown) throws IOException {
    return site.file("templates/pages/index.md", markdown.replace("\\n", "\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <sc:note tone="loud">\\n\\n*a*\\n\\n</sc:note>  | <aside data-tone="loud"><p><em>a</em></p></aside>
          <sc:note>\\n- a\\n</sc:note>\\nb                | <aside><ul><li>a</li></ul></aside><p>b</p>
          <sc:note>*a*</sc:note>                          | <aside><em>a</em></aside>
          a <sc:note>b</sc:note>c                         | <p>a <aside>b</aside>c</p>
          <sc:note>a\\n\\nb</sc:note>                     | <aside><p>a</p><p>b</p></aside>
          <sc:note\\n  label="a > b"\\n>\\n</sc:note>     | <aside>a &gt; bEmpty</aside>
          <sc:note>\\n<sc:note/>\\n</sc:note>             | <aside><aside>Empty</aside></aside>
          > <sc:note>\\n> a\\n> </sc:note>                | <blockquote><aside><p>a</p></aside></blockquote>
          <div>\\n<sc:note/>\\n</div>                     | <div><aside>Empty</aside></div>
          <sc:note>\\n<b sc:slot="end"><b>*z*</b></b>\\n\\na\\n</sc:note>     | <aside><p>a</p><b><b><em>z</em></b></b></aside>
          <sc:note>\\n<th:block sc:slot="end">\\nz\\n</th:block>\\n</sc:note> | <aside>Empty<p>z</p></aside>
          `<sc:note>` <!-- <sc:note> -->\\n\\n    <sc:x>  | <p><code>&lt;sc:note&gt;</code> <!-- <sc:note> --></p><pre><code>&lt;sc:x&gt;</code></pre>
          """)
  void aComponentHoldsMarkdown(String markdown, String html) throws IOException {
    assertThat(page(markdown).build().strip().replaceAll("\\s*\n\\s*|(?<=>) +(?=<[/a-z])", ""))
        .isEqualTo(html);
  }

  @Test
  void nothingThatTheAuthorWroteIsEvaluated() throws IOException {
    page(
        "<sc:note label=\"[[${6*7}]] __${6*7}__ <!--/* \" title=\"*/-->\">\n[[${6*7}]] <b th:text=\"${6*7}\"></b>\n</sc:note>");
    assertThat(site.build())
        .contains(
            "[[${6*7}]] __${6*7}__ &lt;!--/* ", "title=\"*/--&gt;\"", "<b th:text=\"${6*7}\">")
        .doesNotContain("42");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a\\n\\n<sc:note/> <sc:note\\n tone="luod"/> | 4:2  | "loud"
          ---\\na: b\\n---\\n- x <sc:noet/>           | 4:5  | "note"
          <sc:note lable="a"/>                        | 1:10 | "label"
          <sc:note th:label="${6*7}"/>                | 1:10 | never evaluated
          <sc:note DATA-TH-IF="${true}"/>             | 1:10 | never evaluated
          <sc:note sc:bind-text="a"/>                 | 1:10 | never evaluated
          <sc:note></sc:note>\\n\\n<sc:note>          | 3:1  | has no end tag
          a\\n\\n</sc:note>                           | 3:1  | has no start tag
          - a <sc:note>\\n- b </sc:note>              | 1:5  | does not end in the paragraph
          <sc:note>\\n<i sc:slot="edn">a</i>\\n</sc:note> | 2:4 | "end"
          """)
  void aFaultIsShownInTheMarkdown(String markdown, String place, String text) throws IOException {
    assertThat(page(markdown).faults())
        .singleElement()
        .asString()
        .startsWith("index.md:" + place + " ")
        .contains(text);
  }

  @Test
  void itsStylesScriptIdsAndLinksWorkOnItsPageAndInAList() throws IOException {
    site.base = "/sub/";
    site.file(
        "templates/layouts/default.html", "<link sc:styles><sc:box/><main sc:content></main>");
    site.file("templates/components/box.html", "<p th:id=\"${#sc.id('a')}\"></p>");
    site.file(
        "templates/components/like.html",
        "<a sc:class=\"root\" th:href=\"@{/}\" th:title=\"${page.title}\"></a>");
    site.file("templates/components/like.module.css", ".root { color: teal }");
    site.file("templates/components/like.js", "export default () => {};");
    site.file("templates/pages/posts/a.md", "# Hi\n<sc:like sc:island=\"load\"/><sc:box/>");
    site.home(
            "<link sc:styles><div th:each=\"post : ${collections.posts}\" sc:content=\"${post}\"></div>")
        .build();
    for (String file : new String[] {"index.html", "posts/a/index.html"}) {
      String html = site.read(file);
      assertThat(html)
          .contains("href=\"/sub/\" title=\"Hi\"")
          .containsPattern("<script type=\"module\" src=\"/sub/assets/");
      assertThat(Pattern.compile(" id=\"[^\"]*\"").matcher(html).results().map(id -> id.group()))
          .doesNotHaveDuplicates();
      Matcher sheet = Pattern.compile("href=\"/sub/(assets/[^\"]*css)\"").matcher(html);
      assertThat(sheet.find()).isTrue();
      assertThat(site.read(sheet.group(1))).contains("teal");
    }
  }

  @Test
  void aComponentThatWouldContainItselfIsAnError() throws IOException {
    site.file(
        "templates/components/all.html",
        "<p th:each=\"post : ${collections.posts}\" sc:content=\"${post}\"></p>");
    site.file("templates/pages/posts/a.md", "<sc:all/>");
    assertThat(page("Home").faults()).singleElement().asString().contains("which would contain it");
  }

  @Test
  void frontMatterThatNeedsTheHtmlOfAPageWithComponentsIsAnError() throws IOException {
    site.page("posts/a.md", "---\nname: a\n---\n<sc:note/>")
        .page("[name].html", "---\neach: collections.posts\ndescription: '[html]'\n---\n");
    assertThat(page("Home").faults())
        .singleElement()
        .asString()
        .startsWith("a.md:0:0 Another page's front matter uses this page's html or headings");
  }
}
