package dev.sconce.generator.internal.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.sconce.support.output.FileContent;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/** The bytes of an image file, for random access. A large file stays outside Java's heap. */
final class ImageBytes {
  /** A smaller file is not mapped, since Windows locks a file for as long as its mapping lives. */
  private static final long MAPPED_FROM = 32 << 20;

  private ImageBytes() {}

  static ByteBuffer of(FileContent content) throws IOException {
    long size = content.size();
    if (size > Integer.MAX_VALUE) {
      throw new IOException("it is larger than 2 GB");
    } else if (size >= MAPPED_FROM && content instanceof FileContent.Copied copied) {
      try (FileChannel channel = FileChannel.open(copied.file())) {
        return channel.map(FileChannel.MapMode.READ_ONLY, 0, size);
      } catch (UnsupportedOperationException notOnDisk) {
        // It is read like a small file.
      }
    }
    try (InputStream in = content.open()) {
      byte[] bytes = new byte[(int) size];
      return ByteBuffer.wrap(bytes).slice(0, in.readNBytes(bytes, 0, bytes.length));
    }
  }

  /** Whether {@code text}, with one byte for each character, stands at an offset. */
  static boolean has(ByteBuffer bytes, int at, String text) {
    if (at < 0 || text.length() > bytes.limit() - at) {
      return false;
    }
    for (int i = 0; i < text.length(); i++) {
      if (bytes.get(at + i) != (byte) text.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** Up to {@code length} bytes from an offset, each as one character. */
  static String text(ByteBuffer bytes, int at, int length) {
    return new String(array(bytes.slice(at, Math.min(length, bytes.limit() - at))), ISO_8859_1);
  }

  static byte[] array(ByteBuffer bytes) {
    byte[] copy = new byte[bytes.limit()];
    bytes.get(0, copy);
    return copy;
  }
}
