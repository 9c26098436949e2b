package dev.sconce.check.internal.expression;

import dev.sconce.check.internal.model.Supplied;
import dev.sconce.support.SourceFile;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an element can see at one point of a render.
 *
 * @param open why there may be variables beyond these; or empty
 * @param object what {@code th:object} has selected, if anything
 * @param stack the files that are being rendered, from the innermost out
 * @param guarded whether a condition decides if the element is rendered
 * @param detached whether no view is seen to lead here, so that the surroundings are a guess
 * @param caller the place that inserted the current fragment; or empty
 */
public record Environment(
    Map<String, Supplied> model,
    String open,
    Map<String, Inferred> locals,
    @Nullable Inferred object,
    List<SourceFile> stack,
    boolean guarded,
    boolean detached,
    String caller) {

  /** The start of a render. */
  public static Environment of(Map<String, Supplied> model, String open, boolean detached) {
    return new Environment(model, open, Map.of(), null, List.of(), false, detached, "");
  }

  public Environment with(Map<String, Inferred> variables) {
    Map<String, Inferred> all = new HashMap<>(locals);
    all.putAll(variables);
    return new Environment(model, open, all, object, stack, guarded, detached, caller);
  }

  public Environment selecting(Inferred selected) {
    return new Environment(model, open, locals, selected, stack, guarded, detached, caller);
  }

  public Environment underCondition() {
    return new Environment(model, open, locals, object, stack, true, detached, caller);
  }

  /** With variables that cannot be seen. */
  public Environment opened(String reason) {
    return new Environment(model, reason, locals, object, stack, guarded, detached, caller);
  }

  /** Inside markup of this file, which the place {@code from} has inserted. */
  public Environment entering(SourceFile file, String from) {
    List<SourceFile> files = Stream.concat(Stream.of(file), stack.stream()).distinct().toList();
    return new Environment(model, open, locals, object, files, guarded, detached, from);
  }
}
