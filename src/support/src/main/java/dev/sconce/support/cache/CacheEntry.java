package dev.sconce.support.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sconce.support.FileNames;
import dev.sconce.support.Hashes;
import dev.sconce.support.output.OutputFolder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;

/**
 * A file that is kept between runs, with a seal: the checksums of its key and of its contents. A
 * file whose seal does not match counts as missing, so its owner makes it again. Several processes
 * may share an entry.
 *
 * <p>{@link #read} and {@link #write} have the seal at the end of the file. A file that is run or
 * copied as it is has the seal beside it: see {@link #isIntact} and {@link #keep}.
 *
 * <p>The command line checks an entry before it starts, so reading uses no lambda.
 */
public final class CacheEntry {
  private static final int SEAL_BYTES = 2 * Long.BYTES;

  private final Path file;
  private final long key;

  /** {@code key} must hold every input of the contents, such as a {@link CodeStamp}. */
  public CacheEntry(Path file, String key) {
    this.file = file;
    this.key = Hashes.checksum(key.getBytes(UTF_8));
  }

  public Path file() {
    return file;
  }

  /** What was written under this key; empty if it is missing or damaged. */
  public Optional<byte[]> read() {
    try {
      byte[] sealed = Files.readAllBytes(file);
      byte[] contents = Arrays.copyOf(sealed, Math.max(0, sealed.length - SEAL_BYTES));
      byte[] seal = Arrays.copyOfRange(sealed, contents.length, sealed.length);
      return Arrays.equals(seal, seal(Hashes.checksum(contents)))
          ? Optional.of(contents)
          : Optional.empty();
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** Stores contents for {@link #read}, if the disk allows it. */
  public void write(byte[] contents) {
    try {
      OutputFolder.replace(file, sealed(contents));
    } catch (IOException | UnsupportedOperationException fullOrReadOnly) {
      // The next run makes the contents again.
    }
  }

  /** The bytes that {@link #write} puts in the file. */
  public byte[] sealed(byte[] contents) {
    return ByteBuffer.allocate(contents.length + SEAL_BYTES)
        .put(contents)
        .put(seal(Hashes.checksum(contents)))
        .array();
  }

  /** Whether the file is exactly what was kept under this key. */
  public boolean isIntact() {
    try (InputStream seal = Files.newInputStream(sealFile())) {
      return Arrays.equals(seal.readNBytes(SEAL_BYTES + 1), seal(checksum(file)));
    } catch (IOException e) {
      return false;
    }
  }

  /** Makes these bytes the whole file, with the seal beside it. */
  public void keep(byte[] contents, boolean executable) throws IOException {
    Files.createDirectories(FileNames.folder(file));
    Path draft = draft();
    try {
      Files.write(draft, contents);
      if (executable) {
        draft.toFile().setExecutable(true);
      }
      adopt(draft, Hashes.checksum(contents));
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** A new path beside the file, where another program can write it for {@link #adopt}. */
  public Path draft() {
    return sibling("." + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".draft");
  }

  /** As {@link #keep}, for a finished {@link #draft}. */
  public void adopt(Path draft) throws IOException {
    adopt(draft, checksum(draft));
  }

  private void adopt(Path draft, long checksum) throws IOException {
    try {
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      // Windows does not replace a program that is running, which may be the right one already.
      if (!Files.isRegularFile(file) || checksum(file) != checksum) {
        throw e;
      }
    }
    Files.write(sealFile(), seal(checksum));
  }

  /** Where {@link #keep} puts the seal. */
  public Path sealFile() {
    return sibling(".seal");
  }

  private Path sibling(String suffix) {
    return file.resolveSibling(file.getFileName() + suffix);
  }

  private byte[] seal(long checksum) {
    return ByteBuffer.allocate(SEAL_BYTES).putLong(key).putLong(checksum).array();
  }

  private static long checksum(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return Hashes.checksum(in);
    }
  }
}
