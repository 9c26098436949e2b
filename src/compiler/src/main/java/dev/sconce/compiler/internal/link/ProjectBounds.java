package dev.sconce.compiler.internal.link;

import dev.sconce.compiler.internal.source.Inputs;
import dev.sconce.compiler.internal.source.Packages;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FileNames;
import dev.sconce.support.SourceFile;
import dev.sconce.support.Span;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Warns of a file that would be published although it is outside the project's folders. */
public final class ProjectBounds {
  /** The project is the nearest folder, from the styles folder up, that has one of these. */
  private static final List<String> PROJECT_FILES =
      List.of("pom.xml", "build.gradle", "build.gradle.kts", "package.json", "site/site.toml");

  private final Path root;
  private final List<Path> folders;
  private final Packages packages;
  private final Map<Path, Path> realPaths = new HashMap<>();

  /** The bounds of the project around the styles folder {@code root}, with more {@code folders}. */
  public ProjectBounds(Path root, List<Path> folders, Packages packages) {
    this.root = root;
    this.folders = folders;
    this.packages = packages;
  }

  /** The warning for a file that is named at {@code place}, if it lies outside. */
  public Optional<Fault> check(Path file, Span place, Inputs inputs) {
    if (holds(file, inputs)) {
      return Optional.empty();
    }
    return Optional.of(
        place.warning(
            FaultCode.OUTSIDE_PROJECT,
            FileNames.absolute(real(file))
                + " is outside the project and its load paths, and will be published.",
            "Move it into the project. If it belongs there, add its folder to load-paths."));
  }

  /**
   * A warning for each outside folder that Sass loaded files from. The entry is first in {@code
   * loaded}.
   */
  public List<Fault> checkLoads(List<SourceFile> loaded, Inputs inputs) {
    List<Fault> warnings = new ArrayList<>();
    List<Path> reported = new ArrayList<>();
    for (int i = 1; i < loaded.size(); i++) {
      Path file = loaded.get(i).path();
      if (!holds(file, inputs) && reported.stream().noneMatch(file::startsWith)) {
        reported.add(FileNames.folder(file));
        check(file, loadOf(file, loaded.subList(0, i)), inputs).ifPresent(warnings::add);
      }
    }
    return warnings;
  }

  /** Sass does not say which rule loaded a file, so this looks for an address that ends in it. */
  private static Span loadOf(Path file, List<SourceFile> earlier) {
    String stem = FileNames.name(file).replaceAll("^_|\\.[a-z]+$", "");
    String name = stem.equals("index") ? FileNames.name(FileNames.folder(file)) : stem;
    Pattern address =
        Pattern.compile("(?<=[\"'/])_?" + Pattern.quote(name) + "(\\.[a-z]+)?(?=[\"'])");
    for (SourceFile source : earlier) {
      Matcher found = address.matcher(source.text());
      if (found.find()) {
        return source.span(found.start(), found.end());
      }
    }
    return earlier.get(0).span(0, 0);
  }

  private boolean holds(Path file, Inputs inputs) {
    if (!FileNames.isLocal(file)) {
      return true;
    }
    Path real = real(file);
    Predicate<Path> around = folder -> real.startsWith(real(folder));
    return folders.stream().anyMatch(around)
        || packages.used().stream().anyMatch(around)
        || FileNames.relative(real(root), real).contains("node_modules/")
        || around.test(projectFolder(inputs));
  }

  private Path projectFolder(Inputs inputs) {
    for (Path folder = root; folder != null; folder = folder.getParent()) {
      if (Files.isReadable(folder)
          && PROJECT_FILES.stream().map(folder::resolve).anyMatch(inputs::exists)) {
        return folder;
      }
    }
    return root;
  }

  /** Resolves symbolic links, since one inside the project may point outside it. */
  private Path real(Path path) {
    return realPaths.computeIfAbsent(
        path,
        key -> {
          try {
            return key.toRealPath();
          } catch (IOException notOnTheDisk) {
            return key;
          }
        });
  }
}
