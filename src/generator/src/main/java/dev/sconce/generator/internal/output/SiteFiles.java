package dev.sconce.generator.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sconce.formats.site.BuiltSite;
import dev.sconce.generator.internal.report.Report;
import dev.sconce.generator.internal.route.RoutePaths;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FileNames;
import dev.sconce.support.output.FileContent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The output files of a site, by path. Two sources that need the same path are an error. */
public final class SiteFiles {
  /**
   * What Windows forbids in a path: reserved characters, a trailing dot or space, and device names.
   */
  private static final Pattern NOT_ON_WINDOWS =
      Pattern.compile("(?i)[<>:\"|?*]|[. ](/|$)|(^|/)(con|prn|aux|nul|(com|lpt)[1-9])([./]|$)");

  /** The most bytes in a name on Linux's file systems. A whole path, root included, has 4,096. */
  private static final int LONGEST_NAME = 255;

  private static final int LONGEST_PATH = 3_800;
  private static final int SHOWN_CHARACTERS = 60;

  public static final String TOO_LONG_HINT =
      "Shorten the value that it is made from. A name may have %s bytes in UTF-8, and a path %s."
          .formatted(LONGEST_NAME, LONGEST_PATH);

  private final Map<String, FileContent> contents = new HashMap<>();
  private final NavigableMap<String, Path> sources = new TreeMap<>();
  private final Map<String, String> byFoldedPath = new HashMap<>();
  private final Report report;

  public SiteFiles(Report report) {
    this.report = report;
  }

  public void add(String path, FileContent content, Path source) {
    if (reserve(path, source)) {
      contents.put(path, content);
    }
  }

  /**
   * Reserves a path for a file that is generated later. Returns false, with an error, if it is
   * taken or too long.
   */
  public boolean reserve(String path, Path source) {
    Path conflict = conflict(path);
    if ((path + "/").startsWith(BuiltSite.PRIVATE)) {
      String message = "The folder " + BuiltSite.PRIVATE + " of a built site is Sconce's own.";
      report.add(Fault.error(FaultCode.ROUTE_CLASH, source, message, "Rename this file's folder."));
    } else if (!fits(path)) {
      report.add(Fault.error(FaultCode.OUTPUT, source, tooLong(path), TOO_LONG_HINT));
    } else if (source.equals(conflict)) {
      report.add(
          Fault.error(
              FaultCode.ROUTE_CLASH,
              source,
              "Two of this file's items need /" + path + ".",
              "Give each item its own value for the route."));
    } else if (conflict != null) {
      String message =
          "This file and %s both need /%s."
              .formatted(FileNames.shorten(FileNames.absolute(conflict)), path);
      report.add(Fault.error(FaultCode.ROUTE_CLASH, source, message, "Rename or remove one."));
    } else {
      sources.put(path, source);
      checkPortable(path, source);
      return true;
    }
    return false;
  }

  /** Whether a disk can hold a file at a path of this length. */
  public static boolean fits(String path) {
    // A char takes at most three bytes.
    return path.length() * 3 <= LONGEST_NAME
        || (path.getBytes(UTF_8).length <= LONGEST_PATH
            && Stream.of(path.split("/"))
                .allMatch(name -> name.getBytes(UTF_8).length <= LONGEST_NAME));
  }

  /** The message for a path that does not {@link #fits fit}. */
  public static String tooLong(String path) {
    return "The path /%s… is too long for a file."
        .formatted(path.substring(0, path.offsetByCodePoints(0, SHOWN_CHARACTERS)));
  }

  /** Whether a file could take this path without a conflict on any operating system. */
  public boolean isFree(String path) {
    return conflict(path) == null
        && !byFoldedPath.containsKey(FileNames.fold(path))
        && !(path + "/").startsWith(BuiltSite.PRIVATE);
  }

  private void checkPortable(String path, Path source) {
    String sameIgnoringCase = byFoldedPath.putIfAbsent(FileNames.fold(path), path);
    if (sameIgnoringCase != null) {
      warn(
          source,
          "%s and %s are one file on Windows and macOS."
              .formatted(RoutePaths.ofFile(path), RoutePaths.ofFile(sameIgnoringCase)),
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

  /**
   * The source of a conflicting file: one at this path, below it, or at one of its parent folders.
   */
  private @Nullable Path conflict(String path) {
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

  /** Adds files to be copied unchanged, by output path. They are not read yet. */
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

  /** The file that is copied unchanged to an output path, if there is one. */
  public Optional<Path> copiedFrom(String path) {
    return contents.get(path) instanceof FileContent.Copied copied
        ? Optional.of(copied.file())
        : Optional.empty();
  }

  /** The file or folder that an added or reserved path comes from. */
  public Path source(String path) {
    return Objects.requireNonNull(sources.get(path));
  }

  /** Every path that has been added or reserved. */
  public Set<String> paths() {
    return sources.keySet();
  }

  /** The contents of the files that have been added. A path that is only reserved has none. */
  public Map<String, FileContent> contents() {
    return contents;
  }
}
