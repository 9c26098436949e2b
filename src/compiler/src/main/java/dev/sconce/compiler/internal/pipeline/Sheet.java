package dev.sconce.compiler.internal.pipeline;

import dev.sconce.compiler.internal.scope.Exports;
import dev.sconce.compiler.internal.source.SourceSnapshot;
import dev.sconce.support.Fault;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One compiled stylesheet: all that a build needs of it, and so all that the cache keeps.
 *
 * @param constants the members of its Java class
 * @param customMedia the queries that it defines, by name
 * @param uses the modules that it refers to
 * @param partials each other file whose own rules it emits, with the offset of the first
 * @param inputs the checksum of every file that was read or looked for
 */
public record Sheet(
    SheetEntry entry,
    Css css,
    Exports exports,
    String constants,
    Map<String, String> customMedia,
    List<Path> uses,
    Map<String, Path> assets,
    Map<Path, Integer> partials,
    List<Fault> warnings,
    Map<Path, Long> inputs) {

  /**
   * A sheet equals only itself: compiling a file again gives a new sheet, so that its outputs are
   * not reused.
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(this);
  }

  boolean isCurrent(SourceSnapshot snapshot) {
    for (Map.Entry<Path, Long> input : inputs.entrySet()) {
      if (snapshot.checksum(input.getKey()) != input.getValue()) {
        return false;
      }
    }
    return true;
  }
}
