package dev.sconce.generator.internal;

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

/** What was made of each file, kept while the file is unchanged. Thread-safe. */
public final class FileCache<T> {

  private record Kept<T>(String stamp, T value) {}

  private final Function<SourceFile, T> parser;
  private final Map<Path, Kept<T>> kept = new ConcurrentHashMap<>();

  public FileCache(Function<SourceFile, T> parser) {
    this.parser = parser;
  }

  /** Throws a {@link FaultException} if the file cannot be read or parsed. */
  public T get(Path file) {
    try {
      BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
      String stamp = Fingerprint.ofTime(now);
      Kept<T> known = kept.get(file);
      if (known != null && known.stamp().equals(stamp)) {
        return known.value();
      }
      boolean settled = Fingerprint.isSettled(now);
      T value = parser.apply(SourceFile.read(file));
      kept.put(file, new Kept<>(settled ? stamp : "", value));
      return value;
    } catch (IOException e) {
      throw SourceTree.unreadable(file, e);
    }
  }

  /** Forgets every other file. */
  public void retain(Collection<Path> files) {
    kept.keySet().retainAll(new HashSet<>(files));
  }
}
