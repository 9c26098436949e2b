package dev.sconce.generator.internal.cache;

import dev.sconce.support.Hashes;
import dev.sconce.support.Release;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Results that are slow to compute, kept between builds as files in one folder. A cache that cannot
 * be read or written only costs time. Thread-safe, and several processes may share the folder.
 */
public final class DiskCache {
  private static final String SUFFIX = ".cached";

  private final Path folder;
  private final Set<Path> used = ConcurrentHashMap.newKeySet();

  public DiskCache(Path folder) {
    this.folder = folder;
  }

  /**
   * The file that holds the result for {@code key}. A key must include every input of its result.
   */
  public Optional<Path> find(String key) {
    return Optional.of(file(key)).filter(Files::isRegularFile);
  }

  /** The result for {@code key}; empty if there is none, or another process has just removed it. */
  public Optional<byte[]> read(String key) {
    try {
      return Optional.of(Files.readAllBytes(file(key)));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** Stores a result and returns its file; empty if it cannot be written. */
  public Optional<Path> put(String key, byte[] result) {
    try {
      Files.createDirectories(folder);
      Path partial = Files.write(Files.createTempFile(folder, "partial-", SUFFIX), result);
      return Optional.of(Files.move(partial, file(key), StandardCopyOption.ATOMIC_MOVE));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** Deletes the results that this instance has not used. Call it after a full build. */
  public void prune() {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        if (file.toString().endsWith(SUFFIX) && !used.contains(file)) {
          Files.deleteIfExists(file);
        }
      }
    } catch (IOException e) {
      // There is no folder, or what is in it stays until the next build.
    }
  }

  private Path file(String key) {
    long hash = Hashes.sha256(Release.current().version() + "\n" + key);
    Path file = folder.resolve(Long.toHexString(hash) + SUFFIX);
    used.add(file);
    return file;
  }
}
