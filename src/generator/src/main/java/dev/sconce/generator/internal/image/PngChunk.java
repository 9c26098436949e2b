package dev.sconce.generator.internal.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * One chunk of a PNG file.
 *
 * @param start its offset in the file
 */
record PngChunk(String type, int start, ByteBuffer data) {
  static final String SIGNATURE = "\u0089PNG\r\n\u001A\n";

  /** The bytes of a chunk's length, type and checksum. */
  private static final int FRAME = 12;

  static boolean isPng(ByteBuffer file) {
    return ImageBytes.has(file, 0, SIGNATURE);
  }

  /** A file's chunks, up to its last or to one that is cut off. */
  static Stream<PngChunk> all(ByteBuffer file) {
    return Stream.iterate(
            at(file, SIGNATURE.length()),
            Optional::isPresent,
            last ->
                last.filter(chunk -> !chunk.type.equals("IEND"))
                    .flatMap(chunk -> at(file, chunk.end())))
        .map(Optional::orElseThrow);
  }

  static Optional<PngChunk> first(ByteBuffer file, String type) {
    return all(file).filter(chunk -> chunk.type.equals(type)).findFirst();
  }

  private static Optional<PngChunk> at(ByteBuffer file, int start) {
    int room = file.limit() - start - FRAME;
    int length = room < 0 ? -1 : file.getInt(start);
    return length < 0 || length > room
        ? Optional.empty()
        : Optional.of(
            new PngChunk(
                ImageBytes.text(file, start + 4, 4), start, file.slice(start + 8, length)));
  }

  int end() {
    return start + FRAME + data.limit();
  }

  /** A chunk as it stands in a file. */
  static byte[] encode(String type, byte[] data) {
    ByteBuffer chunk = ByteBuffer.allocate(FRAME + data.length);
    chunk.putInt(data.length).put(type.getBytes(ISO_8859_1)).put(data);
    CRC32 checksum = new CRC32();
    checksum.update(chunk.array(), 4, 4 + data.length);
    return chunk.putInt((int) checksum.getValue()).array();
  }
}
