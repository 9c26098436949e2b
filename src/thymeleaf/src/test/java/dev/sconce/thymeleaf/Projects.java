package dev.sconce.thymeleaf;

import dev.sconce.formats.library.Library;
import dev.sconce.formats.library.StyleFiles;
import dev.sconce.runtime.Manifest;
import dev.sconce.runtime.NameKind;
import dev.sconce.runtime.StyleModule;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A class path in a folder, laid out as the Maven plugin leaves it. */
final class Projects {
  static final String APP = "com.example:app";

  private final Path folder;
  private final Map<String, Library> libraries = new LinkedHashMap<>();

  Projects(Path folder) {
    this.folder = folder;
  }

  /** Adds a project. Each module has the classes root, big and a__b, whose names end in its key. */
  Projects add(String name, List<String> uses, String... modules) throws IOException {
    libraries.put(name, new Library(name, uses, new ArrayList<>(), new ArrayList<>()));
    List<StyleModule> compiled = new ArrayList<>();
    for (String key : modules) {
      Map<String, String> classes = new HashMap<>();
      (key.endsWith(".scoped") ? Stream.of("scope") : Stream.of("root", "big", "a__b"))
          .forEach(one -> classes.put(one, one + "-" + key));
      compiled.add(new StyleModule(key, "", List.of(), Map.of(NameKind.CLASS, classes), Map.of()));
    }
    file(name, "bundle.css", "/* " + name + " */");
    file(name, StyleFiles.MANIFEST, new Manifest("f" + modules.length, compiled).toJson());
    Files.write(folder.resolve(Library.INDEX), libraries.keySet());
    return this;
  }

  Projects file(String project, String path, String text) throws IOException {
    Library library = libraries.get(project);
    Path file = folder.resolve(library.folder() + path);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
    library.files().add(path);
    Files.write(folder.resolve(library.folder() + Library.DESCRIPTOR), library.toJson());
    return this;
  }

  /** Lists a template as a project's, and puts it on the class path. */
  Projects template(String project, String name, String text) throws IOException {
    Library library = libraries.get(project);
    Path file = folder.resolve("templates/" + name + ".html");
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
    library.templates().add("templates/" + name + ".html");
    Files.write(folder.resolve(library.folder() + Library.DESCRIPTOR), library.toJson());
    return this;
  }

  ClassLoader loader() throws IOException {
    return new URLClassLoader(new URL[] {folder.toUri().toURL()}, null);
  }

  SconceDialect.Builder dialect() throws IOException {
    return SconceDialect.fromClassPath(loader());
  }
}
