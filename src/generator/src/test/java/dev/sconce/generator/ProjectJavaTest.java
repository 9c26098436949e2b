package dev.sconce.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Classes that are on the site's class path, and not on Sconce's own. */
class ProjectJavaTest {
  @TempDir static Path classes;
  @TempDir Path folder;

  @BeforeAll
  static void compile() throws IOException {
    Path source =
        Files.writeString(
            classes.resolve("Text.java"),
            """
            package com.example;
            public class Text {
              public static final String NAME = "Lamp";
              public static int twice(int n) { return 2 * n; }
              public static int fail() { throw new IllegalStateException("no luck"); }
              public static class Broken { public static int N = fail(); }
              public String shout(String text) { return text + "!"; }
            }
            """);
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-d", classes.toString(), source.toString()))
        .isZero();
  }

  private TestSite site(String html) throws IOException {
    TestSite site = new TestSite(folder).home("---\nwatts: 4\n---\n" + html);
    site.classPath = List.of(classes, site.folder.resolve("more"));
    return site;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          @com.example.Text@twice(page.watts)                       | 8
          @com.example.Text@NAME.length() + @java.lang.Math@abs(-1) | 5
          new com.example.Text().shout(#strings.toUpperCase('a'))   | A!
          'me@mail.example(x)'                                      | me@mail.example(x)
          """)
  void anExpressionCanUseThem(String expression, String text) throws IOException {
    assertThat(site("<p th:with=\"v=${" + expression + "}\" th:text=\"${v}\"></p>").build())
        .isEqualTo("<p>" + text + "</p>");
  }

  @Test
  void textCanBeComputedInPlace() throws IOException {
    assertThat(
            site("<p th:text='${@com.example.Text@twice(1)}'></p>[[${@com.example.Text@twice(2)}]]")
                .build())
        .isEqualTo("<p>2</p>4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          th:if="${@com.example.Txet@twice(1)}"    | There is no class com.example.Txet
          th:if="${@com.example.Text@twcie(1)}"    | twcie
          th:if="${@com.example.Text@fail()}"      | no luck, at com.example.Text.fail(Text.java:5)
          th:if="${@com.example.Text$Broken@N}"    | no luck
          th:utext="${@com.example.Text@twice(1)}" | th:with
          th:if="${@com.example.Text@twice(@java.lang.Runtime@getRuntime())}" | forbids
          """)
  void aFailedCallIsAnErrorAtItsLine(String attribute, String text) throws IOException {
    assertThat(site("<p " + attribute + "></p>").faults())
        .singleElement()
        .asString()
        .startsWith("index.html:4:4 ")
        .contains(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"org.thymeleaf.dialect.IDialect", "org.commonmark.Extension"})
  void aServiceThatIsMissingIsNamed(String type) throws IOException {
    TestSite site = site("").file("more/META-INF/services/" + type, "com.example.Gone");
    assertThat(site.faults()).singleElement().asString().contains(type, "com.example.Gone");
  }
}
