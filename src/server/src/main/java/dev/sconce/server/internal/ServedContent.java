package dev.sconce.server.internal;

import dev.sconce.runtime.app.App;
import org.jspecify.annotations.Nullable;

/** What {@link Router} serves. Paths and routes start at the base, with a leading slash. */
public interface ServedContent {
  String base();

  @Nullable StaticFile file(String path);

  /** The endpoint for a form post to a page, or null. */
  @Nullable FormEndpoint form(String route);

  @Nullable App<?> app(String name);

  /** Whether there is a {@code .wasm} file, which the pages must then be allowed to compile. */
  boolean hasWebAssembly();
}
