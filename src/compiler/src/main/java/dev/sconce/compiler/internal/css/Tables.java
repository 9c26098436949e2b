package dev.sconce.compiler.internal.css;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** Reads the tables of CSS data that are resources in the compiler's jar. */
public final class Tables {
  private Tables() {}

  /** The lines of the resource {@code name} in the package of {@code owner}. */
  public static List<String> lines(Class<?> owner, String name) {
    try (InputStream in = requireNonNull(owner.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), UTF_8).lines().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
