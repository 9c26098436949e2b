package dev.sconce.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** {@code sconce styles} as a process. */
class StylesCommandIT {
  @TempDir Path folder;

  private Running styles(String... more) {
    ProcessBuilder command = Running.sconce(folder, "styles", "in", "--out", "out");
    command.command().addAll(List.of(more));
    return new Running(command);
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(Files.createDirectories(folder.resolve("in")).resolve(name), text);
  }

  @Test
  void watchFollowsAPartialAndRecoversFromAFault() throws IOException {
    write("_size.scss", "$gap: 1px;");
    write("a.module.scss", "@use 'size'; .a { top: size.$gap; }");
    try (Running watch = styles("--watch")) {
      watch.awaitOutput("Compiled 1 module");
      write("_size.scss", "$gap: $nothing;");
      watch.awaitOutput("_size.scss:1:7: error: Undefined variable");
      assertThat(folder.resolve("out/bundle.css")).content().contains("1px");
      write("_size.scss", "$gap: 2px;");
      write("b.module.css", ".b { top: 0; }");
      watch.awaitOutput("Compiled 2 modules");
      assertThat(folder.resolve("out/bundle.css")).content().contains("2px");
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aKilledBuildLeavesNoProcessBehind() throws IOException {
    write("a.module.scss", "@while true { $a: 1; }");
    try (Running build = styles("--sass-timeout", "600")) {
      build.await(
          () ->
              build
                  .handle()
                  .descendants()
                  .anyMatch(
                      each ->
                          each.info().command().orElse("").endsWith("dart")
                              && each.info().totalCpuDuration().orElseThrow().toMillis() > 500));
      List<ProcessHandle> started = build.handle().descendants().toList();
      try {
        build.handle().destroyForcibly();
        build.await(() -> started.stream().allMatch(each -> each.info().command().isEmpty()));
      } finally {
        started.forEach(ProcessHandle::destroyForcibly);
      }
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void settingsMayComeFromAShellsPipe() throws IOException {
    write("a.module.css", ".a { top: 0 }");
    ProcessBuilder command = Running.sconce(folder, "styles", "in", "--out", "out");
    command
        .command()
        .addAll(
            0, List.of("bash", "-c", "\"$@\" --settings <(echo \"pattern = 'x-[name]'\")", "bash"));

    new Running(command).awaitExit(0);

    assertThat(folder.resolve("out/bundle.css")).content().contains(".x-a{");
  }

  private Running stylesWithCache(String cache, String out) {
    ProcessBuilder command = Running.sconce(folder, "styles", "in", "--out", out);
    command.environment().put("XDG_CACHE_HOME", folder.resolve(cache).toString());
    return new Running(command);
  }

  @Test
  void theClassArchiveChangesNoOutputWhenMadeTwiceDamagedOrImpossible() throws IOException {
    write("a.module.css", ".a { top: 0 }");
    Running other = stylesWithCache("cache", "other");
    assertThat(stylesWithCache("cache", "out").awaitExit(0))
        .isEqualToIgnoringNewLines("Compiled 1 module to out.");
    other.awaitExit(0);
    File[] archives = folder.resolve("cache/sconce/classes").toFile().listFiles();
    Arrays.sort(archives);
    assertThat(archives).containsExactly(archives[0], new File(archives[0] + ".seal"));
    assertThat(archives[0]).hasExtension("jsa");

    Files.delete(archives[0].toPath());
    Files.writeString(archives[0].toPath(), "from another JDK");
    for (String cache : List.of("cache", "in/a.module.css")) {
      assertThat(stylesWithCache(cache, "out").awaitExit(0))
          .isEqualToIgnoringNewLines("Compiled 1 module to out.");
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void anAccentedCacheFolderStopsNoCommandUnderThePosixLocale() {
    String script = "LC_ALL=POSIX XDG_CACHE_HOME=$PWD/$(printf '\\303\\251') \"$@\" build --help";
    ProcessBuilder command = Running.sconce(folder);
    command.command().addAll(0, List.of("sh", "-c", script, "sh"));
    assertThat(new Running(command).awaitExit(0)).startsWith("Usage: sconce build");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void accentedPathsWorkUnderThePosixLocale() {
    // The shell spells the names, so that the locale of these tests does not matter.
    String script =
        """
        d=$(printf 'd\\303\\251j\\303\\240 vu') && mkdir "$d"
        printf '.a { content: "\\303\\251"; }' > "$d/$d.module.scss"
        "$@" styles "$d" --out "$d/out" && cat "$d/out/bundle.css" "$d/out/manifest.json"
        """;
    ProcessBuilder command = Running.sconce(folder);
    command.command().addAll(0, List.of("sh", "-c", script, "sh"));
    command.environment().put("LC_ALL", "POSIX");
    assertThat(new Running(command).awaitExit(0))
        .contains("Compiled 1 module to déjà vu/out.", "\"é\"", "\"déjà vu\": {");
  }
}
