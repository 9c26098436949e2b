package dev.sconce.e2e;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The repository that these tests are in. Maven runs them from their module's folder. */
final class Checkout {
  static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();
  static final Path JAR = ROOT.resolve("src/cli/target/sconce.jar");

  private Checkout() {}

  /** The folder of each module. */
  static List<Path> modules() {
    try (Stream<Path> folders = Files.list(ROOT.resolve("src"))) {
      return folders.filter(folder -> Files.exists(folder.resolve("pom.xml"))).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
