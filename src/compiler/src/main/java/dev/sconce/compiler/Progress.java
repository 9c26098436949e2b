package dev.sconce.compiler;

/** Receives a build's progress, on the thread that started the build. */
@FunctionalInterface
public interface Progress {
  /** Ignores all progress. */
  Progress NONE =
      new Progress() {
        @Override
        public void update(int done, int total) {}
      };

  /** {@code done} of the {@code total} stylesheets are finished. */
  void update(int done, int total);
}
