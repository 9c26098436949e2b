package dev.sconce.generator.internal;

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

/** The files of a project's components and of its libraries', by key. */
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
   * @param keyPrefix what leads each file's path in its key
   * @param scriptPath where a script goes in the folder of scripts, by its key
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
      SourceFile rival = byKey.putIfAbsent(key, source);
      if (rival != null) {
        String message =
            "This file and %s are both \"%s\"."
                .formatted(FileNames.shorten(FileNames.absolute(rival.path())), key);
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

  /** Adds a file that is no component's to the folder of scripts. */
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

  /** Makes the folder of scripts, and reports each import that leads nowhere. */
  public ScriptFolder link(Manifest manifest) {
    ScriptFolder folder = linker.link(templates.keySet(), manifest);
    for (Fault fault : linker.faults()) {
      SourceFile source = Objects.requireNonNull(byFaultName.get(fault.file()));
      int start = source.offset(fault.range().line() - 1, fault.range().column() - 1);
      report.accept(source.span(start, source.lineEnd(start)).errorLike(fault));
    }
    return folder;
  }

  /** The components, for scripts whose folders are served under {@code prefix}. */
  public ComponentSet components(ServedScripts served, String prefix) {
    return served.components(templates, linker.paths(), prefix);
  }

  /** The classes of each component's module whose names stand as words in its script. */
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

  /** A component's file, by the name that faults know it by. */
  public Optional<SourceFile> source(String name) {
    return Optional.ofNullable(byFaultName.get(name));
  }

  /** A fault as a diagnostic, if it is in a component. */
  public Optional<Fault> diagnostic(Fault fault) {
    return Optional.ofNullable(byFaultName.get(fault.file()))
        .map(source -> FaultPlace.diagnostic(source, fault));
  }
}
