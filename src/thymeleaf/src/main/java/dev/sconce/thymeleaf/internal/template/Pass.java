package dev.sconce.thymeleaf.internal.template;

import dev.sconce.support.Fault;

/** One walk over a template: a {@link Render}, or a check that has no data. */
public interface Pass {
  /** Reports a fault. A check collects it and returns, and a render may throw it. */
  void fault(Fault fault);

  /**
   * Records that a template uses a style module, and its class {@code name} unless that is empty.
   */
  default void uses(String module, String name) {}

  /** Records that a template loads a script with the page, by its path in the scripts folder. */
  default void loads(String script) {}

  /** Records that a template has an island whose script is loaded lazily, by the script's path. */
  default void loadsLater(String script) {}
}
