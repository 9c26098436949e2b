package dev.sconce.check;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.sconce.support.Fault;
import dev.sconce.support.FaultException;
import dev.sconce.support.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ViewCheckTest {
  private static ShopProject shop;

  @BeforeAll
  static void compile(@TempDir Path folder) throws IOException {
    shop = ShopProject.in(folder, List.of("page"));
  }

  private static CheckReport check(String page, String... ignore) throws IOException {
    shop.template("page", page);
    return shop.check(
        Map.of(
            "card",
            SourceFile.of(
                Path.of("card.html"),
                """
                <sc:component>
                  <sc:prop name="pet" type="shop.Shop.Pet"/>
                  <sc:prop name="rows" type="list"/>
                  <sc:prop name="label"/>
                  <sc:prop name="tone" values="calm loud"/>
                  <sc:prop name="opens"/><sc:prop name="data" type="map"/>
                </sc:component>
                <p th:title="${pet.name}"><b th:each="row : ${rows}" th:text="${row.note}"></b><sc:slot/></p>
                """)),
        ignore);
  }

  /** Each report as its file, line, marked text and code. */
  private static List<String> places(CheckReport report) {
    return report.faults().stream()
        .map(
            fault ->
                "%s:%d %s %s"
                    .formatted(
                        Path.of(fault.file()).getFileName(),
                        fault.range().line(),
                        fault
                            .sourceLine()
                            .substring(fault.range().column() - 1, fault.range().endColumn() - 1),
                        fault.code()))
        .toList();
  }

  @Test
  void aReportMarksTheWrongNameWhereItWasWritten() throws IOException {
    assertThat(
            places(
                check(
                    """
            <!--/* A comment
                   of two lines */--><p th:title="${owner.name + owner.pets[0].visits[0].name}"
               th:text="${owner.xPos &lt; 2
                          and owner.ctiy}"></p>
            <script th:inline="javascript">
              const a = [[${owner.name}]];
              const b = /*[[${owner.nme}]]*/ null;
            </script>
            <form th:object="${owner}">
              [[${owner.name}]] [[${owner.sttus}]]
              <i th:replace="~{parts :: field('naem')}"></i>
            </form>
            """)))
        .containsExactly(
            "page.html:2 name unknown-member",
            "page.html:4 ctiy unknown-member",
            "page.html:7 nme unknown-member",
            "page.html:10 sttus unknown-member",
            "page.html:11 naem unknown-member");
  }

  @Test
  void aReportInAFragmentNamesTheCallerWhoseTypesAreWrong() throws IOException {
    CheckReport report =
        check(
            """
            <p th:replace="~{parts :: card(${owner.pets[0]})}"></p>
            <p th:replace="~{parts :: card(${owner.pets[0].visits[0]})}"></p>
            """);
    assertThat(places(report)).containsExactly("parts.html:1 name unknown-member");
    assertThat(report.faults().get(0).hint()).endsWith("page.html:2.");
  }

  @Test
  void aViewWithNoTemplateIsReportedInItsController() throws IOException {
    Files.delete(shop.template("page", ""));
    assertThat(places(shop.check(Map.of())))
        .singleElement()
        .asString()
        .matches("Shop.java:\\d+ .* unknown-view");
  }

  @Test
  void aTemplateThatNoControllerRendersIsCheckedWithoutTypes() throws IOException {
    Path mail =
        shop.template(
            "mail",
            "<p th:text=\"${user.nme}\" th:title=\"#{helo}\" th:lang=\"${#strings.trm(a)}\"></p>");
    CheckReport report = check("");
    Files.delete(mail);
    assertThat(places(report))
        .containsExactly("mail.html:1 helo unknown-message", "mail.html:1 trm unknown-member");
    assertThat(report.unchecked())
        .anyMatch(
            line ->
                line.endsWith(
                    "mail.html:1: user.nme is not checked, because no controller is seen to render this."));
  }

  @Test
  void aFileThatIsNeitherAViewNorWrittenForThymeleafIsLeftAlone() throws IOException {
    Path draft = shop.template("draft", "<p id=a id=b><script>f([[1, 2], [3]])</script>");
    CheckReport report = check("");
    Files.delete(draft);
    assertThat(report.faults()).isEmpty();
  }

  @Test
  void aTemplateInAnotherEncodingIsStillChecked() throws IOException {
    Files.writeString(
        shop.template("page", ""), "<p th:text=\"${owner.nme}\">café</p>", ISO_8859_1);
    assertThat(shop.check(Map.of()).faults())
        .extracting(Fault::code, Fault::isError)
        .containsExactly(tuple("unknown-member", true), tuple("encoding", false));
    Path settings =
        Files.writeString(
            shop.resources().resolve("application.properties"),
            "spring.thymeleaf.encoding=ISO-8859-1");
    CheckReport report = shop.check(Map.of());
    Files.delete(settings);
    assertThat(report.faults()).extracting(Fault::code).containsExactly("unknown-member");
  }

  @Test
  void theSummaryGivesTheShareThatWasChecked() {
    assertThat(new CheckReport(List.of(), 2, 3000, List.of("one")).summary())
        .isEqualTo("Checked 99% of the expressions: 2,999 of 3,000 in 2 templates.");
  }

  @Test
  void typesGoThroughPropsAndSlots() throws IOException {
    assertThat(
            places(
                check(
                    """
            <sc:card th:pet="${owner.pets[0]}" th:rows="${owner.pets[0].visits}" th:label="${owner.xPos}"/>
            <sc:card th:pet="${owner}"/>
            <sc:card th:rows="${owner.name}" th:label="${owner.pets}"/>
            <sc:card th:tone="${true} ? 'calm' : 'lod'" label="#{hello}">[[${owner.nme}]]</sc:card>
            <sc:card th:rows="${owner.pets}" sc:class-if="a: ${owner.ctiy}"/>
            <sc:card pet="rex"/>
            """)))
        .containsExactlyInAnyOrder(
            "page.html:2 ${owner} prop-type",
            "page.html:3 ${owner.name} prop-type",
            "page.html:3 ${owner.pets} prop-type",
            "page.html:4 lod prop-value",
            "page.html:4 label=\"#{hello} unevaluated",
            "page.html:4 nme unknown-member",
            "page.html:5 ctiy unknown-member",
            "page.html:6 rex prop-type",
            "card.html:8 note unknown-member");
  }

  @Test
  void aRecordFitsAMapAndAnEnumFitsValues() throws IOException {
    String page =
        """
        <sc:card th:data="${owner.pets[0].visits[0]}" th:tone="${T(java.time.DayOfWeek).MONDAY}"/>
        <sc:card th:data="${owner.name}"/>
        """;
    assertThat(places(check(page))).containsExactly("page.html:2 ${owner.name} prop-type");
  }

  @Test
  void aPageNeedsItsStylesAndTheIdsThatItOpens() throws IOException {
    String body =
        "<sc:card opens=\"plain\"/><sc:card opens=\"row-1\"/><sc:card opens=\"plian\"/><p th:id=\"|row-${owner.xPos}|\"></p><p th:replace=\"~{parts :: plain}\"></p>";
    assertThat(places(check("<head></head>" + body)))
        .containsExactly("page.html:1 sc:card no-styles", "page.html:1 plian unknown-id");
    assertThat(places(check("<head><link sc:styles></head>" + body)))
        .containsExactly("page.html:1 plian unknown-id");
    assertThat(check(body).faults()).as("a part of a page").isEmpty();
  }

  @Test
  void aCommentIgnoresOneLineOrOneTag() throws IOException {
    assertThat(
            places(
                check(
                    """
            <!--/* sconce-ignore */-->
            <p class="a"
               th:text="${owner.one}"></p>
            <p th:text="${owner.two}"></p> <!-- sconce-ignore -->
            <p th:text="${owner.three}"></p>
            """)))
        .containsExactly("page.html:5 three unknown-member");
  }

  @Test
  void theSettingIgnoresACodeAFileOrACodeInAFile() throws IOException {
    String page = "<a th:href=\"@{/none}\" th:text=\"${owner.nme}\"></a>";
    assertThat(check(page, "unknown-path").faults())
        .extracting(Fault::code)
        .containsExactly("unknown-member");
    assertThat(check(page, "templates/p*.html").faults()).isEmpty();
    assertThat(check(page, "unknown-member:page.html", "age.html").faults())
        .extracting(Fault::code)
        .containsExactly("unknown-path");
    assertThatThrownBy(() -> check(page, "unknown-pth"))
        .isInstanceOf(FaultException.class)
        .hasMessageContaining("Did you mean \"unknown-path\"?");
  }

  @Test
  void aStatedClassThatDoesNotExistIsReported() throws IOException {
    assertThat(check("<!--/* @model pets: List<shop.Shop.Pte> */-->").faults())
        .singleElement()
        .satisfies(fault -> assertThat(fault.hint()).isEqualTo("Did you mean \"shop.Shop.Pet\"?"));
  }

  @Test
  void deepMarkupAndFragmentsThatMultiplyAreCutShort() throws IOException {
    StringBuilder page =
        new StringBuilder(
            "<p th:text=\"${owner.nme}\"></p><p th:replace=\"~{:: f0('')}\"></p><div th:remove=\"all\">");
    for (int i = 0; i < 40; i++) {
      String call = "<i th:replace=\"~{:: f%d(${a} + '%s')}\"></i>";
      page.append("<p th:fragment=\"f%d(a)\">".formatted(i))
          .append(call.formatted(i + 1, "l"))
          .append(call.formatted(i + 1, "r"))
          .append("</p>");
    }
    page.append("<p th:fragment=\"f40(a)\"></p></div>").append("<div>".repeat(5000));
    assertThat(places(check(page.toString()))).containsExactly("page.html:1 nme unknown-member");
  }

  @Test
  void aSiteIsCheckedAgainstEveryRowOfItsData() {
    Map<String, Object> data =
        Map.of("lamps", List.of(Map.of("name", "Arc"), Map.of("name", "Orb", "watts", 9)));
    CheckReport report =
        new ViewCheck(List.of(), Map.of(), List.of())
            .site(
                Map.of(
                    "frame",
                        SourceFile.of(
                            Path.of("frame.html"),
                            "<main th:with=\"all=${data.lamps}\" sc:content></main>"),
                    "page",
                        SourceFile.of(
                            Path.of("page.html"),
                            """
                        <p th:each="lamp : ${all}" th:iff="${lamp.watts}" th:text="${lamp.wats + lamp['nmae'] + lamp.size}"></p>
                        <p th:text="${all.{? watts > 1}.{name.lenght()} + all.size + page.anything + @java.lang.Math@PI}"></p>
                        """)),
                List.of(
                    new ViewCheck.SitePages(
                        List.of("frame", "page"),
                        Map.of("data", List.of(data), "page", List.of()))));
    assertThat(places(report))
        .containsExactly(
            "page.html:1 th:iff unknown-attribute",
            "page.html:1 wats unknown-name",
            "page.html:1 nmae unknown-name",
            "page.html:2 lenght unknown-member");
    assertThat(report.faults()).noneMatch(Fault::isError);
    assertThat(report.faults().get(1).toString())
        .contains("data.lamps[] has no key \"wats\".", "Did you mean \"watts\"?");
  }
}
