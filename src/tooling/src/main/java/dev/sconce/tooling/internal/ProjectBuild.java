package dev.sconce.tooling.internal;

import dev.sconce.compiler.Compilation;
import dev.sconce.compiler.Diagnostic;
import dev.sconce.compiler.StyleCompiler;
import dev.sconce.compiler.StyleSettings;
import dev.sconce.compiler.settings.Setting;
import dev.sconce.compiler.settings.Settings;
import dev.sconce.compiler.tool.Diagnostics;
import dev.sconce.formats.library.Library;
import dev.sconce.formats.library.StyleFiles;
import dev.sconce.generator.internal.pipeline.ApplicationCheck;
import dev.sconce.support.ClassLoaders;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FaultException;
import dev.sconce.support.FileNames;
import dev.sconce.support.Level;
import dev.sconce.support.Place;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The result of building a project's styles: compiling the modules to CSS and constants, publishing
 * them with the components for the class path, and checking the templates against them.
 *
 * @param changed whether any constant or published file changed
 * @param modules how many of its own the project has
 */
public record ProjectBuild(List<Fault> faults, boolean changed, int modules) {
  /** The folders in which a project of several languages keeps its sources, side by side. */
  private static final List<String> LANGUAGES = List.of("java", "kotlin", "groovy", "scala");

  /**
   * The options that the Maven plugin or the command line sets.
   *
   * @param publish whether the CSS, the manifest, the Sass and the components go on the class path
   * @param unused the severity of an unused class
   * @param keep the classes that count as used, as {@code module.class}
   * @param tools Sconce's own jars, with which a running application can build again
   */
  public record Options(boolean publish, Level unused, List<String> keep, List<Path> tools) {}

  /** Builds a project. A fault in its input is returned, never thrown. */
  public static ProjectBuild run(Project project, Options options) {
    List<Fault> faults = new ArrayList<>();
    try {
      return run(project, options, faults);
    } catch (FaultException e) {
      faults.addAll(e.faults());
    } catch (IOException e) {
      faults.add(
          Fault.error(
              FaultCode.UNWRITABLE,
              project.at(Place.CLASSES),
              "The styles cannot be put among the classes: "
                  + FileNames.cause(e).replaceFirst("\\.?$", "."),
              ""));
    }
    return new ProjectBuild(faults, false, 0);
  }

  private static ProjectBuild run(Project project, Options options, List<Fault> faults)
      throws IOException {
    Settings settings = project.settings();
    GeneratedSources before = GeneratedSources.in(sourceRoot(project));
    Compilation styles;
    try (StyleCompiler compiler = new StyleCompiler(StyleSettings.of(settings))) {
      styles = compiler.build(project.at(Place.STYLES), project.at(Place.GENERATED));
    }
    styles.diagnostics().stream().map(Diagnostics::toFault).forEach(faults::add);
    if (!styles.succeeded()) {
      return new ProjectBuild(faults, false, 0);
    }
    GeneratedSources after = GeneratedSources.in(sourceRoot(project));
    before.removeStaleClasses(after, project.at(Place.CLASSES));
    boolean changed = !before.equals(after);
    try (URLClassLoader dependencies = ClassLoaders.of(settings.get(Setting.CLASS_PATHS), null)) {
      faults.addAll(after.clashes(dependencies, project.origin()));
      if (options.publish()) {
        changed |= LibraryPublication.update(project, styles, Library.on(dependencies));
        Rebuild.describe(project, options.tools());
      }
      ApplicationCheck check =
          ApplicationCheck.run(
              styles.manifest(),
              List.of(project.at(Place.TEMPLATES)),
              project.at(Place.COMPONENTS),
              dependencies);
      faults.addAll(check.diagnostics());
      // A site's components are known only to the build of the site.
      if (project.site().isEmpty()) {
        faults.addAll(EditorFolder.update(project.at(Place.EDITOR), check.editorFiles()));
      }
      if (options.unused() != Level.IGNORE && faults.stream().noneMatch(Fault::isError)) {
        unused(project, styles, check, options.keep())
            .forEach(found -> options.unused().report(Diagnostics.toFault(found), faults::add));
      }
    }
    return new ProjectBuild(faults, changed, styles.moduleCount());
  }

  private static List<Diagnostic> unused(
      Project project, Compilation styles, ApplicationCheck check, List<String> keep) {
    List<String> used = new ArrayList<>(keep);
    check.usedClasses().forEach((key, names) -> names.forEach(name -> used.add(key + "." + name)));
    Path java = project.at(Place.JAVA);
    Set<Path> sources =
        new LinkedHashSet<>(
            List.of(
                java, project.at(Place.COMPONENTS), FileNames.folder(project.at(Place.TEMPLATES))));
    languageFolders(java).forEach(sources::add);
    return styles.unusedClasses(used, sources);
  }

  /** The source folder of each language, given that of one. They need not exist. */
  public static Stream<Path> languageFolders(Path one) {
    return LANGUAGES.stream().map(one::resolveSibling);
  }

  /** Where the constants are written. */
  public static Path sourceRoot(Project project) {
    return project.at(Place.GENERATED).resolve(StyleFiles.JAVA);
  }

  /** The message to print for a build that changed something. */
  public String summary() {
    return "Compiled " + modules + (modules == 1 ? " style module." : " style modules.");
  }
}
