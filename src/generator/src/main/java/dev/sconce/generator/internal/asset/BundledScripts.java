package dev.sconce.generator.internal.asset;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sconce.scripts.ScriptFolder;
import dev.sconce.scripts.ScriptPacker;
import dev.sconce.support.Json;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Sconce's own browser scripts, which are resources of this module. */
public final class BundledScripts {
  static final String APP_ENTRY = "app.js";
  private static final SortedMap<String, byte[]> APP_SCRIPTS = readAppScripts();

  private BundledScripts() {}

  /** The scripts that run apps in a page, given the URL of each app's WebAssembly module. */
  static ScriptFolder forApps(SortedMap<String, String> wasmUrls) {
    SortedMap<String, byte[]> scripts = new TreeMap<>(APP_SCRIPTS);
    scripts.put(
        "engines.js",
        ("export default " + new String(Json.write(wasmUrls), UTF_8) + ";\n").getBytes(UTF_8));
    SortedMap<String, byte[]> joined = ScriptPacker.joinInto(APP_ENTRY, scripts);
    if (wasmUrls.isEmpty()) {
      joined.remove("local.js");
    }
    return ScriptFolder.of("sconce", joined);
  }

  /** Reads one script, minified. */
  public static byte[] read(String name) {
    return ScriptFolder.resource(BundledScripts.class, "/dev/sconce/generator/scripts/" + name);
  }

  private static SortedMap<String, byte[]> readAppScripts() {
    SortedMap<String, byte[]> scripts = new TreeMap<>();
    for (String name :
        List.of(
            APP_ENTRY,
            "addresses.js",
            "clipboard.js",
            "controls.js",
            "fallback.js",
            "fields.js",
            "local.js",
            "patch.js",
            "queue.js",
            "saved.js",
            "shell.js",
            "transport.js")) {
      scripts.put(name, read(name));
    }
    return scripts;
  }
}
