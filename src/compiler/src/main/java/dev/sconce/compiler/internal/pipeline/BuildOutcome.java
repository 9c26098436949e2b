package dev.sconce.compiler.internal.pipeline;

import dev.sconce.compiler.internal.constants.ConstantsClass;
import dev.sconce.compiler.internal.source.SourceSnapshot;
import dev.sconce.support.Fault;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The result of a build.
 *
 * @param sheets in the order of the bundle
 * @param javaClasses the class of each module, by its key
 * @param inputs every file that was read or looked for
 */
public record BuildOutcome(
    StyleProject project,
    SourceSnapshot snapshot,
    List<Sheet> sheets,
    Map<String, ConstantsClass> javaClasses,
    List<Fault> diagnostics,
    Set<Path> inputs) {
  public boolean succeeded() {
    return diagnostics.stream().noneMatch(Fault::isError);
  }

  /** This outcome with more diagnostics. */
  public BuildOutcome with(List<Fault> more) {
    return new BuildOutcome(
        project,
        snapshot,
        sheets,
        javaClasses,
        Stream.concat(diagnostics.stream(), more.stream()).toList(),
        inputs);
  }
}
