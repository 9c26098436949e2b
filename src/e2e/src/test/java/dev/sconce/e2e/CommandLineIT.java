package dev.sconce.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The jar, copied to a new home folder, as a command of a shell. */
@EnabledOnOs(OS.LINUX)
class CommandLineIT {
  private static final String ESCAPE = "\u001b[";

  @TempDir Path folder;
  private Path home;
  private Recipe json;
  private String profile;

  @BeforeEach
  void install() throws IOException {
    home = Files.createDirectory(folder.toRealPath().resolve("my home"));
    Files.copy(Checkout.JAR, home.resolve("sconce.jar"));
    profile = new Recipe("guide-site.md", "## Install the command").block("sconce()");
    json = new Recipe("cli.md", "## Diagnostics as JSON");
    new Consumer(home).write(json);
  }

  private String run(int status, String script, String... shell) throws IOException {
    Files.writeString(home.resolve("run.sh"), script);
    ProcessBuilder command = new ProcessBuilder(shell).directory(home.toFile());
    Map<String, String> variables = command.environment();
    variables.remove("NO_COLOR");
    variables.put("XDG_CACHE_HOME", home.resolve("cache").toString());
    variables.put("HOME", home.toString());
    variables.put("TERM", "xterm");
    variables.put("PATH", System.getProperty("java.home") + "/bin:" + variables.get("PATH"));
    return new Running(command).awaitExit(status);
  }

  private String function() {
    return profile.lines().findFirst().orElseThrow() + "\n";
  }

  private String onTerminal(String call) throws IOException {
    return run(1, function() + call, "script", "-qec", "bash run.sh", "/dev/null");
  }

  @Test
  void diagnosticsComeAsTheManualShows() throws IOException {
    assertThat(run(1, function() + json.block("--json"), "bash", "run.sh"))
        .contains(json.block("\"format\"").replace("/shop", home.toString()))
        .doesNotContain("error:");
  }

  @Test
  void colourIsOnlyForATerminalThatWantsIt() throws IOException {
    String call = "sconce styles styles --out out";
    assertThat(onTerminal(call)).contains(ESCAPE + "1;31merror:");
    assertThat(onTerminal("NO_COLOR=1 " + call)).contains("error:").doesNotContain(ESCAPE);
    onTerminal(call + " 2> log");
    assertThat(home.resolve("log")).content().contains("error:").doesNotContain(ESCAPE);
  }

  @Test
  void aLongBuildShowsItsProgress() throws IOException {
    new Consumer(home).write("styles/a.module.scss", "@while true { $a: 1; }");
    assertThat(onTerminal("sconce styles styles --out out --sass-timeout 1"))
        .contains("\rCompiling: 0 of 1 stylesheets");
  }

  @Test
  void bashCompletesCommandsFlagsAndPaths() throws IOException {
    String tab =
        """
        compopt() { :; } # Bash allows the real one only after a real key press.
        tab() {
          COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)) COMP_LINE="$*"
          _complete_sconce && echo "${COMPREPLY[@]}"
        }
        tab sconce sty
        tab sconce styles --no-min
        tab sconce styles --global styles/a
        """;
    assertThat(run(0, profile + tab, "bash", "run.sh").lines())
        .containsExactly("styles", "--no-minify", "styles/a.module.scss");
  }
}
