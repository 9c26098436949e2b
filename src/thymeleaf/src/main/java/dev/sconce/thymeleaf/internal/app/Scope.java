package dev.sconce.thymeleaf.internal.app;

import dev.sconce.thymeleaf.internal.template.Usage;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The names that a binding can start from.
 *
 * @param blank whether this is inside a {@code <template>}, where names exist but have no values
 */
record Scope(Map<String, ?> names, boolean blank) {
  static final String VARIABLE = "sconce:scope";

  /** The scope at {@code usage}. Outside an app's form, reports a fault and returns empty. */
  static Optional<Scope> at(Usage usage) {
    if (usage.context().getVariable(VARIABLE) instanceof Scope scope) {
      return Optional.of(scope);
    }
    // An sc:app that failed has reported its own fault, and sets the variable to a placeholder.
    if (!usage.context().containsVariable(VARIABLE)) {
      usage.misplaced("Put the element inside a <form sc:app=\"…\">.");
    }
    return Optional.empty();
  }

  Scope with(String name, Object value) {
    Map<String, Object> more = new HashMap<>(names);
    more.put(name, value);
    return new Scope(more, blank);
  }

  Scope blanked() {
    return new Scope(names, true);
  }
}
