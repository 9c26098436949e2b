package dev.sconce.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sconce.formats.site.BuiltSite;
import dev.sconce.formats.site.PageData;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Colocated files, relative URLs and mounted folders. */
class RelativeUrlsTest {
  private final TestSite site;

  RelativeUrlsTest(@TempDir Path temporary) throws IOException {
    site = new TestSite(temporary).home("");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sheet%20one.csv?a=1#b | /x/docs/sheet%20one.csv?a=1#b | /x/docs/sheet%20one.csv?a=1#b
          ../terms.txt          | /x/terms.txt                  | /x/terms.txt
          ../../terms.txt       | /x/terms.txt                  | /x/terms.txt
          next.md#top           | /x/docs/next/#top             | /x/de/docs/next/#top
          next.html             | /x/docs/next/                 | /x/de/docs/next/
          ./next                | /x/docs/next/                 | /x/de/docs/next/
          api/                  | /x/docs/api/                  | /x/de/docs/api/
          api/index.html        | /x/docs/api/                  | /x/de/docs/api/
          api/README.md         | /x/docs/api/                  | /x/de/docs/api/
          /docs/next.html       | /x/docs/next/                 | /x/de/docs/next/
          docs/next.md          | /x/docs/next/                 | /x/de/docs/next/
          ../next/              | ../next/                      | ../next/
          """)
  void anAddressStartsFromTheSourceFileOrElseFromTheRoute(
      String written, String english, String german) throws IOException {
    site.base = "/x/";
    site.file("site/site.toml", "languages = ['en', 'de']")
        .file("site/static/terms.txt", "")
        .page("docs/sheet one.csv", "a;b")
        .page("docs/next.md", "")
        .page("docs/api/README.md", "")
        .page("docs/start.md", "[a](%s) <a href=\"%s\">b</a>".formatted(written, written))
        .build();
    assertThat(site.links("docs/start/index.html")).containsExactly(english, english);
    assertThat(site.links("de/docs/start/index.html")).containsExactly(german, german);
    assertThat(site.read("docs/sheet one.csv")).isEqualTo("a;b");
  }

  @Test
  void anHtmlPageFindsItsFilesInEveryBranch() throws IOException {
    site.page("a.pdf", "")
        .page("b.pdf", "")
        .page(
            "shop.html",
            "<form sc:app='fixed'><a th:href=\"'a' + '.pdf'\"></a><a th:if='false' href='b.pdf'></a></form>")
        .build();
    assertThat(site.links("shop/index.html")).containsExactly("/a.pdf");
    assertThat(
            BuiltSite.read(site.out)
                .appPages()
                .get("/shop/")
                .data()
                .variables()
                .get(PageData.RELATIVE))
        .isEqualTo(Map.of("a.pdf", "/a.pdf", "b.pdf", "/b.pdf"));
  }

  @Test
  void aListedPostKeepsItsFilesItsLinksAndItsFootnotes() throws IOException {
    String page =
        site.page(
                "posts/a/index.md",
                "---\ncover: {image: c.svg}\n---\n## Notes\n[b](../b/) [f](f.pdf) [up](#notes)[^1]\n\n[^1]: A")
            .page("posts/a/f.pdf", "")
            .page("posts/a/c.svg", "<svg/>")
            .page("posts/b.md", "## Notes\n[up](#notes)[^1]\n\n[^1]: B")
            .home(
                "<p th:each='post : ${collections.posts}' sc:content='${post}'></p><img th:src='${collections.posts[0].cover.image}'>")
            .build();
    assertThat(site.links("index.html"))
        .containsExactly(
            "/posts/b/",
            "/posts/a/f.pdf",
            "#notes",
            "#fn-1",
            "#fnref-1",
            "#notes-2",
            "#fn-1-2",
            "#fnref-1-2");
    assertThat(page).contains("id=\"notes-2\"", "id=\"fn-1-2\"", "src='/posts/a/c.svg'");
  }

  @Test
  void aMissingFileIsReportedWhereItWasSought() throws IOException {
    assertThat(site.page("docs/flow.pdf", "").page("docs/a.md", "[a](flwo.pdf)").faults())
        .containsExactly(
            "a.md:1:5 There is no page or file at \"/docs/flwo.pdf\". Did you mean \"/docs/flow.pdf\"?");
  }

  @Test
  void aDraftsFilesStayUnpublishedUnlessAPageUsesThem() throws IOException {
    String draft = "---\ndraft: true\nimage: cover.png\n---\n";
    site.page("posts/a.md", "[both](both.pdf)")
        .page("posts/flat.md", draft + "[own](own.pdf) [both](both.pdf)")
        .page("posts/bundle/index.md", draft)
        .page("posts/named/named.md", draft);
    List<String> own =
        List.of(
            "own.pdf",
            "cover.png",
            "flat/x.pdf",
            "bundle/deep/x.pdf",
            "named/x.pdf",
            "_drafts/x.pdf");
    for (String name : Stream.concat(own.stream(), Stream.of("both.pdf", "loose.pdf")).toList()) {
      site.page("posts/" + name, "");
    }
    site.build();
    assertThat(site.built("posts")).containsExactly("a/index.html", "both.pdf", "loose.pdf");
  }

  @Test
  void anotherGeneratorsSourceIsNotPublished() throws IOException {
    assertThat(
            site.page("a/secret.mdx", "")
                .page("a/_partial.scss", "")
                .page("a/b.js", "")
                .page("a/c.htm", "---\ndraft: true\n---")
                .warnings())
        .hasSize(2)
        .allMatch(warning -> warning.contains("This file is for another generator"));
    assertThat(site.built("a")).containsExactly("b.js");
  }

  @Test
  void aMountedFolderIsServedAtItsRouteAndLinksOutOfItToItsRepository() throws IOException {
    site.file(
            "site/site.toml",
            """
            [[mount]]
            folder = "../manual"
            at = "/docs/"
            layout = "docs"
            exclude = ["notes", "*.tmp"]
            source-url = "https://example.org/repo/blob/main/manual"
            """)
        .file(
            "templates/layouts/docs.html",
            "<nav th:text='${collections.docs.size()}'></nav><main sc:content></main>")
        .file("../LICENSE", "")
        .file(
            "../manual/README.md",
            "[a](a.md#a) [l](../LICENSE) [n](notes/x.md) [f](f.pdf) [h](../) [r](/a.md)")
        .file("../manual/a.md", "# A")
        .file("../manual/notes/x.md", "")
        .file("../manual/x.tmp", "")
        .file("../manual/f.pdf", "")
        .build();
    assertThat(site.built("docs")).containsExactly("a/index.html", "f.pdf", "index.html");
    assertThat(site.read("docs/index.html")).startsWith("<nav>1</nav>");
    assertThat(site.links("docs/index.html"))
        .containsExactly(
            "/docs/a/#a",
            "https://example.org/repo/blob/main/LICENSE",
            "https://example.org/repo/blob/main/manual/notes/x.md",
            "/docs/f.pdf",
            "../",
            "/docs/a/");
    assertThat(site.file("../manual/a.md", "# A\n[gone](../gone.txt)").faults())
        .singleElement()
        .asString()
        .startsWith("a.md:2:8 There is no page");
  }

  @Test
  void theManualsExampleIsASite() throws IOException {
    assertThat(site.examplesOf("content.md").routes()).contains("/docs/", "/docs/guide/setup/");
    assertThat(site.links("docs/guide/setup/index.html")).containsExactly("/docs/guide/prices.csv");
  }

  @Test
  void aSiteCanMountTheFolderThatHoldsIt(@TempDir Path temporary) throws IOException {
    TestSite bare =
        new TestSite(temporary)
            .file("site/site.toml", "[[mount]]\nfolder = '..'")
            .file("../README.md", "# Hi");
    bare.build();
    assertThat(bare.build()).contains("<title>Hi</title>");
    assertThat(bare.built("")).containsExactly("index.html");
  }

  @Test
  void aMountsPermalinkPlacesItsPosts() throws IOException {
    site.file(
            "site/site.toml",
            "[[mount]]\nfolder = '_posts'\nat = 'news'\npermalink = '/:categories/:year/:month/:slug/'")
        .file("_posts/2020-01-02-first.markdown", "---\ncategory: Big News\n---")
        .file("_posts/2021-03-04-b.md", "---\nslug: second\n---");
    assertThat(site.routes())
        .containsExactlyInAnyOrder("/", "/big-news/2020/01/first/", "/2021/03/second/");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [[mount]];folder = 'nowhere'             | site.toml:2:1 There is no folder "nowhere"
          [[mount]];at = '/a/'                     | site.toml:1:1 [[mount]] needs a folder
          [[mount]];folder = 'site';at = '/../'    | site.toml:3:1 The value of at is not a route
          [[mount]];folder = 'site';exlude = ['a'] | site.toml:3:1 There is no setting "exlude" in [[mount]]. Did you mean "exclude"?
          [mount];folder = 'site'                  | site.toml:1:1 The value of mount is not a list of tables. Write it as [[mount]].
          """)
  void aWrongMountIsReportedAtItsLine(String settings, String expected) throws IOException {
    assertThat(site.file("site/site.toml", settings.replace(';', '\n')).faults())
        .singleElement()
        .asString()
        .startsWith(expected);
  }
}
