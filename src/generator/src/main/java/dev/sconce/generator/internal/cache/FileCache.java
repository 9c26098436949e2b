package dev.sconce.generator.internal.cache;

import dev.sconce.support.FaultException;
import dev.sconce.support.Fingerprint;
import dev.sconce.support.SourceFile;
import dev.sconce.support.SourceTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.HashSet;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Caches the parsed form of each file for as long as the file is unchanged. Thread-safe. */
public final class FileCache<T> {

  private record Entry<T>(String stamp, T value) {}

  private final Function<SourceFile, T> parser;
  private final Map<Path, Entry<T>> entries = new ConcurrentHashMap<>();

  public FileCache(Function<SourceFile, T> parser) {
    this.parser = parser;
  }

  /** Throws a {@link FaultException} if the file cannot be read or parsed. */
  public T get(Path file) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      String stamp = Fingerprint.ofTime(attributes);
      Entry<T> cached = entries.get(file);
      if (cached != null && cached.stamp().equals(stamp)) {
        return cached.value();
      }
      boolean settled = Fingerprint.isSettled(attributes);
      T value = parser.apply(SourceFile.read(file));
      // A file that was modified just now may change again without a new timestamp.
      entries.put(file, new Entry<>(settled ? stamp : "", value));
      return value;
    } catch (IOException e) {
      throw SourceTree.unreadable(file, e);
    }
  }

  /** Drops the entries of all other files. */
  public void retain(Collection<Path> files) {
    entries.keySet().retainAll(new HashSet<>(files));
  }
}
