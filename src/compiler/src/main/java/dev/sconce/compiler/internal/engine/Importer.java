package dev.sconce.compiler.internal.engine;

import dev.sconce.support.FaultException;
import org.jspecify.annotations.Nullable;

/** Supplies every file that an engine loads. A {@link FaultException} fails the load. */
public interface Importer {
  /** The canonical URL of the file that {@code url} names, or null if there is none. */
  @Nullable String canonicalize(String url, boolean fromImport);

  Stylesheet load(String canonicalUrl);
}
