package dev.sconce.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A build finds what a template uses by parsing it, and not by searching its text. */
class TemplateFactsTest {
  private TestSite site;

  @BeforeEach
  void makeSite(@TempDir Path temporary) {
    site = new TestSite(temporary);
  }

  private TestSite withLayout(String layout) throws IOException {
    return site.file("templates/frame.html", layout)
        .file("templates/pages/index.md", "---\nlayout: /frame\n---\nHello");
  }

  private Stream<Path> output() throws IOException {
    try (Stream<Path> files = Files.walk(site.out)) {
      return files.filter(Files::isRegularFile).toList().stream();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<main class='misc-content'></main>",
        "<!-- <main sc:content></main> -->",
        "<p>Write sc:content.</p>"
      })
  void aLayoutThatOnlySeemsToShowItsPageIsRefused(String layout) throws IOException {
    assertThat(withLayout(layout).faults()).singleElement().asString().contains("never shows");
  }

  @ParameterizedTest
  @ValueSource(strings = {"<main SC:CONTENT></main>", "<main data-sc-content></main>"})
  void anySpellingOfTheAttributeShowsThePage(String layout) throws IOException {
    assertThat(withLayout(layout).build()).contains("Hello");
  }

  @Test
  void aMalformedLayoutIsOneFault() throws IOException {
    assertThat(withLayout("<main sc:content a='></main>").faults()).hasSize(1);
  }

  @Test
  void aPageThatOnlyMentionsAnAppGetsNoScriptForOne() throws IOException {
    site.home("<p class='misc-app'>sc:app=fixed</p>").build();
    assertThat(output()).noneMatch(file -> file.endsWith("app.js"));
    site.home("<form SC:APP='fixed'></form>").build();
    assertThat(output()).anyMatch(file -> file.endsWith("app.js"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      <p data-kind='data'>Your data is safe.</p>                               | false
      <p th:title='${data.shop.size()}'></p>                                   | true
      <p>[[${data.shop.size()}]]</p>                                           | true
      <!-- [[${data.shop.size()}]] -->                                         | true
      <p th:inline='text'>[# th:if='${data.shop.size()}']Open[/]</p>           | true
      """)
  void theServerGetsTheDataOnlyIfAnExpressionNamesIt(String markup, boolean kept)
      throws IOException {
    site.file("site/data/shop.json", "{\"motto\": \"Buy more\"}")
        .home("<form sc:app='fixed'></form>" + markup)
        .build();
    boolean found = false;
    for (Path file : output().filter(one -> one.toString().endsWith(".json")).toList()) {
      found |= Files.readString(file).contains("Buy more");
    }
    assertThat(found).isEqualTo(kept);
  }

  @Test
  void anotherToolsDataAttributeStaysAlsoOnAComponent() throws IOException {
    String page =
        site.file("templates/components/badge.html", "<b></b>")
            .home(
                "<a data-sc-track='#{1}'></a><sc:badge data-sc-track='2' th:data-sc-event='${1+2}'/>")
            .build();
    assertThat(page)
        .contains("<a data-sc-track='#{1}'>", "data-sc-track=\"2\"", "data-sc-event=\"3\"");
  }

  @Test
  void aNearMissOfOneOfSconcesDataAttributesIsAWarning() throws IOException {
    BuildResult result = site.home("<a data-sc-clas='a'></a>").buildInto(site.out);
    assertThat(result.succeeded()).isTrue();
    assertThat(result.diagnostics())
        .singleElement()
        .asString()
        .contains("index.html:1:4: warning: data-sc-clas is not", "Did you mean \"sc:class\"?");
  }
}
