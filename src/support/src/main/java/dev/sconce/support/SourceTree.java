package dev.sconce.support;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.FileVisitor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Lists and reads the files in a folder. */
public final class SourceTree {
  private static final Pattern HIDDEN = Pattern.compile("(^|/)[.#]|~$");

  private SourceTree() {}

  /** Every file under {@code folder}, by its path there; none if there is no such folder. */
  public static SortedMap<String, Path> all(Path folder) {
    return all(folder, inner -> true);
  }

  /** As {@link #all}, without dot-files and editors' backups. */
  public static SortedMap<String, Path> visible(Path folder) {
    return visible(folder, inner -> true);
  }

  /** The visible files, from only those subfolders that {@code searched} accepts. */
  public static SortedMap<String, Path> visible(Path folder, Predicate<Path> searched) {
    SortedMap<String, Path> files = all(folder, searched);
    files.keySet().removeIf(HIDDEN.asPredicate());
    return files;
  }

  private static SortedMap<String, Path> all(Path folder, Predicate<Path> searched) {
    SortedMap<String, Path> files = new TreeMap<>();
    FileVisitor<Path> visitor =
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
            return inner.equals(folder) || searched.test(inner)
                ? FileVisitResult.CONTINUE
                : FileVisitResult.SKIP_SUBTREE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            files.put(FileNames.relative(folder, file), file);
            return FileVisitResult.CONTINUE;
          }
        };
    try {
      if (Files.isDirectory(folder)) {
        Files.walkFileTree(
            folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, visitor);
      }
    } catch (IOException e) {
      throw unreadable(folder, e);
    }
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
            FaultCode.UNREADABLE,
            path,
            "This cannot be read: " + cause + ".",
            "Check its path and its permissions."));
  }
}
