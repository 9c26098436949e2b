package dev.sconce.generator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.sconce.compiler.Compilation;
import dev.sconce.compiler.StyleCompiler;
import dev.sconce.support.SourceTree;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the compiler and the generator on in-memory disks that have the rules of Windows and macOS.
 */
class FileSystemsTest {
  static List<Configuration> systems() {
    return List.of(Configuration.windows(), Configuration.osX());
  }

  private static TestSite site(FileSystem disk) throws IOException {
    return new TestSite(disk.getPath("My café").toAbsolutePath())
        .file("styles/_gap.scss", "$gap: 2px;")
        .file("styles/img/dot.svg", "<svg/>")
        .file("styles/base.module.css", ".base { top: 0 }")
        .file(
            "styles/forms/Crème.module.scss",
            "@use '../gap'; .a { composes: base from '../base.module.css'; left: gap.$gap; background: url(../img/dot.svg) }")
        .file("site/static/img/logo.svg", "<svg/>")
        .file("templates/components/ui/note.html", "<p sc:class='root'><sc:slot/></p>")
        .file("templates/components/ui/note.module.css", ".root { top: 1px }")
        .file("templates/components/ui/note.js", "export default () => {};")
        .file(
            "templates/pages/guide/About.md",
            "# About\n\n[Home](../index.html) ![Logo](/img/logo.svg)")
        .home("<link sc:styles><sc:note sc:module='forms/Crème' sc:class='a'>Hello</sc:note>");
  }

  private static Map<String, String> contents(Path folder) {
    Map<String, String> files = new TreeMap<>();
    SourceTree.all(folder)
        .forEach((name, file) -> files.put(name, new String(SourceTree.read(file), UTF_8)));
    return files;
  }

  private static Map<String, String> compiled(TestSite site) {
    try (StyleCompiler compiler = new StyleCompiler()) {
      Compilation styles =
          compiler.build(site.folder.resolve("styles"), site.out.resolveSibling("css"));
      assertThat(styles.diagnostics()).isEmpty();
    }
    Map<String, String> files = contents(site.out.resolveSibling("css"));
    files.remove(".sconce-cache");
    return files;
  }

  private static void rename(Path file, String name) throws IOException {
    Files.move(Files.move(file, file.resolveSibling("moving")), file.resolveSibling(name));
  }

  @ParameterizedTest
  @MethodSource("systems")
  void theOutputIsAsOnLinuxAlsoAfterARenameInCaseAlone(Configuration system) throws IOException {
    try (FileSystem disk = Jimfs.newFileSystem(system);
        FileSystem linux = Jimfs.newFileSystem(Configuration.unix())) {
      List<TestSite> both = List.of(site(disk), site(linux));
      assertSameOutput(both);
      for (TestSite site : both) {
        rename(site.folder.resolve("templates/pages/guide/About.md"), "about.md");
        rename(site.folder.resolve("styles/forms"), "Forms");
        site.home("<link sc:styles><p sc:module='Forms/Crème' sc:class='a'></p>");
      }
      assertSameOutput(both);
      assertThat(contents(both.get(0).out))
          .containsKeys("guide/about/index.html", "guide/about/index.html.gz");
    }
  }

  private static void assertSameOutput(List<TestSite> both) throws IOException {
    assertThat(both.get(0).build()).isEqualTo(both.get(1).build());
    assertThat(contents(both.get(0).out)).isEqualTo(contents(both.get(1).out));
    assertThat(compiled(both.get(0))).isEqualTo(compiled(both.get(1)));
  }
}
