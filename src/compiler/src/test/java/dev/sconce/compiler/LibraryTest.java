package dev.sconce.compiler;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sconce.formats.library.Library;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryTest {
  @TempDir Path scratch;

  private Folder folder(String name) {
    return new Folder(scratch.resolve(name));
  }

  private Path jar(String name, Map<String, String> files) throws IOException {
    Path jar = scratch.resolve(name + ".jar");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      for (Map.Entry<String, String> file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue().getBytes(UTF_8));
      }
    }
    return jar;
  }

  /** Compiles the folder {@code name}, and packs it as the library {@code com.acme:name}. */
  private Path publish(String name, StyleSettings.Builder settings, String... uses)
      throws IOException {
    assertThat(
            folder(name).build(settings.salt(name), scratch.resolve(name + "-out")).diagnostics())
        .noneMatch(Diagnostic::isError);
    Library library = new Library("com.acme:" + name, List.of(uses), List.of(), List.of());
    Map<String, String> files = new HashMap<>(Map.of(Library.INDEX, library.name()));
    files.put(library.folder() + Library.DESCRIPTOR, new String(library.toJson(), UTF_8));
    folder(name + "-out")
        .contents()
        .forEach((path, text) -> files.put(library.folder() + path, text));
    folder(name)
        .contents()
        .forEach(
            (path, text) -> {
              if (!path.contains(".module.")) {
                files.put(library.folder() + Library.STYLES + path, text);
              }
            });
    return jar(name, files);
  }

  private static StyleSettings.Builder with(Path... jars) {
    return StyleSettings.builder().classPaths(List.of(jars));
  }

  @Test
  void aModuleUsesTheSassAndComposesTheClassesOfALibrary() throws IOException {
    folder("ui")
        .write("acme/_tokens.scss", "$gap: 7px;")
        .write("dot.svg", "<svg/>")
        .write("reset.css", "html { top: 1px }")
        .write("box.module.css", ".box { background: url(dot.svg) }");
    Path ui = publish("ui", with().globals(List.of(scratch.resolve("ui/reset.css"))));
    Compilation app =
        folder("app")
            .write(
                "a.module.scss",
                "@use 'acme/tokens'; .a { composes: box from 'box.module.css'; top: tokens.$gap }")
            .compile(with(ui));

    assertThat(app.diagnostics()).isEmpty();
    String box = app.manifest().module("ui:box").className("box");
    assertThat(app.manifest().module("a").className("a")).endsWith(" " + box);
    assertThat(app.manifest().module("a").uses()).containsExactly("com.acme:ui:box");
    assertThat(app.css()).containsSubsequence("html", "." + box, "7px");
    assertThat(app.assets().keySet()).singleElement().asString().matches("assets/dot-\\w+\\.svg");
    assertThat(app.javaSources()).containsOnlyKeys("styles/AStyles.java");
    assertThat(app.sourceMap()).doesNotContain(scratch.toString());
  }

  @Test
  void aLibrarysGlobalSheetCanBeOmitted() throws IOException {
    folder("ui").write("tokens.css", ":root { --a: 1 }").write("reset.css", "html { top: 1px }");
    Path ui =
        publish(
            "ui",
            with()
                .globals(
                    List.of(scratch.resolve("ui/tokens.css"), scratch.resolve("ui/reset.css"))));
    Folder app = folder("app").write("a.module.css", ".a { top: 0 }");

    for (String name : List.of("reset.css", "ui:reset.css", "com.acme:ui:reset.css")) {
      Compilation without = app.compile(with(ui).set("omit-globals", name));
      assertThat(without.diagnostics()).isEmpty();
      assertThat(without.css()).contains("--a").doesNotContain("html");
    }
    assertThat(app.compile(with(ui).set("omit-globals", "rest.css")).diagnostics())
        .singleElement()
        .asString()
        .contains("no library has that global sheet", "Did you mean \"reset.css\"?");
  }

  @Test
  void twoLibrariesWithOneModuleNameAreToldApart() throws IOException {
    folder("one").write("box.module.css", ".box { top: 1px }");
    folder("two").write("box.module.css", ".box { top: 2px }");
    StyleSettings.Builder both = with(publish("one", with()), publish("two", with()));
    Folder app = folder("app").write("a.module.css", ".a { composes: box from 'two:box' }");
    var manifest = app.compile(both).manifest();
    assertThat(manifest.module("a").className("a"))
        .contains(manifest.module("two:box").className("box"))
        .doesNotContain(manifest.module("one:box").className("box"));
    assertThatThrownBy(() -> manifest.module("box"))
        .hasMessageContaining("com.acme:one:box, com.acme:two:box");

    app.write("a.module.css", ".a { composes: box from 'box' }");
    assertThat(app.compile(both).diagnostics())
        .singleElement()
        .asString()
        .contains("a.module.css:1:25", "one.jar", "two.jar");
  }

  @Test
  void twoLibrariesWithOneSassPathAreBothNamedWhereItIsLoaded() throws IOException {
    folder("one").write("_tokens.scss", "$a: 1;");
    folder("two").write("_tokens.scss", "$a: 2;");
    Compilation app =
        folder("app")
            .write("a.module.scss", "\n@use 'tokens';")
            .compile(with(publish("one", with()), publish("two", with())));
    assertThat(app.diagnostics())
        .singleElement()
        .asString()
        .contains("a.module.scss:2:", "one.jar", "two.jar");
  }

  @Test
  void aLibraryThatTwoOthersUseIsInTheBundleOnceAndMustBeThere() throws IOException {
    folder("base").write("b.module.css", ".b { top: 1px }");
    folder("ui").write("u.module.css", ".u { composes: b from 'b'; top: 2px }");
    Path base = publish("base", with());
    Path ui = publish("ui", with(base), "com.acme:base");
    Folder app = folder("app").write("a.module.css", ".a { top: 3px }");
    assertThat(app.compile(with(ui, base)).css())
        .containsOnlyOnce("1px")
        .containsSubsequence("1px", "2px", "3px");
    assertThat(app.compile(with(ui)).diagnostics())
        .singleElement()
        .asString()
        .contains("ui.jar", "needs com.acme:base:b");
  }

  @Test
  void aWebJarLoadsWithoutItsVersionAndTheCacheFollowsItsContents() throws IOException {
    String file = "META-INF/resources/webjars/acme__grid/1.2/scss/_grid.scss";
    Folder app =
        folder("app").write("a.module.scss", "@use '@acme/grid/scss/grid'; .a { top: grid.$gap }");
    Path out = scratch.resolve("out");
    assertThat(app.build(with(jar("grid", Map.of(file, "$gap: 1px;"))), out).css()).contains("1px");
    Path noSass = Files.createFile(scratch.resolve("no-sass"));
    assertThat(app.build(with(scratch.resolve("grid.jar")).sassFolder(noSass), out).css())
        .contains("1px");
    assertThat(app.build(with(jar("grid", Map.of(file, "$gap: 2px;"))), out).css()).contains("2px");
  }

  @Test
  void anEntryThatIsNoJarIsNamed() {
    Folder app = folder("app").write("a.module.css", ".a {}").write("notes.txt", "text");
    assertThat(
            app.compile(with(app.path().resolve("notes.txt"), scratch.resolve("gone.jar")))
                .diagnostics())
        .map(Diagnostic::toString)
        .satisfiesExactly(
            first -> assertThat(first).contains("notes.txt: error:"),
            second -> assertThat(second).contains("gone.jar: error:", "does not exist"));
  }
}
