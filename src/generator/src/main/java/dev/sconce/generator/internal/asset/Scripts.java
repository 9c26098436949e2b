package dev.sconce.generator.internal.asset;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sconce.formats.site.ComponentSet;
import dev.sconce.formats.site.SiteLinks;
import dev.sconce.generator.internal.output.SiteFiles;
import dev.sconce.scripts.ScriptFolder;
import dev.sconce.scripts.ScriptPacker;
import dev.sconce.support.FileNames;
import dev.sconce.support.Json;
import dev.sconce.support.output.FileContent;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** A site's scripts and components, with the URLs that pages link them by. */
public record Scripts(SiteLinks links, ComponentSet components) {
  private static final String APP_ENTRY = "app.js";
  private static final SortedMap<String, byte[]> FOR_APPS = ownForApps();

  /** Sconce's scripts for pages that have an app, given the URLs of the apps' WebAssembly. */
  public static ScriptFolder forApps(SortedMap<String, String> engines) {
    SortedMap<String, byte[]> scripts = new TreeMap<>(FOR_APPS);
    scripts.put(
        "engines.js",
        ("export default " + new String(Json.write(engines), UTF_8) + ";\n").getBytes(UTF_8));
    SortedMap<String, byte[]> joined = ScriptPacker.joinInto(APP_ENTRY, scripts);
    if (engines.isEmpty()) {
      joined.remove("local.js");
    }
    return ScriptFolder.of("sconce", joined);
  }

  /** These, for pages that link the scripts from {@link #forApps}. */
  public Scripts withAppScripts(ScriptFolder folder) {
    return new Scripts(
        new SiteLinks(
            links.base(),
            links.stylesheet(),
            url(links.base(), folder, APP_ENTRY),
            links.scripts(),
            links.api()),
        components);
  }

  /** One of the generator's own scripts, shrunk. */
  public static byte[] own(String name) {
    return ScriptFolder.resource(Scripts.class, "/dev/sconce/generator/scripts/" + name);
  }

  private static SortedMap<String, byte[]> ownForApps() {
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
      scripts.put(name, own(name));
    }
    return scripts;
  }

  /** Adds a folder of scripts to the files. */
  public static void add(ScriptFolder folder, Path source, SiteFiles files) {
    folder
        .scripts()
        .forEach(
            (name, content) ->
                files.add(
                    Stylesheets.FOLDER + folder.name() + name,
                    new FileContent.Bytes(content),
                    source));
  }

  private static String url(String base, ScriptFolder folder, String name) {
    return base + FileNames.encode(Stylesheets.FOLDER + folder.name() + name);
  }
}
