package dev.sconce.support.cache;

import dev.sconce.support.Fingerprint;
import dev.sconce.support.Hashes;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The part of a cache's key that stands for the code which makes the result. A version number would
 * not do, since every snapshot has the same one.
 */
public final class CodeStamp {
  /** A zip file's last record, if it has no comment, and the place in it of the list's offset. */
  private static final int END_BYTES = 22;

  private static final int END_SIGNATURE = 0x06054b50;
  private static final int LIST_OFFSET_AT = 16;

  /** The stamp of each jar when it was first asked for: a running JVM keeps its old code. */
  private static final Map<String, String> KNOWN = new ConcurrentHashMap<>();

  private CodeStamp() {}

  /** Changes with the JDK, and with the contents of this jar or of those that hold the classes. */
  public static String of(Class<?>... classes) {
    Set<String> stamps = new LinkedHashSet<>();
    stamps.add(System.getProperty("java.vm.version"));
    stamps.add(ofJarWith(CodeStamp.class));
    for (Class<?> type : classes) {
      stamps.add(ofJarWith(type));
    }
    return stamps.toString();
  }

  private static String ofJarWith(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    URL location = source == null ? null : source.getLocation();
    String stamp = KNOWN.get(String.valueOf(location));
    if (stamp == null) {
      try {
        stamp = location == null ? unknown() : ofJar(Path.of(location.toURI()));
      } catch (IOException
          | URISyntaxException
          | IllegalArgumentException
          | FileSystemNotFoundException e) {
        stamp = unknown();
      }
      KNOWN.put(String.valueOf(location), stamp);
    }
    return stamp;
  }

  /** Code that cannot be read, as in a jar within a jar, trusts only what this run has cached. */
  private static String unknown() {
    return UUID.randomUUID().toString();
  }

  /** Reads only the list at the end of a jar, which has the checksum of every entry. */
  public static String ofJar(Path jar) throws IOException {
    if (Files.isDirectory(jar)) {
      return Fingerprint.ofTimes(List.of(jar));
    }
    try (SeekableByteChannel file = Files.newByteChannel(jar)) {
      ByteBuffer end = ByteBuffer.allocate(END_BYTES).order(ByteOrder.LITTLE_ENDIAN);
      file.position(Math.max(0, file.size() - END_BYTES)).read(end);
      int list = end.getInt(0) == END_SIGNATURE ? end.getInt(LIST_OFFSET_AT) : 0;
      file.position(Math.max(0, list));
      return Long.toHexString(Hashes.checksum(Channels.newInputStream(file)));
    }
  }
}
