package dev.sconce.thymeleaf;

import static dev.sconce.thymeleaf.Projects.APP;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.Context;
import org.thymeleaf.templateresolver.ClassLoaderTemplateResolver;

class ClassPathTest {
  private static final String UI = "com.acme:ui";
  private static final String PARTS = "org.other:parts";

  private Projects projects;

  @BeforeEach
  void makeClassPath(@TempDir Path folder) {
    projects = new Projects(folder);
  }

  private static TemplateEngine engine(SconceDialect dialect) {
    TemplateEngine engine = new TemplateEngine();
    engine.addDialect(dialect);
    return engine;
  }

  private String render(String page) throws IOException {
    return engine(projects.dialect().build()).process(page, new Context());
  }

  private void addTwoLibraries() throws IOException {
    projects.add(UI, List.of()).add(PARTS, List.of());
    projects.add(APP, List.of(UI, PARTS), "box", UI + ":box", PARTS + ":box");
  }

  @Test
  void theApplicationsBundleAndAssetsAreServedAndNothingElse() throws IOException {
    addTwoLibraries();
    projects.file(APP, "assets/a-1.svg", "<svg/>").file(APP, "components/a.html", "<p>");
    SconceDialect dialect = projects.dialect().urlPrefix("/s").build();
    assertThat(engine(dialect).process("<link sc:styles>", new Context()))
        .contains("\"/s/bundle-f3.css\"");
    assertThat(dialect.file("bundle-f3.css").orElseThrow()).asString().contains(APP);
    assertThat(dialect.file("assets/a-1.svg")).isPresent();
    assertThat(Stream.of("manifest.json", "components/a.html", "../x").map(dialect::file))
        .allMatch(Optional::isEmpty);
  }

  @Test
  void withoutThePluginTheErrorSaysToAddIt() throws IOException {
    assertThatThrownBy(projects.dialect()::build).hasMessageContaining("sconce-maven-plugin");
    projects.add(UI, List.of()).add(PARTS, List.of());
    assertThatThrownBy(projects.dialect()::build)
        .hasMessageContainingAll(UI, PARTS, "sconce-maven-plugin");
  }

  @Test
  void onlyReloadModeSeesAnEdit() throws IOException {
    projects.add(APP, List.of()).file(APP, "components/a.html", "<p>old</p>");
    TemplateEngine fixed = engine(projects.dialect().build());
    TemplateEngine live = engine(projects.dialect().reload(true).build());
    String page = "<link sc:styles><sc:a/>";
    assertThat(live.process(page, new Context())).contains("bundle-f0", "old");
    projects
        .add(APP, List.of(), "a")
        .file(APP, "components/a.html", "\uFEFF<p sc:class=root>new</p>");
    assertThat(live.process(page, new Context())).contains("bundle-f1.css\"><p", "root-a", "new");
    assertThat(fixed.process(page, new Context())).contains("bundle-f0", "old");
  }

  @Test
  void aLibraryPrefersItsOwnModulesAndComponents() throws IOException {
    addTwoLibraries();
    projects
        .file(UI, "components/kit/card.html", "<p sc:module=box sc:class=root><sc:icon/></p>")
        .file(UI, "components/kit/icon.html", "ui icon")
        .file(APP, "components/icon.html", "own icon");
    assertThat(render("<sc:card/><sc:icon/>, <sc:ui:icon/>"))
        .isEqualTo("<p class=\"root-com.acme:ui:box\">ui icon</p>own icon, ui icon");
  }

  @Test
  void aLibrarysTemplateUsesItsOwnModulesUnlessTheApplicationReplacesIt() throws IOException {
    addTwoLibraries();
    String box = "<p sc:module=box sc:class=root></p>";
    projects
        .template(UI, "ui/part", box)
        .template(UI, "replaced", "")
        .template(APP, "replaced", box)
        .template(
            APP, "part", box + "<a th:replace='~{/ui/part}'></a><a th:replace='~{replaced}'></a>");
    ClassLoaderTemplateResolver resolver = new ClassLoaderTemplateResolver(projects.loader());
    resolver.setPrefix("templates/");
    resolver.setSuffix(".html");
    TemplateEngine engine = engine(projects.dialect().build());
    engine.setTemplateResolver(resolver);
    assertThat(engine.process("part", new Context()))
        .containsSubsequence("\"root-box\"", "\"root-com.acme:ui:box\"", "\"root-box\"");
  }

  @Test
  void theStylesheetNamesItsSourceMapOnlyInReloadModeWhereThatIsServed() throws IOException {
    projects
        .add(APP, List.of())
        .file(APP, "bundle.css", "a{top:0}/*# sourceMappingURL=bundle.css.map */")
        .file(APP, "bundle.css.map", "{}");
    SconceDialect fixed = projects.dialect().build();
    assertThat(fixed.file("bundle-f0.css").orElseThrow()).asString().isEqualTo("a{top:0}");
    assertThat(Stream.of("bundle.css.map", "bundle-f0.css.map").map(fixed::file))
        .allMatch(Optional::isEmpty);

    SconceDialect live = projects.dialect().reload(true).build();
    String link = engine(live).process("<link sc:styles>", new Context());
    byte[] css = live.file(link.replaceFirst(".*/sconce/(.*?)\".*", "$1")).orElseThrow();
    String map = new String(css, UTF_8).replaceFirst(".*sourceMappingURL=(\\S+).*", "$1");
    assertThat(live.file(map).orElseThrow()).asString().isEqualTo("{}");
  }

  @Test
  void aNameThatTwoLibrariesHaveMustBeQualified() throws IOException {
    addTwoLibraries();
    projects
        .file(UI, "components/kit/card.html", "ui")
        .file(PARTS, "components/card.html", "parts");
    assertThatThrownBy(() -> render("<sc:card/>"))
        .rootCause()
        .hasMessageContainingAll("<sc:com.acme:ui:kit.card>", "<sc:org.other:parts:card>");
    assertThat(render("<sc:com.acme:ui:kit.card/> <sc:parts:card/>")).isEqualTo("ui parts");
  }

  @Test
  void aScriptImportsALibrarysByAStableSpecifier() throws IOException {
    addTwoLibraries();
    projects
        .file(UI, "components/kit/modal.js", "export const open = 1;")
        .file(APP, "components/box.html", "<p></p>")
        .file(APP, "components/box.js", "import { open } from 'sconce:kit/modal.js';");
    SconceDialect dialect = projects.dialect().build();
    String page = engine(dialect).process("<body><sc:box sc:island='load'/></body>", new Context());
    String folder = page.replaceFirst(".*src=\"/sconce/(.*)islands.js.*", "$1");
    String joined = page.replaceFirst(".*modulepreload\" href=\"/sconce/(.*?)\".*", "$1");
    assertThat(page).containsOnlyOnce("modulepreload").contains(joined + "#components/box.js");
    assertThat(dialect.file(joined).orElseThrow())
        .asString()
        .contains("open=1", "\"root\":\"root-box\"");

    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(zipped)) {
      out.write(dialect.file(folder + "islands.js").orElseThrow());
    }
    assertThat(zipped.size()).as("the loader, gzipped").isLessThanOrEqualTo(1500);
  }
}
