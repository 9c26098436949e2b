package dev.sconce.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/** The hashes behind generated names, fingerprints and the cache. */
public final class Hashes {
  /** The most base-36 digits that 64 bits can fill. */
  public static final int MAX_LENGTH = 12;

  private static final int FINGERPRINT_LENGTH = 10;

  private Hashes() {}

  /** 64 bits that tell one version of a file from another: two CRCs, fast even in a cold JVM. */
  public static long checksum(byte[] bytes) {
    CRC32 low = new CRC32();
    CRC32C high = new CRC32C();
    low.update(bytes);
    high.update(bytes);
    return (high.getValue() << 32 | low.getValue()) + bytes.length + 1;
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
