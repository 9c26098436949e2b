package dev.sconce.compiler;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sconce.compiler.settings.Setting;
import dev.sconce.compiler.settings.Settings;
import dev.sconce.support.Hashes;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs over the table of settings, so that a new row is tested with no edit here. */
class SettingsCacheTest {
  /** They say where Sass runs and for how long, and no output depends on that. */
  private static final Set<String> WITHOUT_EFFECT = Set.of("sass-folder", "sass-timeout");

  /** Values for the settings that take only certain texts. */
  private static final Map<String, String> VALUES =
      Map.of(
          "pattern",
          "[name]_[hash]",
          "targets",
          "chrome 100",
          "source-maps",
          "none",
          "engine",
          "libsass");

  @TempDir static Path folder;

  static List<Setting<?>> settings() {
    return Setting.all();
  }

  @ParameterizedTest
  @MethodSource("settings")
  void aChangedSettingIsNotAnsweredFromTheCache(Setting<?> setting) throws IOException {
    Folder styles = new Folder(folder.resolve("styles")).write("a.module.css", ".a { top: 0 }");
    new Folder(folder.resolve("other"))
        .write("base.css", "p { top: 0 }")
        .write("META-INF/resources/webjars/theme/1/theme.css", "");
    Path out = folder.resolve("out-" + setting.key());
    styles.build(StyleSettings.builder(), out);
    markCachedCss(out.resolve(".sconce-cache"));
    assertThat(styles.build(StyleSettings.builder(), out).css()).contains("top:7");

    Compilation changed =
        styles.build(StyleSettings.builder().set(setting.key(), anotherValue(setting)), out);

    assertThat(changed.css().contains("top:7")).isEqualTo(WITHOUT_EFFECT.contains(setting.key()));
  }

  /** Changes the CSS in a cache and mends its checksum, so that an answer from it can be told. */
  private static void markCachedCss(Path cache) throws IOException {
    byte[] file =
        Files.readString(cache, ISO_8859_1).replace("top:0", "top:7").getBytes(ISO_8859_1);
    int end = file.length - Long.BYTES;
    Files.write(
        cache,
        ByteBuffer.wrap(file)
            .putLong(end, Hashes.checksum(Arrays.copyOf(file, end - Long.BYTES)))
            .array());
  }

  private static String anotherValue(Setting<?> setting) {
    return switch (setting.type()) {
      case SWITCH -> String.valueOf(Settings.DEFAULTS.get(setting).equals(false));
      case NUMBER -> "7";
      case NAMED_PATHS -> "@other=" + folder.resolve("other");
      case TEXT, TEXTS -> VALUES.getOrDefault(setting.key(), "other");
      case PATH, PATHS ->
          folder.resolve(setting.equals(Setting.GLOBALS) ? "other/base.css" : "other").toString();
    };
  }
}
