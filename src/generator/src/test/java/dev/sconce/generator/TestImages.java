package dev.sconce.generator;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/** Writes image files byte by byte. */
final class TestImages {
  private TestImages() {}

  /** Joins byte arrays, strings of one byte a character, and big-endian numbers. */
  static byte[] bytes(Object... parts) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (Object part : parts) {
      if (part instanceof Integer number) {
        out.writeBytes(ByteBuffer.allocate(4).putInt(number).array());
      } else if (part instanceof Short number) {
        out.writeBytes(ByteBuffer.allocate(2).putShort(number).array());
      } else {
        out.writeBytes(part instanceof byte[] raw ? raw : part.toString().getBytes(ISO_8859_1));
      }
    }
    return out.toByteArray();
  }

  static byte[] deflated(byte[] data, int times) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(packed)) {
      for (int i = 0; i < times; i++) {
        out.write(data);
      }
    }
    return packed.toByteArray();
  }

  static byte[] chunk(String type, Object... parts) {
    byte[] body = bytes(type, bytes(parts));
    CRC32 checksum = new CRC32();
    checksum.update(body);
    return bytes(body.length - 4, body, (int) checksum.getValue());
  }

  /** A PNG whose rows repeat the bytes of {@code pixel}, with more chunks before them. */
  static byte[] png(int width, int height, int depth, int colourType, byte[] pixel, byte[]... more)
      throws IOException {
    int samples = new int[] {1, 0, 3, 1, 2, 0, 4}[colourType];
    byte[] row = new byte[1 + width * samples * depth / 8];
    for (int i = 1; i < row.length; i++) {
      row[i] = pixel[(i - 1) % pixel.length];
    }
    return bytes(
        "\u0089PNG\r\n\u001A\n",
        chunk("IHDR", width, height, new byte[] {(byte) depth, (byte) colourType, 0, 0, 0}),
        bytes(Arrays.stream(more).toArray()),
        chunk("IDAT", deflated(row, height)),
        chunk("IEND"));
  }
}
