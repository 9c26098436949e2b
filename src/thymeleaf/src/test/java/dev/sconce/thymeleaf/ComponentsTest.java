package dev.sconce.thymeleaf;

import static dev.sconce.thymeleaf.Projects.APP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.Context;
import org.thymeleaf.context.WebContext;
import org.thymeleaf.spring6.SpringTemplateEngine;

@ParameterizedClass(name = "Spring: {0}")
@ValueSource(booleans = {false, true})
class ComponentsTest {
  private final boolean spring;
  private Projects projects;

  ComponentsTest(boolean spring) {
    this.spring = spring;
  }

  @BeforeEach
  void addCard(@TempDir Path folder) throws IOException {
    projects = new Projects(folder).add(APP, List.of(), "card", "page");
    component(
        "card",
        """
        <sc:component>
          A box &amp; a title.
          <sc:prop name="title" default="Untitled">Its <b>heading</b>.</sc:prop>
          <sc:prop name="size" values="normal big" default="normal"/>
        </sc:component>
        <div sc:class="root {size}" role="group"><h2 th:text="${title}"></h2>\
        <sc:slot>empty</sc:slot><footer th:if="${#sc.filled('footer')}"><sc:slot name="footer"/></footer></div>
        """);
  }

  private void component(String name, String text) throws IOException {
    projects.file(APP, "components/" + name + ".html", text);
  }

  private String render(String page) throws IOException {
    TemplateEngine engine = spring ? new SpringTemplateEngine() : new TemplateEngine();
    engine.addDialect(projects.dialect().build());
    Map<String, Object> variables =
        Map.of("title", "Page", "items", List.of(1, 2), "odd", "<\"[[${1+1}]]__${2}__");
    return engine.process(page, new Context(Locale.ROOT, variables)).replace('"', '\'');
  }

  @Test
  void defaultsAndFallbacksApplyWhereTheCallerSaysNothing() throws IOException {
    assertThat(render("<sc:card> </sc:card>"))
        .isEqualTo("<div role='group' class='root-card'><h2>Untitled</h2>empty</div>");
  }

  /** A component's fixed classes are applied ahead of its renders, and a page's are not. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "sc:class='root big' title='a'",
        "class='x &amp; root-card' sc:class='root big'",
        "class=x sc:class='root'",
        "data-sc-class='root' th:title='${title}' th:data-a='1'",
        "sc:class='root' th:class='x'",
        "sc:class='root' th:classappend='x'",
        "sc:class='root' th:attr='class=x, lang=de'",
        "sc:class='root' th:attrappend='class=x'",
        "sc:class='root' th:styleappend='x' th:hidden='true'",
        "sc:class='root' sc:class-if='big: true'",
        "sc:class='' th:each='item : ${items}'"
      })
  void anElementIsTheSameInAComponentAsInAPage(String attributes) throws IOException {
    String markup = "<p sc:module='card' " + attributes + ">text</p>";
    component("same", markup);
    assertThat(render("<sc:same/>")).isEqualTo(render(markup)).doesNotContain("sc:", "data-sc");
  }

  @Test
  void anUnknownClassInAComponentIsReportedOnlyIfItsElementIsRendered() throws IOException {
    component(
        "same",
        "<sc:component><sc:prop name='on' type='boolean'/></sc:component>"
            + "<p th:if='${on}' sc:module='card' sc:class='rot'></p>");
    assertThat(render("<sc:same/>")).isEmpty();
    assertThatThrownBy(() -> render("<sc:same on/>")).hasStackTraceContaining("no class \"rot\"");
  }

  @Test
  void slotContentSeesTheCallersVariablesAndModule() throws IOException {
    String page =
        """
        <sc:card sc:module="page" title="A &amp; B" size="big"><i sc:slot="footer">[[${size}]]</i>\
        <b sc:class="root">[[${title}]]</b></sc:card>""";
    assertThat(render(page))
        .contains(
            "root-card big-card",
            "<h2>A &amp; B</h2><b class='root-page'>Page</b><footer><i></i></footer>");
  }

  @Test
  void anInlinedNameAtTheTopOfASlotIsTheCallersAndDataIsInlinedOnce() throws IOException {
    assertThat(
            render(
                "<sc:card sc:module='page'>[[${#sc.classes('a__b a__b')}]] [[${odd}]]</sc:card>"))
        .contains("</h2>a__b-page &lt;&quot;[[${1+1}]]");
  }

  @Test
  void aComponentsLoopVariableDoesNotHideTheCallers() throws IOException {
    component("twice", "<p th:each='title : ${items}' th:with='odd=1'><sc:slot/></p>");
    assertThat(render("<sc:twice>[[${title}]][[${odd.length()}]]</sc:twice>"))
        .isEqualTo("<p>Page20</p><p>Page20</p>");
  }

  @Test
  void slotsCanBeHandedOnAndAnEmptyOneStaysEmpty() throws IOException {
    component(
        "panel",
        "<sc:card title='Panel'><sc:slot/><sc:slot name='end' sc:slot='footer'/></sc:card>");
    assertThat(render("<sc:panel id='p' size='big'>[[${title}]]</sc:panel>"))
        .contains("id='p'", "big-card", "<h2>Panel</h2>Page</div>");
    assertThat(render("<sc:panel><u sc:slot='end'></u></sc:panel>"))
        .contains("empty<footer><u></u></footer>");
  }

  @Test
  void aFallbackThatIsHandedOnIsShown() throws IOException {
    component("panel", "<sc:card><sc:slot>outer</sc:slot></sc:card>");
    assertThat(render("<sc:panel/>")).contains("</h2>outer</div>");
  }

  @Test
  void extraAttributesAndClassesPassToTheRoot() throws IOException {
    String page =
        """
        <sc:card sc:module="page" sc:class="a__b" class="x" th:classappend="y" role="note" inert
          hx-get="/a" th:id="${title}" th:aria-label="${title}" th:data-none="${null}"/>""";
    assertThat(render(page))
        .contains("class='root-card x y a__b-page'", "role='note'", " inert", "hx-get='/a'")
        .contains("id='Page'", "aria-label='Page'")
        .doesNotContain("group", "data-none", "sc:", "th:");
  }

  @Test
  void thymeleafsAttributesWorkOnTheTag() throws IOException {
    String page =
        "<sc:card th:each='n : ${items}' th:if='${n} > 1' th:with='m=${n} * 2' th:title='${m}' th:text='${n}'/>";
    assertThat(render(page)).containsOnlyOnce("<div").contains("<h2>4</h2>2</div>");
  }

  @Test
  void aUsersTextStaysTextAsPropContentAndAttribute() throws IOException {
    String escaped = "&lt;&quot;[[${1+1}]]__${2}__";
    assertThat(render("<sc:card th:title='${odd}' th:text='${odd}' th:data-x='${odd}'/>"))
        .contains("<h2>" + escaped + "</h2>" + escaped + "</div>", "data-x='" + escaped + "'");
  }

  @Test
  void propsKeepTheirTypes() throws IOException {
    component(
        "sum",
        """
        <sc:component><sc:prop name="n" type="integer"/><sc:prop name="all" type="list"/>
        <sc:prop name="is-on" type="boolean"/><sc:prop name="off" type="boolean"/></sc:component>
        [[${n + all[1]}]] [[${isOn and !off}]]""");
    assertThat(render("<sc:sum n='40' th:all='${items}' is-on/>").strip()).isEqualTo("42 true");
    assertThatThrownBy(() -> render("<sc:sum th:n='${title}'/>"))
        .rootCause()
        .hasMessageContaining("takes a whole number, not \"Page\"");
  }

  @Test
  void idsAreUniqueToAUseAndFollowAGivenId() throws IOException {
    component(
        "field",
        """
        <p><input sc:attrs th:aria-describedby="${#sc.id('hint')}"><i th:id="${#sc.id('hint')}"></i></p>""");
    assertThat(
            render(
                "<body><sc:field class='x' name='a'/><sc:field aria-describedby='z'/><sc:field id='mail'/></body>"))
        .contains(
            "<p class='x'><input aria-describedby='sc-field-1-hint' name='a'><i id='sc-field-1-hint'>")
        .contains("aria-describedby='sc-field-2-hint z'><i id='sc-field-2-hint'>")
        .contains("id='mail'><i id='mail-hint'>");
  }

  @Test
  void recursionWorksAndOneWithoutAnEndIsAClearError() throws IOException {
    component(
        "down",
        "<sc:component><sc:prop name='n' type='integer'/></sc:component><b><sc:down th:if='${n} != 0' th:n='${n} - 1'/></b>");
    assertThat(render("<sc:down n='99'/>")).isEqualTo("<b>".repeat(100) + "</b>".repeat(100));
    assertThatThrownBy(() -> render("<sc:down n='-1'/>"))
        .rootCause()
        .hasMessageContainingAll("more than 100 deep", "sconce:down");
  }

  @Test
  void bindingsReadPropsThatAreNotBoundAndLeaveNoNote() throws IOException {
    component(
        "list",
        """
        <sc:component><sc:prop name="rows" type="list"/><sc:prop name="note"/></sc:component>
        <ul sc:bind-attr="title: note"><li sc:bind-each="row: rows" sc:bind-text="row"></li><li sc:bind-if="note"></li></ul>""");
    assertThat(render("<sc:list th:rows='${items}'/>")).isEqualTo("<ul><li>1</li><li>2</li></ul>");
    assertThat(render("<sc:list note='a'/>")).isEqualTo("<ul title='a'><li></li></ul>");
  }

  @Test
  void aDeclarationAndASlotsSourceAreData() throws IOException {
    component("example", "<pre th:text=\"${#sc.markup('default')}\"></pre><sc:slot/>");
    String page =
        """
        <p th:with="card=${#sc.component('card')}">[[${card.description}]]\
        <i th:each="p : ${card.props}">[[${p.name}]] [[${p.type}]] [[${p.defaultValue}]] [[${p.values}]] [[${p.description}]]</i>
        <sc:example>
          <sc:card>
            Hi
          </sc:card>
        </sc:example>""";
    assertThat(render(page))
        .contains(
            "A box &amp; a title.", "<i>title string Untitled [] Its heading.</i>", "[normal, big]")
        .contains("<pre>&lt;sc:card&gt;\n  Hi\n&lt;/sc:card&gt;</pre>");
  }

  @Test
  void onlyAPageThatShowsAnIslandHasTheLoaderOnceAtTheEndOfItsBody() throws IOException {
    projects.file(APP, "components/card.js", "export default () => {};");
    assertThat(render("<body><sc:card/><sc:card th:if='false' sc:island='load'/></body>"))
        .doesNotContain("script", "island");
    assertThat(render("<body><sc:card sc:island='idle'/><sc:card sc:island='load'/></body>"))
        .containsOnlyOnce("<script")
        .containsOnlyOnce("modulepreload")
        .contains("&quot;title&quot;:&quot;Untitled&quot;")
        .endsWith("/islands.js'></script></body>");
    assertThat(render("<body><sc:card sc:island='idle'/></body>")).doesNotContain("modulepreload");
    assertThat(render("<tr><td><sc:card sc:island='load'/></td></tr>")).doesNotContain("<link");
  }

  @Test
  void aBodyWhoseContentIsReplacedIsFollowedByTheLoader() throws IOException {
    projects.file(APP, "components/card.js", "");
    assertThat(render("<body th:insert='~{::p}'><p><sc:card sc:island='load'/></p></body>"))
        .containsOnlyOnce("<script")
        .contains("</body><link rel='modulepreload'");
  }

  @Test
  void theLoaderAndItsPreloadsTakeTheStylesheetsNonce() throws IOException {
    projects.file(APP, "components/card.js", "");
    for (String nonce :
        List.of("nonce='a+/='", "th:nonce=\"'a+' + '/='\"", "th:attr='nonce=|a+/=|'")) {
      assertThat(render("<link sc:styles " + nonce + "><body><sc:card sc:island='load'/></body>"))
          .containsPattern("<link rel='modulepreload' [^>]* nonce='a\\+/='>")
          .endsWith("/islands.js' nonce='a+/='></script></body>");
    }
    assertThat(render("<link sc:styles th:nonce='${absent}'><sc:card sc:island='load'/>"))
        .doesNotContain("nonce");
  }

  @Test
  void inAWebRequestUrlsGainTheContextPathAndSlotsKeepTheCallersVariables() throws IOException {
    projects.file(APP, "components/card.js", "");
    TemplateEngine engine = spring ? new SpringTemplateEngine() : new TemplateEngine();
    engine.addDialect(projects.dialect().build());
    WebContext context =
        new WebContext(WebExchanges.under("/shop"), Locale.ROOT, Map.of("title", "Page"));
    String page =
        "<link sc:styles><sc:card size='big' sc:island='load'>[[${title}]] [[${size}]]</sc:card>[[${title}]]";
    assertThat(engine.process(page, context))
        .contains(
            "href=\"/shop/sconce/bundle-",
            "<h2>Untitled</h2>Page </div>Page",
            "src=\"/shop/sconce/scripts-");
  }

  @Test
  void aCustomElementThatBeginsWithScIsLeftAlone() throws IOException {
    assertThat(render("<sc-card a='1'>x</sc-card>")).isEqualTo("<sc-card a='1'>x</sc-card>");
  }
}
