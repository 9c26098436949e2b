package dev.sconce.generator.internal.pipeline;

import dev.sconce.compiler.settings.Settings;
import dev.sconce.compiler.settings.SettingsLayers;
import dev.sconce.generator.internal.SiteSettings;
import dev.sconce.generator.internal.asset.Styles;
import dev.sconce.runtime.app.App;
import dev.sconce.support.FaultException;
import dev.sconce.support.Place;
import dev.sconce.support.SourceTree;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a front end chooses for a build.
 *
 * @param folder absolute and normal
 * @param base the path under which the site is served, which gains a slash at each end
 * @param apps null for those on Sconce's own class path and on {@code classPath}
 * @param classPath jars and folders that hold apps
 * @param stylesOutput where the project's styles are compiled to already, so that the site can take
 *     them from the cache there; or null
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
    String led = base.startsWith("/") ? base : "/" + base;
    String slashed = led.endsWith("/") ? led : led + "/";
    if (!BASE.matcher(slashed).matches()) {
      throw new IllegalArgumentException(
          "The base \"%s\" is not a path such as /shop/. Use letters, digits and - . _ ~ only."
              .formatted(base));
    }
    base = slashed;
  }

  /** Those of a site that no build tool describes, with apps and libraries on one class path. */
  public SiteOptions(Path folder, String base, @Nullable List<App<?>> apps, List<Path> classPath) {
    this(
        folder,
        base,
        apps,
        classPath,
        SettingsLayers.of(Place.STYLES.inSite(folder), Settings.DEFAULTS, classPath),
        null);
  }

  /** The settings that the site's styles are compiled with, or a {@link FaultException}. */
  public Settings styleSettings() {
    return Styles.withTemplates(
        SiteSettings.styles(folder, styles),
        folder,
        SourceTree.visible(Place.TEMPLATES.inSite(folder)).keySet());
  }
}
