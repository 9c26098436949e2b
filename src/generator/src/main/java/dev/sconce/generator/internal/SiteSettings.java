package dev.sconce.generator.internal;

import dev.sconce.compiler.settings.Setting;
import dev.sconce.compiler.settings.Settings;
import dev.sconce.compiler.settings.SettingsFile;
import dev.sconce.compiler.settings.SettingsLayers;
import dev.sconce.formats.site.ContentPolicy;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FaultException;
import dev.sconce.support.FileNames;
import dev.sconce.support.Level;
import dev.sconce.support.Place;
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
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.tomlj.TomlArray;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/**
 * The contents of {@code site/site.toml}.
 *
 * @param styles null if they have a fault
 * @param componentPaths more folders of components, each laid out as a Maven project's is
 * @param url the site's origin, with no slash at its end; or empty
 * @param apiUrl where pages call their apps, with a slash at its end; or empty, for their own site
 * @param csp directives for the Content-Security-Policy of dev and serve; or empty
 * @param languages the first is the default
 * @param external patterns of the paths that something else serves
 * @param install null unless the site is installable
 */
public record SiteSettings(
    @Nullable Settings styles,
    List<Path> componentPaths,
    String url,
    String apiUrl,
    String csp,
    List<String> languages,
    boolean precompress,
    boolean rawHtml,
    TextSettings text,
    List<String> external,
    Level inline,
    Level unused,
    List<String> keep,
    @Nullable InstallSettings install,
    PageSettings pages) {
  private static final String STYLES = "styles";
  private static final String COMPONENT_PATHS = "component-paths";
  private static final List<String> KEYS =
      List.of(
          STYLES,
          "kit",
          COMPONENT_PATHS,
          "url",
          "api-url",
          "csp",
          "languages",
          "precompress",
          "raw-html",
          "highlight",
          "image-widths",
          "external",
          "inline",
          "unused",
          "keep",
          "install",
          "links",
          "layouts",
          "order-key",
          "own-keys",
          "mount",
          "feed");

  /** The style settings alone, or a {@link FaultException}. */
  public static Settings styles(Path site, SettingsLayers layers) {
    return resolveStyles(table(site, new Report()), site, layers);
  }

  private static Settings resolveStyles(Table table, Path site, SettingsLayers layers) {
    return layers
        .resolve(ownStyles(table, site))
        .adding(Setting.MODULE_PATHS, componentPaths(table, site));
  }

  private static List<Path> componentPaths(Table table, Path site) {
    List<Path> folders = new ArrayList<>();
    for (String path : table.texts(COMPONENT_PATHS)) {
      Path folder = FileNames.resolve(site, path);
      if (Files.isDirectory(folder)) {
        folders.add(folder);
      } else {
        table.fault(
            COMPONENT_PATHS,
            "There is no folder \"%s\".".formatted(path),
            "Give its path from the site's folder.");
      }
    }
    return folders.stream().distinct().toList();
  }

  private static Table table(Path site, Report report) {
    Path file = Place.SITE_SETTINGS.inSite(site);
    SourceFile source = Files.exists(file) ? SourceFile.read(file) : SourceFile.of(file, "");
    // Starting the TOML parser costs as much as some hundred pages.
    return new Table(source, source.text().isBlank() ? null : SettingsFile.parse(source), report);
  }

  private static Settings ownStyles(Table table, Path site) {
    return table
        .get(STYLES, TomlTable.class, "a table", "Write it as [styles].")
        .map(own -> SettingsFile.read(table.source(), own, site))
        .orElse(Settings.DEFAULTS);
  }

  private static @Nullable Settings styles(Table table, Path site, SettingsLayers layers) {
    try {
      Settings styles = resolveStyles(table, site, layers);
      return table.flag("kit", false)
          ? BundledKit.addTo(styles, table.line("kit"), table.report())
          : styles;
    } catch (FaultException e) {
      e.faults().forEach(table.report()::add);
      return null;
    }
  }

  /**
   * The settings of a site. A value that is wrong is reported, and has its default.
   *
   * @throws FaultException if a file cannot be read at all
   */
  public static SiteSettings read(Path site, SettingsLayers layers, Report report) {
    Table table = table(site, report);
    table.keys().stream().filter(key -> !KEYS.contains(key)).forEach(table::stray);

    return new SiteSettings(
        styles(table, site, layers),
        componentPaths(table, site),
        url(table),
        apiUrl(table),
        csp(table),
        languages(table),
        table.flag("precompress", true),
        table.flag("raw-html", true),
        TextSettings.read(table),
        table.texts("external"),
        table.level("inline", Level.WARNING),
        table.level("unused", Level.IGNORE),
        table.texts("keep"),
        table
            .get("install", TomlTable.class, "a table", "Write it as [install].")
            .map(
                own ->
                    InstallSettings.read(
                        new Table(table.source(), own, report), table.line("install")))
            .orElse(null),
        PageSettings.read(table, site));
  }

  /** What leads the routes of a language: {@code /de}, or nothing for the first. */
  public String prefix(String language) {
    return language.equals(languages.get(0)) ? "" : "/" + language;
  }

  private static String url(Table table) {
    String hint = "Write it as \"https://example.org\". A path goes in --base.";
    String url =
        table.get("url", String.class, "text", hint).orElse("").strip().replaceFirst("/$", "");
    if (!url.isEmpty() && !url.matches("https?://[\\p{L}\\p{N}.:\\[\\]-]+")) {
      table.refuse("url", "an origin", hint);
    }
    return url;
  }

  private static String apiUrl(Table table) {
    String hint = "Write it as \"https://apps.example.org/api/\".";
    String url = table.get("api-url", String.class, "text", hint).orElse("").strip();
    if (!url.isEmpty() && !url.matches("https?://[A-Za-z0-9.-]+(:\\d+)?(/[\\w.~%-]+)*/api/?")) {
      table.refuse("api-url", "a URL that ends with /api/", hint);
      return "";
    }
    return url.isEmpty() || url.endsWith("/") ? url : url + "/";
  }

  private static String csp(Table table) {
    try {
      return ContentPolicy.require(table.text("csp"));
    } catch (IllegalArgumentException e) {
      table.fault("csp", String.valueOf(e.getMessage()), "");
      return "";
    }
  }

  private static List<String> languages(Table table) {
    List<String> tags = table.texts("languages");
    if (Set.copyOf(tags).size() < tags.size()
        || !tags.stream().allMatch(tag -> tag.matches("[a-z]{2,3}(-[A-Za-z0-9]{2,8})*"))) {
      table.refuse(
          "languages", "a list of different language tags", "Write it as [\"en\", \"pt-BR\"].");
      return List.of("en");
    }
    return tags.isEmpty() ? List.of("en") : tags;
  }

  record Table(SourceFile source, @Nullable TomlTable toml, Report report) {
    Set<String> keys() {
      return toml == null ? Set.of() : toml.keySet();
    }

    <T> Optional<T> get(String key, Class<T> type, String kind, String hint) {
      Object value = toml == null ? null : toml.get(List.of(key));
      if (value != null && !type.isInstance(value)) {
        refuse(key, kind, hint);
      }
      return Optional.ofNullable(value).filter(type::isInstance).map(type::cast);
    }

    /** Empty if the key is missing. */
    String text(String key) {
      return get(key, String.class, "text", "Write it in quotes.").orElse("").strip();
    }

    /** Reads each table of the list {@code [[key]]}, given the line of its heading. */
    <T> List<T> each(String key, BiFunction<Table, Span, Optional<T>> reader) {
      String hint = "Write it as [[%s]].".formatted(key);
      TomlArray tables = get(key, TomlArray.class, "a list of tables", hint).orElse(null);
      List<T> all = new ArrayList<>();
      for (int i = 0; tables != null && i < tables.size(); i++) {
        if (tables.get(i) instanceof TomlTable own) {
          reader
              .apply(new Table(source, own, report), line(tables.inputPositionOf(i)))
              .ifPresent(all::add);
        } else {
          refuse(key, "a list of tables", hint);
        }
      }
      return List.copyOf(all);
    }

    /** Reports each other key. */
    void allowOnly(List<String> known, String heading) {
      for (String key : keys()) {
        if (!known.contains(key)) {
          fault(
              key,
              "There is no setting \"%s\" in %s.".formatted(key, heading),
              KEYS.contains(key) ? "Move it above the first [table]." : Spelling.hint(key, known));
        }
      }
    }

    boolean flag(String key, boolean otherwise) {
      return get(key, Boolean.class, "true or false", "Write true or false, without quotes.")
          .orElse(otherwise);
    }

    List<String> texts(String key) {
      String hint = "Write it as [\"a\", \"b\"].";
      List<Object> items =
          get(key, TomlArray.class, "a list", hint).map(TomlArray::toList).orElse(List.of());
      if (!items.stream().allMatch(String.class::isInstance)) {
        refuse(key, "a list of texts", hint);
      }
      return items.stream().map(String::valueOf).toList();
    }

    Level level(String key, Level otherwise) {
      List<String> names = List.of("ignore", "warning", "error");
      Optional<String> name = get(key, String.class, "text", Spelling.hint("", names));
      if (name.isPresent() && !names.contains(name.get())) {
        refuse(key, "a level", Spelling.hint(name.get(), names));
      }
      return name.filter(names::contains)
          .map(one -> Level.valueOf(one.toUpperCase(Locale.ROOT)))
          .orElse(otherwise);
    }

    void stray(String key) {
      boolean ofStyles = Setting.named(key).isPresent();
      fault(
          key,
          "There is no setting \"%s\".".formatted(key),
          ofStyles ? "Put it under [styles]." : Spelling.hint(key, KEYS));
    }

    void refuse(String key, String kind, String hint) {
      fault(key, "The value of %s is not %s.".formatted(key, kind), hint);
    }

    void fault(String key, String message, String hint) {
      report.add(line(key).error(FaultCode.SETTING, message, hint));
    }

    Span line(String key) {
      return line(toml == null ? null : toml.inputPositionOf(List.of(key)));
    }

    private Span line(@Nullable TomlPosition at) {
      int start = at == null ? 0 : source.offset(at.line() - 1, at.column() - 1);
      return source.span(start, source.lineEnd(start));
    }
  }
}
