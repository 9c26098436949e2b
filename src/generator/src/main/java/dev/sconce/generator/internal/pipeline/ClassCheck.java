package dev.sconce.generator.internal.pipeline;

import dev.sconce.compiler.Compilation;
import dev.sconce.compiler.tool.Diagnostics;
import dev.sconce.generator.internal.data.Document;
import dev.sconce.generator.internal.data.PageKey;
import dev.sconce.generator.internal.report.Report;
import dev.sconce.generator.internal.settings.CheckSettings;
import dev.sconce.runtime.StyleModule;
import dev.sconce.support.Fault;
import dev.sconce.support.Place;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Checks the use of style modules' classes across a site. */
record ClassCheck(Site site, Compilation css, Report report) {

  /**
   * Reports each class on a page that does not load the class's module. This happens when the class
   * comes from Java or from data, so that no template names the module.
   */
  void checkLoaded(List<CheckedPage> pages) {
    Map<String, Set<String>> modulesByClass = modulesByClass();
    for (CheckedPage checked : pages) {
      Set<String> loaded = site.dependencies.of(checked.page()).modules();
      for (String name : checked.scan().classes()) {
        Set<String> modules = modulesByClass.get(name);
        if (modules != null && Collections.disjoint(modules, loaded)) {
          report.add(notLoaded(checked.page().document(), modules.iterator().next()));
        }
      }
    }
  }

  /** The keys of the modules that define each scoped class name. */
  private Map<String, Set<String>> modulesByClass() {
    Map<String, Set<String>> modules = new HashMap<>();
    for (StyleModule module : css.manifest().modules().values()) {
      module
          .classes()
          .forEach(
              (written, names) -> {
                // The names of composed classes follow the class's own.
                String scoped = names.split(" ", 2)[0];
                if (!scoped.equals(written)) {
                  modules.computeIfAbsent(scoped, unused -> new TreeSet<>()).add(module.key());
                }
              });
    }
    return modules;
  }

  private static Fault notLoaded(Document page, String module) {
    return page.error(
        PageKey.STYLES,
        "This page has a class of the module \"%s\", which none of its templates names."
            .formatted(module),
        "Add styles: [%s] to its front matter, so that it loads the CSS.".formatted(module));
  }

  /** Reports each class that no template, script or Java source uses. */
  void checkUsed() {
    CheckSettings settings = site.settings().checks();
    List<String> used = new ArrayList<>(settings.keep());
    site.dependencies.declaredModules().forEach(key -> used.add(key + ".*"));
    BiConsumer<String, Set<String>> addUsed =
        (key, names) -> names.forEach(name -> used.add(key + "." + name));
    site.rendering.findings.forEach(found -> found.classes().forEach(addUsed));
    site.sources.components().classesInScripts(css.manifest()).forEach(addUsed);
    List<Path> folders =
        Stream.of(Place.TEMPLATES, Place.SITE, Place.JAVA)
            .map(place -> place.inSite(site.options().folder()))
            .filter(Files::isDirectory)
            .toList();
    css.unusedClasses(used, folders)
        .forEach(found -> settings.unused().report(Diagnostics.toFault(found), report::add));
  }
}
