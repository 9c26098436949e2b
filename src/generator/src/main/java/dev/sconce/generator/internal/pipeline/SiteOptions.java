package dev.sconce.generator.internal.pipeline;

import dev.sconce.compiler.settings.Settings;
import dev.sconce.compiler.settings.SettingsLayers;
import dev.sconce.generator.internal.asset.Styles;
import dev.sconce.generator.internal.settings.SiteSettings;
import dev.sconce.runtime.app.App;
import dev.sconce.support.FaultException;
import dev.sconce.support.Place;
import dev.sconce.support.SourceTree;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The options that a front end gives to a build.
 *
 * @param folder the site's folder, absolute and normalized
 * @param base the path under which the site is served; a missing slash at either end is added
 * @param apps null to use the apps on Sconce's own class path and on {@code classPath}
 * @param classPath jars and folders that hold apps
 * @param stylesOutput the folder that the project's styles are already compiled to, so that the
 *     site can reuse the cache there; or null
 */
public record SiteOptions(
    Path folder,
    String base,
    @Nullable List<App<?>> apps,
    List<Path> classPath,
    SettingsLayers styles,
    @Nullable Path stylesOutput) {
  private static final Pattern BASE = Pattern.compile("/((?!\\.\\.?/)[\\w.~-]+/)*");

  /** Throws an {@link IllegalArgumentException} if the base is not a plain path. */
  public SiteOptions {
    String absolute = base.startsWith("/") ? base : "/" + base;
    String normalized = absolute.endsWith("/") ? absolute : absolute + "/";
    if (!BASE.matcher(normalized).matches()) {
      throw new IllegalArgumentException(
          "The base \"%s\" is not a path such as /shop/. Use letters, digits and - . _ ~ only."
              .formatted(base));
    }
    base = normalized;
  }

  /** The options for a site without a build tool, whose apps and libraries share one class path. */
  public SiteOptions(Path folder, String base, @Nullable List<App<?>> apps, List<Path> classPath) {
    this(
        folder,
        base,
        apps,
        classPath,
        SettingsLayers.of(Place.STYLES.inSite(folder), Settings.DEFAULTS, classPath),
        null);
  }

  Path settingsFile() {
    return Place.SITE_SETTINGS.inSite(folder);
  }

  /** The settings that the site's styles are compiled with, or a {@link FaultException}. */
  public Settings styleSettings() {
    return Styles.withTemplates(
        SiteSettings.readStyles(folder, styles),
        folder,
        SourceTree.visible(Place.TEMPLATES.inSite(folder)).keySet());
  }
}
