package dev.sconce.compiler.internal.link;

import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FileNames;
import dev.sconce.support.Span;
import dev.sconce.support.Spelling;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The error for a URL whose file does not exist. */
public final class MissingFile {
  private MissingFile() {}

  /** An error that offers the nearest name in the folder, or else the {@code advice}. */
  public static Fault at(Span written, String address, String advice) {
    String from = FileNames.name(written.file().path());
    return written.error(
        FaultCode.MISSING_FILE,
        "There is no file \"" + address + "\", seen from " + from + ".",
        nearest(FileNames.folder(written.file().path()), address)
            .map(name -> "Did you mean \"" + name + "\"?")
            .orElse(advice));
  }

  private static Optional<String> nearest(Path folder, String address) {
    int slash = address.lastIndexOf('/') + 1;
    String way = address.substring(0, slash);
    try (Stream<Path> files = Files.list(FileNames.resolve(folder, way))) {
      List<String> names = files.filter(Files::isRegularFile).map(FileNames::name).toList();
      return Spelling.nearest(address.substring(slash), names).map(name -> way + name);
    } catch (IOException | IllegalArgumentException noSuchFolder) {
      return Optional.empty();
    }
  }
}
