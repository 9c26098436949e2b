package dev.sconce.generator.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.sconce.support.FileNames;
import dev.sconce.support.Hashes;
import dev.sconce.support.cache.CacheEntry;
import dev.sconce.support.cache.CodeStamp;
import dev.sconce.support.output.FileContent;
import dev.sconce.support.output.OutputFolder;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.CheckedOutputStream;

/**
 * The compressed copies of a site's files. A copy in the output is kept only if it is what
 * compressing would give. To spare that work, the cache has a proof of each copy that a build made:
 * a checksum of its name, its contents and its original.
 */
final class CompressedCopies {
  private final Map<String, FileContent> originals;
  private final Map<String, Encoding> encodings = new HashMap<>();
  private final CacheEntry cache;
  private final Set<Long> proofs = ConcurrentHashMap.newKeySet();

  CompressedCopies(Map<String, FileContent> originals, List<Encoding> wanted, Path cacheFolder) {
    this.originals = originals;
    cache = new CacheEntry(cacheFolder.resolve("compressed"), CodeStamp.of(Encoding.class));
    for (String file : originals.keySet()) {
      for (Encoding encoding : wanted) {
        String copy = file + encoding.suffix;
        // A static file may come with its own compressed copy.
        if (Encoding.isCompressible(file) && !originals.containsKey(copy) && SiteFiles.fits(copy)) {
          encodings.put(copy, encoding);
        }
      }
    }
  }

  Set<String> names() {
    return encodings.keySet();
  }

  /** Adds the copies that are missing, outdated or damaged to an update of {@code root}. */
  void addTo(OutputFolder update, Path root) throws IOException {
    Set<Long> known = new HashSet<>();
    LongBuffer saved = ByteBuffer.wrap(cache.read().orElse(new byte[0])).asLongBuffer();
    while (saved.hasRemaining()) {
      known.add(saved.get());
    }
    OutputFolder.forEach(
        names(),
        copy -> {
          if (update.changed().contains(original(copy))
              || !isCurrent(copy, FileNames.resolve(root, copy), known)) {
            update.add(copy, out -> proofs.add(compress(copy, out)));
          }
        });
  }

  private boolean isCurrent(String copy, Path file, Set<Long> known) throws IOException {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    long proof = proof(copy, new FileContent.Copied(file).checksum());
    boolean current =
        known.contains(proof) || compress(copy, OutputStream.nullOutputStream()) == proof;
    if (current) {
      proofs.add(proof);
    }
    return current;
  }

  /** Saves the proofs, once the update has been applied. */
  void saveCache() {
    if (!proofs.isEmpty()) {
      ByteBuffer bytes = ByteBuffer.allocate(proofs.size() * Long.BYTES);
      proofs.stream().sorted().forEach(bytes::putLong);
      cache.write(bytes.array());
    }
  }

  /** Writes a copy, and returns its proof. */
  private long compress(String copy, OutputStream to) throws IOException {
    FileContent content = requireNonNull(originals.get(original(copy)));
    Hashes.Sum sum = new Hashes.Sum();
    OutputStream summed = new BufferedOutputStream(new CheckedOutputStream(to, sum));
    try (OutputStream out = encoding(copy).compress(summed, original(copy), content.size())) {
      content.writeTo(out);
    }
    return proof(copy, sum.getValue());
  }

  private long proof(String copy, long checksum) throws IOException {
    long original = requireNonNull(originals.get(original(copy))).checksum();
    return Hashes.checksum((checksum + " " + original + " " + copy).getBytes(UTF_8));
  }

  private String original(String copy) {
    return encoding(copy).original(copy);
  }

  private Encoding encoding(String copy) {
    return requireNonNull(encodings.get(copy));
  }
}
