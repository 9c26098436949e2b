package dev.sconce.compiler.internal.scope;

import dev.sconce.compiler.internal.css.Kind;
import dev.sconce.compiler.internal.css.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The pseudo-classes that control scoping, such as {@code :global}. None reaches the output. */
enum Marker {
  GLOBAL,
  LOCAL,
  EXTERNAL,
  DEEP;

  /** The marker whose colon is at {@code index}, with or without brackets, or null. */
  static @Nullable Marker at(List<Value> values, int index) {
    if (!values.get(index).is(Kind.COLON)
        || index + 1 == values.size()
        || (index > 0 && values.get(index - 1).is(Kind.COLON))) {
      return null;
    }
    return named(values.get(index + 1));
  }

  /** The marker that this identifier or function is named after, or null. */
  static @Nullable Marker named(Value value) {
    if (!value.is(Kind.IDENT) && !value.is(Kind.FUNCTION)) {
      return null;
    }
    return switch (value.first().keyword()) {
      case "global" -> GLOBAL;
      case "local" -> LOCAL;
      case "external" -> EXTERNAL;
      case "deep" -> DEEP;
      default -> null;
    };
  }
}
