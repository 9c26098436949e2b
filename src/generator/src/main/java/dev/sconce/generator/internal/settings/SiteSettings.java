package dev.sconce.generator.internal.settings;

import dev.sconce.compiler.settings.Setting;
import dev.sconce.compiler.settings.Settings;
import dev.sconce.compiler.settings.SettingsFile;
import dev.sconce.compiler.settings.SettingsLayers;
import dev.sconce.formats.site.ContentPolicy;
import dev.sconce.generator.internal.report.Report;
import dev.sconce.generator.internal.route.RoutePaths;
import dev.sconce.support.FaultException;
import dev.sconce.support.Place;
import dev.sconce.support.Spelling;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tomlj.TomlTable;

/**
 * The contents of {@code site/site.toml}.
 *
 * @param styles null if the style settings have an error
 * @param componentPaths further component folders, each laid out as in a Maven project
 * @param url the site's origin, with no trailing slash; or empty
 * @param apiUrl the URL at which pages call their apps, with a trailing slash; empty for the site
 *     itself
 * @param csp directives for the Content-Security-Policy of dev and serve; or empty
 * @param languages the first is the default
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
    ContentSettings content,
    CheckSettings checks,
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
          "remove-location",
          "external",
          "inline",
          "unused",
          "keep",
          "ignore",
          "install",
          "links",
          "layouts",
          "order-key",
          "own-keys",
          "mount",
          "feed");

  /**
   * Reads a site's settings. An invalid value is reported, and replaced by its default.
   *
   * @throws FaultException if a file cannot be read at all
   */
  public static SiteSettings read(Path site, SettingsLayers layers, Report report) {
    SettingsTable table = SettingsTable.read(Place.SITE_SETTINGS.inSite(site), KEYS, report);
    reportUnknownKeys(table);
    List<Path> componentPaths = componentPaths(table, site);
    Settings styles = null;
    try {
      styles = BundledKit.addTo(styles(table, site, layers, componentPaths), table);
    } catch (FaultException e) {
      e.faults().forEach(report::add);
    }
    return new SiteSettings(
        styles,
        componentPaths,
        url(table),
        apiUrl(table),
        csp(table),
        languages(table),
        table.flag("precompress", true),
        ContentSettings.read(table),
        CheckSettings.read(table),
        table.table("install").map(InstallSettings::read).orElse(null),
        PageSettings.read(table, site));
  }

  /** Reads only the style settings, or throws a {@link FaultException}. */
  public static Settings readStyles(Path site, SettingsLayers layers) {
    SettingsTable table = SettingsTable.read(Place.SITE_SETTINGS.inSite(site), KEYS, new Report());
    return styles(table, site, layers, componentPaths(table, site));
  }

  public String defaultLanguage() {
    return languages.get(0);
  }

  /** The prefix of a language's routes, such as {@code /de}; empty for the default language. */
  public String prefix(String language) {
    return language.equals(defaultLanguage()) ? "" : "/" + language;
  }

  private static void reportUnknownKeys(SettingsTable table) {
    for (String key : table.keys()) {
      if (!KEYS.contains(key)) {
        table.error(
            key,
            "There is no setting \"%s\".".formatted(key),
            Setting.named(key).isPresent() ? "Put it under [styles]." : Spelling.hint(key, KEYS));
      }
    }
  }

  private static Settings styles(
      SettingsTable table, Path site, SettingsLayers layers, List<Path> componentPaths) {
    Settings given =
        table
            .get(STYLES, TomlTable.class, "a table", "Write it as [styles].")
            .map(toml -> SettingsFile.read(table.source(), toml, site))
            .orElse(Settings.DEFAULTS);
    return layers.resolve(given).adding(Setting.MODULE_PATHS, componentPaths);
  }

  private static List<Path> componentPaths(SettingsTable table, Path site) {
    Set<Path> folders = new LinkedHashSet<>();
    for (String path : table.texts(COMPONENT_PATHS)) {
      Optional<Path> folder = RoutePaths.onDisk(site, path).filter(Files::isDirectory);
      if (folder.isPresent()) {
        folders.add(folder.get());
      } else {
        table.error(
            COMPONENT_PATHS,
            "There is no folder \"%s\".".formatted(path),
            "Give its path from the site's folder.");
      }
    }
    return List.copyOf(folders);
  }

  private static String url(SettingsTable table) {
    String hint = "Write it as \"https://example.org\". A path goes in --base.";
    String url =
        table.get("url", String.class, "text", hint).orElse("").strip().replaceFirst("/$", "");
    if (!url.isEmpty() && !url.matches("https?://[\\p{L}\\p{N}.:\\[\\]-]+")) {
      table.invalid("url", "an origin", hint);
    }
    return url;
  }

  private static String apiUrl(SettingsTable table) {
    String hint = "Write it as \"https://apps.example.org/api/\".";
    String url = table.get("api-url", String.class, "text", hint).orElse("").strip();
    if (!url.isEmpty() && !url.matches("https?://[A-Za-z0-9.-]+(:\\d+)?(/[\\w.~%-]+)*/api/?")) {
      table.invalid("api-url", "a URL that ends with /api/", hint);
      return "";
    }
    return url.isEmpty() || url.endsWith("/") ? url : url + "/";
  }

  private static String csp(SettingsTable table) {
    try {
      return ContentPolicy.require(table.text("csp"));
    } catch (IllegalArgumentException e) {
      table.error("csp", String.valueOf(e.getMessage()), "");
      return "";
    }
  }

  private static List<String> languages(SettingsTable table) {
    List<String> tags = table.texts("languages");
    if (Set.copyOf(tags).size() < tags.size()
        || !tags.stream().allMatch(tag -> tag.matches("[a-z]{2,3}(-[A-Za-z0-9]{2,8})*"))) {
      table.invalid(
          "languages", "a list of different language tags", "Write it as [\"en\", \"pt-BR\"].");
      return List.of("en");
    }
    return tags.isEmpty() ? List.of("en") : tags;
  }
}
