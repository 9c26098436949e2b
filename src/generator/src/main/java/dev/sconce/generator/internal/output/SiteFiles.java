package dev.sconce.generator.internal.output;

import dev.sconce.formats.site.BuiltSite;
import dev.sconce.generator.internal.Report;
import dev.sconce.generator.internal.RoutePaths;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FileNames;
import dev.sconce.support.output.FileContent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The files of a site, by path. No two sources may claim one path. */
public final class SiteFiles {
  /** The names of Windows' devices, the signs that it reserves, and endings that it drops. */
  private static final Pattern NOT_ON_WINDOWS =
      Pattern.compile("(?i)[<>:\"|?*]|[. ](/|$)|(^|/)(con|prn|aux|nul|(com|lpt)[1-9])([./]|$)");

  private final Map<String, FileContent> contents = new HashMap<>();
  private final NavigableMap<String, Path> sources = new TreeMap<>();
  private final Map<String, String> byFoldedPath = new HashMap<>();
  private final Report report;

  public SiteFiles(Report report) {
    this.report = report;
  }

  public void add(String path, FileContent content, Path source) {
    if (claim(path, source)) {
      contents.put(path, content);
    }
  }

  /** Takes a path for a file that is made later, unless another source has it. */
  public boolean claim(String path, Path source) {
    Path rival = rival(path);
    if ((path + "/").startsWith(BuiltSite.PRIVATE)) {
      String message = "The folder " + BuiltSite.PRIVATE + " of a built site is Sconce's own.";
      report.add(Fault.error(FaultCode.ROUTE_CLASH, source, message, "Rename this file's folder."));
    } else if (source.equals(rival)) {
      report.add(
          Fault.error(
              FaultCode.ROUTE_CLASH,
              source,
              "Two of this file's items need /" + path + ".",
              "Give each item its own value for the route."));
    } else if (rival != null) {
      String message =
          "This file and %s both need /%s."
              .formatted(FileNames.shorten(FileNames.absolute(rival)), path);
      report.add(Fault.error(FaultCode.ROUTE_CLASH, source, message, "Rename or remove one."));
    } else {
      sources.put(path, source);
      checkPortable(path, source);
      return true;
    }
    return false;
  }

  /** Whether a file could take this path on any system, with no fault. */
  public boolean isFree(String path) {
    return rival(path) == null
        && !byFoldedPath.containsKey(FileNames.fold(path))
        && !(path + "/").startsWith(BuiltSite.PRIVATE);
  }

  private void checkPortable(String path, Path source) {
    String twin = byFoldedPath.putIfAbsent(FileNames.fold(path), path);
    if (twin != null) {
      warn(
          source,
          "%s and %s are one file on Windows and macOS."
              .formatted(RoutePaths.ofFile(path), RoutePaths.ofFile(twin)),
          "Rename one, or a build there keeps only one of them.");
    } else if (NOT_ON_WINDOWS.matcher(path).find()) {
      warn(
          source,
          "Windows cannot have a file at %s.".formatted(RoutePaths.ofFile(path)),
          "Rename it, or the site cannot be built there.");
    }
  }

  private void warn(Path source, String message, String hint) {
    report.add(Fault.error(FaultCode.UNPORTABLE_ROUTE, source, message, hint).asWarning());
  }

  /** The source that already has this path, or needs it as a folder, or has one of its folders. */
  private @Nullable Path rival(String path) {
    Map.Entry<String, Path> below = sources.ceilingEntry(path + "/");
    if (below != null && below.getKey().startsWith(path + "/")) {
      return below.getValue();
    }
    for (String prefix : FileNames.prefixes(path)) {
      Path source = sources.get(prefix);
      if (source != null) {
        return source;
      }
    }
    return null;
  }

  /** Adds files as they are, by their paths in the output, without reading them. */
  public void copy(Map<String, Path> files) {
    files.forEach(
        (path, file) -> {
          if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            report.add(
                Fault.error(
                    FaultCode.UNREADABLE,
                    file,
                    "This is not a file that can be read.",
                    "Check its path and its permissions."));
          }
          add(path, new FileContent.Copied(file), file);
        });
  }

  /** Every path that is claimed. */
  public Set<String> paths() {
    return sources.keySet();
  }

  /** The files that are not made later. */
  public Map<String, FileContent> contents() {
    return contents;
  }
}
