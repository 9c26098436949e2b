package dev.sconce.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Lists and reads the files in a folder. */
public final class SourceTree {
  private static final Pattern HIDDEN = Pattern.compile("(^|/)[.#]|~$");

  private SourceTree() {}

  /** Every file under {@code folder}, by its path there; none if there is no such folder. */
  public static SortedMap<String, Path> all(Path folder) {
    SortedMap<String, Path> files = new TreeMap<>();
    if (Files.isDirectory(folder)) {
      try (Stream<Path> tree =
          Files.find(
              folder,
              Integer.MAX_VALUE,
              (path, file) -> !file.isDirectory(),
              FileVisitOption.FOLLOW_LINKS)) {
        tree.forEach(file -> files.put(FileNames.relative(folder, file), file));
      } catch (IOException e) {
        throw unreadable(folder, e);
      } catch (UncheckedIOException e) {
        throw unreadable(folder, e.getCause() == null ? new IOException(e) : e.getCause());
      }
    }
    return files;
  }

  /** The same, without dot-files and editors' backups. */
  public static SortedMap<String, Path> visible(Path folder) {
    SortedMap<String, Path> files = all(folder);
    files.keySet().removeIf(HIDDEN.asPredicate());
    return files;
  }

  public static byte[] read(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  public static FaultException unreadable(Path path, IOException e) {
    String cause =
        e instanceof FileSystemLoopException loop
            ? "the link " + loop.getFile() + " leads in a circle"
            : FileNames.cause(e);
    return new FaultException(
        Fault.error(
            "unreadable",
            path,
            "This cannot be read: " + cause + ".",
            "Check its path and its permissions."));
  }
}
