package dev.sconce.formats;

import dev.sconce.support.Json;
import java.io.IOException;
import java.util.Map;

/** Reads a JSON object whose key {@code format} gives the version of its format. */
public final class VersionedJson {
  private VersionedJson() {}

  /**
   * The object in {@code text}.
   *
   * @param name what a message calls the file
   * @throws IOException if its version is later than {@code newest}
   * @throws IllegalArgumentException if it is malformed
   */
  public static Map<?, ?> read(byte[] text, int newest, String name) throws IOException {
    Map<?, ?> json = Json.object(Json.read(text), "it");
    if (!(json.get("format") instanceof Integer format)) {
      throw new IllegalArgumentException("it has no format");
    }
    if (format > newest) {
      throw new IOException(
          "%s has format %s, and this Sconce reads up to format %s. Upgrade Sconce."
              .formatted(name, format, newest));
    }
    return json;
  }
}
