package dev.sconce.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiagnosticsTest {
  private TestSite site;

  @BeforeEach
  void makeSite(@TempDir Path temporary) {
    site = new TestSite(temporary);
  }

  @Test
  void oneRunReportsEveryFaultOnceEvenWhereNothingRenders() throws IOException {
    site.file("styles/card.module.css", ".root {} .raised {}")
        .file("templates/unused.html", "<p sc:module='crad' sc:class='root'>")
        .home(
            """
            <div sc:module="card" sc:class="root rased">
              <p th:if="false" sc:class-if="roto: ${x}" sc:clas="root"></p>
              <script sc:script="a.js"></script><p th:replace="~{unusd}"></p>
            </div>""");
    assertThat(site.faults())
        .containsExactly(
            "index.html:1:38 The style module \"card\" has no class \"rased\". Did you mean \"raised\"?",
            "index.html:2:33 The style module \"card\" has no class \"roto\". Did you mean \"root\"?",
            "index.html:2:45 There is no attribute sc:clas. Did you mean \"sc:class\"?",
            "index.html:3:22 There is no script \"a.js\" in site/scripts. None is defined.",
            "index.html:3:54 There is no template \"unusd\". Did you mean \"unused\"?",
            "unused.html:1:15 There is no style module \"crad\". Did you mean \"card\"?");
  }

  @Test
  void thymeleafsOwnCommentsDoNotShiftAPlace() throws IOException {
    site.home("<!--/* one\ntwo */-->\n<!--/*/ <p sc:module='x'> /*/-->");
    assertThat(site.faults()).singleElement().asString().startsWith("index.html:3:23 ");
  }

  @Test
  void aFaultInAFragmentIsPlacedThereAndReportedOnce() throws IOException {
    site.file("templates/part.html", "\n<b th:text='${missing.name}'></b>")
        .file("templates/pages/a.html", "<p th:replace='~{part}'>")
        .home("<p th:replace='~{part.html}'>");
    assertThat(site.faults())
        .singleElement()
        .asString()
        .startsWith("part.html:2:4 ")
        .contains("missing.name");
  }

  @Test
  void aFaultWhoseCauseDiffersByPageIsStillReportedOnce() throws IOException {
    site.file("templates/part.html", "<b th:text='${route * 2}'></b>")
        .file("templates/pages/a.html", "<p th:replace='~{part}'>")
        .home("<p th:replace='~{part}'>");
    assertThat(site.faults()).singleElement().asString().startsWith("part.html:1:4 ");
  }

  @Test
  void comparingTextWithOneCharacterGetsAHintThatWorks() throws IOException {
    site.home("<p th:if=\"${route == '/'}\">home</p>");
    assertThat(site.faults()).singleElement().asString().contains("Write ${a} == 'x'");
    assertThat(site.home("<p th:if=\"${route} == '/'\">home</p>").build()).contains("home");
  }

  @Test
  void brokenStylesDoNotMakeEveryClassUnknown() throws IOException {
    site.file("styles/card.module.scss", ".root { color: $none }")
        .home("<p sc:module='card' sc:class='root' sc:oops>");
    assertThat(site.faults())
        .satisfiesExactly(
            first -> assertThat(first).startsWith("card.module.scss:1:16 "),
            second -> assertThat(second).contains("sc:oops"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <p th:text="a b (">                      | 1:4 Could not parse as expression
          <p a="1" a="2">                          | 1:10 Malformed markup
          <p th:replace="~{pages/index}">          | 1:4 Fragment inclusion depth
          <p sc:class="a">                         | 1:4 sc:class has no style module
          <p sc:class-if="${a}">                   | 1:4 The value of sc:class-if cannot be read
          <p sc:styles>                            | 1:4 sc:styles cannot stand on this <p>
          <sc:card></sc:card>                      | 1:1 There is no component <sc:card>
          <form sc:app="fixd"><p sc:bind-text="a"> | 1:15 There is no app "fixd"
          <p sc:bind-text="a">                     | 1:4 sc:bind-text cannot stand on this <p>
          """)
  void aBadTemplateIsOneFaultAtItsPlace(String page, String fault) throws IOException {
    assertThat(site.home(page).faults())
        .singleElement()
        .asString()
        .startsWith("index.html:" + fault);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          [styles];slat = 'a' | 2:1 There is no setting "slat". Did you mean "salt"?
          [style];salt = 'a'  | 1:1 There is no setting "style". Did you mean "styles"?
          salt = 'a'          | 1:1 There is no setting "salt". Put it under [styles].
          styles = 1          | 1:1 The value of styles is not a table
          [styles];salt = 1   | 2:1 The value of salt is not valid
          [styles];salt =     | 2:7 Unexpected
          """)
  void aBadSettingIsOneFaultAtItsPlace(String lines, String fault) throws IOException {
    site.home("home").file("site/site.toml", lines.replace(';', '\n'));
    assertThat(site.faults()).singleElement().asString().startsWith("site.toml:" + fault);
  }

  @Test
  void aFolderWithoutPagesIsNoSite() throws IOException {
    assertThat(site.faults()).singleElement().asString().contains("no such folder");
    site.file("templates/layout.html", "");
    assertThat(site.faults()).singleElement().asString().contains("no templates/pages");
  }
}
