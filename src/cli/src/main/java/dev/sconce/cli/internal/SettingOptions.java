package dev.sconce.cli.internal;

import dev.sconce.compiler.settings.Setting;
import dev.sconce.compiler.settings.Settings;
import dev.sconce.support.FileNames;
import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** Gives a command a flag for each of the compiler's settings. */
final class SettingOptions {
  private SettingOptions() {}

  static void addTo(CommandSpec command) {
    for (Setting<?> setting : Setting.all()) {
      command.addOption(option(setting).description(setting.description()).build());
    }
  }

  private static OptionSpec.Builder option(Setting<?> setting) {
    OptionSpec.Builder option = OptionSpec.builder(setting.flag());
    return switch (setting.type()) {
      case SWITCH -> option.type(Boolean.class).arity("0").negatable(true);
      case NUMBER -> option.type(String.class).paramLabel("N");
      case TEXT -> option.type(String.class).paramLabel("TEXT");
      case TEXTS -> option.type(List.class).auxiliaryTypes(String.class).paramLabel("TEXT");
      // A File keeps the text as it was given, and makes the shell complete paths.
      case PATH -> option.type(File.class).paramLabel("PATH");
      case PATHS -> option.type(List.class).auxiliaryTypes(File.class).paramLabel("PATH");
      case NAMED_PATHS ->
          option.type(List.class).auxiliaryTypes(String.class).paramLabel("NAME=PATH");
    };
  }

  /** The flags that were given, as texts by their keys. */
  static Map<String, List<String>> texts(CommandSpec command) {
    Map<String, List<String>> texts = new TreeMap<>();
    for (Setting<?> setting : Setting.all()) {
      Object value = command.findOption(setting.flag()).getValue();
      if (value != null) {
        List<?> items = value instanceof List<?> list ? list : List.of(value);
        texts.put(setting.key(), items.stream().map(String::valueOf).toList());
      }
    }
    return texts;
  }

  /** The flags that were given. Relative paths are resolved against the working folder. */
  static Settings given(CommandSpec command) {
    Settings given = Settings.DEFAULTS;
    for (Map.Entry<String, List<String>> flag : texts(command).entrySet()) {
      Setting<?> setting = Setting.named(flag.getKey()).orElseThrow();
      try {
        given = given.with(setting, flag.getValue(), FileNames.of(""));
      } catch (IllegalArgumentException e) {
        throw new ParameterException(
            command.commandLine(),
            "%s \"%s\" is not valid. %s"
                .formatted(setting.flag(), String.join(", ", flag.getValue()), e.getMessage()),
            e);
      }
    }
    return given;
  }
}
