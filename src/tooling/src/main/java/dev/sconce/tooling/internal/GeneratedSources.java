package dev.sconce.tooling.internal;

import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FileNames;
import dev.sconce.support.SourceTree;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The generated Java at one moment: when each file was written, by its path under the root. */
public record GeneratedSources(Map<String, FileTime> times) {
  private static final String SUFFIX = ".java";

  static GeneratedSources in(Path root) throws IOException {
    Map<String, FileTime> times = new HashMap<>();
    for (Path file : SourceTree.all(root).values()) {
      if (file.toString().endsWith(SUFFIX)) {
        times.put(FileNames.relative(root, file), Files.getLastModifiedTime(file));
      }
    }
    return new GeneratedSources(times);
  }

  /**
   * Warns of each class that a dependency has too. Code that is compiled with both on its class
   * path gets the names of whichever comes first.
   */
  List<Fault> clashes(URLClassLoader dependencies, Path origin) {
    return times.keySet().stream()
        .sorted()
        .map(source -> source.substring(0, source.length() - SUFFIX.length()))
        .filter(type -> !type.endsWith("package-info"))
        .filter(type -> dependencies.findResource(type + ".class") != null)
        .map(
            type ->
                Fault.error(
                        FaultCode.DUPLICATE_CONSTANTS,
                        origin,
                        "The class %s is also in a dependency, and hides that one."
                            .formatted(type.replace('/', '.')),
                        "Give this project's constants a package of their own with the setting package, or rename the module.")
                    .asWarning())
        .toList();
  }

  /**
   * Deletes the class files of removed sources. Otherwise code that uses them would still compile.
   */
  void removeStaleClasses(GeneratedSources now, Path classes) throws IOException {
    for (String source : times.keySet()) {
      Path type = classes.resolve(source.substring(0, source.length() - SUFFIX.length()));
      Path folder = FileNames.folder(type);
      if (!now.times.containsKey(source) && Files.isDirectory(folder)) {
        try (DirectoryStream<Path> stale =
            Files.newDirectoryStream(folder, FileNames.name(type) + "{,$*}.class")) {
          for (Path file : stale) {
            Files.delete(file);
          }
        }
      }
    }
  }
}
