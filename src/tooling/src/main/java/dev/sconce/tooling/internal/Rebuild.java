package dev.sconce.tooling.internal;

import dev.sconce.compiler.Compilation;
import dev.sconce.compiler.Diagnostic;
import dev.sconce.compiler.StyleCompiler;
import dev.sconce.compiler.StyleSettings;
import dev.sconce.compiler.settings.Setting;
import dev.sconce.compiler.settings.Settings;
import dev.sconce.formats.library.Library;
import dev.sconce.support.ClassLoaders;
import dev.sconce.support.FaultException;
import dev.sconce.support.FaultReport;
import dev.sconce.support.FileNames;
import dev.sconce.support.Fingerprint;
import dev.sconce.support.Json;
import dev.sconce.support.Place;
import dev.sconce.support.SourceTree;
import dev.sconce.support.output.OutputFolder;
import java.io.Closeable;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Builds a project's styles again from inside its running application. The Spring Boot starter
 * loads this class from the jars that built the project, so the application never depends on the
 * compiler, and sees only these two interfaces of the JDK.
 */
public final class Rebuild implements Callable<String>, Closeable {
  private final Project project;
  private final List<Library> libraries;
  private final StyleCompiler compiler;

  /** The folders and files that a build reads or writes. */
  private final Set<Path> watched = new HashSet<>();

  private String fingerprint = "";
  private String errors = "";

  /** A rebuild of the project that {@link #describe} wrote as {@code json}. */
  public Rebuild(byte[] json) throws IOException {
    project = Project.fromJson(Json.object(Json.read(json), Library.REBUILD));
    Settings settings = project.settings();
    try (URLClassLoader dependencies = ClassLoaders.of(settings.get(Setting.CLASS_PATHS), null)) {
      libraries = Library.on(dependencies);
    }
    compiler = new StyleCompiler(StyleSettings.of(settings));
    Stream.of(Place.STYLES, Place.TEMPLATES, Place.COMPONENTS)
        .map(project::at)
        .forEach(watched::add);
    Stream.of(Setting.MODULE_PATHS, Setting.JAVA_PATHS).map(settings::get).forEach(watched::addAll);
    watched.add(project.at(Place.CLASSES).resolve(Library.ROOT));
  }

  static void describe(Project project, List<Path> tools) throws IOException {
    Map<String, Object> json = project.toJson();
    json.put("jars", tools.stream().map(Path::toString).toList());
    OutputFolder.replace(
        project.at(Place.CLASSES).resolveSibling(Library.REBUILD), Json.write(json));
  }

  /** Brings the published files up to date. It returns the errors as text, or else nothing. */
  @Override
  public synchronized String call() throws IOException {
    String now = Fingerprint.ofSettledTimes(watched);
    if (!now.equals(fingerprint)) {
      errors = build();
      fingerprint = now;
    }
    return errors;
  }

  private String build() throws IOException {
    try {
      Compilation styles = compiler.build(project.at(Place.STYLES), project.at(Place.GENERATED));
      styles.inputs().stream()
          .filter(
              input -> FileNames.isLocal(input) && watched.stream().noneMatch(input::startsWith))
          .forEach(watched::add);
      if (styles.succeeded()) {
        LibraryPublication.update(project, styles, libraries);
        copyEditedTemplates();
      }
      return styles.diagnostics().stream()
          .filter(Diagnostic::isError)
          .map(Diagnostic::toString)
          .collect(Collectors.joining("\n\n"));
    } catch (FaultException e) {
      return String.valueOf(e.getMessage());
    } catch (RuntimeException | AssertionError e) {
      return FaultReport.of(e, "a rebuild under DevTools");
    }
  }

  /**
   * The application renders the copies of its templates that the build tool made. They must keep up
   * with the styles, or a page would still ask for a class that has been renamed.
   */
  private void copyEditedTemplates() throws IOException {
    Path sources = project.at(Place.TEMPLATES);
    Path gradleResources = project.root().resolve("build/resources/main");
    for (Path output : List.of(project.at(Place.CLASSES), gradleResources)) {
      Path copies = FileNames.resolve(output, FileNames.name(sources));
      if (!Files.isDirectory(copies)) {
        continue;
      }
      for (Map.Entry<String, Path> source : SourceTree.visible(sources).entrySet()) {
        Path copy = FileNames.resolve(copies, source.getKey());
        if (source.getKey().endsWith(".html") && isNewer(source.getValue(), copy)) {
          OutputFolder.replace(copy, Files.readAllBytes(source.getValue()));
        }
      }
    }
  }

  /** Times are compared, and not contents, since the build tool may have filtered the copy. */
  private static boolean isNewer(Path source, Path copy) throws IOException {
    return !Files.exists(copy)
        || Files.getLastModifiedTime(source).compareTo(Files.getLastModifiedTime(copy)) > 0;
  }

  @Override
  public void close() {
    compiler.close();
  }
}
