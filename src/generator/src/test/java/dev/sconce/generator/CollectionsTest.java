package dev.sconce.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sconce.formats.site.BuiltSite;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CollectionsTest {
  private static final String BY_TAG = "---\neach: collections.posts\ngroup-by: tags\n";

  private final TestSite site;

  CollectionsTest(@TempDir Path temporary) throws IOException {
    site = new TestSite(temporary).home("");
  }

  @Test
  void eachTagHasAPageThatTheSlugFunctionFinds() throws IOException {
    String links =
        site.page("posts/a.md", "---\ntags: [C++, C#, C, F#, Web  design, web design, 🎉, 🔥]\n---")
            .page("posts/b.md", "---\ntags: [WEB-DESIGN, c++]\n---")
            .page("tags/[slug].html", BY_TAG + "---\n[(${item.name})] [(${item.items.size()})]")
            .home(
                "<th:block th:each='p : ${collections.posts}'><th:block th:each='tag : ${p.tags}'>[(${#site.slug(tag)})] </th:block></th:block>")
            .build();
    assertThat(links)
        .isEqualTo(
            "c-plus-plus c-sharp c f web-design web-design 1f389 1f525 web-design c-plus-plus ");
    assertThat(site.read("tags/c-plus-plus/index.html")).isEqualTo("C++ 2");
    assertThat(site.read("tags/web-design/index.html")).isEqualTo("web design 2");
    assertThat(site.built("tags")).hasSize(7);
  }

  @Test
  void pagesOfAListBeginAtItsOwnRouteForEachTagToo() throws IOException {
    String body =
        "per-page: 2\n---\n[(${item.items.size()})] [(${page.previousPage} ? ${page.previousPage.route})] [(${item.routes})]";
    for (String name : List.of("a", "b", "c")) {
      site.page("posts/" + name + ".md", "---\ntags: [x]\n---");
    }
    site.page("posts/index.html", "---\neach: collections.posts\n" + body)
        .page("tags/[slug].html", BY_TAG + body)
        .home("[(${collections.tags.size()})] [(${collections.posts.size()})]");
    assertThat(site.build()).isEqualTo("1 3");
    assertThat(site.read("posts/index.html")).isEqualTo("2  [/posts/, /posts/page/2/]");
    assertThat(site.read("tags/x/page/2/index.html"))
        .isEqualTo("1 /tags/x/ [/tags/x/, /tags/x/page/2/]");
  }

  @Test
  void aPageKnowsItsNeighbours() throws IOException {
    site.file(
        "templates/layouts/default.html",
        "<i th:each='p : ${ {page.previousPage, page.nextPage} }' th:text='${p} ? ${p.title}'></i><p sc:content></p>");
    for (String name : List.of("1", "2", "3")) {
      site.page("posts/2020-01-0" + name + ".md", "# Day " + name);
    }
    site.build();
    assertThat(site.read("posts/2020-01-02/index.html")).startsWith("<i>Day 3</i><i>Day 1</i>");
    assertThat(site.read("posts/2020-01-03/index.html")).startsWith("<i></i><i>Day 2</i>");
  }

  @Test
  void aCollectionCanTakeInItsSubfoldersOrBeEmpty() throws IOException {
    site.page("posts/a.md", "")
        .page("posts/2020/b.md", "")
        .page("postscript/c.md", "")
        .page("notes/d.md", "---\ndraft: true\n---")
        .page("all.html", "---\neach: collections['posts/**']\nper-page: 9\n---\n[(${item.total})]")
        .home(
            "[(${collections['posts/**'].size()})] [(${collections.posts.size()})] [(${collections.notes})]");
    assertThat(site.build()).isEqualTo("2 1 []");
    assertThat(site.read("all/index.html")).isEqualTo("2");
  }

  @Test
  void anAppsPageKeepsTheDeepCollectionsThatItNames() throws IOException {
    site.page("posts/2020/b.md", "")
        .home("<form sc:app='fixed'><p th:if='false'>[[${collections['posts/**']}]]</p></form>")
        .build();
    Map<?, ?> kept =
        (Map<?, ?>)
            BuiltSite.read(site.out).appPages().get("/").data().variables().get("collections");
    assertThat((List<?>) kept.get("posts/**")).hasSize(1);
  }

  @Test
  void aMisspeltNameIsReportedWithTheNearest() throws IOException {
    site.page("posts/a.md", "---\ntags: [x]\n---")
        .page("notes/2020/a.md", "")
        .file("site/data/shop/lamps.yaml", "a: 1")
        .page("tags/[slug].html", "---\neach: collections.posts\ngroup-by: tag\n---")
        .home(
            "[[${collections.psots}]]\n[[${data.shop.lmaps}]]\n[[${collections['notes']}]]\n[[${data[page.lang]}]] [[${data.shop.lamps.optional}]]\n<p th:with='all=${collections}'>[[${all.post}]]</p>");
    assertThat(site.warnings())
        .containsExactly(
            "index.html:1:17 There is no collection \"psots\". Did you mean \"posts\"?",
            "index.html:2:15 There is no data file \"lmaps\". Did you mean \"lamps\"?",
            "index.html:3:18 There is no collection \"notes\". Its pages are all in subfolders. Did you mean \"notes/**\"?",
            "index.html:4:44 data.shop.lamps has no key \"optional\". Choose from: a. It comes from \"data\" in the site.",
            "index.html:5:41 There is no collection \"post\". Did you mean \"posts\"?",
            "[slug].html:3:1 No item of collections.posts has \"tag\", so this makes no page. Did you mean \"tags\"?");
  }
}
