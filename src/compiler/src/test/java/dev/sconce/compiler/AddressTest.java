package dev.sconce.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What the golden files cannot show of addresses: jars, links, and changes between builds. */
class AddressTest {
  @TempDir Path scratch;

  private Folder styles() {
    return new Folder(scratch.resolve("styles"));
  }

  private String build() {
    return styles().build(Folder.readable().minify(true), scratch.resolve("out")).css();
  }

  @Test
  void aWebJarIsAPackage() throws IOException {
    Path jar = scratch.resolve("kit.jar");
    try (FileSystem files = FileSystems.newFileSystem(jar, Map.of("create", "true"))) {
      new Folder(files.getPath("/META-INF/resources/webjars/acme__kit/1.0"))
          .write(
              "package.json",
              "{\"sass\": \"src/main.scss\", \"exports\": {\"./reset\": \"./r.css\"}}")
          .write("src/main.scss", "$gap: 4px;")
          .write("r.css", "p { top: 0 }")
          .write("tick.svg", "<svg/>");
    }

    Compilation result =
        styles()
            .write(
                "a.module.scss",
                "@use 'pkg:@acme/kit'; .a { top: kit.$gap; mask: url('@acme/kit/tick.svg') }")
            .write("b.module.css", "@import '@acme/kit/reset';")
            .compile(Folder.readable().classPaths(List.of(jar)));

    assertThat(result.diagnostics()).isEmpty();
    assertThat(result.css()).contains("top: 4px", "assets/tick-", "p { top: 0 }");
  }

  @Test
  void libSassFindsPackagesAndAliasesToo() {
    new Folder(scratch)
        .write("node_modules/kit/package.json", "{\"sass\": \"main.scss\"}")
        .write("node_modules/kit/main.scss", "$gap: 4px;")
        .write("shared/_more.scss", "$more: 5px;");

    Compilation result =
        styles()
            .write("a.module.scss", "@import 'kit', '@shared/more'; .a { inset: $gap $more }")
            .compile(
                Folder.readable()
                    .engine(StyleSettings.Engine.LIBSASS)
                    .alias("@shared", scratch.resolve("shared")));

    assertThat(result.css()).contains("inset: 4px 5px");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkedPackageFindsItsDependenciesBesideItsRealFolder() throws IOException {
    Path store = scratch.resolve("node_modules/.pnpm/kit@1/node_modules");
    new Folder(store)
        .write("kit/_index.scss", "@forward 'units';")
        .write("units/_index.scss", "$gap: 4px;");
    Files.createSymbolicLink(scratch.resolve("node_modules/kit"), store.resolve("kit"));
    styles().write("a.module.scss", "@use 'kit'; .a { top: kit.$gap }");

    assertThat(build()).isEqualTo(".a_a{top:4px}\n");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkThatLeadsOutOfTheProjectIsNamedByItsTarget() throws IOException {
    new Folder(scratch).write("private.txt", "text");
    Folder styles = styles().write("a.module.css", ".a { mask: url(logo.svg) }");
    Files.createSymbolicLink(styles.path().resolve("logo.svg"), scratch.resolve("private.txt"));

    assertThat(styles.compile(Folder.readable()).diagnostics())
        .singleElement()
        .asString()
        .contains("private.txt is outside the project");
  }

  @Test
  void theCacheFollowsAPackagesDescriptionAndANearerCopy() {
    Folder kit =
        new Folder(scratch.resolve("node_modules/kit"))
            .write("one.css", "p{top:1px}")
            .write("two.css", "p{top:2px}");
    styles().write("a.module.css", "@import 'kit';");

    kit.write("package.json", "{\"style\": \"one.css\"}");
    assertThat(build()).contains("1px");
    kit.write("package.json", "{\"style\": \"two.css\"}");
    assertThat(build()).contains("2px");
    styles().write("node_modules/kit/index.css", "p{top:3px}");
    assertThat(build()).contains("3px");
  }

  @Test
  void aModuleFollowsTheCustomMediaOfAGlobalSheetFromBuildToBuild() {
    Folder styles = styles().write("media.css", "@custom-media --wide (min-width: 1px);");
    StyleSettings.Builder settings =
        Folder.readable().globals(List.of(styles.path().resolve("media.css")));
    Path out = scratch.resolve("out");
    styles.build(settings, out);

    styles.write("a.module.css", "@media (--wide) { .a { top: 0 } }");
    assertThat(styles.build(settings, out).css()).contains("(min-width: 1px)");
    styles.write("media.css", "@custom-media --wide (min-width: 2px);");
    assertThat(styles.build(settings, out).css()).contains("(min-width: 2px)");
  }
}
