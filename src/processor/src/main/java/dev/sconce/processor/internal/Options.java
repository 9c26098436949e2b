package dev.sconce.processor.internal;

import dev.sconce.compiler.settings.Setting;
import dev.sconce.compiler.settings.Settings;
import dev.sconce.compiler.settings.SettingsFile;
import dev.sconce.support.FileNames;
import dev.sconce.support.Spelling;
import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The compiler's settings as javac's options: {@code load-paths} is {@code -Asconce.loadPaths}. */
final class Options {
  private static final String PREFIX = "sconce.";
  private static final String FILE = PREFIX + "settings";

  /** These are about a styles folder's bundle, which an annotation does not have. */
  private static final Set<Setting<?>> WITHOUT_EFFECT =
      Set.of(Setting.PACKAGE, Setting.GLOBALS, Setting.SOURCE_MAPS);

  /** An option that is unknown or has a bad value. */
  static final class InvalidException extends Exception {
    InvalidException(String message) {
      super(message);
    }
  }

  private Options() {}

  static Set<String> names() {
    Set<String> names = new TreeSet<>(settings().keySet());
    names.add(FILE);
    return names;
  }

  private static Map<String, Setting<?>> settings() {
    Map<String, Setting<?>> settings = new TreeMap<>();
    for (Setting<?> setting : Setting.all()) {
      if (!WITHOUT_EFFECT.contains(setting)) {
        settings.put(PREFIX + setting.camelCase(), setting);
      }
    }
    return settings;
  }

  /** The settings file, if one is named, overridden by the other options. */
  static Settings read(Map<String, @Nullable String> options) throws InvalidException {
    Settings given = Settings.DEFAULTS;
    if (options.containsKey(FILE)) {
      String file = options.get(FILE);
      if (file == null) {
        throw new InvalidException("-A" + FILE + " needs the path of a TOML file.");
      }
      given = SettingsFile.read(FileNames.of(file));
    }
    Map<String, Setting<?>> settings = settings();
    for (String name : new TreeSet<>(options.keySet())) {
      Setting<?> setting = settings.get(name);
      if (setting != null) {
        try {
          given = given.with(setting, texts(setting, options.get(name)), FileNames.of(""));
        } catch (IllegalArgumentException e) {
          throw new InvalidException("The value of -A" + name + " is not valid. " + e.getMessage());
        }
      } else if (name.startsWith(PREFIX) && !name.equals(FILE)) {
        throw new InvalidException(
            "There is no option -A" + name + ". " + Spelling.hint(name, names()));
      }
    }
    return given;
  }

  private static List<String> texts(Setting<?> setting, @Nullable String value) {
    if (value == null) {
      return setting.type() == Setting.Type.SWITCH ? List.of("true") : List.of();
    }
    return setting.type().isList() ? List.of(value.split(File.pathSeparator, -1)) : List.of(value);
  }
}
