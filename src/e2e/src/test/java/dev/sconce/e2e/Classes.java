package dev.sconce.e2e;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Files;

/** The classes of all modules, without their tests, as ArchUnit reads them. */
final class Classes {
  static final JavaClasses ALL =
      new ClassFileImporter()
          .importPaths(
              Checkout.modules().stream()
                  .map(module -> module.resolve("target/classes"))
                  .filter(Files::isDirectory)
                  .toList());

  private Classes() {}

  /** The word after {@code dev.sconce} in a class's package; empty for another project's class. */
  static String module(JavaClass type) {
    return type.getName().startsWith("dev.sconce.") ? type.getName().split("\\.", -1)[2] : "";
  }

  /** Whether a class is part of the API that docs/java.md promises, if it is public. */
  static boolean isPromised(JavaClass type) {
    return !isInternal(type)
        && !type.getPackageName()
            .matches(
                "dev\\.sconce\\.(support|formats|scripts|calculator|compiler\\.(settings|tool))(\\..*)?");
  }

  static boolean isInternal(JavaClass type) {
    return (type.getPackageName() + ".").contains(".internal.");
  }
}
