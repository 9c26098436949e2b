package dev.sconce.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.security.MessageDigest;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/**
 * Hashes that change when any file of a class path or a source tree does. A folder stands for all
 * files in it.
 */
public final class Fingerprint {
  /** Within this time, a coarse file system may give a second edit the same time stamp. */
  private static final long SETTLED_MILLIS = 2_000;

  private Fingerprint() {}

  /** From the files' names, sizes and times. It is quick, but valid on one machine only. */
  public static String ofTimes(Collection<Path> roots) {
    return ofTimes(roots, false);
  }

  /**
   * As {@link #ofTimes}, but random while a file is so new that an edit might not change its time.
   */
  public static String ofSettledTimes(Collection<Path> roots) {
    return ofTimes(roots, true);
  }

  /** Whether another edit would give the file another time. */
  public static boolean isSettled(BasicFileAttributes file) {
    return file.lastModifiedTime().toMillis() < System.currentTimeMillis() - SETTLED_MILLIS;
  }

  private static String ofTimes(Collection<Path> roots, boolean settled) {
    StringBuilder text = new StringBuilder();
    for (Path root : new TreeSet<>(roots)) {
      try {
        for (Path file : files(root).values()) {
          BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
          text.append(file)
              .append(settled && !isSettled(attributes) ? UUID.randomUUID() : ofTime(attributes));
        }
      } catch (IOException | FaultException e) {
        // What cannot be read always counts as changed. Whoever reads it will say what is wrong.
        text.append(UUID.randomUUID());
      }
    }
    return Long.toHexString(Hashes.checksum(text.toString().getBytes(UTF_8)));
  }

  /** One file's time, size and identity. */
  public static String ofTime(BasicFileAttributes file) {
    return " "
        + file.lastModifiedTime().to(TimeUnit.NANOSECONDS)
        + " "
        + file.size()
        + " "
        + Objects.hashCode(file.fileKey());
  }

  /**
   * From {@code seed} and the files' bytes, so it is the same on any machine. {@code included}
   * filters the files of a folder by their paths in it.
   */
  public static String ofContents(String seed, List<Path> roots, Predicate<String> included) {
    MessageDigest digest = Hashes.sha256();
    digest.update(seed.getBytes(UTF_8));
    for (Path root : roots) {
      files(root)
          .forEach(
              (name, file) -> {
                if (included.test(name)) {
                  digest.update(SourceTree.read(file));
                }
              });
    }
    return Hashes.hex(digest, 8);
  }

  private static Map<String, Path> files(Path root) {
    return Files.isRegularFile(root) ? Map.of("", root) : SourceTree.all(root);
  }
}
