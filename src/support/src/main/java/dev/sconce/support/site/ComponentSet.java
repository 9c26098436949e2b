package dev.sconce.support.site;

import dev.sconce.support.Json;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;

/**
 * The components of an application and its libraries.
 *
 * @param templates each component's text, by key: {@code kit/button}, {@code com.acme:ui:card}
 * @param scripts each script's URL from {@code scriptsUrl}, by key: {@code kit/modal.js}
 * @param scriptsUrl the fingerprinted folder of all scripts, with a slash at its end
 */
public record ComponentSet(
    Map<String, String> templates, Map<String, String> scripts, String scriptsUrl) {
  public static final ComponentSet NONE = new ComponentSet(Map.of(), Map.of(), "");

  /** Reads what {@link #toJson} wrote. The index of the built site carries the format's version. */
  public static ComponentSet read(byte[] text) throws IOException {
    try {
      Map<?, ?> json = Json.object(Json.read(text), "it");
      return new ComponentSet(
          texts(json, "templates"),
          texts(json, "scripts"),
          Json.string(json.get("scriptsUrl"), "scriptsUrl"));
    } catch (IllegalArgumentException e) {
      throw new IOException(
          "The site's list of components is damaged: %s. Build it again.".formatted(e.getMessage()),
          e);
    }
  }

  private static Map<String, String> texts(Map<?, ?> json, String name) {
    Map<String, String> texts = new TreeMap<>();
    Json.object(json.get(name), name)
        .forEach((key, text) -> texts.put((String) key, Json.string(text, "each of " + name)));
    return texts;
  }

  public byte[] toJson() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("templates", new TreeMap<>(templates));
    json.put("scripts", new TreeMap<>(scripts));
    json.put("scriptsUrl", scriptsUrl);
    return Json.write(json);
  }
}
