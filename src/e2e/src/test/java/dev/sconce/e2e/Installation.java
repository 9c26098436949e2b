package dev.sconce.e2e;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the programs that are installed on this machine. */
final class Installation {
  private Installation() {}

  /** The program that the environment variable names, or else the first of these on PATH. */
  static Optional<Path> program(String variable, String... names) {
    String chosen = System.getenv(variable);
    String[] folders = System.getenv("PATH").split(File.pathSeparator, -1);
    Stream<Path> candidates =
        chosen != null
            ? Stream.of(Path.of(chosen))
            : Stream.of(names).flatMap(name -> Stream.of(folders).map(in -> Path.of(in, name)));
    return candidates.filter(Files::isRegularFile).filter(Files::isExecutable).findFirst();
  }
}
