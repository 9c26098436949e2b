package dev.sconce.thymeleaf.internal.app;

import dev.sconce.thymeleaf.internal.template.Component;
import dev.sconce.thymeleaf.internal.template.Usage;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a prop or a loop variable refers to in a component's bindings: a path into the app's view if
 * the caller bound it, or else a constant. So one template works both with an app and without.
 *
 * @param path null for a constant
 * @param value the value in this render
 */
public record Alias(@Nullable String path, @Nullable Object value) {

  /** Resolves the binding {@code text} at {@code usage}. */
  public static Alias of(Usage usage, String text) {
    Binding binding = Binding.read(usage, text);
    return new Alias(binding.path().orElse(null), binding.value().orElse(null));
  }

  /** The current aliases; null outside a component. */
  @SuppressWarnings("unchecked")
  static @Nullable Map<String, Alias> at(Usage usage) {
    return (Map<String, Alias>) usage.context().getVariable(Component.ALIASES);
  }
}
