package dev.sconce.generator.internal.output;

import dev.sconce.generator.internal.Report;
import dev.sconce.support.Fault;
import dev.sconce.support.FileNames;
import dev.sconce.support.SourceTree;
import dev.sconce.support.output.Content;
import dev.sconce.support.site.BuiltSite;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The files of a site, by path. No two sources may claim one path. */
public final class SiteFiles {
  private final Map<String, Content> contents = new HashMap<>();
  private final NavigableMap<String, Path> sources = new TreeMap<>();
  private final Report report;

  public SiteFiles(Report report) {
    this.report = report;
  }

  public void add(String path, Content content, Path source) {
    if (claim(path, source)) {
      contents.put(path, content);
    }
  }

  /** Takes a path for a file that is made later, unless another source has it. */
  public boolean claim(String path, Path source) {
    Path rival = rival(path);
    if ((path + "/").startsWith(BuiltSite.PRIVATE)) {
      String message = "The folder " + BuiltSite.PRIVATE + " of a built site is Sconce's own.";
      report.add(Fault.error("route-clash", source, message, "Rename this file's folder."));
    } else if (source.equals(rival)) {
      report.add(
          Fault.error(
              "route-clash",
              source,
              "Two of this file's items need /" + path + ".",
              "Give each item its own value for the route."));
    } else if (rival != null) {
      String message =
          "This file and %s both need /%s."
              .formatted(FileNames.shorten(FileNames.absolute(rival)), path);
      report.add(Fault.error("route-clash", source, message, "Rename or remove one."));
    } else {
      sources.put(path, source);
      return true;
    }
    return false;
  }

  /** The source that already has this path, or needs it as a folder, or has one of its folders. */
  private @Nullable Path rival(String path) {
    Map.Entry<String, Path> below = sources.ceilingEntry(path + "/");
    if (below != null && below.getKey().startsWith(path + "/")) {
      return below.getValue();
    }
    for (int end = path.length(); end > 0; end = path.lastIndexOf('/', end - 1)) {
      Path source = sources.get(path.substring(0, end));
      if (source != null) {
        return source;
      }
    }
    return null;
  }

  /** Adds the files in a folder as they are, without reading them. */
  public void copy(Path folder) {
    SourceTree.all(folder)
        .forEach(
            (path, file) -> {
              if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
                report.add(
                    Fault.error(
                        "unreadable",
                        file,
                        "This is not a file that can be read.",
                        "Check its path and its permissions."));
              }
              add(path, new Content.Copied(file), file);
            });
  }

  /** Every path that is claimed. */
  public Set<String> paths() {
    return sources.keySet();
  }

  /** The files that are not made later. */
  public Map<String, Content> contents() {
    return contents;
  }
}
