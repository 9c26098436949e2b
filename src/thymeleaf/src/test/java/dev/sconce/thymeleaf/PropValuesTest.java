package dev.sconce.thymeleaf;

import static dev.sconce.thymeleaf.Projects.APP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.Context;

/** An application's own enums and records as props. */
class PropValuesTest {
  /** Stands for Jackson's, which is known by its simple name. */
  @Retention(RetentionPolicy.RUNTIME)
  @interface JsonIgnore {}

  enum Status {
    NEW,
    ON_SALE
  }

  record Line(Status status, Optional<String> note) {}

  record Order(LocalDate due, Date placed, List<Line> lines, @JsonIgnore String secret) {}

  record Holder(Object held) {}

  @TempDir Path folder;

  private Element render(String declared, Object value) throws IOException {
    String component =
        "<sc:component island='load'><sc:prop name='v' %s/></sc:component><p th:text='${v}'></p>";
    TemplateEngine engine = new TemplateEngine();
    engine.addDialect(
        new Projects(folder)
            .add(APP, List.of())
            .file(APP, "components/show.html", component.formatted(declared))
            .file(APP, "components/show.js", "export default () => {};")
            .dialect()
            .build());
    Context context = new Context(Locale.ROOT, Map.of("given", value));
    return Jsoup.parse(engine.process("<sc:show th:v='${given}'/>", context)).expectFirst("p");
  }

  @ParameterizedTest
  @CsvSource({"new on-sale, on-sale", "onSale, onSale", "on_sale ON_SALE, ON_SALE"})
  void anEnumStandsForTheValueOfItsName(String values, String expected) throws IOException {
    assertThat(render("values='" + values + "'", Status.ON_SALE).text()).isEqualTo(expected);
  }

  @Test
  void anEnumWithNoSuchValueIsRefused() {
    assertThatThrownBy(() -> render("values='old sold'", Status.NEW))
        .rootCause()
        .hasMessageContaining("does not allow \"NEW\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"any", "map", "com.example.Order"})
  void aRecordReachesAScriptAsAnObject(String type) throws IOException {
    List<Line> lines = List.of(new Line(Status.NEW, Optional.empty()));
    Order order = new Order(LocalDate.of(2030, 4, 5), Date.from(Instant.EPOCH), lines, "hush");
    assertThat(render("type='" + type + "'", order).attr("data-sconce-island").replace('"', '\''))
        .endsWith(
            "{'v':{'due':'2030-04-05','placed':'1970-01-01T00:00:00Z','lines':[{'status':'NEW','note':null}]}}]]");
  }

  @Test
  void anyOtherObjectInARecordIsRefused() {
    assertThatThrownBy(() -> render("type='any'", new Holder(new Object())))
        .rootCause()
        .hasMessageContaining("Object, which cannot be sent to a script");
  }
}
