package dev.sconce.generator;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sconce.generator.internal.cache.DiskCache;
import dev.sconce.generator.internal.highlight.Highlighter;
import dev.sconce.support.Hashes;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unbescape.html.HtmlEscape;

class HighlightTest {
  @TempDir Path folder;

  /** Each row has the code, with «class text» for what is highlighted. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
          java    | «keyword class» «type A» { «keyword var» s = «string "<b>&"»; } «comment // c»
          Kotlin  | «keyword fun» «function f»() = «number 1»
          xml     | <«type a »«name b»="«string c»"/>
          html    | <«type sc:card »«name open»>it's<«type script»>«keyword let» a</«type script»>
          css     | «type a» { «name color»: red }
          scss    | «name $gap»: 4px; «comment // c»
          js      | «keyword const» a = «string `x»${b}«string `»
          ts      | «keyword type» «type Id» = «type string»
          jsx     | <«type b»>it is {«number 1»}</«type b»>
          http    | «name GET» «string /a» «name HTTP/1.1»
          json    | {«name "a"»: [«number 1», «string "b"»]}
          yml     | «name a-b»: it's «comment # c»
          toml    | «name a» = «string "b"»
          sh      | «type echo» «name $A» «comment # c»
          sql     | «keyword SELECT» «string 'a'»
          py      | «keyword def» «function f»(): «keyword pass»
          golang  | «keyword var» a = «string `b`»
          rust    | «keyword fn» «function f»<«number 'a»>(x: &«number 'a» «keyword str»)
          """)
  void eachLanguageIsHighlighted(String language, String marked) {
    String code = HtmlEscape.escapeHtml4Xml(marked.replaceAll("«\\w+ |»", ""));
    String html =
        new Highlighter(new DiskCache(folder))
            .apply("<pre><code class=\"language-%s\">%s</code></pre>".formatted(language, code));
    String shown =
        html.replaceAll("<span class=\"hl-(\\w+)\">", "«$1 ")
            .replace("</span>", "»")
            .replaceAll("<.*?>", "");
    assertThat(HtmlEscape.unescapeHtml(shown)).isEqualTo(marked);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<pre><code class=\"language-mermaid-x\">class A</code></pre>",
        "<pre><code class=\"language-text\">class A</code></pre>",
        "<pre><code class=\"language-java\"><b>class</b> A</code></pre>",
        "<code class=\"language-java\">class A</code>",
        "<textarea><pre><code class=\"language-java\">class A</code></pre></textarea>"
      })
  void otherCodeStaysAsItIs(String html) {
    assertThat(new Highlighter(new DiskCache(folder)).apply(html)).isEqualTo(html);
  }

  @Test
  void codeThatTakesItsGrammarTooManyStepsStaysPlain() {
    String html =
        "<pre><code class=\"language-js\">let a = " + "/[".repeat(50_000) + "</code></pre>";
    assertThat(new Highlighter(new DiskCache(folder)).apply(html)).isEqualTo(html);
  }

  @Test
  void onlyAPageWithCodeLinksTheColoursAndASettingTurnsItOff() throws IOException {
    TestSite site = new TestSite(folder).file("templates/pages/plain.md", "Text");
    site.base = "/sub/";
    site.home(
        "<title>A</title><pre><code class=\"language-java\" th:text=\"'int a'\"></code></pre>");
    String html = site.build();
    assertThat(html).contains("<span class=\"hl-keyword\">int</span>");
    assertThat(site.read(html.replaceAll("(?s).*href=\"/sub/(.*?)\".*", "$1")))
        .contains(".hl-keyword");
    assertThat(site.read("plain/index.html")).doesNotContain("stylesheet");
    assertThat(site.file("site/site.toml", "highlight = false").build())
        .doesNotContain("hl-", "stylesheet");
  }

  @Test
  void aSecondBuildReadsTheCacheAndDropsWhatItNoLongerNeeds() throws IOException {
    TestSite site = new TestSite(folder).file("templates/pages/index.md", "```java\nint a\n```");
    site.build();
    Path cache = cached(site).get(0);
    String saved = Files.readString(cache, ISO_8859_1);
    byte[] edited = saved.replace("hl-keyword", "from-the-cache").getBytes(ISO_8859_1);
    // The seal is mended, since an edit alone would count as damage.
    long checksum = Hashes.checksum(Arrays.copyOf(edited, edited.length - 2 * Long.BYTES));
    Files.write(
        cache, ByteBuffer.wrap(edited).putLong(edited.length - Long.BYTES, checksum).array());
    assertThat(site.build()).contains("from-the-cache");
    assertThat(site.file("templates/pages/index.md", "```java\nint b\n```").build())
        .contains("</span> b");
    assertThat(cached(site)).containsExactly(cache);
    assertThat(cache).content(ISO_8859_1).contains("int b").doesNotContain("int a");
  }

  @Test
  void theCacheIsWrittenOnlyWhenABlockWasAddedOrRemoved() throws IOException {
    String kept = "```java\nint a\n```\n";
    TestSite site = new TestSite(folder);
    site.file("templates/pages/index.md", kept + "```java\nint b\n```").build();
    Path cache = cached(site).get(0);
    FileTime longAgo = FileTime.fromMillis(0);
    Files.setLastModifiedTime(cache, longAgo);
    site.build();
    assertThat(Files.getLastModifiedTime(cache)).isEqualTo(longAgo);
    site.file("templates/pages/index.md", kept).build();
    assertThat(cache).content(ISO_8859_1).contains("int a").doesNotContain("int b");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "[[\"java\\nint a\\n\", \"cut", "[[\"java\\nint a\\n\"]]", "{}"})
  void aDamagedCacheIsMadeAgain(String damaged) throws IOException {
    TestSite site = new TestSite(folder).file("templates/pages/index.md", "```java\nint a\n```");
    String cold = site.build();
    Files.writeString(cached(site).get(0), damaged);
    assertThat(site.build()).isEqualTo(cold);
    assertThat(cached(site).get(0)).content(ISO_8859_1).contains("hl-keyword");
  }

  @Test
  void aBuildThatFailsKeepsWhatItHighlighted() throws IOException {
    TestSite site = new TestSite(folder).page("index.md", "[x](/gone/)\n```java\nint a\n```");
    assertThat(site.faults()).hasSize(1);
    assertThat(cached(site).get(0)).content(ISO_8859_1).contains("int a");
  }

  @Test
  void aCacheThatCannotBeWrittenIsNoFault() throws IOException {
    TestSite site = new TestSite(folder).file("target", "a file in the way");
    assertThat(site.file("templates/pages/index.md", "```java\nint a\n```").build())
        .contains("hl-keyword");
  }

  private static List<Path> cached(TestSite site) throws IOException {
    try (Stream<Path> files = Files.list(site.folder.resolve("target/sconce-cache"))) {
      return files.filter(file -> file.toString().endsWith(".cached")).toList();
    }
  }
}
