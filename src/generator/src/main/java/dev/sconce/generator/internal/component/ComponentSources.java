package dev.sconce.generator.internal.component;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sconce.formats.library.Keys;
import dev.sconce.formats.library.Library;
import dev.sconce.formats.site.ComponentSet;
import dev.sconce.runtime.Manifest;
import dev.sconce.runtime.StyleModule;
import dev.sconce.scripts.ScriptFolder;
import dev.sconce.scripts.ScriptLinker;
import dev.sconce.scripts.ServedScripts;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FaultException;
import dev.sconce.support.FileNames;
import dev.sconce.support.SourceFile;
import dev.sconce.support.SourceTree;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** The templates and scripts of a project's components and of its libraries' components. */
public final class ComponentSources {
  private static final String HTML = ".html";

  private final Consumer<Fault> report;
  private final Map<String, SourceFile> byKey = new TreeMap<>();
  private final Map<String, SourceFile> byFaultName = new HashMap<>();
  private final Map<String, String> templates = new TreeMap<>();
  private final ScriptLinker linker = new ScriptLinker();

  public ComponentSources(Consumer<Fault> report) {
    this.report = report;
  }

  /**
   * Adds the templates and scripts in a folder, if it exists.
   *
   * @param keyPrefix put before each file's path to make its key
   * @param scriptPath gives a script's path in the script folder, from its key
   */
  public void addFolder(Path folder, String keyPrefix, UnaryOperator<String> scriptPath) {
    SourceTree.visible(folder)
        .forEach((path, file) -> add(keyPrefix + path, scriptPath, () -> SourceFile.read(file)));
  }

  /** Adds the components of the libraries on a class path. */
  public void addLibraries(ClassLoader loader) throws IOException {
    for (Library library : Library.on(loader)) {
      for (String file : library.files()) {
        if (file.startsWith(Library.COMPONENTS)) {
          byte[] content = library.read(loader, file);
          Path shown = FileNames.of(library.folder() + file);
          String key = library.name() + ":" + file.substring(Library.COMPONENTS.length());
          add(key, ScriptLinker::pathOf, () -> SourceFile.decode(shown, content));
        }
      }
    }
  }

  private void add(String key, UnaryOperator<String> scriptPath, Supplier<SourceFile> reader) {
    if (!key.endsWith(HTML) && !ScriptLinker.isScript(key)) {
      return;
    }
    try {
      SourceFile source = reader.get();
      SourceFile existing = byKey.putIfAbsent(key, source);
      if (existing != null) {
        String message =
            "This file and %s are both \"%s\"."
                .formatted(FileNames.shorten(FileNames.absolute(existing.path())), key);
        report.accept(
            Fault.error(FaultCode.DUPLICATE_COMPONENT, source.path(), message, "Remove one."));
      } else if (key.endsWith(HTML)) {
        String component = key.substring(0, key.length() - HTML.length());
        templates.put(component, source.text());
        byFaultName.put(Keys.COMPONENT + component, source);
      } else {
        addScript(scriptPath.apply(key), key, source);
      }
    } catch (FaultException e) {
      e.faults().forEach(report);
    }
  }

  /** Adds a file that belongs to no component to the script folder. */
  public void addToScripts(String path, Path file) {
    if (ScriptLinker.isScript(path)) {
      addScript(path, "", SourceFile.read(file));
    } else {
      linker.add(path, "", SourceTree.read(file));
    }
  }

  private void addScript(String path, String key, SourceFile source) {
    linker.add(path, key, source.text().getBytes(UTF_8));
    byFaultName.put(path, source);
  }

  /** Links the scripts into one folder, and reports each import that cannot be resolved. */
  public ScriptFolder link(Manifest manifest) {
    ScriptFolder folder = linker.link(templates.keySet(), manifest);
    for (Fault fault : linker.faults()) {
      SourceFile source = Objects.requireNonNull(byFaultName.get(fault.file()));
      int start = source.offset(fault.range().line() - 1, fault.range().column() - 1);
      report.accept(source.span(start, source.lineEnd(start)).errorLike(fault));
    }
    return folder;
  }

  /** The components, with their scripts served under the URL {@code prefix}. */
  public ComponentSet components(ServedScripts served, String prefix) {
    return served.components(templates, linker.paths(), prefix);
  }

  /** For each component's style module, the classes whose names occur in the component's script. */
  public Map<String, Set<String>> classesInScripts(Manifest manifest) {
    Map<String, Set<String>> used = new TreeMap<>();
    for (String component : templates.keySet()) {
      SourceFile script = byKey.get(component + ".js");
      StyleModule module = manifest.modules().get(Keys.moduleOf(component, manifest));
      if (script != null && module != null) {
        Set<String> names =
            new TreeSet<>(Arrays.asList(script.text().split("[^\\p{L}\\p{N}_-]+", -1)));
        names.retainAll(module.classes().keySet());
        used.put(module.key(), names);
      }
    }
    return used;
  }

  /** A component's template or script, by the name that {@link Fault#file} has for it. */
  public Optional<SourceFile> source(String name) {
    return Optional.ofNullable(byFaultName.get(name));
  }

  /** Each component's template, by the component's key. */
  public Map<String, SourceFile> templateFiles() {
    Map<String, SourceFile> files = new TreeMap<>();
    templates
        .keySet()
        .forEach(key -> files.put(key, Objects.requireNonNull(byKey.get(key + HTML))));
    return files;
  }

  /** The text of each component's template. */
  public Collection<String> templateTexts() {
    return templates.values();
  }
}
