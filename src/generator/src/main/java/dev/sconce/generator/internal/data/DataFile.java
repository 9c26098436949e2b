package dev.sconce.generator.internal.data;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import dev.sconce.compiler.settings.SettingsFile;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FaultException;
import dev.sconce.support.FileNames;
import dev.sconce.support.Json;
import dev.sconce.support.SourceFile;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/**
 * A parsed data file. Its value is made of unmodifiable maps and lists, strings, numbers, booleans
 * and dates.
 */
public record DataFile(SourceFile source, @Nullable Object value) {
  static final int MAX_DEPTH = 100;

  /** Parses the file by its extension, or throws a {@link FaultException}. */
  public static DataFile parse(SourceFile source) {
    String name = FileNames.name(source.path());
    return new DataFile(
        source,
        switch (name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
          case "yaml", "yml" -> YamlData.read(source, source.text());
          case "json" -> json(source);
          case "csv", "tsv" -> CsvData.read(source);
          case "toml" -> toml(source);
          case "properties" -> properties(source);
          default ->
              throw new FaultException(
                  Fault.error(
                      FaultCode.DATA,
                      source.path(),
                      "The format of this file is not known.",
                      "Use .yaml, .json, .toml, .csv or .properties, or move it to site/static."));
        });
  }

  static Object toml(SourceFile source) {
    return fromToml(SettingsFile.parse(source));
  }

  private static Object fromToml(Object value) {
    if (value instanceof TomlTable table) {
      Map<String, Object> map = new LinkedHashMap<>();
      table.entrySet().forEach(entry -> map.put(entry.getKey(), fromToml(entry.getValue())));
      return Collections.unmodifiableMap(map);
    } else if (value instanceof TomlArray array) {
      return array.toList().stream().map(DataFile::fromToml).toList();
    } else if (value instanceof Long number) {
      return Scalars.integer(BigInteger.valueOf(number));
    } else if (value instanceof Double number && Double.isFinite(number)) {
      return BigDecimal.valueOf(number);
    }
    return value instanceof String || value instanceof Boolean
        ? value
        : Scalars.dateOrText(value.toString());
  }

  static @Nullable Object json(SourceFile source) {
    try {
      return Json.readAny(source.text(), MAX_DEPTH + 1);
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      int start = at == null ? 0 : source.offset(at.getLineNr() - 1, at.getColumnNr() - 1);
      String cause =
          e.getOriginalMessage()
              .replaceFirst(
                  "(?s)( \\((start marker|for \\w+ starting|not recognized)|: enable ).*", "");
      throw new FaultException(
          source
              .span(start, start + 1)
              .error(FaultCode.DATA, "This is not valid JSON.", cause + "."));
    }
  }

  private static Map<?, ?> properties(SourceFile source) {
    Map<Object, Object> map = new LinkedHashMap<>();
    Properties inOrder =
        new Properties() {
          @Override
          public synchronized @Nullable Object put(Object key, Object value) {
            if (map.put(key, value) != null) {
              int start = source.text().lastIndexOf("\n" + key) + 1;
              throw new FaultException(
                  source
                      .span(start, source.lineEnd(start))
                      .error(
                          FaultCode.DATA,
                          "The key \"%s\" is given twice.".formatted(key),
                          "Remove one."));
            }
            return null;
          }
        };
    try {
      inOrder.load(new StringReader(source.text()));
    } catch (IOException | IllegalArgumentException e) {
      Matcher escape = Pattern.compile("\\\\u(?!\\p{XDigit}{4})").matcher(source.text());
      int start = escape.find() ? escape.start() : 0;
      throw new FaultException(
          source
              .span(start, start + 2)
              .error(
                  FaultCode.DATA,
                  "This escape needs four hexadecimal digits.",
                  "Write a backslash as \\\\."));
    }
    return Collections.unmodifiableMap(map);
  }
}
