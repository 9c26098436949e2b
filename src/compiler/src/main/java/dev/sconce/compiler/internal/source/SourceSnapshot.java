package dev.sconce.compiler.internal.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sconce.support.FaultException;
import dev.sconce.support.FileNames;
import dev.sconce.support.Hashes;
import dev.sconce.support.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The files as one build sees them: each is read once, however often it is used. Thread-safe. */
public final class SourceSnapshot {
  /** The checksum of a file that does not exist. */
  public static final long ABSENT = 0;

  private static final long UNREADABLE = -1;
  private static final int MAX_ASSET_BYTES = 128 << 20;

  private static final Contents MISSING = new Contents(new byte[0], ABSENT, "it does not exist");

  private final Map<Path, Contents> files = new ConcurrentHashMap<>();
  private final Map<Path, SourceFile> sources = new ConcurrentHashMap<>();

  private static final class Contents {
    final byte[] bytes;
    final long checksum;
    final @Nullable String fault;

    Contents(byte[] bytes, long checksum, @Nullable String fault) {
      this.bytes = bytes;
      this.checksum = checksum;
      this.fault = fault;
    }
  }

  /** Makes {@code path} seem to hold {@code text}, whatever is on the disk. */
  public void overlay(Path path, String text) {
    byte[] bytes = text.getBytes(UTF_8);
    files.put(path, new Contents(bytes, Hashes.checksum(bytes), null));
    sources.put(path, SourceFile.of(path, text));
  }

  /** A snapshot that has these files as this one saw them, and reads all others anew. */
  public SourceSnapshot only(Set<Path> kept) {
    SourceSnapshot next = new SourceSnapshot();
    next.files.putAll(files);
    next.files.keySet().retainAll(kept);
    next.sources.putAll(sources);
    next.sources.keySet().retainAll(kept);
    return next;
  }

  public long checksum(Path path) {
    return contents(path).checksum;
  }

  /**
   * The file's bytes, which the caller must not change.
   *
   * @throws FaultException if it cannot be read
   */
  public byte[] bytes(Path path) {
    Contents contents = contents(path);
    if (contents.fault != null) {
      throw SourceFile.unreadable(path, contents.fault);
    }
    return contents.bytes;
  }

  /**
   * The file's text.
   *
   * @throws FaultException if it cannot be read or decoded
   */
  public SourceFile source(Path path) {
    return sources.computeIfAbsent(path, key -> SourceFile.decode(key, bytes(key)));
  }

  private Contents contents(Path path) {
    Contents known = files.get(path);
    return known != null ? known : files.computeIfAbsent(path, SourceSnapshot::read);
  }

  private static Contents read(Path path) {
    try {
      if (!Files.isRegularFile(path)) {
        return MISSING;
      }
      if (Files.size(path) > MAX_ASSET_BYTES) {
        throw new IOException("it is larger than the limit of " + (MAX_ASSET_BYTES >> 20) + " MB");
      }
      byte[] bytes = Files.readAllBytes(path);
      return new Contents(bytes, Hashes.checksum(bytes), null);
    } catch (IOException e) {
      return new Contents(new byte[0], UNREADABLE, FileNames.cause(e));
    }
  }
}
