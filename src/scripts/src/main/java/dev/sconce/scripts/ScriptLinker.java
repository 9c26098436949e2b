package dev.sconce.scripts;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sconce.formats.library.Keys;
import dev.sconce.runtime.Manifest;
import dev.sconce.runtime.StyleModule;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FileNames;
import dev.sconce.support.Json;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Makes one folder of all scripts. It turns each {@code "sconce:kit/modal.js"} into a relative
 * path, since an import map would have to be inline, and gives a component's script its class
 * names.
 */
public final class ScriptLinker {
  /** The island loader's path in the folder. */
  public static final String LOADER = "islands.js";

  /** Where the scripts that belong to no component go in the folder. */
  public static final String OWN = "scripts/";

  /** The prefix of the name of each folder that the loader may load from. */
  static final String STEM = "scripts";

  static final String LIBRARIES = "libraries/";

  private static final Pattern SPECIFIER =
      Pattern.compile("(\\b(?:from|import)\\s*+\\(?\\s*+[\"'])sconce:([^\"'\\n]+)");

  private final SortedMap<String, byte[]> contents = new TreeMap<>();
  private final Map<String, String> keys = new HashMap<>();
  private final Map<String, String> paths = new TreeMap<>();
  private final List<Fault> faults = new ArrayList<>();

  /** Whether a file among components is a script. */
  public static boolean isScript(String name) {
    return name.endsWith(".js") || name.endsWith(".mjs");
  }

  /** Where a script of a project's components folder goes. */
  public static String pathOf(String key) {
    return (key.contains(":") ? LIBRARIES : "components/") + key.replace(':', '/');
  }

  static boolean isOfLibrary(String path) {
    return path.startsWith(LIBRARIES);
  }

  /** Whether a script is the kit's, from its jar or from a folder of its sources. */
  static boolean isOfKit(String path) {
    return path.startsWith(pathOf(Keys.KIT + ":")) || path.startsWith(pathOf("kit/"));
  }

  /** Adds a file at {@code path}. Other scripts can import it by its key, unless that is empty. */
  public void add(String path, String key, byte[] content) {
    contents.put(path, content);
    if (!key.isEmpty()) {
      paths.put(key, path);
      keys.put(path, key);
    }
  }

  /**
   * Resolves {@code name}, as written in a file of {@code library}, to a key. If there is none or
   * several, {@code fault} is given a message and a hint.
   */
  public static Optional<String> find(
      String name, String library, Set<String> keys, BiConsumer<String, String> fault) {
    List<String> found = Keys.matches(name, library, keys);
    if (found.isEmpty()) {
      fault.accept(
          "No component or library has a script \"%s\".".formatted(name), Keys.hint(name, keys));
    } else if (found.size() > 1) {
      fault.accept(
          "Several libraries have a script \"%s\".".formatted(name),
          "Write " + String.join(" or ", found) + ".");
    }
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  /** The folder, for components that have these keys. */
  public ScriptFolder link(Set<String> components, Manifest manifest) {
    SortedMap<String, byte[]> files = new TreeMap<>();
    contents.forEach(
        (path, content) -> {
          String text = new String(content, UTF_8);
          if (!isScript(path) || !Arrays.equals(text.getBytes(UTF_8), content)) {
            files.put(path, content);
            return;
          }
          String key = keys.getOrDefault(path, "");
          String linked = resolve(path, key, text);
          String component = key.replaceFirst("\\.js$", "");
          if (components.contains(component)) {
            StyleModule module = manifest.modules().get(Keys.moduleOf(component, manifest));
            byte[] classes = Json.write(module == null ? Map.of() : module.classes());
            linked += "\nexport const sconceClasses = " + new String(classes, UTF_8) + ";\n";
          }
          files.put(path, linked.getBytes(UTF_8));
        });
    if (!keys.isEmpty()) {
      files.put(LOADER, ScriptFolder.resource(ScriptLinker.class, LOADER));
    }
    return ScriptFolder.of(STEM, files);
  }

  private String resolve(String path, String key, String source) {
    String top = "./" + "../".repeat((int) path.chars().filter(c -> c == '/').count());
    return SPECIFIER
        .matcher(Shrinker.shrink(source))
        .replaceAll(
            match -> {
              String name = match.group(2);
              String target =
                  find(
                          name,
                          Keys.library(key),
                          paths.keySet(),
                          (message, hint) -> fault(path, source, name, message, hint))
                      .map(found -> top + FileNames.encode(paths.getOrDefault(found, "")))
                      .orElse(name);
              return Matcher.quoteReplacement(match.group(1) + target);
            });
  }

  private void fault(String path, String source, String name, String message, String hint) {
    String before = source.substring(0, source.indexOf("sconce:" + name));
    int line = (int) before.chars().filter(c -> c == '\n').count() + 1;
    int column = before.length() - before.lastIndexOf('\n');
    faults.add(Fault.inTemplate(path, line, column, "", FaultCode.UNKNOWN_SCRIPT, message, hint));
  }

  /** The path of each script that has a key. */
  public Map<String, String> paths() {
    return paths;
  }

  /** What {@link #link} found wrong. Each fault's template is a script's path. */
  public List<Fault> faults() {
    return faults;
  }
}
