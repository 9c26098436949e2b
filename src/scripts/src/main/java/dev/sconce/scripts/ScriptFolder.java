package dev.sconce.scripts;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sconce.support.Hashes;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.Objects;
import java.util.SortedMap;

/**
 * ES modules that share one fingerprint, in the name of their folder. Their own names stay, so they
 * import each other with no rewriting.
 *
 * @param name the folder's name, with a slash at its end
 */
public record ScriptFolder(String name, SortedMap<String, byte[]> scripts) {
  public static ScriptFolder of(String stem, SortedMap<String, byte[]> scripts) {
    return new ScriptFolder(stem + "-" + fingerprint(scripts) + "/", scripts);
  }

  /** One of Sconce's own scripts, without comments and needless spaces. */
  public static byte[] resource(Class<?> owner, String name) {
    try (InputStream in = owner.getResourceAsStream(name)) {
      String text = new String(Objects.requireNonNull(in, name).readAllBytes(), UTF_8);
      return Shrinker.shrink(text).getBytes(UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String fingerprint(SortedMap<String, byte[]> scripts) {
    MessageDigest digest = Hashes.sha256();
    scripts.forEach(
        (name, content) -> {
          digest.update((name + "\0").getBytes(UTF_8));
          digest.update(ByteBuffer.allocate(Integer.BYTES).putInt(0, content.length));
          digest.update(content);
        });
    return Hashes.hex(digest, 5);
  }
}
