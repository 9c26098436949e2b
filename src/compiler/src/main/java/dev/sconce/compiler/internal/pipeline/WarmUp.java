package dev.sconce.compiler.internal.pipeline;

import dev.sconce.compiler.internal.engine.SassPool;
import dev.sconce.compiler.internal.source.SourceSnapshot;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Takes a sample of plain CSS through the passes while Sass starts. Their first run in a JVM loads
 * their classes and tables, which is most of the work in a small build.
 */
final class WarmUp {
  private static final String SAMPLE =
      """
      .a:hover > b, :global(.c) { margin: 0 0.5rem; color: rgb(0, 0, 0); animation: d 1s }
      @media (min-width: 1px) { .a { display: flex } }
      @keyframes d { to { opacity: 1 } }
      """;

  private static final AtomicBoolean DONE = new AtomicBoolean();

  private WarmUp() {}

  static void once(StyleProject project, SassPool pool) {
    if (!DONE.getAndSet(true)) {
      Path file = project.root().resolve("warm-up.module.css");
      SourceSnapshot snapshot = new SourceSnapshot();
      snapshot.overlay(file, SAMPLE);
      new Build(project, snapshot, new HashMap<>(), pool).module(project.module(file));
    }
  }
}
