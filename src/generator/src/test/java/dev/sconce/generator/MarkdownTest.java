package dev.sconce.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MarkdownTest {
  private TestSite site;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    site = new TestSite(folder).file("site/site.toml", "precompress = false");
    site.file("templates/layouts/default.html", "<th:block sc:content></th:block>");
  }

  private String render(String markdown) throws IOException {
    return site.file("templates/pages/index.md", markdown).build().replace("\n", "");
  }

  private List<String> warnings(String markdown) throws IOException {
    return site.file("templates/pages/index.md", markdown).warnings();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          See https://a.example/b.          | See <a href="https://a.example/b">https://a.example/b</a>.
          (www.a.example/b_(c))             | (<a href="http://www.a.example/b_(c)">www.a.example/b_(c)</a>)
          http://localhost:8080/, then      | <a href="http://localhost:8080/">http://localhost:8080/</a>, then
          Ask me@a.example!                 | Ask <a href="mailto:me@a.example">me@a.example</a>!
          <a href="//a.b">https://a.b</a>   | <a href="//a.b">https://a.b</a>
          [https://a.b](//a.b)              | <a href="//a.b">https://a.b</a>
          `https://a.b` file:///etc www.a_b | <code>https://a.b</code> file:///etc www.a_b
          Install sass@1.2.3                | Install sass@1.2.3
          """)
  void aBareAddressIsALink(String markdown, String html) throws IOException {
    assertThat(render(markdown)).isEqualTo("<p>" + html + "</p>");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "> [!TIP]\n> Mind *it*.\n\nNext",
        "> [!tip]\n>\n> Mind *it*.\n\nNext",
        "::: tip\nMind *it*.\n:::\nNext",
        "::::tip[Tip]\n\nMind *it*.\n\n::::\n\nNext",
        "!!! tip\n    Mind *it*.\n\nNext",
        "!!! Tip \"Tip\"\n\n\tMind *it*.\n\nNext"
      })
  void anAlertHasGitHubsMarkup(String markdown) throws IOException {
    assertThat(render(markdown))
        .isEqualTo(
            "<div class=\"markdown-alert markdown-alert-tip\"><p class=\"markdown-alert-title\">Tip</p>"
                + "<p>Mind <em>it</em>.</p></div><p>Next</p>");
  }

  @Test
  void anAlertMayFoldOrStandInAListAndItsTitleStaysText() throws IOException {
    assertThat(render("- a\n\n  ???+ bug \"<i>\"\n      ```\n      x\n      ```\n"))
        .contains(
            "<details class=\"markdown-alert markdown-alert-bug\" open=\"\">"
                + "<summary class=\"markdown-alert-title\">&lt;i&gt;</summary>"
                + "<pre><code>x</code></pre></details></li>");
    assertThat(render("> [!ODD]\n> a\n\n!!! so very loud")).doesNotContain("markdown-alert");
  }

  @Test
  void aContainerEndsOutsideItsCodeAndOneThatIsNoAlertEarnsAWarning() throws IOException {
    assertThat(render("::: details Why\n```\n:::\n```\n:::"))
        .endsWith(">Why</summary><pre><code>:::</code></pre></details>");
    assertThat(warnings("::: code-group\na\n:::")).singleElement().asString().contains("container");
  }

  @Test
  void aWrittenIdIsKeptAndAGeneratedOneGivesWay() throws IOException {
    assertThat(
            render(
                "## Setup\n## Set *up* {#setup .wide}\nOld {: #old}\n---\n## Map {a}\n## `{#x}`"))
        .isEqualTo(
            "<h2 id=\"setup-1\">Setup</h2><h2 id=\"setup\" class=\"wide\">Set <em>up</em></h2>"
                + "<h2 id=\"old\">Old</h2><h2 id=\"map-a\">Map {a}</h2>"
                + "<h2 id=\"x\"><code>{#x}</code></h2>");
  }

  @ParameterizedTest
  @CsvSource({
    "A *guide*\\n=====\\nText, A guide",
    "A\\nguide\\n=, A guide",
    "<!-- lint -->\\n# A guide {#top}, A guide",
    "A guide\\n-----, none",
    "Text\\n\\nLate\\n====, none"
  })
  void theFirstHeadingIsTheTitle(String markdown, String title) throws IOException {
    site.file("templates/layouts/default.html", "[[${page.title} ?: 'none']]|<b sc:content></b>");
    assertThat(render(markdown.replace("\\n", "\n"))).startsWith(title + "|");
  }

  @Test
  void anotherGeneratorsTagsEarnOneWarningAndStayText() throws IOException {
    assertThat(warnings("`{{ code }}`\n\n{{< video a >}} {% if b %} {{ c }}\n{: .note}"))
        .singleElement()
        .asString()
        .startsWith(
            "index.md:3:1 This is a Hugo shortcode, which Sconce shows as text. The file has 3 more.");
    assertThat(site.read("index.html")).contains("{% if b %}");
    assertThat(warnings("```rust\n{{#include main.rs}}\n```"))
        .singleElement()
        .asString()
        .contains("mdBook");
    assertThat(warnings("```\n{% raw %}\n```\n\n    {{ a }}\n\n\\{{ b }}")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[a](javascript:void(0))",
        "[a](JaVa&#9;Script&colon;x)",
        "[a]\n\n[a]: <&#1;vbscript:x>",
        "[a](data:text/html,x)",
        "![a](javascript:x)",
        "<javascript:a>"
      })
  void untrustedMarkdownGivesNoAddressThatRuns(String markdown) throws IOException {
    site.file("site/site.toml", "raw-html = false");
    assertThat(warnings(markdown))
        .singleElement()
        .asString()
        .startsWith("index.md:1:1 This address could run");
    assertThat(site.read("index.html")).matches("<p>(javascript:)?a</p>\n");
  }

  @Test
  void untrustedMarkdownKeepsOtherSchemesAndHasNoComponentsOrClasses() throws IOException {
    site.file("site/site.toml", "raw-html = false");
    assertThat(render("[a](tel:1) ![b](data:image/png;base64,AA) <sc:x a=\"b\"/>\n# H {.admin}"))
        .contains("href=\"tel:1\"", "src=\"data:image/png", "&lt;sc:x")
        .doesNotContain("admin");
  }
}
