package dev.sconce.thymeleaf;

import static dev.sconce.thymeleaf.Projects.APP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.format.support.DefaultFormattingConversionService;
import org.springframework.validation.BeanPropertyBindingResult;
import org.springframework.validation.BindingResult;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.Context;

class FormsTest {
  private static final String ODD_KEY = "a __${1+1}__";

  public record Line(int count) {}

  public record Order(
      String name,
      boolean gift,
      DayOfWeek day,
      Set<DayOfWeek> days,
      @DateTimeFormat(pattern = "dd.MM.yyyy") LocalDate due,
      List<Line> lines,
      Map<String, String> notes) {}

  private final Order order =
      new Order(
          "A \"<b>\" __${2}__",
          true,
          DayOfWeek.FRIDAY,
          Set.of(DayOfWeek.MONDAY),
          LocalDate.of(2030, 4, 5),
          List.of(new Line(7), new Line(8)),
          Map.of(ODD_KEY, "noted"));
  private final BeanPropertyBindingResult result = new BeanPropertyBindingResult(order, "order");
  private Projects projects;

  @BeforeEach
  void addComponents(@TempDir Path folder) throws IOException {
    result.initConversion(new DefaultFormattingConversionService());
    projects = new Projects(folder).add(APP, List.of());
    component("input", "<input>");
    component("select", "<select><sc:slot/></select>");
    component("textarea", "<textarea></textarea>");
    component("form", "<form method='post'><sc:slot/></form>");
    component("radio", "<label><input sc:attrs type='radio' th:aria-invalid='null'></label>");
    component(
        "field",
        """
        <sc:component><sc:prop name="id"/><sc:prop name="error"/></sc:component>
        <div><label th:for="${id}"></label><input sc:attrs th:id="${id}"><p th:text="${error}"></p></div>
        """);
    component(
        "group",
        """
        <sc:component><sc:prop name="id"/><sc:prop name="error" type="list"/></sc:component>
        <fieldset th:id="${id}"><sc:slot/><p th:each="one : ${error}" th:text="${one}"></p></fieldset>
        """);
  }

  private void component(String name, String text) throws IOException {
    projects.file(APP, "components/" + name + ".html", text);
  }

  private Document render(String content) throws Exception {
    String page = "<body th:object='${order}'>" + content + "</body>";
    Map<String, Object> model =
        Map.of("order", order, BindingResult.MODEL_KEY_PREFIX + "order", result, "key", ODD_KEY);
    return Jsoup.parse(
        new SpringViews(projects.dialect().build()).template("page", page).render("page", model));
  }

  private static List<String> elements(Document page) {
    return page.select("body *").stream()
        .map(
            element ->
                element.tagName()
                    + element.attributes().asList().stream().map(Object::toString).sorted().toList()
                    + element.ownText())
        .toList();
  }

  /** Each {@code sc:} tag here is a component that is only the element of that name. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "<sc:input th:field='*{name}'/>",
        "<sc:input th:field='${order.name}' id='own' name='other'/>",
        "<sc:input th:field='*{name}' type='password'/>",
        "<sc:input th:field='*{name}' type='hidden'/>",
        "<sc:input th:field='*{name}' type='file'/>",
        "<sc:input data-th-field='*{due}'/>",
        "<sc:input th:each='line, at : *{lines}' th:field='*{lines[__${at.index}__].count}'/>",
        "<sc:input th:field='*{gift}' type='checkbox'/><label th:for=\"${#ids.prev('gift')}\"></label>",
        "<sc:input th:field='*{gift}' type='checkbox' th:disabled='*{gift}'/>",
        "<sc:input th:each='d : ${order.day.values()}' th:field='*{days}' type='checkbox' th:value='${d}'/>",
        "<sc:input th:each='d : ${order.day.values()}' th:field='*{day}' type='radio' th:value='${d}'/>",
        "<sc:select th:field='*{day}'><option value='MONDAY'>a</option><option value='FRIDAY'>b</option></sc:select>",
        "<sc:select th:field='*{days}' multiple><option value='MONDAY'>a</option></sc:select>",
        "<sc:textarea th:field='*{name}'></sc:textarea>",
        "<sc:form method='post' action='x.html' th:action='@{/save(a=1,b=2)}'></sc:form>",
        "<sc:form method='get' th:action='@{/find}'></sc:form>",
        "<sc:form th:method='put' th:action='*{name}'></sc:form>",
      })
  void aComponentBindsAsThePlainElementDoes(String markup) throws Exception {
    assertThat(elements(render(markup)))
        .isNotEmpty()
        .isEqualTo(elements(render(markup.replace("sc:", ""))));
  }

  @Test
  void aFieldGetsItsIdValueAndErrors() throws Exception {
    result.rejectValue("due", "late", "Too <late>.");
    result.rejectValue("due", "odd", "Odd.");
    Document page =
        render("<sc:field th:field='*{due}' th:errorclass='bad'/><sc:field th:field='*{name}'/>");
    assertThat(page.select("label").eachAttr("for")).containsExactly("due", "name");
    assertThat(page.select("input").eachAttr("value")).containsExactly("05.04.2030", order.name());
    assertThat(page.select("input.bad[aria-invalid=true]").eachAttr("id")).containsExactly("due");
    assertThat(page.select("p").stream().map(Element::wholeText))
        .containsExactly("Too <late>.\nOdd.", "");
  }

  @Test
  void theCallersOwnIdAndErrorWin() throws Exception {
    result.rejectValue("name", "no", "Spring's");
    Document page = render("<sc:field th:field='*{name}' id='own' error='Mine'/>");
    assertThat(page.select("#own[name=name] + p").text()).isEqualTo("Mine");
  }

  @Test
  void twoFormsWithOneFieldHaveDifferentIds() throws Exception {
    Document page = render("<sc:field th:field='*{name}'/><sc:field th:field='*{name}'/>");
    assertThat(page.select("input").eachAttr("id")).containsExactly("name", "name-2");
  }

  @Test
  void aKeyFromDataIsNotEvaluatedAgain() throws Exception {
    Element input = render("<sc:field th:field='*{notes[__${key}__]}'/>").expectFirst("input");
    assertThat(input.val()).isEqualTo("noted");
    assertThat(input.attr("name")).isEqualTo("notes[" + ODD_KEY + "]");
  }

  @Test
  void aGroupBindsTheChoicesInItThatHaveNoNameOfTheirOwn() throws Exception {
    result.rejectValue("day", "shut", "Shut.");
    Document page =
        render(
            """
            <sc:group th:field="*{day}"><sc:radio value="MONDAY"/><input type="radio" value="FRIDAY">
              <sc:radio name="other" value="FRIDAY"/><input id="free"><sc:field th:field="*{name}"/>
            </sc:group>""");
    assertThat(page.select("#day [name=day][aria-invalid=true]").eachAttr("id"))
        .containsExactly("day1", "day2");
    assertThat(page.select("[checked]").eachAttr("id")).containsExactly("day2");
    assertThat(page.select("#free[name]")).isEmpty();
    assertThat(page.select("p").eachText()).containsExactly("Shut.");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<sc:field/>",
        "<section><input type='hidden' name='x'><sc:field sc:attrs/></section>",
        "<section><input name='x'><sc:field/><sc:field/></section>",
        "<sc:component><sc:prop name='name' required/><sc:prop name='error'/></sc:component>"
            + "<div><input th:name='${name}'><p th:text='${error}'></p></div>",
      })
  void theControlIsFoundWhereverTheComponentHasIt(String template) throws Exception {
    result.rejectValue("due", "late", "Late.");
    component("own", template);
    Document page = render("<sc:own th:field='*{due}'/>");
    assertThat(page.select("[name=due]").eachAttr("value")).containsExactly("05.04.2030");
    assertThat(page.select("#due + p").text()).isEqualTo("Late.");
  }

  @Test
  void aButtonThatStandsInForARadioButtonIsPressed() throws Exception {
    component("choice", "<button sc:attrs></button><input th:if='false' sc:attrs type='radio'>");
    Document page =
        render(
            "<sc:group th:field='*{day}'><sc:choice value='MONDAY'/><sc:choice value='FRIDAY'/></sc:group>");
    assertThat(page.select("button[name=day]").eachAttr("aria-pressed"))
        .containsExactly("false", "true");
  }

  @Test
  void aListOfErrorsLinksToEachFieldFromAboveAndBelow() throws Exception {
    result.reject("whole", "Whole.");
    List.of("name", "gift", "due", "day").forEach(name -> result.rejectValue(name, "no", "No."));
    String list = "<a th:each='e : ${#sc.errors()}' th:title='${e.id}' th:text='${e.message}'></a>";
    String fields =
        """
        <sc:field th:field="*{name}"/><sc:input type="checkbox" th:field="*{gift}"/>
        <sc:field th:field="*{due}" id="own"/><sc:group th:field="*{day}"><sc:radio value="MONDAY"/></sc:group>""";
    for (Document page : List.of(render(list + fields), render(fields + list))) {
      assertThat(page.select("a:not([title])").text()).isEqualTo("Whole.");
      assertThat(page.select("a").eachAttr("title"))
          .map(id -> page.expectFirst("#" + id).expectFirst("[name]").attr("name"))
          .containsExactly("name", "gift", "due", "day");
    }
  }

  @Test
  void aSummaryNamesEachFieldByItsLabelInTheFormsOrder() throws Exception {
    result.rejectValue("lines[0].count", "no", "Unseen.");
    List.of("days", "day", "due", "gift", "name")
        .forEach(name -> result.rejectValue(name, "no", "no"));
    result.rejectValue("name", "no", "Name & title is taken");
    String summary =
        """
        <ul><li th:each="e : ${#sc.errors()}" th:data-sconce-error="${e.field}"><a th:href="|#${e.id}|" th:text="${e.message}"></a></li></ul>""";
    String fields =
        """
        <label for="name">Name &amp; <b>title</b>: <span aria-hidden="true">!</span></label><sc:input th:field="*{name}"/>
        <label><input type="checkbox" th:field="*{gift}"> A &lt;gift&gt; *</label>
        <input th:field="*{due}" id="own" aria-label="Due">
        <sc:group th:field="*{day}"><legend>Day</legend><sc:radio value="MONDAY"/></sc:group>
        <fieldset><legend>Days</legend>
          <label th:each="day : ${ {'MONDAY', 'FRIDAY'} }"><input type="checkbox" th:field="*{days}" th:value="${day}">One</label>
        </fieldset>""";
    for (String form : List.of(summary + fields, fields + summary)) {
      Document page = render("<form>" + form + "</form>");
      assertThat(page.select("li a"))
          .map(
              link ->
                  page.select("[id='" + link.attr("href").substring(1) + "']")
                          .select("[name]")
                          .attr("name")
                      + " "
                      + link.text())
          .containsExactly(
              "name Name & title is taken",
              "name Name & title: no",
              "gift A <gift>: no",
              "due Due: no",
              "day Day: no",
              "days Days: no",
              " Unseen.");
    }
  }

  @Test
  void aFormWithErrorsRendersAsAnyOtherDoes() throws Exception {
    String forms =
        """
        <form th:each="n : ${ {1, 2} }" th:object="${order}" method="post" th:action="@{/}">
          <script th:inline="javascript">let n = [[${n}]];</script><!-- kept -->
          <p th:utext="'<b>open'"></p><p th:each="line : *{lines}">[[${line.count}]] [[*{name}]]</p>
        </form>
        <sc:form th:object="${order}"><i th:text="'[[${1+1}]]'"></i></sc:form>""";
    String plain = render(forms).html();
    result.rejectValue("name", "no", "No.");
    assertThat(render(forms).html()).isEqualTo(plain).contains("let n = 2;", "[[${1+1}]]");
  }

  @Test
  void thErrorsFillsAComponentOrRemovesIt() throws Exception {
    result.rejectValue("name", "no", "<No>");
    component("note", "<p><sc:slot/></p>");
    Document page =
        render("<sc:note th:errors='*{name}' th:errorclass='bad'/><sc:note th:errors='*{due}'/>");
    assertThat(elements(page)).containsExactly("p[class=\"bad\"]<No>");
  }

  @Test
  void aFormGetsItsTokenWhoeverWroteTheActionAndTheMethod() throws Exception {
    component("outer", "<div><sc:form sc:attrs/></div>");
    component("fixed", "<form th:action='@{/fixed}'></form>");
    Document page =
        render(
            "<sc:form th:action='@{/a}'/><sc:outer th:action='@{/b}'/><sc:fixed method='post'/><sc:fixed/>");
    assertThat(page.select("form:has([name=_csrf])").eachAttr("action"))
        .containsExactly("/a", "/b", "/fixed");
  }

  @Test
  void aFalseSwitchTakesTheComponentsOwnAttributeAway() throws Exception {
    component("needed", "<input required>");
    Document page = render("<sc:needed th:required='false'/><sc:needed th:required='_'/>");
    assertThat(elements(page)).containsExactly("input[]", "input[required]");
  }

  @Test
  void appendingToAnAttributeAddsToTheComponentsOwnText() throws Exception {
    component("tip", "<b title='own' lang='en' dir='ltr' class='a'></b>");
    Document page =
        render(
            "<sc:tip th:attrappend=\"title='!', class=' b', dir='l'\" dir='rt' th:attrprepend=\"lang='x-'\"/>");
    assertThat(elements(page))
        .containsExactly("b[class=\"a b\", dir=\"rtl\", lang=\"x-en\", title=\"own!\"]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"sec:authentication='name'", "data-sec-authentication='name'"})
  void contentThatTheComponentWouldNotSeeIsRefused(String attribute) {
    assertThatThrownBy(() -> render("<sc:form " + attribute + "/>"))
        .rootCause()
        .hasMessageContaining("Put it on an element inside");
  }

  @Test
  void aComponentWithNoControlRefusesAField() throws IOException {
    component("badge", "<b></b>");
    assertThatThrownBy(() -> render("<sc:badge th:field='*{name}'/>"))
        .rootCause()
        .hasMessageContaining("<sc:badge> has no control for th:field");
  }

  @Test
  void withoutSpringAFieldIsRefusedAndThereAreNoErrors() throws IOException {
    TemplateEngine engine = new TemplateEngine();
    engine.addDialect(projects.dialect().build());
    assertThat(engine.process("[[${#sc.errors()}]]", new Context())).isEqualTo("[]");
    assertThatThrownBy(() -> engine.process("<sc:field th:field='*{a}'/>", new Context()))
        .rootCause()
        .hasMessageContaining("th:field works only in a view that Spring renders");
  }
}
