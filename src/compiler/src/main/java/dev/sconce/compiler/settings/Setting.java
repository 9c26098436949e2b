package dev.sconce.compiler.settings;

import dev.sconce.compiler.internal.targets.BrowserTargets;
import dev.sconce.support.FileNames;
import dev.sconce.support.Hashes;
import dev.sconce.support.JavaNames;
import dev.sconce.support.Spelling;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The table of the compiler's settings. A row gives its setting a key in a settings file, a flag, a
 * Maven parameter, an option for javac and a part in the cache's signature.
 */
public final class Setting<T> {
  private static final List<Setting<?>> ALL = new ArrayList<>();

  public static final Setting<String> PATTERN =
      text(
              "pattern",
              "[name]-[hash]",
              "The form of a scoped name, from [name], [module] and [hash]. Default: [name]-[hash].")
          .require(
              text -> text.matches("(\\[(name|module|hash)]|[\\p{L}\\p{M}\\p{N}_-])*"),
              "A pattern is made of [name], [module], [hash], letters, digits, - and _.")
          .require(
              text -> text.contains("[name]") || text.contains("[hash]"),
              "A pattern needs [name] or [hash], or all of a module's names would be the same.");
  public static final Setting<Integer> HASH_LENGTH =
      number("hash-length", 6, "How many characters [hash] has, from 3 to 12. Default: 6.")
          .require(
              length -> length >= 3 && length <= Hashes.MAX_LENGTH,
              "A hash has from 3 to 12 characters.");
  public static final Setting<String> SALT =
      text("salt", "", "Text that goes into every hash, so that two projects get different names.");
  public static final Setting<Boolean> HASH_CONTENT =
      toggle(
          "hash-content",
          false,
          "Put a module's CSS into its hash, so that an edit renames its names.");
  public static final Setting<Boolean> SHORT_NAMES =
      toggle("short-names", false, "Make each name only a hash, whatever the pattern.");
  public static final Setting<Boolean> SCOPE_IDS =
      toggle("scope-ids", true, "Make ids local. Default: on.");
  public static final Setting<Boolean> SCOPE_KEYFRAMES =
      toggle("scope-keyframes", true, "Make the names of keyframes local. Default: on.");
  public static final Setting<Boolean> SCOPE_CONTAINERS =
      toggle("scope-containers", false, "Make the container names that a module defines local.");
  public static final Setting<Boolean> SCOPE_COUNTER_STYLES =
      toggle("scope-counter-styles", false, "Make the counter styles that a module defines local.");
  public static final Setting<Boolean> SCOPE_VIEW_TRANSITIONS =
      toggle(
          "scope-view-transitions",
          false,
          "Make the view transition names that a module defines local.");
  public static final Setting<Boolean> SCOPE_CUSTOM_PROPERTIES =
      toggle(
          "scope-custom-properties",
          false,
          "Make the custom properties that a module defines local.");
  public static final Setting<String> LAYER =
      text("layer", "", "A cascade layer to put every module in.")
          .require(
              text -> text.matches("([\\p{L}_][\\p{L}\\p{N}_-]*(\\.(?=.)|$))*"),
              "A layer is named by identifiers with dots between them, such as app.modules.");
  public static final Setting<Boolean> STRICT =
      toggle("strict", false, "Refuse a selector that has no local name.");
  public static final Setting<String> PACKAGE =
      text(
              "package",
              "styles",
              "The package of the generated Java. Default: styles, after a project's group if it has one.")
          .require(
              JavaNames::isPackage,
              "A package is named by Java identifiers with dots between them, such as com.example.styles.");
  public static final Setting<Boolean> MINIFY =
      toggle("minify", true, "Minify the CSS. Default: on.");
  public static final Setting<String> TARGETS =
      text("targets", "", "The oldest browsers to support, such as \"chrome 100, safari 15.4\".")
          .check(Setting::checkTargets);
  public static final Setting<SourceMaps> SOURCE_MAPS =
      choice(
          "source-maps",
          SourceMaps.BUNDLE,
          "Which files get a source map: none, bundle or all. Default: bundle.");
  public static final Setting<List<Path>> GLOBALS =
      paths("globals", "Sheets that are not scoped, in order, ahead of the modules.");
  public static final Setting<List<String>> OMIT_GLOBALS =
      texts("omit-globals", "Global sheets of libraries to leave out, such as kit/base.scss.");
  public static final Setting<List<Path>> LOAD_PATHS =
      paths("load-paths", "Folders that @use and @import search, after the styles folder.");
  public static final Setting<Map<String, Path>> ALIASES =
      namedPaths(
          "aliases",
          "Names that stand for a folder or file at the start of an address, as NAME=PATH.");

  public static final Setting<Integer> INLINE_ASSETS =
      number(
              "inline-assets",
              0,
              "Write images and fonts of fewer bytes than this into the CSS. Default: 0.")
          .require(bytes -> bytes >= 0, "It takes a number of bytes, or 0 to inline nothing.");

  public static final Setting<List<Path>> MODULE_PATHS =
      paths("module-paths", "More folders that hold modules.");
  public static final Setting<List<Path>> JAVA_PATHS =
      paths("java-paths", "Java source roots whose modules get constants in their own package.");
  public static final Setting<List<Path>> CLASS_PATHS =
      paths("class-paths", "Jars and class folders that hold style libraries or WebJars.");
  public static final Setting<String> PRELUDE =
      text("prelude", "", "SCSS that goes before every Sass module.");
  public static final Setting<Engine> ENGINE =
      choice("engine", Engine.DART, "The implementation of Sass: dart or libsass. Default: dart.");
  public static final Setting<Duration> SASS_TIMEOUT =
      seconds("sass-timeout", 15, "The seconds that Sass may take over one file. Default: 15.")
          .require(time -> time.toSeconds() >= 1, "The time limit is at least one second.")
          .withoutEffectOnOutput();
  public static final Setting<Optional<Path>> SASS_FOLDER =
      path(
              "sass-folder",
              "Where Dart Sass is unpacked and run. Default: sconce in the user's cache.")
          .withoutEffectOnOutput();

  /** The values of {@link #SOURCE_MAPS}. */
  public enum SourceMaps {
    NONE,
    BUNDLE,
    ALL
  }

  /** The values of {@link #ENGINE}. */
  public enum Engine {
    DART,
    LIBSASS
  }

  /** How a setting's value is written. */
  public enum Type {
    SWITCH("true or false"),
    NUMBER("a whole number"),
    TEXT("a string"),
    TEXTS("a list of strings"),
    PATH("a path in quotes"),
    PATHS("a list of paths in quotes"),
    NAMED_PATHS("a table of paths in quotes, such as { \"@styles\" = \"src/styles\" }");

    final String description;

    Type(String description) {
      this.description = description;
    }

    public boolean isList() {
      return this == TEXTS || this == PATHS || this == NAMED_PATHS;
    }
  }

  private final String key;
  private final Type type;
  private final T initial;
  private final String description;
  private final BiFunction<List<String>, Path, T> parser;
  private boolean shapesOutput = true;
  private Consumer<T> checks = value -> {};

  private Setting(
      String key,
      Type type,
      T initial,
      String description,
      BiFunction<List<String>, Path, T> parser) {
    this.key = key;
    this.type = type;
    this.initial = initial;
    this.description = description;
    this.parser = parser;
    ALL.add(this);
  }

  /** Every row, in the order of the table. */
  public static List<Setting<?>> all() {
    return Collections.unmodifiableList(ALL);
  }

  /** The row that has this key. */
  public static Optional<Setting<?>> named(String key) {
    return ALL.stream().filter(setting -> setting.key.equals(key)).findFirst();
  }

  /** The key in a settings file: {@code load-paths}. */
  public String key() {
    return key;
  }

  /** The flag. That of a list is singular, since it is given once for each item. */
  public String flag() {
    return "--"
        + (type.isList() ? key.substring(0, key.length() - (key.endsWith("ses") ? 2 : 1)) : key);
  }

  /** The name in Maven and in javac's options: {@code loadPaths}. */
  public String camelCase() {
    return Pattern.compile("-(.)")
        .matcher(key)
        .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
  }

  public Type type() {
    return type;
  }

  public String description() {
    return description;
  }

  /** Whether changing this setting invalidates the cache. */
  boolean shapesOutput() {
    return shapesOutput;
  }

  T initial() {
    return initial;
  }

  T parse(List<String> texts, Path base) {
    return parser.apply(texts, base);
  }

  /** Throws an {@link IllegalArgumentException} with the rule that the value breaks. */
  void validate(T value) {
    checks.accept(value);
  }

  private Setting<T> withoutEffectOnOutput() {
    shapesOutput = false;
    return this;
  }

  private Setting<T> check(Consumer<T> check) {
    checks = checks.andThen(check);
    return this;
  }

  private Setting<T> require(Predicate<T> valid, String rule) {
    return check(
        value -> {
          if (!valid.test(value)) {
            throw new IllegalArgumentException(rule);
          }
        });
  }

  private static void checkTargets(String text) {
    if (!text.isBlank()) {
      BrowserTargets.of(text);
    }
  }

  private static Setting<Boolean> toggle(String key, boolean initial, String description) {
    return new Setting<>(
        key,
        Type.SWITCH,
        initial,
        description,
        (texts, base) -> Boolean.valueOf(matching(texts, "(?i)true|false", Type.SWITCH)));
  }

  private static Setting<Integer> number(String key, int initial, String description) {
    return new Setting<>(key, Type.NUMBER, initial, description, (texts, base) -> integer(texts));
  }

  private static Setting<Duration> seconds(String key, int initial, String description) {
    return new Setting<>(
        key,
        Type.NUMBER,
        Duration.ofSeconds(initial),
        description,
        (texts, base) -> Duration.ofSeconds(integer(texts)));
  }

  private static Setting<String> text(String key, String initial, String description) {
    return new Setting<>(key, Type.TEXT, initial, description, (texts, base) -> first(texts));
  }

  private static Setting<List<String>> texts(String key, String description) {
    return new Setting<>(
        key, Type.TEXTS, List.of(), description, (texts, base) -> List.copyOf(texts));
  }

  private static <E extends Enum<E>> Setting<E> choice(String key, E initial, String description) {
    return new Setting<>(
        key,
        Type.TEXT,
        initial,
        description,
        (texts, base) -> Spelling.choice(first(texts), initial.getDeclaringClass()));
  }

  private static Setting<Optional<Path>> path(String key, String description) {
    return new Setting<>(
        key,
        Type.PATH,
        Optional.empty(),
        description,
        (texts, base) -> Optional.of(FileNames.resolve(base, first(texts))));
  }

  private static Setting<List<Path>> paths(String key, String description) {
    return new Setting<>(
        key,
        Type.PATHS,
        List.of(),
        description,
        (texts, base) ->
            texts.stream().map(text -> FileNames.resolve(base, text)).distinct().toList());
  }

  private static Setting<Map<String, Path>> namedPaths(String key, String description) {
    return new Setting<>(key, Type.NAMED_PATHS, Map.of(), description, Setting::pathsByName);
  }

  /** Either side may end in a slash, or a star as in tsconfig.json: "@/*=src/*" is "@=src". */
  private static Map<String, Path> pathsByName(List<String> texts, Path base) {
    Map<String, Path> paths = new TreeMap<>();
    for (String text : texts) {
      List<String> sides =
          Stream.of(text.split("=", 2))
              .map(side -> side.strip().replaceFirst("(?<=.)/\\*?$", ""))
              .toList();
      if (sides.size() < 2 || sides.get(1).isEmpty() || !sides.get(0).matches("[^./#:*][^:*]*")) {
        throw new IllegalArgumentException(
            "Write a name and a path, as in @styles=src/styles. A name cannot start with . / or #, or hold : or *.");
      }
      paths.put(sides.get(0), FileNames.resolve(base, sides.get(1)));
    }
    return Collections.unmodifiableMap(paths);
  }

  private static int integer(List<String> texts) {
    return Integer.parseInt(matching(texts, "-?[0-9]{1,9}", Type.NUMBER));
  }

  private static String matching(List<String> texts, String form, Type type) {
    if (!first(texts).matches(form)) {
      throw new IllegalArgumentException("It takes " + type.description + ".");
    }
    return first(texts);
  }

  private static String first(List<String> texts) {
    return texts.isEmpty() ? "" : texts.get(0);
  }

  @Override
  public String toString() {
    return key;
  }
}
