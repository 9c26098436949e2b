package dev.sconce.compiler.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sconce.support.Hashes;
import dev.sconce.support.cache.CacheEntry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The list of the files in a folder that a build wrote, each with its size and checksum. A file
 * that is still as listed, and no newer than the list, need not be read again.
 */
final class Ledger {
  static final String NAME = ".sconce-files";
  private static final String HEADER = "sconce files 2\n";

  /** Of the format that has no seal. */
  private static final String FIRST_HEADER = "sconce files 1\n";

  /** A file's size and checksum. */
  record Mark(long size, long checksum) {
    /** For a file that is about to be written or removed. */
    static final Mark UNKNOWN = new Mark(-1, 0);

    static Mark of(byte[] bytes) {
      return new Mark(bytes.length, Hashes.checksum(bytes));
    }

    boolean matches(@Nullable Mark other) {
      return other != null && size == other.size && checksum == other.checksum;
    }
  }

  private final Map<String, Mark> marks = new HashMap<>();
  private final Set<String> intact = new HashSet<>();
  private final Path folder;
  private FileTime written = FileTime.fromMillis(0);
  private long checksum;

  /**
   * Reads the folder's ledger, and checks each listed file's size and modification time. A missing
   * or damaged ledger lists nothing.
   */
  Ledger(Path folder) {
    this.folder = folder;
    try {
      written = Files.getLastModifiedTime(folder.resolve(NAME));
      byte[] bytes = entry(folder).read().orElse(null);
      if (bytes != null) {
        checksum = Hashes.checksum(bytes);
        parse(new String(bytes, UTF_8), HEADER);
      } else {
        parse(new String(Files.readAllBytes(folder.resolve(NAME)), UTF_8), FIRST_HEADER);
      }
    } catch (IOException | NumberFormatException | IndexOutOfBoundsException e) {
      // The entries that were read before the error are still valid.
    }
    marks.forEach(
        (name, mark) -> {
          if (isUntouched(name, mark)) {
            intact.add(name);
          }
        });
  }

  /** The key is fixed, since the files that another version of Sconce wrote are ours too. */
  static CacheEntry entry(Path folder) {
    return new CacheEntry(folder.resolve(NAME), HEADER);
  }

  private void parse(String text, String header) {
    int at = text.startsWith(header) ? header.length() : text.length();
    while (at < text.length()) {
      int sizeEnd = text.indexOf(' ', at);
      int checksumEnd = text.indexOf(' ', sizeEnd + 1);
      int end = text.indexOf('\n', checksumEnd);
      marks.put(
          text.substring(checksumEnd + 1, end),
          new Mark(
              Long.parseLong(text, at, sizeEnd, 10),
              Long.parseLong(text, sizeEnd + 1, checksumEnd, 10)));
      at = end + 1;
    }
  }

  static byte[] print(Map<String, Mark> marks) {
    StringBuilder text = new StringBuilder(HEADER);
    marks.forEach(
        (name, mark) ->
            text.append(mark.size())
                .append(' ')
                .append(mark.checksum())
                .append(' ')
                .append(name)
                .append('\n'));
    return text.toString().getBytes(UTF_8);
  }

  Map<String, Mark> marks() {
    return marks;
  }

  /** The checksum of the ledger itself. */
  long checksum() {
    return checksum;
  }

  /** Whether every listed file is as it was written. */
  boolean isIntact() {
    return intact.size() == marks.size();
  }

  /** Whether the file is listed with this mark, and had not been touched when this was read. */
  boolean vouchesFor(String name, Mark mark) {
    return intact.contains(name) && mark.matches(marks.get(name));
  }

  private boolean isUntouched(String name, Mark mark) {
    try {
      BasicFileAttributes file =
          Files.readAttributes(folder.resolve(name), BasicFileAttributes.class);
      return file.size() == mark.size() && file.lastModifiedTime().compareTo(written) <= 0;
    } catch (IOException | InvalidPathException e) {
      return false;
    }
  }
}
