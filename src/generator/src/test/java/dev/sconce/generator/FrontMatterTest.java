package dev.sconce.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.TimeZone;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FrontMatterTest {
  private final TestSite site;

  FrontMatterTest(@TempDir Path temporary) throws IOException {
    site =
        new TestSite(temporary)
            .home(
                "<th:block th:each='p : ${collections.p}'>[(${p.title})] [(${p.date})]</th:block>");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "---\nTitle: A\nDATE: 2020-01-02\n---\n",
        "---\ntitle: A\npubDate: 'Jan 02 2020'\n...\n",
        "{\n  \"title\": \"A\", \"x\": {\"y\": \"}\"},\n  \"date\": \"2020-01-02\"\n}\n",
        "---json\n{\"title\": \"A\", \"date\": \"2020-01-02\"}\n---\n",
        "---toml\ntitle = 'A'\ndate = 2020-01-02\n---\n",
        "---js\n// A post\nconst title = \"A\";\nlet date = '2020-01-02'\nconst tags = ['a', \"b\"];\n---\n",
        "---js\n{\n  title: \"A\",\n  date: \"2020-01-02\"\n}\n---\n"
      })
  void eachFormGivesTheSameValues(String matter) throws IOException {
    assertThat(site.page("p/a.markdown", matter + "Body").build()).isEqualTo("A 2020-01-02");
    assertThat(site.read("p/a/index.html")).contains("<main><p>Body</p>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Jul 08 2022                     | 2022-07-08
      July 8th, 2022                  | 2022-07-08
      8 Sept. 2022                    | 2022-09-08
      2022/7/8                        | 2022-07-08
      8. März 2022                    | 2022-03-08
      Fri, 08 Jul 2022 14:05:09 GMT   | 2022-07-08T14:05:09Z
      July 8, 2022 at 12:05 AM        | 2022-07-08T00:05Z
      2022-07-08 2:05pm +02           | 2022-07-08T14:05+02:00
      2022-07-08 14:05:09 2022 -0800  | 2022-07-08T14:05:09-08:00
      """)
  void aDateMayBeSpeltAsPeopleDo(String written, String expected) throws IOException {
    assertThat(site.page("p/a.md", "---\ntitle: A\nlang: de\ndate: " + written + "\n---").build())
        .isEqualTo("A " + expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "p/2020-01-02-a.md",
        "p/2020-1-2_a.md",
        "p/2020-01-02.md",
        "p/2020-01-02-a/index.md"
      })
  void aDateComesFromTheFilesName(String name) throws IOException {
    assertThat(site.page(name, "# A").build()).isEqualTo("A 2020-01-02");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ---;date: 01/02/2024;---          | a.md:2:1 The value of date cannot be "01/02/2024"
          ---;date: 30 February 2024;---    | a.md:2:1 The value of date
          ---;draft: maybe;---              | a.md:2:1 The value of draft
          {;"title": "A",;};Body            | a.md:3:1 This is not valid JSON
          ---js;const draft = isDraft();--- | a.md:2:1 Sconce runs no JavaScript
          """)
  void whatCouldBeMisreadIsAnError(String text, String expected) throws IOException {
    assertThat(site.page("p/a.md", text.replace(';', '\n')).faults())
        .singleElement()
        .asString()
        .startsWith(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "---\nDraft: true\n---",
        "---\ndraft: 'yes'\n---",
        "---\npublished: false\n---",
        "---\nPublished: no\n---",
        "---\npermalink: false\n---",
        "{\"draft\": true}",
        "---js\nconst draft = true;\n---"
      })
  void eachKindOfDraftStaysUnpublished(String matter) throws IOException {
    assertThat(site.page("p/a.md", matter).page("p/_drafts/b.md", "").routes())
        .containsExactly("/");
  }

  @Test
  void langSetsThePagesLanguageAndLayoutFalseLeavesItBare() throws IOException {
    site.file("site/site.toml", "languages = ['en', 'de']")
        .file(
            "templates/layouts/default.html",
            "[(${page.lang})] [(${#temporals.monthName(page.date)})]<p sc:content></p>")
        .page("p/a.md", "---\nlang: fr\ndate: 2020-01-01\n---")
        .page("p/b.md", "---\nlang: de\nlayout: false\n---\nNackt");
    assertThat(site.routes())
        .containsExactlyInAnyOrder("/", "/de/", "/p/a/", "/de/p/a/", "/de/p/b/");
    assertThat(site.read("p/a/index.html")).startsWith("fr janvier");
    assertThat(site.read("de/p/b/index.html")).isEqualTo("<p>Nackt</p>\n");
  }

  @Test
  void aMissingLayoutCanBeAWarning() throws IOException {
    site.file("site/site.toml", "layouts = 'warning'")
        .file("templates/layouts/post.html", "POST<p sc:content></p>")
        .page("p/a.md", "---\nlayout: search\n---")
        .page("p/b.md", "---\nlayout: layouts/post.njk\n---");
    assertThat(site.warnings())
        .singleElement()
        .asString()
        .startsWith("a.md:2:1 There is no layout \"search\"");
    assertThat(site.read("p/a/index.html")).startsWith("<!doctype html>");
    assertThat(site.read("p/b/index.html")).startsWith("POST");
  }

  @Test
  void aForeignKeyWarnsOnceUntilTheSettingsSayWhatItIs() throws IOException {
    site.page("p/a.md", "---\nweight: 2\nslug: a\nurl: https://example.org/\n---\n# A")
        .page("p/b.md", "---\nweight: 1\n---\n# B");
    assertThat(site.warnings())
        .singleElement()
        .asString()
        .contains("a.md:2:1", "It is in 1 more file.", "order-key = \"weight\"");
    assertThat(site.file("site/site.toml", "own-keys = ['weight']").build()).isEqualTo("A B ");
    assertThat(site.file("site/site.toml", "order-key = 'weight'").build()).isEqualTo("B A ");
  }

  @Test
  void datesDoNotDependOnTheMachinesTimeZone() throws IOException {
    site.page("p/a.md", "---\ndate: 2020-01-02\n---")
        .page("p/b.md", "---\ndate: 2020-01-01 23:30 -08:00\n---")
        .home(
            "<th:block th:each='p : ${collections.p}'>[(${#temporals.formatISO(p.date)})] [(${#temporals.format(p.date, 'd XXX')})];</th:block>");
    TimeZone machine = TimeZone.getDefault();
    try {
      TimeZone.setDefault(TimeZone.getTimeZone("Asia/Tokyo"));
      assertThat(site.build())
          .isEqualTo("2020-01-01T23:30:00.000-0800 1 -08:00;2020-01-02T00:00:00.000+0000 2 Z;");
    } finally {
      TimeZone.setDefault(machine);
    }
  }
}
