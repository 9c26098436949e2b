package dev.sconce.server.internal;

import dev.sconce.support.FaultCode;
import dev.sconce.support.FaultException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/**
 * Copies of files, outside the heap. A small site stays in memory. The rest of a large one goes to
 * one unlinked temporary file, which is memory-mapped, so the operating system caches the parts in
 * use. The copies outlive {@link #close}.
 */
final class FileCopies implements AutoCloseable {
  private static final int SMALL = 1 << 20;
  private static final int WINDOW = 64 << 20;

  private int memoryLeft = 16 << 20;
  private @Nullable FileChannel spool;
  private ByteBuffer window = ByteBuffer.allocate(0);
  private long windowStart;

  ByteBuffer copy(String name, InputStream in) throws IOException {
    byte[] head = in.readNBytes(SMALL);
    if (head.length < SMALL && head.length <= memoryLeft) {
      memoryLeft -= head.length;
      return ByteBuffer.allocateDirect(head.length).put(head).flip();
    }
    FileChannel file = spool();
    long start = file.position();
    OutputStream out = Channels.newOutputStream(file);
    out.write(head);
    long size = head.length + in.transferTo(out);
    if (size > Integer.MAX_VALUE) {
      throw new FaultException(
          FaultCode.TOO_LARGE, name + " is over 2 GiB.", "Serve it from elsewhere.");
    }
    if (start + size > windowStart + window.capacity()) {
      windowStart = start;
      window = file.map(FileChannel.MapMode.READ_ONLY, start, Math.max(size, WINDOW));
    }
    return window.slice((int) (start - windowStart), (int) size);
  }

  private FileChannel spool() {
    if (spool == null) {
      try {
        spool =
            FileChannel.open(
                Files.createTempFile("sconce-site", null),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
      } catch (IOException e) {
        throw new FaultException(
            FaultCode.UNWRITABLE,
            "A site of this size needs a temporary file.",
            "Set java.io.tmpdir to a writable folder.");
      }
    }
    return spool;
  }

  @Override
  public void close() throws IOException {
    if (spool != null) {
      spool.close();
    }
  }
}
