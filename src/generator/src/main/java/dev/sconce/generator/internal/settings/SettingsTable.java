package dev.sconce.generator.internal.settings;

import dev.sconce.compiler.settings.SettingsFile;
import dev.sconce.generator.internal.report.Report;
import dev.sconce.support.FaultCode;
import dev.sconce.support.Level;
import dev.sconce.support.SourceFile;
import dev.sconce.support.Span;
import dev.sconce.support.Spelling;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tomlj.TomlArray;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/**
 * Reads the values of one table of {@code site.toml} by type. A value of the wrong type is
 * reported, and then treated as missing.
 *
 * @param toml null if the file is missing or blank
 * @param heading the line that opens the table, such as {@code [install]}
 * @param topLevelKeys the keys that belong above the first table, for the hint about a misplaced
 *     one
 */
record SettingsTable(
    SourceFile source,
    @Nullable TomlTable toml,
    Span heading,
    List<String> topLevelKeys,
    Report report) {

  /** The top level of a file, which need not exist. */
  static SettingsTable read(Path file, List<String> keys, Report report) {
    SourceFile source = Files.exists(file) ? SourceFile.read(file) : SourceFile.of(file, "");
    // Starting the TOML parser takes as long as rendering a few hundred pages.
    TomlTable toml = source.text().isBlank() ? null : SettingsFile.parse(source);
    return new SettingsTable(source, toml, source.span(0, 0), keys, report);
  }

  Set<String> keys() {
    return toml == null ? Set.of() : toml.keySet();
  }

  /** {@code expected} describes the type to the user, as "a list" does. */
  <T> Optional<T> get(String key, Class<T> type, String expected, String hint) {
    Object value = toml == null ? null : toml.get(List.of(key));
    if (value != null && !type.isInstance(value)) {
      invalid(key, expected, hint);
    }
    return Optional.ofNullable(value).filter(type::isInstance).map(type::cast);
  }

  /** A string without surrounding white space; empty if the key is missing. */
  String text(String key) {
    return get(key, String.class, "text", "Write it in quotes.").orElse("").strip();
  }

  /** The same, with a default for a value that is missing or blank. */
  String text(String key, String otherwise) {
    String text = text(key);
    return text.isEmpty() ? otherwise : text;
  }

  boolean flag(String key, boolean otherwise) {
    return get(key, Boolean.class, "true or false", "Write true or false, without quotes.")
        .orElse(otherwise);
  }

  List<Object> list(String key, String hint) {
    return get(key, TomlArray.class, "a list", hint).map(TomlArray::toList).orElse(List.of());
  }

  List<String> texts(String key) {
    String hint = "Write it as [\"a\", \"b\"].";
    List<Object> items = list(key, hint);
    if (!items.stream().allMatch(String.class::isInstance)) {
      invalid(key, "a list of texts", hint);
    }
    return items.stream().map(String::valueOf).toList();
  }

  Level level(String key, Level otherwise) {
    List<String> names = List.of("ignore", "warning", "error");
    Optional<String> name = get(key, String.class, "text", Spelling.hint("", names));
    if (name.isPresent() && !names.contains(name.get())) {
      invalid(key, "a level", Spelling.hint(name.get(), names));
    }
    return name.filter(names::contains)
        .map(level -> Level.valueOf(level.toUpperCase(Locale.ROOT)))
        .orElse(otherwise);
  }

  /** The table {@code [key]}. */
  Optional<SettingsTable> table(String key) {
    return get(key, TomlTable.class, "a table", "Write it as [%s].".formatted(key))
        .map(table -> nested(table, line(key)));
  }

  /** The tables of the array {@code [[key]]}. */
  List<SettingsTable> tables(String key) {
    String hint = "Write it as [[%s]].".formatted(key);
    TomlArray array = get(key, TomlArray.class, "a list of tables", hint).orElse(null);
    List<SettingsTable> tables = new ArrayList<>();
    for (int i = 0; array != null && i < array.size(); i++) {
      if (array.get(i) instanceof TomlTable table) {
        tables.add(nested(table, line(array.inputPositionOf(i))));
      } else {
        invalid(key, "a list of tables", hint);
      }
    }
    return tables;
  }

  private SettingsTable nested(TomlTable table, Span opening) {
    return new SettingsTable(source, table, opening, topLevelKeys, report);
  }

  /** Reports each key that is not {@code known}. {@code name} is the table's heading as written. */
  void allowOnly(List<String> known, String name) {
    for (String key : keys()) {
      if (!known.contains(key)) {
        error(
            key,
            "There is no setting \"%s\" in %s.".formatted(key, name),
            topLevelKeys.contains(key)
                ? "Move it above the first [table]."
                : Spelling.hint(key, known));
      }
    }
  }

  /** Reports a required key that is missing, at the table's heading. */
  void missing(String message, String hint) {
    report.add(heading.error(FaultCode.SETTING, message, hint));
  }

  /** Reports a value that is not what was {@code expected}. */
  void invalid(String key, String expected, String hint) {
    error(key, "The value of %s is not %s.".formatted(key, expected), hint);
  }

  void error(String key, String message, String hint) {
    report.add(line(key).error(FaultCode.SETTING, message, hint));
  }

  /** The line of a key, or else the table's heading. */
  Span line(String key) {
    TomlPosition position = toml == null ? null : toml.inputPositionOf(List.of(key));
    return position == null ? heading : line(position);
  }

  private Span line(TomlPosition position) {
    int start = source.offset(position.line() - 1, position.column() - 1);
    return source.span(start, source.lineEnd(start));
  }
}
