package dev.sconce.formats.site;

import dev.sconce.support.Json;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * The components of an application and its libraries.
 *
 * @param templates each component's text, by key: {@code kit/button}, {@code com.acme:ui:card}
 * @param scripts each script's URL relative to {@code scriptsUrl}, by key: {@code kit/modal.js}
 * @param scriptsUrl the island loader's folder, with a slash at its end
 * @param paths each script's path among its sources, by key. An older build has none
 * @param joined for each script that shares a file, that file's URL with the script as its fragment
 * @param preloads for each script that a page names, the URLs of all that it needs to run
 */
public record ComponentSet(
    Map<String, String> templates,
    Map<String, String> scripts,
    String scriptsUrl,
    Map<String, String> paths,
    Map<String, String> joined,
    Map<String, List<String>> preloads) {
  public static final ComponentSet NONE =
      new ComponentSet(Map.of(), Map.of(), "", Map.of(), Map.of(), Map.of());

  public ComponentSet withScriptsUrl(String url) {
    return new ComponentSet(templates, scripts, url, paths, joined, preloads);
  }

  /** The path by which the script that has this key is known among all scripts. */
  public String pathOf(String key) {
    return paths.getOrDefault(key, key);
  }

  /** The URL that the island loader imports for the script that has this key. */
  public String island(String key) {
    return joined.getOrDefault(pathOf(key), Objects.requireNonNull(scripts.get(key)));
  }

  /** The full URLs of the files that the script at this path needs to run. */
  public List<String> preloadsOf(String path) {
    return preloads.getOrDefault(path, List.of()).stream().map(this::url).toList();
  }

  /** The full URL for one that is relative to the loader's folder. */
  public String url(String relative) {
    if (!relative.startsWith("../")) {
      return scriptsUrl + relative;
    }
    int parent = scriptsUrl.lastIndexOf('/', scriptsUrl.length() - 2) + 1;
    return scriptsUrl.substring(0, parent) + relative.substring("../".length());
  }

  /** Reads what {@link #toJson} wrote. The index of the built site carries the format's version. */
  public static ComponentSet read(byte[] text) throws IOException {
    try {
      Map<?, ?> json = Json.object(Json.read(text), "it");
      Map<String, List<String>> preloads = new TreeMap<>();
      if (json.containsKey("preloads")) {
        Json.object(json.get("preloads"), "preloads")
            .forEach((path, urls) -> preloads.put((String) path, Json.strings(urls, "preloads")));
      }
      return new ComponentSet(
          texts(json, "templates"),
          texts(json, "scripts"),
          Json.string(json.get("scriptsUrl"), "scriptsUrl"),
          json.containsKey("paths") ? texts(json, "paths") : Map.of(),
          json.containsKey("joined") ? texts(json, "joined") : Map.of(),
          preloads);
    } catch (IllegalArgumentException e) {
      throw new IOException(
          "The site's list of components is damaged: %s. Build it again.".formatted(e.getMessage()),
          e);
    }
  }

  private static Map<String, String> texts(Map<?, ?> json, String name) {
    return Json.stringMap(json.get(name), name);
  }

  public byte[] toJson() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("templates", new TreeMap<>(templates));
    json.put("scripts", new TreeMap<>(scripts));
    json.put("scriptsUrl", scriptsUrl);
    json.put("paths", new TreeMap<>(paths));
    json.put("joined", new TreeMap<>(joined));
    json.put("preloads", new TreeMap<>(preloads));
    return Json.write(json);
  }
}
