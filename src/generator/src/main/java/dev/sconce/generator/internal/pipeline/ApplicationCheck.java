package dev.sconce.generator.internal.pipeline;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.sconce.generator.internal.component.ComponentSources;
import dev.sconce.generator.internal.report.FaultLocator;
import dev.sconce.runtime.Manifest;
import dev.sconce.scripts.ScriptLinker;
import dev.sconce.scripts.ServedScripts;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultException;
import dev.sconce.support.FileNames;
import dev.sconce.support.SourceFile;
import dev.sconce.support.SourceTree;
import dev.sconce.support.output.FileContent;
import dev.sconce.thymeleaf.internal.check.TemplateCheck;
import dev.sconce.thymeleaf.internal.check.TemplateFindings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * The result of checking an application's templates and components without rendering them.
 *
 * @param usedClasses the source names of the classes that templates and component scripts use, by
 *     the key of their style module
 * @param editorFiles the completion data for editors, by file name, for the caller to write
 */
public record ApplicationCheck(
    List<Fault> diagnostics,
    Map<String, Set<String>> usedClasses,
    Map<String, FileContent> editorFiles) {
  /**
   * Checks every {@code .html} file in the folders, which need not exist.
   *
   * @param dependencies loads the application's libraries, but not its own output
   * @throws IOException if a library is damaged
   */
  public static ApplicationCheck run(
      Manifest manifest,
      List<Path> templateFolders,
      Path componentsFolder,
      ClassLoader dependencies)
      throws IOException {
    Set<Fault> diagnostics = new LinkedHashSet<>();
    ComponentSources components = new ComponentSources(diagnostics::add);
    Map<String, SourceFile> sources = new TreeMap<>();
    try {
      components.addFolder(componentsFolder, "", ScriptLinker::pathOf);
      templateFolders.forEach(folder -> read(folder, componentsFolder, sources, diagnostics));
    } catch (FaultException e) {
      diagnostics.addAll(e.faults());
    }
    components.addLibraries(dependencies);
    ServedScripts scripts = ServedScripts.unchanged(components.link(manifest));
    Map<String, String> texts = new TreeMap<>();
    sources.forEach((name, source) -> texts.put(name, source.text()));
    Map<String, Set<String>> used = components.classesInScripts(manifest);
    TemplateCheck check =
        TemplateCheck.withoutEngine(manifest, components.components(scripts, ""), texts);
    for (TemplateFindings found : check.all()) {
      found
          .classes()
          .forEach(
              (key, names) -> used.computeIfAbsent(key, unused -> new TreeSet<>()).addAll(names));
      for (Fault fault : found.faults()) {
        SourceFile source = components.source(fault.file()).orElse(sources.get(fault.file()));
        diagnostics.add(FaultLocator.locate(Objects.requireNonNull(source), fault));
      }
    }
    return new ApplicationCheck(List.copyOf(diagnostics), used, check.editorFiles());
  }

  /**
   * The templates of an application's components and of its libraries', by key.
   *
   * @throws FaultException if one cannot be read
   * @throws IOException if a library is damaged
   */
  public static Map<String, SourceFile> componentTemplates(
      Path componentsFolder, ClassLoader dependencies) throws IOException {
    List<Fault> faults = new ArrayList<>();
    ComponentSources components = new ComponentSources(faults::add);
    components.addFolder(componentsFolder, "", ScriptLinker::pathOf);
    components.addLibraries(dependencies);
    if (!faults.isEmpty()) {
      throw new FaultException(faults);
    }
    return components.templateFiles();
  }

  /** Skips every file that does not mention Sconce, even a malformed one. */
  private static void read(
      Path folder, Path components, Map<String, SourceFile> sources, Set<Fault> diagnostics) {
    for (Path file : SourceTree.visible(folder).values()) {
      if (FileNames.name(file).endsWith(".html") && !file.startsWith(components)) {
        String bytes = new String(SourceTree.read(file), ISO_8859_1).replace("\0", "");
        try {
          if (Stream.of("sc:", "data-sc-", "#sc.").anyMatch(bytes::contains)) {
            sources.put(FileNames.absolute(file), SourceFile.read(file));
          }
        } catch (FaultException e) {
          diagnostics.addAll(e.faults());
        }
      }
    }
  }
}
