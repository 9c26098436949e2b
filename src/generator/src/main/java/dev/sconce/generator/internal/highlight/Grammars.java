package dev.sconce.generator.internal.highlight;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sconce.support.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Prism's list of languages, and the scripts that each needs. */
final class Grammars {
  /** As in the POM. */
  static final String VERSION = "1.30.0";

  /** The script that applies a grammar to code. */
  static final String CORE = "core";

  /** Names that GitHub knows and Prism does not. */
  private static final Map<String, String> MORE_NAMES =
      Map.ofEntries(
          Map.entry("c++", "cpp"),
          Map.entry("c#", "csharp"),
          Map.entry("console", "shell-session"),
          Map.entry("golang", "go"),
          Map.entry("jsonc", "json"),
          Map.entry("mjs", "javascript"),
          Map.entry("patch", "diff"),
          Map.entry("ps1", "powershell"),
          Map.entry("rs", "rust"),
          Map.entry("bat", "batch"),
          Map.entry("vue", "markup"),
          Map.entry("zsh", "bash"));

  /** Languages that are embedded in another, as CSS is in HTML. */
  private static final Map<String, List<String>> EMBEDDED =
      Map.of("markup", List.of("css", "javascript"), "markdown", List.of("yaml"));

  private static final Map<?, ?> LANGUAGES =
      Json.object(
          Json.object(Json.read(resource("components.json")), "Prism's index").get("languages"),
          "its languages");
  private static final Map<String, String> NAMES = names();

  private Grammars() {}

  private static Map<String, String> names() {
    Map<String, String> names = new HashMap<>(MORE_NAMES);
    for (Object key : LANGUAGES.keySet()) {
      String language = key.toString();
      names.put(language, language);
      listed(language, "alias").forEach(alias -> names.put(alias, language));
    }
    names.remove("meta");
    return names;
  }

  /** Prism's own name for a language, if it has the language. */
  static Optional<String> named(String name) {
    return Optional.ofNullable(NAMES.get(name));
  }

  /** The scripts to run for a language, in order. */
  static Set<String> scripts(String language) {
    Set<String> scripts = new LinkedHashSet<>(List.of(CORE));
    add(language, scripts);
    return scripts;
  }

  private static void add(String language, Set<String> scripts) {
    listed(language, "require").forEach(needed -> add(needed, scripts));
    // Markdown looks for YAML as it loads, while CSS and JavaScript add themselves to markup.
    if (language.equals("markup")) {
      scripts.add(language);
    }
    EMBEDDED.getOrDefault(language, List.of()).forEach(inner -> add(inner, scripts));
    scripts.add(language);
  }

  static String script(String name) {
    return new String(resource("components/prism-" + name + ".min.js"), UTF_8);
  }

  private static List<String> listed(String language, String key) {
    @Nullable Object value = Json.object(LANGUAGES.get(language), language).get(key);
    if (value instanceof String one) {
      return List.of(one);
    }
    return value == null ? List.of() : Json.strings(value, key);
  }

  private static byte[] resource(String name) {
    String path = "/META-INF/resources/webjars/prismjs/" + VERSION + "/" + name;
    try (InputStream in = Grammars.class.getResourceAsStream(path)) {
      if (in == null) {
        throw new AssertionError("the class path has " + path);
      }
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
