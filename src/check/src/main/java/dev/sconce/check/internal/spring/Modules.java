package dev.sconce.check.internal.spring;

import dev.sconce.check.internal.type.ClassFiles;
import dev.sconce.check.internal.type.ClassIndex;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.tree.AnnotationNode;

/** Finds the folders and jars that belong to an application: its own, and its sibling modules. */
final class Modules {
  private static final String SCAN = "org/springframework/context/annotation/ComponentScan";
  private static final String BOOT = "org/springframework/boot/autoconfigure/SpringBootApplication";

  private static final String AUTO_CONFIGURED =
      "org/springframework/boot/autoconfigure/EnableAutoConfiguration";

  private Modules() {}

  /** The classes of each module. Of a sibling, only those in the packages that Spring scans. */
  static Map<ClassFiles, List<String>> of(ClassIndex classes, Annotations annotations) {
    Map<ClassFiles, List<String>> modules = new LinkedHashMap<>();
    classes.own().forEach(files -> modules.put(files, files.classNames()));
    List<String> own = modules.values().stream().flatMap(List::stream).toList();
    Set<String> packages = new HashSet<>();
    for (String name : own) {
      List<AnnotationNode> on = classes.find(name).map(c -> c.visibleAnnotations).orElse(List.of());
      for (String scan : List.of(SCAN, BOOT)) {
        annotations.find(on, scan).ifPresent(found -> packages.addAll(scanned(name, found)));
      }
    }
    own.stream().map(Modules::folder).reduce(Modules::common).ifPresent(packages::add);
    // A package such as "com" holds other people's libraries too.
    packages.removeIf(
        name -> name.split("/", -1).length < 3 || name.equals("org/springframework/"));
    for (ClassFiles files : classes.all()) {
      if (!modules.containsKey(files) && packages.stream().anyMatch(files::hasFolder)) {
        modules.put(
            files,
            files.classNames().stream()
                .filter(name -> packages.stream().anyMatch(name::startsWith))
                .toList());
      }
    }
    return modules;
  }

  /** Whether these are a part of a Spring Boot application that another module puts together. */
  static boolean isLibrary(ClassIndex classes, Annotations annotations) {
    return classes.has(BOOT)
        && classes.own().stream()
            .flatMap(files -> files.classNames().stream())
            .map(name -> classes.find(name).map(c -> c.visibleAnnotations).orElse(List.of()))
            .noneMatch(
                on ->
                    annotations.find(on, AUTO_CONFIGURED).isPresent()
                        || annotations.find(on, BOOT).isPresent());
  }

  private static List<String> scanned(String annotated, Annotations.Found scan) {
    List<String> packages = new ArrayList<>(List.of(folder(annotated)));
    for (String name : scan.texts("value", "basePackages", "scanBasePackages")) {
      packages.add(name.replaceAll("\\.\\*.*", "").replace('.', '/') + "/");
    }
    scan.texts("basePackageClasses", "scanBasePackageClasses")
        .forEach(c -> packages.add(folder(c)));
    return packages;
  }

  private static String folder(String name) {
    return name.substring(0, name.lastIndexOf('/') + 1);
  }

  private static String common(String folder, String other) {
    return other.startsWith(folder)
        ? folder
        : common(folder(folder.substring(0, folder.length() - 1)), other);
  }
}
