package dev.sconce.compiler.internal.pipeline;

import dev.sconce.compiler.internal.engine.SassPool;
import dev.sconce.compiler.internal.source.SearchPath;
import dev.sconce.compiler.settings.Setting;
import dev.sconce.compiler.settings.Settings;
import dev.sconce.support.FileNames;
import java.io.File;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** A styles folder with its settings, and the libraries on their class path. */
public record StyleProject(Path root, Settings settings, Libraries libraries) {
  /** The folders that hold modules. */
  List<Path> moduleFolders() {
    return Stream.of(
            List.of(root), settings.get(Setting.MODULE_PATHS), settings.get(Setting.JAVA_PATHS))
        .flatMap(List::stream)
        .toList();
  }

  SearchPath searchPath() {
    return new SearchPath(
        Stream.of(List.of(root), settings.get(Setting.LOAD_PATHS), sassPath())
            .flatMap(List::stream)
            .toList(),
        settings.get(Setting.ALIASES),
        libraries.classPath().mounts());
  }

  /** The folders in {@code SASS_PATH}, which are searched after the load paths. */
  public List<Path> sassPath() {
    String folders = Objects.requireNonNullElse(System.getenv(SassPool.PATH_VARIABLE), "");
    return Stream.of(folders.split(File.pathSeparator))
        .filter(folder -> !folder.isEmpty())
        .map(FileNames::of)
        .toList();
  }

  /** The folders that the settings name, whose files may be published without a warning. */
  List<Path> namedFolders() {
    List<Path> folders = new ArrayList<>(moduleFolders());
    folders.addAll(settings.get(Setting.LOAD_PATHS));
    folders.addAll(settings.get(Setting.CLASS_PATHS));
    settings.get(Setting.GLOBALS).forEach(global -> folders.add(FileNames.folder(global)));
    folders.addAll(settings.get(Setting.ALIASES).values());
    return folders;
  }

  boolean holdsModules(Path folder) {
    return moduleFolders().contains(folder);
  }

  /**
   * Whether a module folder may be missing: a Java project need keep no module in any one place.
   */
  boolean isOptional(Path folder) {
    return !settings.get(Setting.JAVA_PATHS).isEmpty()
        && !settings.get(Setting.MODULE_PATHS).contains(folder);
  }

  /** The package under which a module's key gives its class. */
  String basePackage(SheetEntry module) {
    return settings.get(Setting.JAVA_PATHS).stream().anyMatch(module.path()::startsWith)
            && !module.path().startsWith(root)
        ? ""
        : settings.get(Setting.PACKAGE);
  }

  /** The module entry for a file, inside or outside the module folders. */
  public SheetEntry module(Path path) {
    Libraries.LibrarySheet published = libraries.at(path);
    if (published != null) {
      return published.entry();
    }
    Path folder =
        path.startsWith(root)
            ? root
            : moduleFolders().stream().filter(path::startsWith).findFirst().orElse(root);
    return SheetEntry.module(path, FileNames.relative(folder, path));
  }

  /** A file's name in outputs. It is the same in any checkout, and on any system. */
  public String label(Path path) {
    return FileNames.normalize(address(path), Normalizer.Form.NFC);
  }

  /** The relative path of a file, which does not depend on where the checkout or a library lies. */
  public String address(Path path) {
    String inLibrary = libraries.classPath().label(path);
    return inLibrary != null ? inLibrary : FileNames.relative(root, path);
  }

  /** The file at an {@link #address}. */
  public Path file(String address) {
    Path inLibrary = libraries.classPath().file(address);
    return inLibrary != null ? inLibrary : FileNames.resolve(root, address);
  }

  /** Whether the file of a diagnostic is third-party code. */
  boolean isLibrary(String file) {
    return file.contains("node_modules")
        || (moduleFolders().stream().noneMatch(folder -> holds(folder, file))
            && (file.contains("!/")
                || settings.get(Setting.CLASS_PATHS).stream()
                    .anyMatch(folder -> holds(folder, file))
                || settings.get(Setting.LOAD_PATHS).stream()
                    .anyMatch(folder -> holds(folder, file))));
  }

  private static boolean holds(Path folder, String file) {
    return file.startsWith(FileNames.absolute(folder) + folder.getFileSystem().getSeparator());
  }
}
