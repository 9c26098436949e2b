package dev.sconce.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sconce.generator.internal.pipeline.LiveSite;
import dev.sconce.generator.internal.pipeline.SiteOptions;
import dev.sconce.support.Fault;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thymeleaf.context.IExpressionContext;
import org.thymeleaf.dialect.IExpressionObjectDialect;
import org.thymeleaf.expression.IExpressionObjectFactory;

public class ExpressionWarningsTest {
  private static final String MISSPELT = "<p th:each='lamp : ${data.lamps}'>[[${lamp.wats}]]</p>";

  private TestSite site;

  @BeforeEach
  void writeData(@TempDir Path folder) throws IOException {
    site =
        new TestSite(folder)
            .file("site/data/lamps.yaml", "- {slug: arc}\n- {slug: orb, watts: 9, tags: [a]}")
            .file("site/data/shop/staff.yaml", "ada: {role: chief}\nbob: {phone: 12}")
            .file("site/data/none.yaml", "[]")
            .file("templates/parts.html", "<b th:fragment='row(lamp)' th:text='${lamp.slug}'></b>")
            .home("Home");
  }

  @Test
  void aKeyThatNoRowHasIsAWarningAtItsPlace() throws IOException {
    assertThat(site.home("---\ntitle: Lamps\n---\n" + MISSPELT).warnings())
        .singleElement()
        .asString()
        .startsWith("index.html:4:44 data.lamps[] has no key \"wats\". Did you mean \"watts\"?");
    assertThat(site.read("index.html")).isEqualToIgnoringWhitespace("<p></p><p></p>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <p th:text="${data.shop.staff.ada.rol}"></p>           | Did you mean "role"?
          <p th:text="${data.lamps[0]['slgu']}"></p>             | Did you mean "slug"?
          <p th:iff="${route}"></p>                              | Did you mean "th:if"?
          <p th:text="${rotue}"></p>                             | Did you mean "route"?
          <p th:text="${heading}"></p>                           | Front matter is in page
          <p th:text="${#strngs.trim(route)}"></p>               | Did you mean "strings"?
          <p th:text="${#strings.trin(route)}"></p>              | Did you mean "trim"?
          <p th:text="${route"></p>                              | cannot parse
          <p th:insert="~{parts :: rwo(1)}"></p>                 | Did you mean "row"?
          <p th:text="${@java.lang.Maths@PI}"></p>               | There is no class java.lang.Maths
          """)
  void aBranchThatNoPageRendersIsChecked(String html, String text) throws IOException {
    assertThat(site.home("<div th:if='${false}'>" + html + "</div>").warnings())
        .singleElement()
        .asString()
        .contains(text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<p th:each='lamp : ${data.lamps}' th:text='${lamp.watts} ?: ${lampStat.index}'></p>",
        "<p th:each='row : ${data.none}' th:text='${row.anything}'></p>",
        "<p th:text='${data.shop.staff.ada.phone} ?: ${data.lamps.size}'></p>",
        "<p th:each='one : ${data.shop.staff}' th:text='${one.key + one.value.role}'></p>",
        "<p th:with=\"who='eve'\" th:text='${data.shop.staff[who]} ?: ${who}'></p>",
        "<p th:if=\"${data.shop.containsKey('news')}\" th:text='${data.shop.news.title}'></p>",
        "<p th:text='|${page.unset} ${site.url} ${route} ${item?.name} ${#site.slug(route)}|'></p>",
        "<p th:text='${@dev.sconce.generator.ExpressionWarningsTest$Words@NAME}'></p>"
      })
  void whatMayBeRightDrawsNoWarning(String html) throws IOException {
    assertThat(site.home(html).warnings()).isEmpty();
  }

  @Test
  void theSitesOwnKeysAreKnown() throws IOException {
    assertThat(site.home("[[${site.url}]] [[${site.ulr}]] [[${site.languages[0]}]]").warnings())
        .singleElement()
        .asString()
        .contains("site has no key \"ulr\". Did you mean \"url\"?");
  }

  @Test
  void theItemsOfAllPagesCountAndTheWarningComesOnce() throws IOException {
    site.page("[slug].html", "---\neach: data.lamps\n---\n[[${item.watts}]] [[${item.wats}]]");
    assertThat(site.warnings()).singleElement().asString().contains("item has no key \"wats\"");
  }

  @Test
  void aGroupIsCheckedButNotTheFrontMatterOfItsPages() throws IOException {
    site.page("posts/a.md", "---\ntags: [java]\n---\nText")
        .page(
            "tags/[slug].html",
            "---\neach: collections.posts\ngroup-by: tags\n---\n"
                + "[[${item.nmae}]] <p th:each='post : ${item.items}' th:text='${post.image}'></p>");
    assertThat(site.warnings()).singleElement().asString().contains("Did you mean \"name\"?");
  }

  @Test
  void aLayoutMayReadAKeyThatOnlyOneListHas() throws IOException {
    site.file("templates/layouts/default.html", "[[${item.watts}]]<main sc:content></main>")
        .page("lamps/[slug].html", "---\neach: data.lamps\nlayout: default\n---\n")
        .page("staff/[key].html", "---\neach: data.shop.staff\nlayout: default\n---\n");
    assertThat(site.warnings()).isEmpty();
  }

  @Test
  void markdownMayHoldTheIdThatALayoutOpensAndBeAComponentsOnlyUser() throws IOException {
    site.file("templates/layouts/base.html", "<html><head></head><body sc:content></body></html>")
        .file(
            "templates/layouts/default.html",
            "---\nlayout: base\n---\n<sc:opener opens='more'/><main sc:content></main>")
        .file(
            "templates/components/opener.html",
            "<sc:component><sc:prop name='opens'/></sc:component><b th:text='${opens}'></b>")
        .file("templates/components/note.html", "<b th:text='${page.title}'></b>")
        .page("post.md", "## More\n\n<sc:note/>");
    assertThat(site.warnings()).isEmpty();
  }

  @Test
  void onlyAPageWithStylesMustLinkThem() throws IOException {
    site.file("templates/components/note.html", "<b>Note</b>")
        .home("<html><head></head><body><sc:note/></body></html>");
    assertThat(site.warnings()).isEmpty();
    site.file("styles/home.module.scss", ".a { color: red }")
        .home("<html><head></head><body sc:module='home' sc:class='a'></body></html>");
    assertThat(site.warnings()).singleElement().asString().contains("<link sc:styles>");
  }

  @Test
  void aDraftIsNotChecked() throws IOException {
    assertThat(site.page("new.html", "---\ndraft: true\n---\n<p th:iff='${a}'></p>").warnings())
        .isEmpty();
  }

  @Test
  void whatTheBuildReportsAnywayComesOnce() throws IOException {
    assertThat(site.home("<p th:text='${data.lamsp}'></p>").warnings()).hasSize(1);
    assertThat(site.home("<p th:text='${#strings.trin(route)}'></p>").faults()).hasSize(1);
    assertThat(site.home("<p th:insert='~{prats :: row(1)}'></p>").faults()).hasSize(1);
  }

  @Test
  void anObjectOfTheUsersDialectIsKnown() throws IOException {
    site.file("java/META-INF/services/org.thymeleaf.dialect.IDialect", Words.class.getName());
    site.classPath = List.of(site.folder.resolve("java"));
    assertThat(site.home("[[${#string}]]").build()).isEqualTo(Words.NAME);
  }

  @ParameterizedTest
  @ValueSource(strings = {"unknown-name", "pages/*.html", "unknown-name:index.html"})
  void theSettingIgnoresACodeOrAFile(String entry) throws IOException {
    site.home(MISSPELT).file("site/site.toml", "ignore = ['%s']".formatted(entry));
    assertThat(site.warnings()).isEmpty();
  }

  @Test
  void aCommentIgnoresALine() throws IOException {
    assertThat(site.home("<!--/* sconce-ignore */-->\n" + MISSPELT + "\n" + MISSPELT).warnings())
        .singleElement()
        .asString()
        .startsWith("index.html:3:");
  }

  @Test
  void aMisspeltCodeInTheSettingIsAnErrorAtItsLine() throws IOException {
    assertThat(site.file("site/site.toml", "\nignore = ['unknown-nmae']").faults())
        .singleElement()
        .asString()
        .startsWith("site.toml:2:1 ")
        .endsWith("Did you mean \"unknown-name\"?");
  }

  @Test
  void thePreviewsFullCheckFollowsTheData() throws IOException {
    site.home(MISSPELT);
    try (LiveSite live = new LiveSite(new SiteOptions(site.folder, "/", List.of(), List.of()))) {
      assertThat(live.refresh()).isEmpty();
      assertThat(live.check()).extracting(Fault::code).containsExactly("unknown-name");
      site.file("site/data/lamps.yaml", "- {wats: 1}");
      assertThat(live.refresh()).isEmpty();
      assertThat(live.check()).isEmpty();
    }
  }

  /** A dialect whose object is one letter away from {@code #strings}. */
  public static final class Words implements IExpressionObjectDialect, IExpressionObjectFactory {
    public static final String NAME = "Words";

    @Override
    public String getName() {
      return NAME;
    }

    @Override
    public IExpressionObjectFactory getExpressionObjectFactory() {
      return this;
    }

    @Override
    public Set<String> getAllExpressionObjectNames() {
      return Set.of("string");
    }

    @Override
    public Object buildObject(IExpressionContext context, String name) {
      return NAME;
    }

    @Override
    public boolean isCacheable(String name) {
      return true;
    }
  }
}
