package dev.sconce.compiler.internal.engine;

import dev.sconce.support.FaultException;
import org.jspecify.annotations.Nullable;

/** Supplies every file that an engine loads. A {@link FaultException} fails the load. */
public interface Importer {
  /**
   * The canonical URL of the file that {@code url} names in the file at {@code containingUrl}, or
   * null if there is none.
   */
  @Nullable String canonicalize(String url, String containingUrl, boolean fromImport);

  Stylesheet load(String canonicalUrl);
}
