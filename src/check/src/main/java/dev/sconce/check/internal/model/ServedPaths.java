package dev.sconce.check.internal.model;

import java.util.Optional;

/** The paths that an application answers. Each begins with a slash, and has no query. */
public interface ServedPaths {
  /** Stands in a path for a part that is computed, and so may be any text. */
  String ANY = "\0";

  /** Whether a mapping, a static file or a WebJar may answer a path. */
  boolean serves(String path);

  /** The served path or pattern that a path was probably meant to be. */
  Optional<String> nearest(String path);
}
