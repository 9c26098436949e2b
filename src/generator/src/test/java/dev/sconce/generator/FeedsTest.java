package dev.sconce.generator;

import static org.assertj.core.api.Assertions.assertThat;

import com.rometools.rome.feed.atom.Entry;
import com.rometools.rome.feed.atom.Feed;
import com.rometools.rome.io.FeedException;
import com.rometools.rome.io.WireFeedInput;
import dev.sconce.formats.html.HtmlLinks;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Feeds, read by ROME, and the other files that are not HTML. */
class FeedsTest {
  private static final String URL = "url = 'https://example.org'\n";

  private final TestSite site;

  FeedsTest(@TempDir Path temporary) throws IOException {
    site = new TestSite(temporary).home("<head><title></title></head>");
    site.base = "/x/";
  }

  private Feed parse(String path) throws IOException, FeedException {
    return (Feed) new WireFeedInput().build(site.out.resolve(path).toFile());
  }

  @Test
  void aFeedReaderGetsTheNewestPostsWithAbsoluteAddresses() throws IOException, FeedException {
    String home =
        site.file(
                "site/site.toml",
                URL
                    + "languages = ['en', 'de']\n[[feed]]\ncollection = 'posts/**'\ntitle = 'Notes & \"news\"'\nlimit = 2")
            .page("posts/2019-01-01-old.md", "---\norder: 1\n---")
            .page("posts/2020-01-01-plain.md", "")
            .page("posts/2030-01-01-draft.md", "---\ndraft: true\n---")
            .page("posts/trip/map.pdf", "")
            .page(
                "posts/trip/index.md",
                """
                ---
                title: "Fish & <chips> \\b"
                date: 2021-02-03T04:05+02:00
                updated: 1 March 2021
                description: In short
                author: {name: The crew}
                tags: [C++]
                ---
                ## Way
                [map](map.pdf) [home](/) [up](#way) ]]>
                """)
            .build();
    assertThat(home)
        .contains(
            "type=\"application/atom+xml\" title=\"Notes &amp; &quot;news&quot;\" href=\"/x/posts/feed.xml\"");
    Feed feed = parse("posts/feed.xml");
    assertThat(feed.getFeedType()).isEqualTo("atom_1.0");
    assertThat(feed.getTitle()).isEqualTo("Notes & \"news\"");
    assertThat(feed.getId()).isEqualTo("https://example.org/x/posts/feed.xml");
    assertThat(feed.getAuthors()).hasSize(1);
    assertThat(feed.getUpdated().toInstant()).isEqualTo("2021-03-01T00:00:00Z");
    assertThat(feed.getEntries())
        .map(Entry::getId)
        .containsExactly(
            "https://example.org/x/posts/trip/", "https://example.org/x/posts/2020-01-01-plain/");
    Entry trip = feed.getEntries().get(0);
    assertThat(trip.getTitle()).isEqualTo("Fish & <chips> \uFFFD");
    assertThat(trip.getPublished().toInstant()).isEqualTo("2021-02-03T02:05:00Z");
    assertThat(trip.getSummary().getValue()).isEqualTo("In short");
    assertThat(trip.getAuthors().get(0).getName()).isEqualTo("The crew");
    assertThat(trip.getCategories().get(0).getTerm()).isEqualTo("C++");
    assertThat(HtmlLinks.in(trip.getContents().get(0).getValue()))
        .containsExactly(
            "https://example.org/x/posts/trip/map.pdf",
            "https://example.org/x/",
            "https://example.org/x/posts/trip/#way");
    assertThat(
            HtmlLinks.in(
                parse("de/posts/feed.xml").getEntries().get(0).getContents().get(0).getValue()))
        .containsExactly(
            "https://example.org/x/posts/trip/map.pdf",
            "https://example.org/x/de/",
            "https://example.org/x/de/posts/trip/#way");
  }

  @Test
  void whatKeepsAPostOrAFeedFromBeingWrittenIsReported() throws IOException, FeedException {
    String feed = "[[feed]]\ncollection = '%s'\nroute = 'atom.xml'";
    site.page("posts/a.md", "");
    assertThat(site.file("site/site.toml", feed.formatted("posts")).warnings())
        .singleElement()
        .asString()
        .contains("site.toml:2:1", "needs the site's URL");
    assertThat(site.file("site/site.toml", URL + feed.formatted("post")).warnings())
        .singleElement()
        .asString()
        .endsWith("Did you mean \"posts\"?");
    assertThat(site.file("site/site.toml", URL + feed.formatted("posts")).warnings())
        .singleElement()
        .asString()
        .startsWith("a.md:1:1 This page has no date");
    assertThat(parse("atom.xml").getEntries()).isEmpty();
  }

  @Test
  void aTemplateEscapesForItsOwnFormat() throws IOException {
    site.file("site/site.toml", URL)
        .page(
            "posts/a.md",
            "---\ntitle: 'A & \"B''s\" <c>'\ndate: 2020-01-02 03:04\ntags: [1, x]\n---\n[home](/)")
        .page("a.TXT", "---\n---\n[[${collections.posts[0].title}]] [[@{/}]]")
        .page(
            "a.xml",
            "---\n---\n<?xml version='1.0'?><link th:each='p : ${collections.posts}'>[[${p.title}]]</link>")
        .page(
            "a.json",
            "---\n---\n[ [# th:each='p : ${collections.posts}'][[${p.title}]], [[${p.date}]], [[${p.tags}]], [[${p.none}]], [[${#site.absolute(p.html)}]][/] ]")
        .page("plain.json", "[[\"${copied}\"]]")
        .build();
    assertThat(site.read("a.TXT")).isEqualTo("A & \"B's\" <c> /x/");
    assertThat(site.read("a.xml"))
        .isEqualTo("<?xml version='1.0'?><link>A &amp; &quot;B&apos;s&quot; &lt;c&gt;</link>");
    assertThat(site.read("a.json"))
        .isEqualTo(
            """
            [ "A & \\"B's\\" <c>", "2020-01-02T03:04:00Z", [1,"x"], null, "<p><a href=\\"https://example.org/x/\\">home</a></p>\\n" ]""");
    assertThat(site.read("plain.json")).isEqualTo("[[\"${copied}\"]]");
    assertThat(site.read("sitemap.xml")).doesNotContain("a.TXT");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a.json | {"a": "[[${route}]]"}      | a.json:1:1 The result is not valid JSON.
          a.xml  | <a>[(${'&&'})]</a>         | a.xml:1:1 The result is not valid XML.
          a.xml  | <a><b></a>                 | a.xml:3:
          a.txt  | [[${#site.url('/')}]]      | a.txt:3:
          """)
  void aFileThatWouldBeMalformedIsAnError(String name, String text, String expected)
      throws IOException {
    assertThat(site.page(name, "---\n---\n" + text).faults())
        .singleElement()
        .asString()
        .startsWith(expected);
  }
}
