package dev.sconce.compiler.internal.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sconce.support.cache.CacheEntry;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Takes named files out of the archives in which Dart Sass is shipped. */
final class Archives {
  private static final int TAR_BLOCK = 512;
  private static final int TAR_NAME_LENGTH = 100;
  private static final int TAR_SIZE_AT = 124;
  private static final int TAR_SIZE_LENGTH = 12;

  private Archives() {}

  /** Writes each of {@code targets} from the entry of the same file name, as an executable. */
  static void extract(InputStream archive, boolean zip, List<CacheEntry> targets)
      throws IOException {
    if (zip) {
      ZipInputStream in = new ZipInputStream(archive);
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        write(entry.getName(), in.readAllBytes(), targets);
      }
      return;
    }
    InputStream in = new GZIPInputStream(archive, 1 << 16);
    for (byte[] header = in.readNBytes(TAR_BLOCK);
        header.length == TAR_BLOCK && header[0] != 0;
        header = in.readNBytes(TAR_BLOCK)) {
      int size =
          Integer.parseInt(new String(header, TAR_SIZE_AT, TAR_SIZE_LENGTH, UTF_8).trim(), 8);
      write(new String(header, 0, TAR_NAME_LENGTH, UTF_8).trim(), in.readNBytes(size), targets);
      in.skipNBytes(Math.floorMod(-size, TAR_BLOCK));
    }
  }

  private static void write(String entry, byte[] bytes, List<CacheEntry> targets)
      throws IOException {
    for (CacheEntry target : targets) {
      if (entry.endsWith("/" + target.file().getFileName())) {
        target.keep(bytes, true);
      }
    }
  }
}
