package dev.sconce.compiler.internal.sass;

import dev.sconce.compiler.internal.css.Origin;
import dev.sconce.compiler.internal.source.Inputs;
import dev.sconce.support.Fault;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The result of compiling one file with Sass.
 *
 * @param origin where each part of the CSS came from, or null if Sass failed
 * @param inputs the checksum of every file that was looked for
 */
public record SassResult(
    String css, @Nullable Origin origin, List<Fault> diagnostics, Map<Path, Long> inputs) {
  static SassResult failure(List<Fault> diagnostics, Inputs inputs) {
    return new SassResult("", null, diagnostics, inputs.checksums());
  }
}
