package dev.sconce.generator.internal.data;

import dev.sconce.generator.internal.cache.FileCache;
import dev.sconce.generator.internal.report.Report;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.Place;
import dev.sconce.support.SourceFile;
import dev.sconce.support.SourceTree;
import dev.sconce.support.Spelling;
import dev.sconce.support.Words;
import java.nio.file.Path;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The contents of {@code site/data} and {@code site/messages}.
 *
 * @param values the value of each data file, nested by folder and file name
 * @param messages by language and key; a missing message falls back to the default language
 * @param complete whether every file could be read
 */
public record SiteData(
    Map<String, @Nullable Object> values,
    Map<String, Map<String, String>> messages,
    List<SourceFile> sources,
    boolean complete) {

  /** A folder of data files. It has its own type to tell it from a map inside a file. */
  public static final class Folder extends AbstractMap<String, @Nullable Object> {
    private final Map<String, @Nullable Object> files;

    private Folder(Map<String, @Nullable Object> files) {
      this.files = Collections.unmodifiableMap(files);
    }

    @Override
    public @Nullable Object get(Object name) {
      return files.get(name);
    }

    @Override
    public Set<Map.Entry<String, @Nullable Object>> entrySet() {
      return files.entrySet();
    }
  }

  public static SiteData read(
      Path site, List<String> languages, FileCache<DataFile> cache, Report report) {
    Report own = new Report();
    List<SourceFile> sources = new ArrayList<>();
    SortedMap<String, DataFile> data = files(Place.DATA.inSite(site), cache, own);
    SortedMap<String, DataFile> messageFiles = files(Place.MESSAGES.inSite(site), cache, own);
    Stream.of(data, messageFiles)
        .forEach(files -> files.values().forEach(file -> sources.add(file.source())));
    cache.retain(sources.stream().map(SourceFile::path).toList());
    Map<String, @Nullable Object> values = tree(data, own);
    Map<String, Map<String, String>> messages =
        messages(messageFiles, languages, Place.MESSAGES.inSite(site), own);
    own.sorted().forEach(report::add);
    return new SiteData(values, messages, sources, !own.hasErrors());
  }

  /** The files in a folder, by their paths without the extension. */
  private static SortedMap<String, DataFile> files(
      Path folder, FileCache<DataFile> cache, Report report) {
    SortedMap<String, DataFile> files = new TreeMap<>();
    SourceTree.visible(folder)
        .forEach(
            (path, file) ->
                report.attempt(
                    () -> {
                      String name = path.replaceFirst("\\.[^./]*$", "");
                      if (files.putIfAbsent(name, cache.get(file)) != null) {
                        report.add(clash(file, name));
                      }
                    }));
    return files;
  }

  private static Map<String, @Nullable Object> tree(
      SortedMap<String, DataFile> files, Report report) {
    Map<String, @Nullable Object> values = new TreeMap<>();
    Map<String, SortedMap<String, DataFile>> folders = new TreeMap<>();
    files.forEach(
        (path, file) -> {
          String[] parts = path.split("/", 2);
          if (parts.length == 1) {
            values.put(path, file.value());
          } else if (files.containsKey(parts[0])) {
            report.add(clash(file.source().path(), parts[0]));
          } else {
            folders.computeIfAbsent(parts[0], unused -> new TreeMap<>()).put(parts[1], file);
          }
        });
    folders.forEach((name, inside) -> values.put(name, tree(inside, report)));
    return new Folder(values);
  }

  private static Fault clash(Path file, String name) {
    return Fault.error(
        FaultCode.DATA,
        file,
        "Two files or folders are named \"%s\".".formatted(name),
        "Rename or remove one.");
  }

  /**
   * Sconce's words for a page in one of the site's languages, whose own {@code lang} may differ.
   */
  public Words words(String language, String lang) {
    return new Words(Locale.forLanguageTag(lang), messages.getOrDefault(language, Map.of())::get);
  }

  private static Map<String, Map<String, String>> messages(
      Map<String, DataFile> files, List<String> languages, Path folder, Report report) {
    files.forEach(
        (name, file) -> {
          if (!languages.contains(name)) {
            report.add(
                Fault.error(
                    FaultCode.UNKNOWN_LANGUAGE,
                    file.source().path(),
                    "The site has no language \"%s\".".formatted(name),
                    "Add it to languages in site.toml, or name the file as %s.properties."
                        .formatted(languages.get(0))));
          }
        });
    Map<String, Map<String, String>> all = new HashMap<>();
    for (String language : languages) {
      DataFile file = files.get(language);
      Map<String, String> own = new TreeMap<>();
      if (file != null && file.value() != null) {
        flatten("", file.value(), own, file.source(), report);
        warnOfMisspeltWords(own.keySet(), file.source().path(), report);
      }
      Map<String, String> fallback = new TreeMap<>(all.getOrDefault(languages.get(0), Map.of()));
      if (Words.LANGUAGES.contains(Locale.forLanguageTag(language).getLanguage())) {
        // Sconce's own word in this language is better than the site's in another.
        Words.NAMES.forEach(name -> fallback.remove(Words.PREFIX + name));
      }
      List<String> missing =
          fallback.keySet().stream().filter(key -> !own.containsKey(key)).toList();
      if (!missing.isEmpty()) {
        report.add(
            Fault.error(
                    FaultCode.UNTRANSLATED,
                    file == null ? folder : file.source().path(),
                    "These messages are missing in %s: %s."
                        .formatted(language, String.join(", ", missing)),
                    "Those in %s are shown until you add them.".formatted(languages.get(0)))
                .asWarning());
      }
      fallback.forEach(own::putIfAbsent);
      all.put(language, own);
    }
    return all;
  }

  private static void warnOfMisspeltWords(Set<String> keys, Path file, Report report) {
    for (String key : keys) {
      String name = key.startsWith(Words.PREFIX) ? key.substring(Words.PREFIX.length()) : null;
      if (name != null && !Words.NAMES.contains(name)) {
        String message = "Sconce has no word \"%s\", so %s replaces none.".formatted(name, key);
        report.add(
            Fault.error(FaultCode.UNKNOWN_MESSAGE, file, message, Spelling.hint(name, Words.NAMES))
                .asWarning());
      }
    }
  }

  private static void flatten(
      String key,
      @Nullable Object value,
      Map<String, String> into,
      SourceFile source,
      Report report) {
    if (value instanceof Map<?, ?> map) {
      map.forEach(
          (name, inner) ->
              flatten(
                  key.isEmpty() ? name.toString() : key + "." + name, inner, into, source, report));
    } else if (key.isEmpty()
        || value instanceof List
        || into.put(key, Objects.toString(value, "")) != null) {
      report.add(
          Fault.error(
              FaultCode.DATA,
              source.path(),
              key.isEmpty()
                  ? "This file has no keys."
                  : "The message \"%s\" is not one text.".formatted(key),
              "Give each key one text."));
    }
  }
}
