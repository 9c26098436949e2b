package dev.sconce.tooling.internal;

import dev.sconce.check.CheckReport;
import dev.sconce.check.ViewCheck;
import dev.sconce.formats.library.Library;
import dev.sconce.generator.internal.pipeline.ApplicationCheck;
import dev.sconce.support.ClassLoaders;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FaultException;
import dev.sconce.support.FileNames;
import dev.sconce.support.Json;
import dev.sconce.support.SourceFile;
import dev.sconce.support.SourceTree;
import dev.sconce.support.output.OutputFolder;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * The check of a compiled project's templates, as Maven or the command line describes it. It can be
 * saved, so that a running application can check again: see {@link Recheck}.
 *
 * @param classes the folders of its own classes and resources, at least one
 * @param sources the folders of its code and its resources
 * @param templates the folders of its templates; none for those that its settings give
 * @param components the folder of its components, which need not exist
 * @param dependencies the jars and class folders that it depends on
 * @param ignore the reports to leave out
 */
public record ProjectCheck(
    List<Path> classes,
    List<Path> sources,
    List<Path> templates,
    Path components,
    List<Path> dependencies,
    List<String> ignore) {
  private static final Pattern CODE = Pattern.compile("(?<!-info)\\.(java|kt|groovy|scala)$");
  private static final Pattern CLASS = Pattern.compile("\\.class$");

  /**
   * Checks the templates.
   *
   * @param howToCompile the hint for a project whose code is not compiled
   * @throws FaultException if the check cannot be made. Its code is {@code missing-folder} if the
   *     project has no templates.
   */
  public CheckReport run(String howToCompile) {
    CheckReport report =
        new ViewCheck(dependencies, readComponents(), ignore)
            .application(classes, sources, templates);
    // This comes second, as a project with no templates need not be compiled.
    if (!hasFile(classes, CLASS) && hasFile(sources, CODE)) {
      throw new FaultException(
          Fault.error(
              FaultCode.CLASS_PATH,
              classes.get(0),
              "Nothing is compiled here, and the check reads the compiled classes.",
              howToCompile));
    }
    return report;
  }

  private static boolean hasFile(List<Path> folders, Pattern name) {
    return folders.stream()
        .anyMatch(folder -> SourceTree.all(folder).keySet().stream().anyMatch(name.asPredicate()));
  }

  private Map<String, SourceFile> readComponents() {
    try (URLClassLoader libraries = ClassLoaders.of(dependencies, null)) {
      return ApplicationCheck.componentTemplates(components, libraries);
    } catch (IOException e) {
      throw new FaultException(
          FaultCode.CLASS_PATH,
          "A library cannot be read: " + FileNames.cause(e).replaceFirst("\\.?$", "."),
          "Build or download it again.");
    }
  }

  /** Saves this beside the classes, with Sconce's own jars, {@code tools}. */
  public void describe(List<Path> tools) {
    Map<String, Object> json = new TreeMap<>();
    Map.of(
            "classes",
            classes,
            "sources",
            sources,
            "templates",
            templates,
            "dependencies",
            dependencies,
            "jars",
            tools)
        .forEach((key, paths) -> json.put(key, paths.stream().map(FileNames::absolute).toList()));
    json.put("components", FileNames.absolute(components));
    json.put("ignore", ignore);
    Path file = FileNames.normal(classes.get(0)).resolveSibling(Library.RECHECK);
    try {
      OutputFolder.replace(file, Json.write(json));
    } catch (IOException e) {
      throw new FaultException(
          Fault.error(
              FaultCode.UNWRITABLE,
              file,
              "This file cannot be written: " + FileNames.cause(e) + ".",
              ""));
    }
  }

  static ProjectCheck fromJson(Map<?, ?> json) {
    Function<String, List<Path>> paths =
        key -> Json.strings(json.get(key), key).stream().map(FileNames::of).toList();
    return new ProjectCheck(
        paths.apply("classes"),
        paths.apply("sources"),
        paths.apply("templates"),
        FileNames.of(Json.string(json.get("components"), "components")),
        paths.apply("dependencies"),
        Json.strings(json.get("ignore"), "ignore"));
  }
}
