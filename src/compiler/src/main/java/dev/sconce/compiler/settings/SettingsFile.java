package dev.sconce.compiler.settings;

import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FaultException;
import dev.sconce.support.FileNames;
import dev.sconce.support.SourceFile;
import dev.sconce.support.Span;
import dev.sconce.support.Spelling;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Reads the compiler's settings from TOML. */
public final class SettingsFile {

  private SettingsFile() {}

  /**
   * Reads the settings from a file's top-level keys. Relative paths are resolved against its
   * folder.
   *
   * @throws FaultException with every fault in it
   */
  public static Settings read(Path path) {
    SourceFile file = SourceFile.read(path);
    return read(file, parse(file), FileNames.folder(path));
  }

  /** The same, or no settings if there is no such file. */
  public static Settings readIfPresent(Path path) {
    return Files.exists(path) ? read(path) : Settings.DEFAULTS;
  }

  /**
   * Parses any TOML file.
   *
   * @throws FaultException with its syntax errors
   */
  public static TomlTable parse(SourceFile file) {
    TomlParseResult toml = Toml.parse(file.text());
    if (toml.hasErrors()) {
      throw new FaultException(
          toml.errors().stream()
              .map(
                  error ->
                      span(file, error.position(), 1)
                          .error(
                              FaultCode.SETTING,
                              error.getMessage() + ".",
                              "Write each setting as key = \"value\"."))
              .toList());
    }
    return toml;
  }

  /**
   * The settings in one table of a file. Relative paths are resolved against {@code base}.
   *
   * @throws FaultException with every fault in the table
   */
  public static Settings read(SourceFile file, TomlTable table, Path base) {
    Settings settings = Settings.DEFAULTS;
    List<Fault> faults = new ArrayList<>();
    for (Map.Entry<String, Object> entry : table.entrySet()) {
      String key = entry.getKey();
      Span span = span(file, table.inputPositionOf(List.of(key)), key.length());
      Setting<?> setting = Setting.named(key).orElse(null);
      if (setting == null) {
        faults.add(
            span.error(
                FaultCode.SETTING,
                "There is no setting \"" + key + "\".",
                Spelling.hint(key, Setting.all().stream().map(Setting::key).toList())));
        continue;
      }
      try {
        settings = settings.with(setting, texts(setting.type(), entry.getValue()), base);
      } catch (IllegalArgumentException e) {
        faults.add(
            span.error(
                FaultCode.SETTING,
                "The value of " + key + " is not valid.",
                String.valueOf(e.getMessage())));
      }
    }
    if (!faults.isEmpty()) {
      throw new FaultException(faults);
    }
    return settings;
  }

  private static List<String> texts(Setting.Type type, Object value) {
    if (type == Setting.Type.NAMED_PATHS
        && value instanceof TomlTable table
        && table.entrySet().stream().allMatch(entry -> entry.getValue() instanceof String)) {
      return table.entrySet().stream()
          .map(entry -> entry.getKey() + "=" + entry.getValue())
          .toList();
    }
    List<Object> items = value instanceof TomlArray array ? array.toList() : List.of(value);
    Class<?> wanted =
        type == Setting.Type.SWITCH
            ? Boolean.class
            : type == Setting.Type.NUMBER ? Long.class : String.class;
    if ((value instanceof TomlArray) != type.isList()
        || !items.stream().allMatch(wanted::isInstance)) {
      throw new IllegalArgumentException("It takes " + type.description + ".");
    }
    return items.stream().map(String::valueOf).toList();
  }

  private static Span span(SourceFile file, @Nullable TomlPosition position, int length) {
    int start = position == null ? 0 : file.offset(position.line() - 1, position.column() - 1);
    return file.span(start, start + length);
  }
}
