package dev.sconce.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sconce.support.Release;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class MessagesTest {
  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private int sconce(String... args) {
    return Main.run(new PrintWriter(out, true), new PrintWriter(err, true), args);
  }

  @Test
  void everyCommandHasHelpAndTheVersion() {
    for (String command : Main.COMMANDS) {
      assertThat(sconce(command, "--help")).isZero();
      assertThat(out.toString()).contains("Usage: sconce " + command);
    }
    assertThat(sconce("--version")).isZero();
    assertThat(out.toString().strip()).endsWith("Sconce " + Release.current().version());
  }

  @ParameterizedTest
  @ValueSource(strings = {"build", "serve"})
  void aSitesDiagnosticsComeAsJson(String command) throws IOException {
    Path pages = Files.createDirectories(folder.resolve("templates/pages"));
    Files.writeString(pages.resolve("index.html"), "<p sc:module='é'>");
    assertThat(sconce(command, folder.toString(), "--json")).isEqualTo(1);
    assertThat(out.toString()).hasLineCount(1).contains("\"succeeded\":false", "\\u00e9");
    assertThat(err.toString()).doesNotContain("error");
  }

  @Test
  void aFaultOfTheSettingsComesAsJsonAndACleanBuildAsAnEmptyList() throws IOException {
    Files.writeString(folder.resolve("a.module.css"), ".a { top: 0 }");
    String[] call = {"styles", folder.toString(), "--out", folder + "/out", "--json"};
    assertThat(sconce(call)).isZero();
    Files.writeString(folder.resolve("styles.toml"), "slat = 'a'");
    assertThat(sconce(call)).isEqualTo(1);
    assertThat(out.toString().lines())
        .satisfiesExactly(
            clean ->
                assertThat(clean).isEqualTo("{\"format\":1,\"succeeded\":true,\"diagnostics\":[]}"),
            faulty -> assertThat(faulty).contains("\"code\":\"setting\""));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anInternalFaultGivesAReportAndItsOwnStatus(boolean stated) {
    PrintWriter broken =
        new PrintWriter(out) {
          @Override
          public void print(String text) {
            if (stated) {
              throw new AssertionError("text can be printed");
            }
            throw new IllegalStateException();
          }
        };
    assertThat(Main.run(broken, new PrintWriter(err, true), "completion")).isEqualTo(70);
    assertThat(err.toString())
        .contains(stated ? "It assumed that text can be printed." : "no IllegalStateException")
        .contains("- Version: " + Release.current().version(), "- During: sconce completion");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void progressIsErasedOnATerminalAndStaysInALog(boolean terminal) throws InterruptedException {
    try (ProgressLine line = ProgressLine.start(new PrintWriter(err), "Compiling", terminal, 1)) {
      line.update(3, 8);
      while (!err.toString().contains("Compiling: 3 of 8 stylesheets")) {
        Thread.sleep(1);
      }
    }
    assertThat(err.toString()).matches(terminal ? "[^\n]*\r +\r" : "(Compiling: .* s\\R)+");
  }
}
