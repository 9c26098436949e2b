package dev.sconce.generator.internal.image;

import dev.sconce.support.output.FileContent;
import dev.sconce.support.output.FileContent.Patch;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** What a search for an image's location has found, with the changes that would remove it. */
final class Erasure {
  private final List<Patch> patches = new ArrayList<>();

  /** Whether there are coordinates. A camera without a fix writes its GPS fields with none. */
  boolean hasLocation;

  /** Why a location may remain after the changes; empty if none can. */
  String obstacle = "";

  void replace(int start, int end, byte[] replacement) {
    patches.add(new Patch(start, end, new FileContent.Bytes(replacement)));
  }

  void fill(int start, int end, char filler) {
    byte[] bytes = new byte[end - start];
    Arrays.fill(bytes, (byte) filler);
    replace(start, end, bytes);
  }

  /** Takes over what was found in a part of the file, but not the changes to that part. */
  void note(Erasure part) {
    hasLocation |= part.hasLocation;
    obstacle = obstacle.isEmpty() ? part.obstacle : obstacle;
  }

  boolean changesAnything() {
    return !patches.isEmpty();
  }

  /** The content with the changes made. */
  FileContent applyTo(FileContent content) {
    List<Patch> apart = new ArrayList<>();
    long done = 0;
    for (Patch patch : patches.stream().sorted(Comparator.comparingLong(Patch::start)).toList()) {
      if (patch.start() >= done) {
        apart.add(patch);
      } else if (patch.end() > done) {
        // Exif fields may share the bytes of a value.
        byte[] zeros = new byte[(int) (patch.end() - done)];
        apart.add(new Patch(done, patch.end(), new FileContent.Bytes(zeros)));
      }
      done = Math.max(done, patch.end());
    }
    return new FileContent.Patched(content, apart);
  }

  byte[] applyTo(byte[] bytes) {
    try (InputStream in = applyTo(new FileContent.Bytes(bytes)).open()) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new AssertionError("every change lies within the bytes that were searched", e);
    }
  }
}
