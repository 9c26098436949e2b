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
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IdsTest {
  private static final String ROW =
      "<p th:fragment='row'><sc:field/><sc:field th:field='${o.name}'/></p>";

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
                "components/field.html",
                """
                <sc:component><sc:prop name="id"/></sc:component>
                <label th:for="${id} ?: ${#sc.id('input')}"></label>
                <input sc:attrs th:id="${id} ?: ${#sc.id('input')}">""");
    views =
        new SpringViews(projects.dialect().build())
            .template("page", "<html><body>" + ROW + "</body></html>")
            .template("shelled", "<sc:shell>" + ROW + "</sc:shell>")
            .template("row", ROW);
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
}
