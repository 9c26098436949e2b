package dev.sconce.compiler.internal.source;

import dev.sconce.support.SourceFile;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A view of a {@link SourceSnapshot} that notes every file asked about, found or not. A result
 * stays good for as long as all of its inputs keep their checksums.
 */
public final class Inputs {
  private final SourceSnapshot snapshot;
  private final Map<Path, Long> checksums = new LinkedHashMap<>();

  public Inputs(SourceSnapshot snapshot) {
    this.snapshot = snapshot;
  }

  public boolean exists(Path path) {
    long checksum = snapshot.checksum(path);
    checksums.put(path, checksum);
    return checksum != SourceSnapshot.ABSENT;
  }

  /** The path if a file is there, or else null. */
  public @Nullable Path existing(Path path) {
    return exists(path) ? path : null;
  }

  public byte[] bytes(Path path) {
    checksums.put(path, snapshot.checksum(path));
    return snapshot.bytes(path);
  }

  public SourceFile source(Path path) {
    checksums.put(path, snapshot.checksum(path));
    return snapshot.source(path);
  }

  public void addAll(Map<Path, Long> more) {
    checksums.putAll(more);
  }

  public Map<Path, Long> checksums() {
    return checksums;
  }
}
