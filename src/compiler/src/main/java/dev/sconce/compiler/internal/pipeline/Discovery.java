package dev.sconce.compiler.internal.pipeline;

import dev.sconce.compiler.internal.source.SourceSnapshot;
import dev.sconce.compiler.settings.Setting;
import dev.sconce.formats.library.Keys;
import dev.sconce.formats.library.StyleFiles;
import dev.sconce.runtime.internal.NameSearch;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FileNames;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds a project's sheets. Hidden files and {@code node_modules} are skipped. */
public final class Discovery extends SimpleFileVisitor<Path> {
  private static final Pattern FOREIGN_MODULE =
      Pattern.compile(".*\\.module\\.(less|styl|stylus|pcss|postcss|sss)");

  private final StyleProject project;
  private final List<Fault> diagnostics = new ArrayList<>();
  private final Set<Path> foreignModules = new TreeSet<>();
  private final Map<String, SheetEntry> byKey = new TreeMap<>();

  /** Walks the project's folders, and reads each module into {@code snapshot}. */
  public Discovery(StyleProject project, SourceSnapshot snapshot) {
    this.project = project;
    project.moduleFolders().forEach(this::walk);
    project.settings().get(Setting.LOAD_PATHS).forEach(this::requireFolder);
    byKey.values().forEach(entry -> snapshot.checksum(entry.path()));
    for (Path file : foreignModules) {
      diagnostics.add(
          new Fault(
              FaultCode.DEAD_MODULE,
              Fault.Severity.WARNING,
              FileNames.absolute(file),
              Fault.Range.NONE,
              "This module is left out: Sconce compiles Sass and CSS, and not Less, Stylus or PostCSS.",
              "Convert it, and end its name in .module.scss or .module.css.",
              ""));
    }
    if (entries().isEmpty() && diagnostics.isEmpty()) {
      diagnostics.add(
          new Fault(
              FaultCode.NO_MODULES,
              Fault.Severity.WARNING,
              FileNames.absolute(project.root()),
              Fault.Range.NONE,
              "This folder holds no style module.",
              "A module's name ends in .module.scss, .module.sass or .module.css.",
              ""));
    }
    project.settings().get(Setting.OMIT_GLOBALS).forEach(this::requireGlobal);
  }

  /** The global sheets, then the modules by key; in both, those of libraries come first. */
  List<SheetEntry> entries() {
    List<SheetEntry> entries = globals(project);
    project.libraries().entries().filter(entry -> !entry.isGlobal()).forEach(entries::add);
    entries.addAll(byKey.values());
    return entries;
  }

  List<Fault> diagnostics() {
    return diagnostics;
  }

  static List<SheetEntry> globals(StyleProject project) {
    List<SheetEntry> entries = new ArrayList<>();
    project.libraries().entries().filter(SheetEntry::isGlobal).forEach(entries::add);
    List<String> keys = entries.stream().map(SheetEntry::key).toList();
    for (String name : project.settings().get(Setting.OMIT_GLOBALS)) {
      entries.removeIf(entry -> NameSearch.matches(name, keys).contains(entry.key()));
    }
    for (Path global : project.settings().get(Setting.GLOBALS)) {
      entries.add(new SheetEntry(global, project.label(global), SheetEntry.Scoping.NONE));
    }
    return entries;
  }

  private void requireGlobal(String name) {
    List<String> keys =
        project.libraries().entries().filter(SheetEntry::isGlobal).map(SheetEntry::key).toList();
    if (NameSearch.matches(name, keys).isEmpty()) {
      String message =
          "omit-globals names \"%s\", but no library has that global sheet.".formatted(name);
      diagnostics.add(
          Fault.error(FaultCode.SETTING, project.root(), message, Keys.hint(name, keys))
              .asWarning());
    }
  }

  private boolean requireFolder(Path folder) {
    boolean exists = Files.isDirectory(folder);
    if (!exists) {
      String cause =
          Files.exists(folder) ? "This is a file, not a folder." : "There is no such folder.";
      diagnostics.add(Fault.error(FaultCode.MISSING_FOLDER, folder, cause, "Check the path."));
    }
    return exists;
  }

  private void walk(Path folder) {
    try {
      if ((Files.exists(folder) || !project.isOptional(folder)) && requireFolder(folder)) {
        Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, this);
      }
    } catch (IOException e) {
      visitFileFailed(folder, e);
    }
  }

  @Override
  public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
    String name = String.valueOf(folder.getFileName());
    boolean foreign = name.startsWith(".") || name.equals("node_modules");
    return foreign && !project.holdsModules(folder)
        ? FileVisitResult.SKIP_SUBTREE
        : FileVisitResult.CONTINUE;
  }

  @Override
  public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
    String name = String.valueOf(file.getFileName());
    if (StyleFiles.suffixLength(name) > 0
        && !name.startsWith(".")
        && !project.settings().get(Setting.GLOBALS).contains(file)) {
      add(project.module(file));
    } else if (!name.startsWith(".") && FOREIGN_MODULE.matcher(name).matches()) {
      foreignModules.add(file);
    }
    return FileVisitResult.CONTINUE;
  }

  private void add(SheetEntry entry) {
    SheetEntry other = byKey.putIfAbsent(entry.key(), entry);
    if (other != null && !other.path().equals(entry.path())) {
      List<Path> both = Stream.of(other.path(), entry.path()).sorted().toList();
      diagnostics.add(
          Fault.error(
              FaultCode.DUPLICATE_MODULE,
              both.get(1),
              "This file and %s are both the module \"%s\"."
                  .formatted(project.label(both.get(0)), entry.key()),
              "Rename one of them."));
    }
  }

  @Override
  public FileVisitResult visitFileFailed(Path file, IOException e) {
    // A symbolic link loop has no new files, and an editor's temporary file may vanish.
    if (!(e instanceof FileSystemLoopException || e instanceof NoSuchFileException)) {
      diagnostics.add(
          Fault.error(
              FaultCode.UNREADABLE,
              file,
              "This cannot be read: " + FileNames.cause(e) + ".",
              "Check its permissions."));
    }
    return FileVisitResult.CONTINUE;
  }
}
