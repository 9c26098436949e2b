package dev.sconce.tooling.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sconce.compiler.Compilation;
import dev.sconce.formats.library.Library;
import dev.sconce.formats.library.StyleFiles;
import dev.sconce.runtime.Manifest;
import dev.sconce.support.FileNames;
import dev.sconce.support.Place;
import dev.sconce.support.SourceTree;
import dev.sconce.support.output.FileContent;
import dev.sconce.support.output.OutputFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Writes a project into its class output folder as a {@link Library}. It writes there directly,
 * since a build tool would copy resources but never remove stale ones.
 */
public final class LibraryPublication {
  private final Project project;
  private final Map<String, FileContent> files = new TreeMap<>();

  private LibraryPublication(Project project) {
    this.project = project;
  }

  /** Publishes a successful build, and says whether that changed any file. */
  static boolean update(Project project, Compilation styles, List<Library> uses)
      throws IOException {
    LibraryPublication publication = new LibraryPublication(project);
    publication.addOutputs(styles);
    publication.addSources(Place.STYLES, Library.STYLES);
    publication.addSources(Place.COMPONENTS, Library.COMPONENTS);
    return publication.write(
        uses.stream().map(Library::name).filter(name -> !name.equals(project.name())).toList());
  }

  private void addOutputs(Compilation styles) {
    Manifest manifest = styles.manifest();
    List<String> names = new ArrayList<>(List.of(StyleFiles.BUNDLE, StyleFiles.MANIFEST));
    names.addAll(manifest.globals().values());
    manifest.modules().values().forEach(module -> names.add(module.sheet()));
    for (String name : names) {
      files.put(name, new FileContent.Copied(FileNames.resolve(project.at(Place.GENERATED), name)));
      Path map = FileNames.resolve(project.at(Place.GENERATED), name + ".map");
      if (Files.exists(map)) {
        files.put(name + ".map", new FileContent.Copied(map));
      }
    }
    styles.assets().forEach((name, bytes) -> files.put(name, new FileContent.Bytes(bytes)));
  }

  /** Modules are left out: other projects get them compiled. */
  private void addSources(Place place, String prefix) {
    SourceTree.all(project.at(place))
        .forEach(
            (name, file) -> {
              boolean foreign =
                  ("/" + name).contains("/.")
                      || name.contains("node_modules/")
                      || !Files.isRegularFile(file);
              if (!foreign
                  && StyleFiles.suffixLength(name) == 0
                  && !file.equals(project.settingsFile())) {
                files.put(prefix + name, new FileContent.Copied(file));
              }
            });
  }

  /**
   * The templates' names; the build tool copies the files. At run time, the list shows which
   * library's modules a template refers to.
   */
  private List<String> templates() {
    Path folder = project.at(Place.TEMPLATES);
    return SourceTree.visible(folder).keySet().stream()
        .filter(name -> name.endsWith(".html"))
        .map(name -> FileNames.name(folder) + "/" + name)
        .toList();
  }

  private boolean write(List<String> uses) throws IOException {
    Library library = new Library(project.name(), uses, List.copyOf(files.keySet()), templates());
    files.put(Library.DESCRIPTOR, new FileContent.Bytes(library.toJson()));
    Path classes = project.at(Place.CLASSES);
    boolean changed = OutputFolder.mirror(FileNames.resolve(classes, library.folder()), files);
    OutputFolder.replace(classes.resolve(Library.INDEX), (library.name() + "\n").getBytes(UTF_8));
    return changed;
  }
}
