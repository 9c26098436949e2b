package dev.sconce.thymeleaf.internal.template;

import dev.sconce.support.Fault;

/** One walk over a template: a {@link Render}, or a check that has no data. */
public interface Pass {
  /** Reports a fault. A check collects it and returns, and a render may throw it. */
  void fault(Fault fault);

  /** Notes that a template uses a module, and one of its classes unless {@code name} is empty. */
  default void uses(String module, String name) {}

  /** Notes that a template loads a script with its page, by the script's path in their folder. */
  default void loads(String script) {}

  /** Notes that a template has an island that waits for its moment, by its script's path. */
  default void loadsLater(String script) {}
}
