package dev.sconce.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sconce.formats.library.Library;
import dev.sconce.formats.library.StyleFiles;
import dev.sconce.generator.internal.pipeline.ApplicationCheck;
import dev.sconce.generator.internal.pipeline.LiveSite;
import dev.sconce.generator.internal.pipeline.SiteOptions;
import dev.sconce.runtime.Manifest;
import dev.sconce.runtime.NameKind;
import dev.sconce.runtime.StyleModule;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SiteComponentsTest {
  private static final String CARD =
      """
      <sc:component>
        <sc:prop name="title" required/>
        <sc:prop name="count" type="integer"/>
        <sc:prop name="tone" values="calm loud"/>
      </sc:component>
      <div><h2 sc:bind-text="title"></h2><sc:slot/><sc:slot name="footer"/></div>
      """;

  private TestSite site;

  @BeforeEach
  void makeSite(@TempDir Path temporary) throws IOException {
    site = new TestSite(temporary).file("templates/components/card.html", CARD);
  }

  @ParameterizedTest
  @CsvSource({
    "templates/components/box.html, styles/box.module.css, site/components/box.js",
    "templates/components/box.html, styles/components/box.module.css, site/components/box.js",
    "templates/components/box.html, templates/components/box.module.css, templates/components/box.js",
    "templates/kit/box.html, styles/kit/box.module.css, site/kit/box.js",
    "templates/kit/box.html, templates/kit/box.module.css, templates/kit/box.js"
  })
  void aComponentFindsItsModuleAndScript(String template, String module, String script)
      throws IOException {
    site.file(template, "<p sc:class='root'></p>")
        .file(module, ".root { color: red }")
        .file(script, "");
    assertThat(site.home("<sc:box sc:island='load'/>").build())
        .contains("class=\"root-", "/box.js", "/islands.js");
  }

  @Test
  void aComponentPathHoldsTemplatesModulesAndScriptsAndIsWatched() throws IOException {
    site.file("site/site.toml", "component-paths = ['ui']")
        .file("ui/forms/box.html", "<p sc:class='root'></p>")
        .file("ui/forms/box.module.css", ".root { color: red }")
        .file("ui/forms/box.js", "");
    assertThat(site.home("<sc:box sc:island='load'/>").build())
        .contains("class=\"root-", "components/forms/box.js");
    try (LiveSite live = new LiveSite(new SiteOptions(site.folder, "/", List.of(), List.of()))) {
      live.refresh();
      assertThat(live.inputs()).contains(site.folder.resolve("ui"));
    }
    assertThat(site.file("site/site.toml", "component-paths = ['iu']").home("").faults())
        .containsExactly(
            "site.toml:1:1 There is no folder \"iu\". Give its path from the site's folder.");
  }

  @Test
  void aComponentWithAScopedFileIsScopedButItsSlotContentIsNot() throws IOException {
    site.file("templates/components/note.html", "<p><b><sc:slot/></b></p>")
        .file("styles/note.scoped.css", "b { color: red }");
    assertThat(site.home("<sc:note><i></i></sc:note>").build())
        .matches("<p class=\"(\\S+)\"><b class=\"\\1\"><i></i></b></p>");
  }

  @Test
  void componentsComeFromTheJarsInClassPaths() throws IOException {
    Library library = new Library("com.acme:ui", List.of(), List.of(), List.of());
    StyleModule module =
        new StyleModule(
            "kit/tag",
            "tag.css",
            List.of(),
            Map.of(NameKind.CLASS, Map.of("root", "root-ui")),
            Map.of());
    site.file("site/site.toml", "[styles]\nclass-paths = ['ui.jar']")
        .home("<sc:tag sc:island='load'/>");
    try (FileSystem jar =
        FileSystems.newFileSystem(site.folder.resolve("ui.jar"), Map.of("create", true))) {
      Path folder = jar.getPath(library.folder());
      Files.createDirectories(folder.resolve("components/kit"));
      Files.writeString(jar.getPath(Library.INDEX), library.name());
      Files.write(folder.resolve(Library.DESCRIPTOR), library.toJson());
      Files.writeString(
          folder.resolve(StyleFiles.MANIFEST), new Manifest("f", List.of(module)).toJson());
      Files.writeString(folder.resolve("tag.css"), ".root-ui{color:red}");
      Files.writeString(folder.resolve("components/kit/tag.html"), "<b sc:class='root'></b>");
      Files.writeString(folder.resolve("components/kit/tag.js"), "");
      Files.writeString(folder.resolve("components/bad.html"), "<sc:tga/>");
    }
    assertThat(site.build()).contains("root-ui", "libraries/com.acme/ui/kit/tag.js");
    assertThat(site.home("<sc:bad/>").buildInto(site.out).diagnostics())
        .singleElement()
        .asString()
        .contains("ui.jar!", "bad.html:1:1", "\"tag\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <sc:crad/>                                           | 2:1 There is no component <sc:crad>. Did you mean "card"?
          <sc:card/>                                           | 2:1 <sc:card> needs the prop "title"
          <sc:card title=a cuont=1 />                          | 2:18 <sc:card> has no prop "cuont". Did you mean "count"?
          <sc:card title=a th:tnoe=1 />                        | 2:18 <sc:card> has no prop "tnoe"
          <sc:card title=a count=1.5 />                        | 2:24 The prop "count" takes a whole number
          <sc:card title=a tone=luod />                        | 2:23 The prop "tone" does not allow "luod". Did you mean "loud"?
          <sc:card title=a><i sc:slot=foter></i></sc:card>     | 2:29 <sc:card> has no slot "foter". Did you mean "footer"?
          <sc:card title=a sc:bind-attr="count: n"/>           | 2:32 The prop "count" cannot follow a binding
          <sc:card title=a sc:island=visble />                 | 2:28 An island cannot load on "visble". Did you mean "visible"?
          <sc:card title=a sc:island=load />                   | 2:18 <sc:card> has no script to load
          <sc:card title=a th:insert=x />                      | 2:18 th:insert cannot stand on this <sc:card>
          <sc:card title=a>                                    | 2:1 <sc:card> ends before its end tag
          <i>so [[${#sc.component('crad')}]]</i>               | 2:7 There is no component <sc:crad>
          <i sc:slot=footer></i>                               | 2:4 sc:slot cannot stand on this <i>
          <sc:slot/>                                           | 2:1 <sc:slot> can stand only in a component
          <i th:id="${#sc.classes('none', 'a')}"></i>          | 2:26 There is no style module "none"
          <i th:id="${#sc.clases('a')}"></i>                   | 2:17 There is no method #sc.clases. Did you mean "classes"?
          """)
  void aBadUseIsOneFaultEvenWhereNothingRenders(String markup, String fault) throws IOException {
    assertThat(site.home("<div th:if='false'>\n" + markup + "</div>").faults())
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
          <sc:component><sc:prop name=a type=int /></sc:component>             | There is no type "int"
          <sc:component><sc:prop name=a type=number default=x /></sc:component> | takes a number, not "x"
          <sc:component><sc:prop name=a requierd /></sc:component>             | Did you mean "required"?
          <sc:component><sc:prop name=a /><sc:prop name=a /></sc:component>    | declared twice
          <sc:component><sc:prop name=each /></sc:component>                   | cannot be called "each"
          <sc:component island=load /><p></p>                                  | no script to load
          <sc:prop name=a />                                                   | cannot stand here
          <p a=1 a=2></p>                                                      | Malformed markup
          <p><sc:bad/><sc:bad/></p>                                            | more than 100 deep
          """)
  void aBadComponentIsOneFaultInItsOwnFile(String component, String fault) throws IOException {
    site.file("templates/components/bad.html", component)
        .home(fault.contains("script") ? "" : "<sc:bad/>");
    assertThat(site.faults()).singleElement().asString().startsWith("bad.html:1:").contains(fault);
  }

  @Test
  void anImportThatLeadsNowhereIsAFaultInTheScript() throws IOException {
    site.file("site/kit/modal.js", "")
        .file("site/scripts/a.js", "// a\nimport 'sconce:kit/modl.js';");
    assertThat(site.home("").faults())
        .singleElement()
        .asString()
        .startsWith("a.js:2:9 ")
        .contains("\"kit/modal.js\"");
  }

  @Test
  void anApplicationIsCheckedWithoutJudgingWhatIsNotOurs() throws IOException {
    Map<String, String> classes =
        Map.of("a", "1", "b__c", "2", "d", "3", "live", "4", "unused", "5");
    Manifest manifest =
        new Manifest(
            "",
            List.of(
                new StyleModule("card", "", List.of(), Map.of(NameKind.CLASS, classes), Map.of())));
    site.file("views/other.html", "<p a=1 a=2>")
        .file("templates/components/card.js", "add(classes.live);")
        .file(
            "views/page.html",
            """
            <p sc:module="card" sc:class="a" sec:authorize="x" th:text="${@bean.b(} #{any}"
              th:data-x="${#sc.classes('b__c e')}" sc:bind-class="d: on"><sc:card/></p>""");
    ApplicationCheck check =
        ApplicationCheck.run(
            manifest,
            List.of(site.folder.resolve("views"), site.folder.resolve("missing")),
            site.folder.resolve("templates/components"),
            ClassLoader.getPlatformClassLoader());
    assertThat(check.diagnostics())
        .map(found -> found.range().line() + ":" + found.range().column() + " " + found.code())
        .containsExactly("2:34 unknown-class", "2:62 missing-prop");
    assertThat(check.usedClasses()).isEqualTo(Map.of("card", Set.of("a", "b__c", "d", "live")));
  }

  @Test
  void aComponentPathThatNoFileCouldHaveIsAnError() throws IOException {
    assertThat(site.file("site/site.toml", "component-paths = [\"a\\u0000\"]").home("").faults())
        .singleElement()
        .asString()
        .startsWith("site.toml:1:1 There is no folder");
  }
}
