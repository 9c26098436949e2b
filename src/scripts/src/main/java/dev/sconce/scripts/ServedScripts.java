package dev.sconce.scripts;

import dev.sconce.formats.site.ComponentSet;
import dev.sconce.support.FileNames;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Scripts as they are served. Each URL starts from the island loader's folder.
 *
 * @param files by their paths, each of which starts with a fingerprinted folder
 * @param folder the loader's, with a slash at its end
 * @param urls the URL of a module with each script's exports, by the script's path
 * @param joined for each script that shares a file, that file's URL with the script as its fragment
 * @param preloads for each script that a page names, the URLs of all that it needs to run
 */
public record ServedScripts(
    SortedMap<String, byte[]> files,
    String folder,
    Map<String, String> urls,
    Map<String, String> joined,
    Map<String, List<String>> preloads) {

  /** A folder's scripts as they are, under its one fingerprint. */
  public static ServedScripts unchanged(ScriptFolder folder) {
    SortedMap<String, byte[]> files = new TreeMap<>();
    Map<String, String> urls = new TreeMap<>();
    folder
        .scripts()
        .forEach(
            (path, content) -> {
              files.put(folder.name() + path, content);
              urls.put(path, FileNames.encode(path));
            });
    return new ServedScripts(files, folder.name(), urls, Map.of(), Map.of());
  }

  /**
   * The components that use these scripts, whose folders are served under {@code prefix}.
   *
   * @param paths each script's path among its sources, by key
   */
  public ComponentSet components(
      Map<String, String> templates, Map<String, String> paths, String prefix) {
    Map<String, String> scripts = new TreeMap<>();
    paths.forEach((key, path) -> scripts.put(key, Objects.requireNonNull(urls.get(path))));
    return new ComponentSet(
        templates, scripts, prefix + folder, Map.copyOf(paths), joined, preloads);
  }
}
