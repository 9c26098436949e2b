package dev.sconce.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sconce.compiler.settings.Setting;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StylesCommandTest {
  @TempDir Path folder;
  private final StringWriter err = new StringWriter();

  private int styles(String... more) {
    List<String> args =
        new ArrayList<>(List.of("styles", folder.toString(), "--out", folder + "/out"));
    args.addAll(List.of(more));
    return Main.run(
        new PrintWriter(Writer.nullWriter()),
        new PrintWriter(err, true),
        args.toArray(String[]::new));
  }

  @Test
  void flagsOverrideTheSettingsFile() throws IOException {
    Files.writeString(folder.resolve("a.module.css"), ".b { top: 0 }");
    Files.writeString(folder.resolve("styles.toml"), "pattern = 'x-[name]'\nlayer = 'app'");
    assertThat(styles("--pattern", "y-[name]")).isZero();
    assertThat(folder.resolve("out/bundle.css")).content().contains("@layer app", ".y-b");
  }

  @Test
  void aMisspeltKeyIsAFaultOfTheInput() throws IOException {
    Files.writeString(folder.resolve("styles.toml"), "patern = '[name]'");
    assertThat(styles()).isEqualTo(1);
    assertThat(err.toString()).contains("styles.toml:1:1: error:", "Did you mean \"pattern\"?");
  }

  @Test
  void aBadFlagIsAWrongCall() {
    assertThat(styles("--hash-length", "40")).isEqualTo(2);
    assertThat(styles("--engine", "drat")).isEqualTo(2);
    assertThat(err.toString())
        .contains("from 3 to 12", "Did you mean \"dart\"?")
        .doesNotContain("Exception");
  }

  @Test
  void theManualListsEverySetting() throws IOException {
    String manual = Files.readString(Path.of("../../docs/compiler.md"));
    String table = manual.substring(manual.indexOf("## Settings"), manual.indexOf("## Output"));
    assertThat(
            Pattern.compile("(?m)^\\| `([a-z-]+)`")
                .matcher(table)
                .results()
                .map(row -> row.group(1)))
        .containsExactlyElementsOf(Setting.all().stream().map(Setting::key).toList());
  }
}
