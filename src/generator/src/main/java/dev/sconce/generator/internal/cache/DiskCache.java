package dev.sconce.generator.internal.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sconce.support.FileNames;
import dev.sconce.support.Fingerprint;
import dev.sconce.support.Hashes;
import dev.sconce.support.cache.CacheEntry;
import dev.sconce.support.cache.CodeStamp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Results that are slow to compute, kept between builds as files in one folder. A cache that is
 * damaged or cannot be written only costs time. Thread-safe, and several processes may share the
 * folder.
 */
public final class DiskCache {
  private static final String SUFFIX = ".cached";

  private final Path folder;
  private final String code = CodeStamp.of(DiskCache.class);
  private final Set<Path> used = ConcurrentHashMap.newKeySet();

  /** The time and size that each file had when it was found intact. */
  private final Map<Path, String> checked = new ConcurrentHashMap<>();

  public DiskCache(Path folder) {
    this.folder = folder;
  }

  /**
   * The file that holds what was {@link #put} for {@code key}, if it is intact. A key must include
   * every input of its result.
   */
  public Optional<Path> find(String key) {
    CacheEntry entry = entry(key);
    try {
      // Every page that shows an image asks for its copies.
      String stamp =
          Fingerprint.ofTime(Files.readAttributes(entry.file(), BasicFileAttributes.class));
      if (!stamp.equals(checked.get(entry.file())) && !entry.isIntact()) {
        return Optional.empty();
      }
      checked.put(entry.file(), stamp);
      return Optional.of(entry.file());
    } catch (IOException missing) {
      return Optional.empty();
    }
  }

  /** Stores a result as a file of its own and returns that; empty if it cannot be written. */
  public Optional<Path> put(String key, byte[] result) {
    CacheEntry entry = entry(key);
    try {
      entry.keep(result, false);
      return Optional.of(entry.file());
    } catch (IOException | UnsupportedOperationException fullOrReadOnly) {
      return Optional.empty();
    }
  }

  /** Deletes the results that this instance has not used. Call it after a full build. */
  public void prune() {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        if (FileNames.name(file).contains(SUFFIX) && !used.contains(file)) {
          Files.deleteIfExists(file);
        }
      }
    } catch (IOException e) {
      // There is no folder, or what is in it stays until the next build.
    }
  }

  /** The entry for {@code key}, which now counts as used. */
  public CacheEntry entry(String key) {
    String name = Long.toHexString(Hashes.checksum(key.getBytes(UTF_8))) + SUFFIX;
    CacheEntry entry = new CacheEntry(folder.resolve(name), code + key);
    used.add(entry.file());
    used.add(entry.sealFile());
    return entry;
  }
}
