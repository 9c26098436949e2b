package dev.sconce.compiler.settings;

import dev.sconce.formats.library.StyleFiles;
import dev.sconce.support.FaultException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * The sources of a project's style settings, from the lowest precedence to the highest. Whatever
 * compiles the project's styles gets its settings from here, so that each has one value.
 *
 * @param defaults those of the project's layout
 * @param file a settings file, which need not exist
 * @param given the parameters in a POM, or the flags
 * @param libraries the project's dependencies, which join {@link Setting#CLASS_PATHS}
 */
public record SettingsLayers(Settings defaults, Path file, Settings given, List<Path> libraries) {
  /** The layers for a styles folder that no build tool describes. */
  public static SettingsLayers of(Path styles, Settings given, List<Path> libraries) {
    return new SettingsLayers(
        Settings.DEFAULTS, styles.resolve(StyleFiles.SETTINGS), given, libraries);
  }

  /**
   * Reads the file, and gives the settings that result.
   *
   * @param ofSite the table {@code [styles]} of a site's own settings, which overrides the file
   * @throws FaultException with every fault in the file
   */
  public Settings resolve(Settings ofSite) {
    return defaults
        .overriddenBy(SettingsFile.readIfPresent(file))
        .overriddenBy(ofSite)
        .overriddenBy(given)
        .adding(Setting.CLASS_PATHS, libraries.stream().filter(Files::exists).toList());
  }
}
