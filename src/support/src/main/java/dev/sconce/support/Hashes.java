package dev.sconce.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;

/** The hashes behind generated names, fingerprints and the cache. */
public final class Hashes {
  /** The most base-36 digits that 64 bits can fill. */
  public static final int MAX_LENGTH = 12;

  private static final int FINGERPRINT_LENGTH = 10;

  /** Most files are small, and a large one is read faster in large blocks. */
  private static final int SMALLEST_BLOCK = 1 << 12;

  private static final int LARGEST_BLOCK = 1 << 18;

  private Hashes() {}

  /** 64 bits that tell one version of a file from another: two CRCs, fast even in a cold JVM. */
  public static long checksum(byte[] bytes) {
    Sum sum = new Sum();
    sum.update(bytes);
    return sum.getValue();
  }

  /** The same checksum, of the rest of a stream. */
  public static long checksum(InputStream in) throws IOException {
    Sum sum = new Sum();
    byte[] block = new byte[SMALLEST_BLOCK];
    for (int length = in.read(block); length >= 0; length = in.read(block)) {
      sum.update(block, 0, length);
      if (length == block.length && length < LARGEST_BLOCK) {
        block = new byte[length * 4];
      }
    }
    return sum.getValue();
  }

  /** The same checksum, of bytes that come in parts. */
  public static final class Sum implements Checksum {
    private final CRC32 low = new CRC32();
    private final CRC32C high = new CRC32C();
    private long size;

    @Override
    public void update(int b) {
      update(new byte[] {(byte) b});
    }

    @Override
    public void update(byte[] bytes, int start, int length) {
      low.update(bytes, start, length);
      high.update(bytes, start, length);
      size += length;
    }

    @Override
    public long getValue() {
      return (high.getValue() << 32 | low.getValue()) + size + 1;
    }

    @Override
    public void reset() {
      low.reset();
      high.reset();
      size = 0;
    }
  }

  /** The part of a file's name that changes with its contents. */
  public static String fingerprint(byte[] bytes) {
    return base36(checksum(bytes), FINGERPRINT_LENGTH);
  }

  /** The first 64 bits of the text's SHA-256. */
  public static long sha256(String text) {
    return ByteBuffer.wrap(sha256().digest(text.getBytes(UTF_8))).getLong();
  }

  /** A new SHA-256 digest. */
  public static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every JDK has SHA-256", e);
    }
  }

  /** Finishes a digest, and gives its first bytes in hexadecimal. */
  public static String hex(MessageDigest digest, int bytes) {
    return HexFormat.of().formatHex(digest.digest(), 0, bytes);
  }

  /** The last {@code length} base-36 digits of a hash. */
  public static String base36(long hash, int length) {
    String digits = "0".repeat(length) + Long.toUnsignedString(hash, Character.MAX_RADIX);
    return digits.substring(digits.length() - length);
  }
}
