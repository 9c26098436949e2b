package dev.sconce.thymeleaf;

import static dev.sconce.thymeleaf.Projects.APP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The Layout Dialect merges tags of two files. Each class must stay with the file that wrote it.
 */
class LayoutDialectTest {
  private SpringViews views;

  @BeforeEach
  void addLayout(@TempDir Path folder) throws IOException {
    Projects projects =
        new Projects(folder)
            .add(APP, List.of(), "layout", "middle", "page", "card", "a.scoped", "b.scoped")
            .file(
                APP,
                "components/card.html",
                "<sc:component><sc:prop name='title'/></sc:component>"
                    + "<section sc:class='root'><h2 th:text='${title}'></h2><sc:slot/></section>");
    views =
        new SpringViews(projects.dialect().build())
            .template(
                "layout",
                """
                <html sc:module="layout"><head><title>Shop</title></head><body sc:class="root">
                <main layout:fragment="content" sc:class-if="big: true"
                  th:with="a=${#sc.classes('a__b')}" th:data-layout="${#sc.classes('root')}"></main>
                <sc:card><aside layout:fragment="side" sc:class="root">Default</aside></sc:card>
                </body></html>""");
  }

  private Document render(String page) throws Exception {
    String html = views.template("page", page).render("page", Map.of());
    assertThat(html).doesNotContain("sc:", "layout:");
    return Jsoup.parse(html);
  }

  private Document decorated(String body) throws Exception {
    return render("<html layout:decorate='~{layout}' sc:module='page'>" + body + "</html>");
  }

  @Test
  void aFragmentHasThePagesClassesAndTheLayoutsOwn() throws Exception {
    Document page =
        decorated(
            """
            <main layout:fragment="content" sc:class="root" th:with="b=${#sc.classes('a__b')}"
              th:title="|${a} ${b}|">[[${#sc.classes('big')}]]<p sc:class="root"></p></main>""");
    assertThat(page.select("main.root-page.big-layout > p.root-page")).hasSize(1);
    assertThat(page.select("main").attr("title")).isEqualTo("a__b-layout a__b-page");
    assertThat(page.select("main").attr("data-layout")).isEqualTo("root-layout");
    assertThat(page.select("main").text()).isEqualTo("big-page");
    assertThat(page.select("aside.root-layout").text()).isEqualTo("Default");
  }

  @Test
  void aPagesBodyClassReplacesTheLayoutsAsAPlainClassDoes() throws Exception {
    assertThat(decorated("<body sc:class='root'></body>").body().className())
        .isEqualTo("root-page");
    assertThat(decorated("<body sc:class-if='big: true'></body>").body().className())
        .isEqualTo("root-layout big-page");
  }

  @Test
  void aComponentCanBeAFragmentAndAFragmentCanBeInASlot() throws Exception {
    Document page =
        decorated(
            """
            <sc:card layout:fragment="content" title="Mine" sc:class="root"><p sc:class="big"></p></sc:card>
            <nav data-layout-fragment="side" sc:class-if="big: true">Links</nav>""");
    assertThat(page.select("section.root-card.root-page.big-layout:has(p.big-page)").text())
        .isEqualTo("Mine");
    assertThat(page.select("section > nav.root-layout.big-page").text()).isEqualTo("Links");
  }

  @Test
  void eachOfThreeLevelsKeepsItsModule() throws Exception {
    views.template(
        "middle",
        """
        <html layout:decorate="~{layout}" sc:module="middle"><body sc:class="big">
        <main layout:fragment="content" sc:class="root"><p layout:fragment="inner" sc:class="big"></p></main>
        </body></html>""");
    Document page =
        render(
            """
            <html layout:decorate="~{middle}" sc:module="page"><body>
            <p layout:fragment="inner" sc:class-if="root: true"></p></body></html>""");
    assertThat(page.select("body.big-middle > main.root-middle > p.big-middle.root-page"))
        .hasSize(1);
  }

  @Test
  void layoutInsertAndReplaceKeepBothModules() throws Exception {
    views.template(
        "box",
        "<div sc:module='middle'><div layout:fragment='box' sc:class='root'><p layout:fragment='in' sc:class='big'></p></div></div>");
    for (String how : List.of("insert", "replace")) {
      Document page =
          render(
              "<body sc:module='page'><div layout:%s='~{box :: box}'><p layout:fragment='in' sc:class-if='root: true'></p></div></body>"
                  .formatted(how));
      assertThat(page.select(".root-middle > p.big-middle.root-page")).hasSize(1);
    }
  }

  @Test
  void aMergedElementIsInTheScopeOfBothFiles() throws Exception {
    views.template("layout", "<html sc:scope='a.scoped'><p layout:fragment='content'></p></html>");
    Document page =
        render(
            "<html layout:decorate='~{layout}'><p layout:fragment='content' sc:scope='b.scoped'><b></b></p></html>");
    assertThat(page.select("html, p, b").eachAttr("class"))
        .containsExactly("scope-a.scoped", "scope-a.scoped scope-b.scoped", "scope-b.scoped");
  }

  @Test
  void aFragmentThatIsWrittenUnprocessedHasNoMarks() throws Exception {
    views.template("part", "<i>Text</i>");
    assertThat(render("<p th:utext='~{part}'></p>").select("p").html()).isEqualTo("<i>Text</i>");
  }

  @Test
  void aFaultOnAMergedElementIsAtItsPlaceInItsOwnFile() {
    assertThatThrownBy(() -> decorated("\n\n\n<body   sc:class='rot'></body>"))
        .rootCause()
        .hasMessageContainingAll("\"page\" has no class \"rot\"", "\"page\" - line 4, col 9");
  }
}
