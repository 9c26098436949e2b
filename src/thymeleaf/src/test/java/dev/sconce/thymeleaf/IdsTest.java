package dev.sconce.thymeleaf;

import static dev.sconce.thymeleaf.Projects.APP;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IdsTest {
  private static final String ROW =
      "<p th:fragment='row'><sc:field/><sc:field th:field='${o.name}'/></p>";

  private static final String FORM =
      "<form %s='/' th:object='${o}'><sc:field th:field='*{name}'/><sc:check th:field='*{name}'/></form>";

  public record Named(String name) {}

  private SpringViews views;

  @BeforeEach
  void addPages(@TempDir Path folder) throws IOException {
    Projects projects =
        new Projects(folder)
            .add(APP, List.of())
            .file(APP, "components/shell.html", "<html><body><sc:slot/></body></html>")
            .file(
                APP,
                "components/check.html",
                "<input type='radio' value='a'><p th:id=\"${#sc.id('error')}\"></p>")
            .file(
                APP,
                "components/field.html",
                """
                <sc:component><sc:prop name="id"/></sc:component>
                <label th:for="${id} ?: ${#sc.id('input')}"></label>
                <input sc:attrs th:id="${id} ?: ${#sc.id('input')}">""");
    views =
        new SpringViews(projects.dialect().build())
            .template("page", "<html><body>" + ROW + "</body></html>")
            .template("shelled", "<sc:shell>" + ROW + "</sc:shell>")
            .template("row", ROW)
            .template("form", FORM.formatted("hx-post"))
            .template("search", FORM.formatted("hx-get"));
  }

  private List<String> ids(String view, String... headers) throws Exception {
    Document page = Jsoup.parse(views.render(view, Map.of("o", new Named("a")), headers));
    List<String> ids = page.select("input").eachAttr("id");
    assertThat(ids).hasSize(2).isEqualTo(page.select("label").eachAttr("for"));
    return ids;
  }

  @Test
  void aPageHasTheSameIdsEachTime() throws Exception {
    assertThat(ids("page")).containsExactly("sc-field-1-input", "name");
    assertThat(ids("shelled", "Sec-Fetch-Mode", "navigate")).isEqualTo(ids("page"));
  }

  @ParameterizedTest
  @CsvSource({
    "page :: row, Accept, */*",
    "page :: body, Accept, */*",
    "row, Accept, */*",
    "page, HX-Request, true",
    "page, Turbo-Frame, side",
    "page, Sec-Fetch-Mode, cors",
    "page, X-Requested-With, XMLHttpRequest"
  })
  void whatJoinsAPageSharesNoIdWithItOrWithItself(String view, String header, String value)
      throws Exception {
    List<String> all = new ArrayList<>(ids("page"));
    all.addAll(ids(view, header, value));
    all.addAll(ids(view, header, value));
    assertThat(all).doesNotHaveDuplicates();
  }

  @Test
  void aBoostedPageKeepsItsFieldsIdsAndNoOthers() throws Exception {
    assertThat(ids("page", "HX-Request", "true", "HX-Boosted", "true"))
        .contains("name")
        .doesNotContain("sc-field-1-input");
  }

  private Document form(String view, String method, Map<String, String> sent, String header)
      throws Exception {
    return Jsoup.parse(
        views.answer(method, sent, view, Map.of("o", new Named("a")), header, "name"));
  }

  @ParameterizedTest
  @CsvSource({
    "form, POST, other, HX-Request",
    "search, GET, name, Turbo-Frame",
    "form, GET, other, HX-Trigger-Name"
  })
  void aFormThatWasSentKeepsSpringsIds(String view, String method, String parameter, String header)
      throws Exception {
    assertThat(form(view, method, Map.of(parameter, "b"), header).select("[id]").eachAttr("id"))
        .containsExactly("name", "name1", "sc-check-name-1-error");
  }

  @Test
  void aFormThatJoinedThePageKeepsItsOwnIdsWhenItIsSent() throws Exception {
    Document joined = form("form", "GET", Map.of(), "HX-Request");
    Element hidden = joined.expectFirst("[type=hidden]");
    assertThat(joined.select("[id]").eachAttr("id"))
        .hasSize(3)
        .allMatch(id -> id.contains(hidden.val()));
    assertThat(form("form", "POST", Map.of(hidden.attr("name"), hidden.val()), "HX-Request").html())
        .isEqualTo(joined.html());
    assertThat(
            form("form", "POST", Map.of(hidden.attr("name"), "-a b"), "HX-Request").select("#name"))
        .hasSize(1);
  }
}
