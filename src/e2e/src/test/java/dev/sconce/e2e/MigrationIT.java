package dev.sconce.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.JarURLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Stylesheets as other tools leave them, and what only a process of its own can show of limits. */
class MigrationIT {
  @TempDir Path folder;

  @Test
  void theManualsExampleCompiles() throws IOException {
    for (Map.Entry<String, String> file :
        new Recipe("styles.md", "### An example").files().entrySet()) {
      write(file.getKey(), file.getValue());
    }

    assertThat(run(0, Running.sconce(folder, "styles", "src", "--out", "out")))
        .doesNotContain("warning");
    assertThat(folder.resolve("out/bundle.css"))
        .content()
        .contains("(min-width:48em)", "padding:12px");
  }

  @ParameterizedTest
  @ValueSource(strings = {"bootstrap/5.3.8", "bulma/1.0.4"})
  void aFrameworkLoadsAsAPackageAndHasNoDeadSyntax(String webJar) throws Exception {
    JarURLConnection entry =
        (JarURLConnection)
            getClass()
                .getResource("/META-INF/resources/webjars/" + webJar + "/package.json")
                .openConnection();
    write("styles/main.scss", "@use 'pkg:%s';".formatted(webJar.substring(0, webJar.indexOf('/'))));

    String output =
        run(
            0,
            styles(
                "--global",
                "styles/main.scss",
                "--class-path",
                Path.of(entry.getJarFileURL().toURI()).toString(),
                "--sass-timeout",
                "120"));

    assertThat(output.lines().filter(line -> line.contains("warning:")))
        .allMatch(line -> line.contains("deprecated Sass"));
    assertThat(Files.size(folder.resolve("out/bundle.css"))).isGreaterThan(200_000);
  }

  @Test
  void anEditUnderSassPathReachesTheNextBuild() throws IOException {
    write("styles/a.module.scss", "@use 'gap'; .a { top: gap.$gap }");
    ProcessBuilder command = styles();
    command.environment().put("SASS_PATH", folder.resolve("elsewhere").toString());

    for (String gap : List.of("1px", "2px")) {
      write("elsewhere/_gap.scss", "$gap: " + gap + ";");
      assertThat(run(0, command)).contains("_gap.scss is outside the project");
      assertThat(folder.resolve("out/bundle.css")).content().contains("top:" + gap);
    }
    assertThat(run(1, styles())).contains("Can't find stylesheet");
  }

  @Test
  void aPlatformWithoutDartSassIsNamed() throws IOException {
    write("styles/a.module.scss", ".a { top: 0 }");
    ProcessBuilder command = styles("--sass-folder", "sass");
    command.command().add(1, "-Dos.name=FreeBSD");

    assertThat(run(1, command)).contains("no Dart Sass for freebsd").doesNotContain("sass-folder");
  }

  @Test
  void aMinifiedModuleAtTheSizeLimitCompilesInASmallHeap() throws IOException {
    StringBuilder css = new StringBuilder();
    for (int i = 0; css.length() < (16 << 20) - 100; i++) {
      css.append(".a%s>b:nth-child(%s){colr:red;margin:0 1px}".formatted(i % 10_000, i));
    }
    write("styles/a.module.css", css.toString());
    ProcessBuilder command = styles();
    command.command().add(1, "-Xmx512m");

    assertThat(run(0, command)).contains("Compiled 1 module");
  }

  private ProcessBuilder styles(String... flags) {
    ProcessBuilder command = Running.sconce(folder, "styles", "styles", "--out", "out");
    command.command().addAll(List.of(flags));
    return command;
  }

  private static String run(int status, ProcessBuilder command) throws IOException {
    try (Running build = new Running(command)) {
      return build.awaitExit(status);
    }
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }
}
