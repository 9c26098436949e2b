package dev.sconce.generator.internal.component;

import dev.sconce.formats.library.ClassPath;
import dev.sconce.formats.library.Library;
import dev.sconce.scripts.ScriptLinker;
import dev.sconce.support.Place;
import java.nio.file.Path;
import java.util.List;

/** Finds a site's components, and those of its libraries. */
public final class SiteComponents {
  private static final String MAIN = "components";

  /** The folders of {@code templates} and of {@code site} that hold components. */
  public static final List<String> FOLDERS = List.of(MAIN, "kit");

  private SiteComponents() {}

  /**
   * Adds the components of the site and of its {@code componentPaths}. Scripts keep their paths
   * under {@code site}, so relative imports work as written.
   */
  public static void readOwn(Path site, List<Path> componentPaths, ComponentSources sources) {
    componentPaths.forEach(folder -> sources.addFolder(folder, "", ScriptLinker::pathOf));
    for (String name : FOLDERS) {
      for (Place parent : List.of(Place.TEMPLATES, Place.SITE)) {
        Path folder = parent.inSite(site).resolve(name);
        if (name.equals(MAIN)) {
          sources.addFolder(folder, "", ScriptLinker::pathOf);
        } else {
          sources.addFolder(folder, name + "/", key -> key);
        }
      }
    }
  }

  /** Adds the libraries' components. The style compiler reports any entry that cannot be read. */
  public static void readLibraries(List<Path> classPaths, ComponentSources sources) {
    try (ClassPath classPath = new ClassPath(classPaths)) {
      classPath
          .libraries()
          .forEach(
              (library, mount) ->
                  sources.addFolder(
                      mount.folder().resolve(Library.COMPONENTS),
                      library.name() + ":",
                      ScriptLinker::pathOf));
    }
  }
}
