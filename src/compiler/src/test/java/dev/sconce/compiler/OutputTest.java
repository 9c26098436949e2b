package dev.sconce.compiler;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sconce.compiler.internal.sourcemap.Mappings;
import dev.sconce.compiler.internal.sourcemap.SourceMap;
import dev.sconce.runtime.Manifest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputTest {
  private static final FileTime LONG_AGO = FileTime.fromMillis(0);

  @TempDir Path scratch;
  private Folder styles;
  private Folder out;

  @BeforeEach
  void writeSources() {
    styles = sources(scratch.resolve("styles"), "\n");
    out = new Folder(scratch.resolve("out"));
  }

  private static Folder sources(Path path, String newline) {
    return new Folder(path)
        .write("_tokens.scss", "$gap: 1px;" + newline)
        .write("logo.svg", "<svg/>")
        .write(
            "a.module.scss", String.join(newline, "@use 'tokens';", ".a {", "top: tokens.$gap; }"))
        .write("forms/b.module.css", String.join(newline, ".b {", "mask: url(../logo.svg) }"));
  }

  private Compilation build() {
    return styles.build(StyleSettings.builder(), out.path());
  }

  @Test
  void anotherCheckoutGivesTheSameBytes() throws IOException {
    Folder elsewhere = new Folder(scratch.resolve("other out"));
    sources(scratch.resolve("a b/c"), "\n").build(StyleSettings.builder(), elsewhere.path());
    build();

    assertThat(out.contents())
        .containsKeys(
            "bundle.css", "bundle.css.map", "manifest.json", "java/styles/forms/BStyles.java");
    assertThat(elsewhere.contents()).isEqualTo(out.contents());
  }

  @Test
  void lineEndingsChangeNoNameEvenWhenContentIsHashed() throws IOException {
    Compilation windows =
        sources(scratch.resolve("crlf"), "\r\n").compile(StyleSettings.builder().hashContent(true));
    Compilation unix = styles.compile(StyleSettings.builder().hashContent(true));

    assertThat(windows.css()).isEqualTo(unix.css());
    assertThat(windows.sourceMap()).isEqualTo(unix.sourceMap());
    assertThat(windows.javaSources()).isEqualTo(unix.javaSources());
  }

  @Test
  void anEditRenamesOnlyWhenContentIsHashed() {
    Function<Boolean, String> name =
        hashed ->
            styles
                .compile(StyleSettings.builder().hashContent(hashed))
                .manifest()
                .module("a")
                .className("a");
    List<String> before = List.of(name.apply(false), name.apply(true));
    styles.write("_tokens.scss", "$gap: 2px;");

    assertThat(name.apply(false)).isEqualTo(before.get(0));
    assertThat(name.apply(true)).isNotEqualTo(before.get(1));
  }

  @Test
  void aBuildWithNothingChangedWritesNothingAndStartsNoSass() throws IOException {
    build();
    for (String file : out.contents().keySet()) {
      Files.setLastModifiedTime(out.path().resolve(file), LONG_AGO);
    }

    Compilation again =
        styles.build(
            StyleSettings.builder().sassFolder(styles.path().resolve("logo.svg")), out.path());

    assertThat(again.diagnostics()).isEmpty();
    for (String file : out.contents().keySet()) {
      assertThat(Files.getLastModifiedTime(out.path().resolve(file))).as(file).isEqualTo(LONG_AGO);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"$gap: 1px;\n", "$gap: 2px;\n"})
  void anOutputTouchedDuringTheCompileIsWrittenAgain(String tokens) throws IOException {
    build();
    String constants = "java/styles/forms/BStyles.java";
    String written = Files.readString(out.path().resolve(constants));
    styles.write("_tokens.scss", tokens);

    try (StyleCompiler compiler = new StyleCompiler()) {
      compiler.build(styles.path(), out.path(), (done, total) -> out.write(constants, "tampered"));
    }

    assertThat(out.path().resolve(constants)).hasContent(written);
  }

  @Test
  void everyKindOfChangeGivesWhatAFreshBuildWould() throws IOException {
    styles.write("c.module.css", ".c { composes: a from './a.module.scss' }");
    List<Runnable> edits =
        List.of(
            () -> styles.write("_tokens.scss", "$gap: 2px;"),
            () -> styles.write("logo.svg", "<svg></svg>"),
            () -> styles.write("a.module.scss", ".z { top: 0 } .a { composes: z }"),
            () -> styles.write("forms/d.module.scss", "@use 'tokens'; .d { top: tokens.$gap }"),
            () -> styles.write("forms/_tokens.scss", "$gap: 3px;"),
            () -> styles.path().resolve("forms/b.module.css").toFile().delete(),
            () -> out.write("bundle.css", "tampered"),
            () -> out.path().resolve("java/styles/AStyles.java").toFile().delete(),
            () -> out.write(".sconce-cache", "damaged beyond repair"));
    Folder watched = new Folder(scratch.resolve("watched"));
    try (StyleCompiler longLived = new StyleCompiler()) {
      build();
      for (Runnable edit : edits) {
        edit.run();
        Folder fresh = new Folder(Files.createTempDirectory(scratch, "fresh"));
        styles.build(StyleSettings.builder(), fresh.path());
        build();
        longLived.build(styles.path(), watched.path());

        assertThat(published(out)).isEqualTo(published(fresh)).isEqualTo(published(watched));
      }
    }
  }

  private static Map<String, String> published(Folder folder) throws IOException {
    Map<String, String> files = folder.contents();
    files.remove(".sconce-cache");
    return files;
  }

  @Test
  void aRebuildThatIsToldWhatChangedGivesWhatAFreshBuildWould(@TempDir Path scratch)
      throws IOException {
    Folder in =
        new Folder(scratch.resolve("in"))
            .write("_gap.scss", "$gap: 1px;")
            .write("a.module.scss", "@use 'gap'; .a { top: gap.$gap }");
    Folder watched = new Folder(scratch.resolve("watched"));
    Folder fresh = new Folder(scratch.resolve("fresh"));
    try (StyleCompiler compiler = new StyleCompiler()) {
      compiler.build(in.path(), watched.path());
      for (List<String> edit :
          List.of(
              List.of("_gap.scss", "$gap: $fault;"),
              List.of("_gap.scss", "$gap: 2px;"),
              List.of("b.module.css", ".b { top: 0 }"),
              List.of("a.module.scss", ".c { top: 0 }"))) {
        in.write(edit.get(0), edit.get(1));
        Compilation rebuilt =
            compiler.rebuild(in.path(), watched.path(), Set.of(in.path().resolve(edit.get(0))));
        assertThat(rebuilt.diagnostics())
            .isEqualTo(in.build(StyleSettings.builder(), fresh.path()).diagnostics());
        if (rebuilt.succeeded()) {
          assertThat(published(watched)).isEqualTo(published(fresh));
        }
      }
    }
  }

  @Test
  void aSheetsFingerprintFollowsItsAsset() {
    Manifest before = build().manifest();
    styles.write("logo.svg", "<svg></svg>");
    Compilation after = build();

    assertThat(after.manifest().module("forms/b").sheet())
        .isNotEqualTo(before.module("forms/b").sheet());
    assertThat(after.manifest().module("a").sheet()).isEqualTo(before.module("a").sheet());
    assertThat(after.manifest().fingerprint()).isNotEqualTo(before.fingerprint());
    String asset = after.assets().keySet().iterator().next();
    assertThat(out.path().resolve(asset)).hasContent("<svg></svg>");
    assertThat(out.path().resolve(after.manifest().module("forms/b").sheet()))
        .content()
        .contains(asset);
  }

  @Test
  void staleOutputsGoAndTheUsersFilesStay() throws IOException {
    build();
    out.write("notes.txt", "mine").write("java/styles/Mine.java", "mine");
    Files.delete(styles.path().resolve("forms/b.module.css"));
    build();

    assertThat(out.contents()).containsKeys("notes.txt", "java/styles/Mine.java");
    assertThat(out.contents().keySet())
        .noneMatch(name -> name.contains("forms") || name.contains("logo"));
    assertThat(out.path().resolve("java/styles/forms")).doesNotExist();
  }

  @Test
  void aUsersFileIsNeverReplaced() throws IOException {
    out.write("manifest.json", "{\"name\": \"my app\"}");

    assertThat(build().diagnostics()).extracting(Diagnostic::code).containsExactly("not-ours");
    assertThat(out.contents()).isEqualTo(Map.of("manifest.json", "{\"name\": \"my app\"}"));
  }

  /** The lines of a ledger in its first format, for the files that are in the output. */
  private String listed() throws IOException {
    return out.contents().keySet().stream()
        .filter(name -> !name.startsWith("."))
        .map(name -> "1 1 " + name + "\n")
        .collect(Collectors.joining());
  }

  @Test
  void aLedgerWithoutASealStillNamesTheStaleFiles() throws IOException {
    build();
    out.write("stale.css", "").write(".sconce-files", "sconce files 1\n" + listed());

    assertThat(build().succeeded()).isTrue();
    assertThat(out.path().resolve("stale.css")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {".sconce-cache", ".sconce-files"})
  void aDamagedRecordChangesNoOutput(String name) throws IOException {
    build();
    Map<String, String> cold = published(out);
    Path file = out.path().resolve(name);
    byte[] whole = Files.readAllBytes(file);
    byte[] changed = whole.clone();
    changed[new String(whole, ISO_8859_1).lastIndexOf(".css")]++;
    for (byte[] damaged : List.of(new byte[0], Arrays.copyOf(whole, whole.length / 4), changed)) {
      Files.write(file, damaged);
      cold.keySet().stream()
          .filter(each -> each.endsWith(".css"))
          .forEach(each -> out.write(each, ""));

      assertThat(build().diagnostics()).isEmpty();
      assertThat(published(out)).isEqualTo(cold);
    }
  }

  @Test
  void aLedgerCannotReachOutsideItsFolder() throws IOException {
    build();
    out.write(".sconce-files", "sconce files 1\n1 1 ../styles/logo.svg\n" + listed());

    assertThat(build().succeeded()).isTrue();
    assertThat(styles.path().resolve("logo.svg")).exists();
  }

  @Test
  void aFailedBuildLeavesTheLastGoodOutput() throws IOException {
    build();
    Map<String, String> good = out.contents();
    styles.write("a.module.scss", ".a {").write("new.module.css", ".n { top: 0 }");
    Compilation failed = build();

    assertThat(out.contents()).isEqualTo(good);
    assertThatThrownBy(failed::css)
        .isInstanceOf(DiagnosticException.class)
        .hasMessageContaining("a.module.scss:1");
  }

  @Test
  void anOutputFolderThatCannotBeMadeIsADiagnostic() {
    Compilation result =
        styles.build(StyleSettings.builder(), styles.path().resolve("logo.svg/out"));

    assertThat(result.diagnostics()).extracting(Diagnostic::code).containsExactly("unwritable");
  }

  @Test
  void theSourceMapLeadsToThePartialThatWroteADeclaration() {
    styles.write("_tokens.scss", "$gap: 1px;\n@mixin m {\n  left: 0;\n}");
    styles.write(
        "z.module.scss", "@use 'tokens';\n\n.z {\n  content: 'é';\n  @include tokens.m;\n}");
    Compilation result = styles.compile(StyleSettings.builder());
    SourceMap map = SourceMap.parse(result.sourceMap());
    Mappings mappings = Mappings.decode(map.mappings(), result.css());
    Function<String, String> place =
        text -> {
          int index = mappings.find(result.css().indexOf(text));
          return map.sources().get(mappings.source(index))
              + ":"
              + mappings.line(index)
              + ":"
              + mappings.column(index);
        };

    assertThat(Stream.of("mask", ".z-", "content", "left").map(place))
        .containsExactly(
            "forms/b.module.css:1:0", "z.module.scss:2:0", "z.module.scss:3:2", "_tokens.scss:2:2");
  }
}
