package dev.sconce.compiler;

import dev.sconce.compiler.settings.Setting;
import dev.sconce.compiler.settings.Settings;
import dev.sconce.compiler.settings.SettingsFile;
import dev.sconce.runtime.NameKind;
import dev.sconce.support.FaultException;
import dev.sconce.support.FileNames;
import dev.sconce.support.Spelling;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * How styles are compiled. Immutable.
 *
 * <pre>{@code
 * StyleSettings settings = StyleSettings.builder().salt("shop").minify(false).build();
 * }</pre>
 */
@SuppressWarnings("InvalidBlockTag") // Error Prone wrongly refuses @hidden on a method.
public final class StyleSettings {
  /** An implementation of Sass. */
  public enum Engine {
    /** Dart Sass, the reference implementation. */
    DART,
    /** LibSass, for code that was written for it. It has no {@code @use}. */
    LIBSASS
  }

  /** Which CSS files get a source map. */
  public enum SourceMaps {
    /** No file. */
    NONE,
    /** Only {@code bundle.css}. */
    BUNDLE,
    /** The bundle and each module's sheet. */
    ALL
  }

  private final Settings values;

  private StyleSettings(Settings values) {
    this.values = values;
  }

  /**
   * For Sconce's own modules.
   *
   * @hidden
   */
  public static StyleSettings of(Settings values) {
    return new StyleSettings(values);
  }

  Settings values() {
    return values;
  }

  /** A builder that starts from the defaults. */
  public static Builder builder() {
    return new Builder(Settings.DEFAULTS);
  }

  /** A builder that starts from these settings. */
  public Builder toBuilder() {
    return new Builder(values);
  }

  /** See {@link Builder#pattern}. */
  public String pattern() {
    return values.get(Setting.PATTERN);
  }

  /** See {@link Builder#hashLength}. */
  public int hashLength() {
    return values.get(Setting.HASH_LENGTH);
  }

  /** See {@link Builder#salt}. */
  public String salt() {
    return values.get(Setting.SALT);
  }

  /** See {@link Builder#hashContent}. */
  public boolean hashContent() {
    return values.get(Setting.HASH_CONTENT);
  }

  /** See {@link Builder#shortNames}. */
  public boolean shortNames() {
    return values.get(Setting.SHORT_NAMES);
  }

  /** See {@link Builder#layer}. */
  public String layer() {
    return values.get(Setting.LAYER);
  }

  /** See {@link Builder#strict}. */
  public boolean strict() {
    return values.get(Setting.STRICT);
  }

  /** See {@link Builder#packageName}. */
  public String packageName() {
    return values.get(Setting.PACKAGE);
  }

  /** See {@link Builder#minify}. */
  public boolean minify() {
    return values.get(Setting.MINIFY);
  }

  /** See {@link Builder#targets}. */
  public String targets() {
    return values.get(Setting.TARGETS);
  }

  /** See {@link Builder#sourceMaps}. */
  public SourceMaps sourceMaps() {
    return SourceMaps.valueOf(values.get(Setting.SOURCE_MAPS).name());
  }

  /** See {@link Builder#globals}. */
  public List<Path> globals() {
    return values.get(Setting.GLOBALS);
  }

  /** See {@link Builder#loadPaths}. */
  public List<Path> loadPaths() {
    return values.get(Setting.LOAD_PATHS);
  }

  /** See {@link Builder#modulePaths}. */
  public List<Path> modulePaths() {
    return values.get(Setting.MODULE_PATHS);
  }

  /** See {@link Builder#javaPaths}. */
  public List<Path> javaPaths() {
    return values.get(Setting.JAVA_PATHS);
  }

  /** See {@link Builder#classPaths}. */
  public List<Path> classPaths() {
    return values.get(Setting.CLASS_PATHS);
  }

  /** See {@link Builder#prelude}. */
  public String prelude() {
    return values.get(Setting.PRELUDE);
  }

  /** See {@link Builder#engine}. */
  public Engine engine() {
    return Engine.valueOf(values.get(Setting.ENGINE).name());
  }

  /** See {@link Builder#sassTimeout}. */
  public Duration sassTimeout() {
    return values.get(Setting.SASS_TIMEOUT);
  }

  /** The kinds of name that are local by default. See {@link Builder#scope}. */
  public Set<NameKind> scoped() {
    return Collections.unmodifiableSet(values.scoped());
  }

  /** See {@link Builder#sassFolder}. */
  public Optional<Path> sassFolder() {
    return values.get(Setting.SASS_FOLDER);
  }

  /** Collects settings. Each method throws {@link IllegalArgumentException} for a bad value. */
  public static final class Builder {
    private Settings values;

    private Builder(Settings values) {
      this.values = values;
    }

    /** The form of a scoped name, from {@code [name]}, {@code [module]} and {@code [hash]}. */
    public Builder pattern(String pattern) {
      return with(Setting.PATTERN, pattern);
    }

    /** How many characters {@code [hash]} has, from 3 to 12. The default is 6. */
    public Builder hashLength(int hashLength) {
      return with(Setting.HASH_LENGTH, hashLength);
    }

    /** Text that goes into every hash, so that two projects get different names. */
    public Builder salt(String salt) {
      return with(Setting.SALT, salt);
    }

    /** Whether a module's CSS goes into its hash, so that editing it renames its names. */
    public Builder hashContent(boolean hashContent) {
      return with(Setting.HASH_CONTENT, hashContent);
    }

    /** Whether each name is only a hash, whatever the pattern. */
    public Builder shortNames(boolean shortNames) {
      return with(Setting.SHORT_NAMES, shortNames);
    }

    /** The cascade layer that every module is put in, or empty for none. */
    public Builder layer(String layer) {
      return with(Setting.LAYER, layer);
    }

    /** Whether a selector with no local name is an error. */
    public Builder strict(boolean strict) {
      return with(Setting.STRICT, strict);
    }

    /** The package of the generated Java. The default is {@code styles}. */
    public Builder packageName(String packageName) {
      return with(Setting.PACKAGE, packageName);
    }

    /** Whether the CSS is minified, as it is by default. */
    public Builder minify(boolean minify) {
      return with(Setting.MINIFY, minify);
    }

    /** The oldest browsers that the CSS must work in, such as {@code "chrome 100, safari 15.4"}. */
    public Builder targets(String targets) {
      return with(Setting.TARGETS, targets.strip());
    }

    /** Which CSS files get a source map. The default is the bundle. */
    public Builder sourceMaps(SourceMaps sourceMaps) {
      return with(Setting.SOURCE_MAPS, Setting.SourceMaps.valueOf(sourceMaps.name()));
    }

    /** Sheets that are not scoped, in the order in which they go ahead of the modules. */
    public Builder globals(List<Path> globals) {
      return with(Setting.GLOBALS, normal(globals));
    }

    /** Folders that {@code @use} and {@code @import} search, after the styles folder. */
    public Builder loadPaths(List<Path> loadPaths) {
      return with(Setting.LOAD_PATHS, normal(loadPaths));
    }

    /**
     * Makes {@code name}, such as {@code @styles}, stand for a folder or file at the start of an
     * address.
     */
    public Builder alias(String name, Path target) {
      Map<String, Path> aliases = new TreeMap<>(values.get(Setting.ALIASES));
      aliases.putAll(
          Settings.DEFAULTS
              .with(
                  Setting.ALIASES,
                  List.of(name + "=" + FileNames.absolute(target)),
                  FileNames.of(""))
              .get(Setting.ALIASES));
      return with(Setting.ALIASES, aliases);
    }

    /**
     * Writes images and fonts of fewer {@code bytes} into the CSS, as data URLs. The default is 0.
     */
    public Builder inlineAssets(int bytes) {
      return with(Setting.INLINE_ASSETS, bytes);
    }

    /** More folders that hold modules, such as that of the templates. */
    public Builder modulePaths(List<Path> modulePaths) {
      return with(Setting.MODULE_PATHS, normal(modulePaths));
    }

    /**
     * Roots of Java sources, which need not exist. A module there has its constants in the package
     * of its folder. With any, the styles folder need not exist either.
     */
    public Builder javaPaths(List<Path> javaPaths) {
      return with(Setting.JAVA_PATHS, normal(javaPaths));
    }

    /** Jars and class folders, in which style libraries and WebJars are looked for. */
    public Builder classPaths(List<Path> classPaths) {
      return with(Setting.CLASS_PATHS, normal(classPaths));
    }

    /** SCSS that goes before every Sass module. It shifts no reported line. */
    public Builder prelude(String prelude) {
      return with(Setting.PRELUDE, prelude);
    }

    /** The implementation of Sass. The default is Dart Sass. */
    public Builder engine(Engine engine) {
      return with(Setting.ENGINE, Setting.Engine.valueOf(engine.name()));
    }

    /** How long Sass may take over one file. The default is 15 seconds. */
    public Builder sassTimeout(Duration sassTimeout) {
      return with(Setting.SASS_TIMEOUT, sassTimeout);
    }

    /** Whether names of a kind are local. Classes always are; ids and keyframes, by default. */
    public Builder scope(NameKind kind, boolean local) {
      Setting<Boolean> setting = Settings.SCOPES.get(kind);
      if (setting == null && !local) {
        throw new IllegalArgumentException("Classes are always local. Use :global instead.");
      }
      return setting == null ? this : with(setting, local);
    }

    /**
     * Sets any setting by its key in a settings file. Only a list takes several values: {@code
     * set("load-paths", "a", "b")}. Relative paths are resolved against the working folder.
     */
    public Builder set(String key, String... texts) {
      Setting<?> setting =
          Setting.named(key)
              .orElseThrow(
                  () ->
                      new IllegalArgumentException(
                          "There is no setting \"%s\". %s"
                              .formatted(
                                  key,
                                  Spelling.hint(
                                      key, Setting.all().stream().map(Setting::key).toList()))));
      values = values.with(setting, List.of(texts), FileNames.of(""));
      return this;
    }

    /** Where Dart Sass is unpacked and run. The default is {@code sconce} in the user's cache. */
    public Builder sassFolder(Path folder) {
      return with(Setting.SASS_FOLDER, Optional.of(FileNames.normal(folder)));
    }

    /**
     * Applies the settings in a TOML file. Relative paths are resolved against the file's folder.
     *
     * @throws DiagnosticException with every fault in the file
     */
    public Builder read(Path file) {
      try {
        values = values.overriddenBy(SettingsFile.read(FileNames.normal(file)));
        return this;
      } catch (FaultException e) {
        throw new DiagnosticException(e.faults().stream().map(Diagnostic::from).toList());
      }
    }

    /** The settings as they now stand. */
    public StyleSettings build() {
      return new StyleSettings(values);
    }

    private <T> Builder with(Setting<T> setting, T value) {
      values = values.with(setting, value);
      return this;
    }

    private static List<Path> normal(List<Path> paths) {
      return paths.stream().map(FileNames::normal).distinct().toList();
    }
  }
}
