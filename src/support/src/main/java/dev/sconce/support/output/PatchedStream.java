package dev.sconce.support.output;

import dev.sconce.support.output.FileContent.Patch;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;

/** The bytes of a {@link FileContent.Patched}. */
final class PatchedStream extends InputStream {
  private final InputStream original;
  private final Queue<Patch> patches;
  private InputStream replacement = InputStream.nullInputStream();
  private long position;

  PatchedStream(InputStream original, List<Patch> patches) {
    this.original = original;
    this.patches = new ArrayDeque<>(patches);
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] into, int start, int length) throws IOException {
    while (replacement.available() == 0) {
      Patch next = patches.peek();
      if (next == null || next.start() > position) {
        long room = next == null ? length : Math.min(length, next.start() - position);
        int count = original.read(into, start, (int) room);
        position += Math.max(0, count);
        return count;
      }
      original.skipNBytes(next.end() - position);
      position = next.end();
      replacement = patches.remove().replacement().open();
    }
    return replacement.read(into, start, length);
  }

  @Override
  public void close() throws IOException {
    original.close();
  }
}
