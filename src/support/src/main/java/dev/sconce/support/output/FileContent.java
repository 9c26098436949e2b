package dev.sconce.support.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sconce.support.Hashes;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** What a file of the output holds. */
public sealed interface FileContent {
  InputStream open() throws IOException;

  long size() throws IOException;

  default void writeTo(OutputStream out) throws IOException {
    try (InputStream in = open()) {
      in.transferTo(out);
    }
  }

  default long checksum() throws IOException {
    try (InputStream in = open()) {
      return Hashes.checksum(in);
    }
  }

  static FileContent of(String text) {
    return new Bytes(text.getBytes(UTF_8));
  }

  /** Bytes that the build made. */
  final class Bytes implements FileContent {
    private final byte[] bytes;

    public Bytes(byte[] bytes) {
      this.bytes = bytes;
    }

    @Override
    public InputStream open() {
      return new ByteArrayInputStream(bytes);
    }

    @Override
    public long size() {
      return bytes.length;
    }
  }

  /** Puts other bytes in the place of those from {@code start} up to {@code end}. */
  record Patch(long start, long end, Bytes replacement) {}

  /** Other content, streamed with some changes. They are in order, and do not overlap. */
  record Patched(FileContent original, List<Patch> patches) implements FileContent {
    @Override
    public InputStream open() throws IOException {
      return new PatchedStream(original.open(), patches);
    }

    @Override
    public long size() throws IOException {
      return original.size()
          + patches.stream()
              .mapToLong(patch -> patch.replacement().size() - (patch.end() - patch.start()))
              .sum();
    }
  }

  /** A file that is streamed from its source, however large. */
  record Copied(Path file) implements FileContent {
    @Override
    public InputStream open() throws IOException {
      return Files.newInputStream(file);
    }

    @Override
    public long size() throws IOException {
      return Files.size(file);
    }
  }
}
