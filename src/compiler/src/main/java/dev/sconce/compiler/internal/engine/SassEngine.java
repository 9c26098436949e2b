package dev.sconce.compiler.internal.engine;

import java.io.IOException;
import java.util.List;

/**
 * An implementation of Sass. Each runs as a child process, so that an endless loop can be ended.
 */
public interface SassEngine {
  /**
   * The command that starts a process which speaks the embedded Sass protocol.
   *
   * @throws IOException if the engine cannot be made ready to run
   */
  List<String> command() throws IOException;

  /** Whether it knows {@code @use} and {@code @forward}. */
  boolean hasModuleSystem();

  /** The hint to show when the process does not start, or dies. */
  String remedy();
}
