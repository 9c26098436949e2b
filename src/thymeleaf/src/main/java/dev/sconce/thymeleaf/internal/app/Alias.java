package dev.sconce.thymeleaf.internal.app;

import dev.sconce.thymeleaf.internal.template.Component;
import dev.sconce.thymeleaf.internal.template.Usage;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a name means to the bindings in a component: a path into the view, if the caller bound the
 * prop, or else a value that never changes. So one template serves with an app and without.
 *
 * @param path null for a fixed value
 * @param value the value in this render
 */
public record Alias(@Nullable String path, @Nullable Object value) {

  /** What the binding {@code text} means at {@code usage}. */
  public static Alias of(Usage usage, String text) {
    Binding binding = Binding.read(usage, text);
    return new Alias(binding.path().orElse(null), binding.value().orElse(null));
  }

  /** The aliases in force; null outside a component. */
  @SuppressWarnings("unchecked")
  static @Nullable Map<String, Alias> at(Usage usage) {
    return (Map<String, Alias>) usage.context().getVariable(Component.ALIASES);
  }
}
