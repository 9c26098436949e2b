package dev.sconce.support;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A user's file as text: decoded, without a byte-order mark, its lines ended by line feeds. */
public final class SourceFile {
  /** The size in bytes above which a file is refused. */
  public static final int MAX_BYTES = 16 << 20;

  private final Path path;
  private final String text;
  private volatile int @Nullable [] lineStarts;

  private SourceFile(Path path, String text) {
    this.path = path;
    this.text = text;
  }

  /** Text that is to be reported as the contents of {@code path}, which need not exist. */
  public static SourceFile of(Path path, String text) {
    return new SourceFile(path, Decoder.normalize(text));
  }

  /**
   * Reads and decodes a file.
   *
   * @throws FaultException if it is unreadable, too large, or in an unknown encoding
   */
  public static SourceFile read(Path path) {
    try (InputStream in = Files.newInputStream(path)) {
      return decode(path, in.readNBytes(MAX_BYTES + 1));
    } catch (IOException e) {
      throw unreadable(path, FileNames.cause(e));
    }
  }

  /**
   * Decodes the bytes of a file.
   *
   * @throws FaultException if they are too many, or in an unknown encoding
   */
  public static SourceFile decode(Path path, byte[] bytes) {
    if (bytes.length > MAX_BYTES) {
      throw new FaultException(
          Fault.error(
              FaultCode.TOO_LARGE,
              path,
              "The file is larger than the limit of " + (MAX_BYTES >> 20) + " MB.",
              "Split it into several files."));
    }
    return new SourceFile(path, Decoder.decode(path, bytes));
  }

  public static FaultException unreadable(Path path, String cause) {
    return new FaultException(
        Fault.error(
            FaultCode.UNREADABLE,
            path,
            "The file cannot be read: " + cause + ".",
            "Check its path and its permissions."));
  }

  public Path path() {
    return path;
  }

  public String text() {
    return text;
  }

  /** The text from offset {@code start} up to {@code end}, both clamped to the file. */
  public Span span(int start, int end) {
    int from = Math.max(0, Math.min(start, text.length()));
    return new Span(this, from, Math.max(from, Math.min(end, text.length())));
  }

  /** The offset of a line and column, both counted from 0 and clamped to the file. */
  public int offset(int line, int column) {
    int[] starts = lineStarts();
    int start = starts[Math.max(0, Math.min(line, starts.length - 1))];
    return Math.min(start + Math.max(0, column), text.length());
  }

  /** The line that holds an offset, counted from 0. */
  public int line(int offset) {
    int found = Arrays.binarySearch(lineStarts(), offset);
    return found >= 0 ? found : -found - 2;
  }

  /** The column of an offset, counted from 0. */
  public int column(int offset) {
    return offset - lineStarts()[line(offset)];
  }

  /** The offset at which the line that holds {@code offset} ends. */
  public int lineEnd(int offset) {
    int[] starts = lineStarts();
    int next = line(offset) + 1;
    return next < starts.length ? starts[next] - 1 : text.length();
  }

  private int[] lineStarts() {
    int[] starts = lineStarts;
    if (starts == null) {
      starts = new int[64];
      int count = 1;
      for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
        if (count == starts.length) {
          starts = Arrays.copyOf(starts, count * 2);
        }
        starts[count++] = end + 1;
      }
      starts = Arrays.copyOf(starts, count);
      lineStarts = starts;
    }
    return starts;
  }
}
