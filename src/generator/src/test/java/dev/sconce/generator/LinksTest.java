package dev.sconce.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LinksTest {
  private final TestSite site;

  LinksTest(@TempDir Path temporary) throws IOException {
    site =
        new TestSite(temporary)
            .file("templates/pages/about.md", "# Team")
            .file("site/static/logo.svg", "");
  }

  @Test
  void oneRunReportsEveryBrokenLinkWhereItWasWritten() throws IOException {
    site.base = "/x/";
    site.file(
            "templates/pages/a.md",
            "---\na: 1\n---\n`/abuot/`\n[x](/abuot/) [y](about.md#teem)\n\n![z](../logo.sv)")
        .file("site/data/nav.yaml", "- /about/\n- /abou/")
        .file("styles/a.module.css", ".a {\n background: url(/log.svg) }")
        .home(
            """
            <a sc:module='a' th:each='to : ${data.nav}' th:href='${to}'></a>
            <p th:if='false'><a th:href='@{/abot/}'></a><a href='#gone'></a></p>
            <img srcset='/logo.svg 1x, /logo2.svg 2x'>""");
    assertThat(site.faults())
        .containsExactly(
            "nav.yaml:2:3 There is no page or file at \"/abou/\". Did you mean \"/about/\"?",
            "a.module.css:2:18 There is no page or file at \"/log.svg\". Did you mean \"/logo.svg\"?",
            "a.md:5:5 There is no page or file at \"/abuot/\". Did you mean \"/about/\"?",
            "a.md:5:18 There is no id \"teem\" on /about/. Did you mean \"team\"?",
            "a.md:7:6 There is no page or file at \"/logo.sv\". Did you mean \"/logo.svg\"?",
            "index.html:2:32 There is no page or file at \"/abot/\". Did you mean \"/about/\"?",
            "index.html:2:54 There is no id \"gone\" on the page. None is defined.",
            "index.html:3:28 There is no page or file at \"/logo2.svg\". Did you mean \"/logo.svg\"?");
  }

  @Test
  void aFaultInALayoutHidesNoLinkInMarkdown() throws IOException {
    site.file("templates/layouts/default.html", "<p th:text='#{x}'></p><p sc:content></p>")
        .file("templates/pages/index.md", "[a](/b/)");
    assertThat(site.faults()).hasSize(2).last().asString().startsWith("index.md:1:5");
  }

  @Test
  void linksThatWorkPass() throws IOException {
    site.file("site/site.toml", "external = ['/api/*']")
        .file("templates/pages/é b.md", "# Ü")
        .home(
            """
        <a href='about?x=1#team'></a><a href='#'></a><a href='#top'></a><a href='mailto:a@example.org'></a>
        <a href='//example.org/'></a><a href='/api/x'></a><a href='/%C3%A9%20b/#%C3%BC'></a><!-- <a href='/no'> -->
        <a href='preview.html' th:href="@{/{p}/(p='about')}"></a><a th:href="@{/ab} + 'out/'"></a>""");
    assertThat(site.build()).contains("/about/");
  }

  @Test
  void theBaseLeadsEachLinkOnceThoughAFolderHasItsName() throws IOException {
    site.base = "/about/";
    site.file(
            "styles/a.module.css",
            ".a{background:url('/logo.svg'),image-set('/logo.svg' 1x);content:'url(/no)'}")
        .home(
            "<link sc:module='a' sc:styles><a href='/about/'></a><a th:href='@{/about/}' th:data-x='@{/}'></a><img src=/logo.svg>");
    String page = site.build();
    assertThat(page)
        .contains(
            "<a href='/about/about/'></a><a href='/about/about/' data-x='/about/'>",
            "src=/about/logo.svg");
    assertThat(site.read(page.replaceFirst(".*/about/(assets.*?css).*", "$1")))
        .contains("/about/logo.svg", "url(/no)")
        .doesNotContainPattern("[(\"']/logo");
  }

  @Test
  void aLinkThatIsBuiltTwiceHasTheBaseOnce() throws IOException {
    site.base = "/x/";
    assertThat(site.home("<a th:with='to=@{/about/}' th:href='@{${to}}'></a>").build())
        .contains("'/x/about/'");
  }

  @Test
  void whatAStrictPolicyBlocksIsReported() throws IOException {
    site.file("site/site.toml", "inline = 'error'")
        .file("templates/pages/a.md", "`<script>`\n\nA <b onclick='x()'>b</b>")
        .home(
            "<p th:if='false' th:style='${x}'></p>\n<script>x()</script><script type='application/ld+json'>{}</script>");
    assertThat(site.faults())
        .map(fault -> fault.split(" ", 2)[0])
        .containsExactly("a.md:3:6", "index.html:1:18", "index.html:2:1");
  }

  @Test
  void inlineCodeInATagThatNeverEndsIsReported() throws IOException {
    site.home("").page("a.md", "---\nlayout: false\n---\n<div style='color: red'");
    assertThat(site.warnings())
        .singleElement()
        .asString()
        .startsWith("a.md:4:6 A strict Content-Security-Policy blocks a style attribute.");
  }
}
