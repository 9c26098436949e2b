package dev.sconce.tooling.internal;

import static java.util.Objects.requireNonNull;

import dev.sconce.compiler.settings.Setting;
import dev.sconce.compiler.settings.Settings;
import dev.sconce.compiler.settings.SettingsLayers;
import dev.sconce.formats.library.StyleFiles;
import dev.sconce.generator.internal.pipeline.SiteOptions;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FaultException;
import dev.sconce.support.FileNames;
import dev.sconce.support.JavaNames;
import dev.sconce.support.Json;
import dev.sconce.support.Place;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A project that has styles, as Maven, Gradle or the command line describes it. It can be saved, so
 * that a running application can build them again: see {@link Rebuild}.
 *
 * @param name {@code group:artifact}
 * @param root the base of the relative paths in {@code parameters}
 * @param origin what a fault in the description names: a POM, or the root
 * @param places the path of each of {@link #PLACES}
 * @param dependencies the jars and class folders that it depends on
 * @param parameters the compiler's settings that the description gives, by key
 */
public record Project(
    String name,
    Path root,
    Path origin,
    Map<Place, Path> places,
    Path settingsFile,
    List<Path> dependencies,
    Map<String, List<String>> parameters) {
  private static final List<Place> PLACES =
      List.of(
          Place.STYLES,
          Place.TEMPLATES,
          Place.COMPONENTS,
          Place.JAVA,
          Place.GENERATED,
          Place.CLASSES,
          Place.EDITOR);

  /**
   * A project in a layout.
   *
   * @param moved the places that are not where the layout has them
   * @param settingsFile null for the one in the styles folder
   */
  public static Project of(
      String name,
      Place.Layout layout,
      Path origin,
      Map<Place, Path> moved,
      @Nullable Path settingsFile,
      List<Path> dependencies,
      Map<String, List<String>> parameters) {
    Path root = Files.isDirectory(origin) ? origin : FileNames.folder(origin);
    Map<Place, Path> places = new EnumMap<>(Place.class);
    PLACES.forEach(
        place ->
            places.put(place, FileNames.normal(moved.getOrDefault(place, place.in(layout, root)))));
    Stream.of(moved.get(Place.STYLES), settingsFile)
        .filter(Objects::nonNull)
        .forEach(Project::requireExisting);
    Path file =
        settingsFile != null
            ? FileNames.normal(settingsFile)
            : requireNonNull(places.get(Place.STYLES)).resolve(StyleFiles.SETTINGS);
    return new Project(name, root, origin, places, file, dependencies, parameters);
  }

  /** A default may be missing, but a path that the user gave may not. */
  private static void requireExisting(Path path) {
    if (!Files.exists(path)) {
      throw new FaultException(
          Fault.error(
              FaultCode.SETTING,
              path,
              "The build names this path, which does not exist.",
              "Check Sconce's configuration in the build."));
    }
  }

  public Path at(Place place) {
    return requireNonNull(places.get(place));
  }

  /**
   * The site that these are the styles of, if any. An application may have a folder of pages too,
   * but then names its templates.
   */
  public Optional<Path> site() {
    Path site = FileNames.folder(at(Place.STYLES));
    boolean isSite =
        Place.STYLES.inSite(site).equals(at(Place.STYLES))
            && Files.isDirectory(Place.PAGES.inSite(site))
            && !at(Place.TEMPLATES).startsWith(Place.TEMPLATES.inSite(site));
    return isSite ? Optional.of(site) : Optional.empty();
  }

  /**
   * The settings that its styles are compiled with, for the constants and for its site alike.
   *
   * @throws FaultException if any is not valid
   */
  Settings settings() {
    return site()
        .map(site -> new SiteOptions(site, "/", null, List.of(), layers(), null).styleSettings())
        .orElseGet(() -> layers().resolve(Settings.DEFAULTS));
  }

  SettingsLayers layers() {
    Settings defaults =
        Settings.DEFAULTS
            // A site gets the same scoped names whether a build tool or the command line builds it.
            .with(Setting.SALT, site().isPresent() ? "" : name)
            .with(Setting.PACKAGE, defaultPackage())
            .with(
                Setting.MODULE_PATHS,
                Stream.of(Place.TEMPLATES, Place.COMPONENTS)
                    .map(this::at)
                    .filter(Files::isDirectory)
                    .distinct()
                    .toList())
            .with(Setting.JAVA_PATHS, List.of(at(Place.JAVA)));
    return new SettingsLayers(defaults, settingsFile, given(), dependencies);
  }

  /** The parameters, or a {@link FaultException} if one is not valid. */
  Settings given() {
    Settings given = Settings.DEFAULTS;
    for (Setting<?> setting : Setting.all()) {
      List<String> texts = parameters.get(setting.key());
      try {
        given = texts == null ? given : given.with(setting, texts, root);
      } catch (IllegalArgumentException e) {
        throw new FaultException(
            Fault.error(
                FaultCode.SETTING,
                origin,
                "The %s \"%s\" is not valid.".formatted(setting.key(), String.join(", ", texts)),
                String.valueOf(e.getMessage())));
      }
    }
    return given;
  }

  private String defaultPackage() {
    String group = name.substring(0, name.indexOf(':'));
    return Stream.of((group + ".styles").split("\\."))
        .map(JavaNames::packagePart)
        .collect(Collectors.joining("."));
  }

  Map<String, Object> toJson() {
    Map<String, Object> json = new TreeMap<>();
    places.forEach((place, path) -> json.put(place.name(), FileNames.absolute(path)));
    json.put("name", name);
    json.put("root", FileNames.absolute(root));
    json.put("origin", FileNames.absolute(origin));
    json.put("settings", FileNames.absolute(settingsFile));
    json.put("dependencies", dependencies.stream().map(FileNames::absolute).toList());
    json.put("parameters", new TreeMap<>(parameters));
    return json;
  }

  static Project fromJson(Map<?, ?> json) {
    Function<String, Path> path = key -> FileNames.of(Json.string(json.get(key), key));
    Map<Place, Path> places = new EnumMap<>(Place.class);
    PLACES.forEach(place -> places.put(place, path.apply(place.name())));
    Map<String, List<String>> parameters = new TreeMap<>();
    Json.object(json.get("parameters"), "parameters")
        .forEach((key, texts) -> parameters.put((String) key, Json.strings(texts, "a parameter")));
    return new Project(
        Json.string(json.get("name"), "name"),
        path.apply("root"),
        path.apply("origin"),
        places,
        path.apply("settings"),
        Json.strings(json.get("dependencies"), "dependencies").stream().map(FileNames::of).toList(),
        parameters);
  }
}
