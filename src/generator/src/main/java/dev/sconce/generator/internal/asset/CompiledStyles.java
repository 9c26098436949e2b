package dev.sconce.generator.internal.asset;

import dev.sconce.compiler.Compilation;
import dev.sconce.runtime.Manifest;
import dev.sconce.runtime.StyleModule;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A site's compiled styles.
 *
 * @param css the last compilation that succeeded; null if the site has no styles, or they have
 *     never compiled
 * @param succeeded whether the styles compile in their present state
 */
public record CompiledStyles(@Nullable Compilation css, boolean succeeded) {
  private static final Manifest EMPTY = new Manifest("", List.of());

  public Manifest manifest() {
    return css == null ? EMPTY : css.manifest();
  }

  /** The keys of these modules, and of all that they use, directly or not. */
  public Set<String> withDependencies(Collection<String> keys) {
    Set<String> all = new TreeSet<>();
    Deque<String> pending = new ArrayDeque<>(keys);
    while (!pending.isEmpty()) {
      StyleModule module = manifest().modules().get(pending.pop());
      if (module != null && all.add(module.key())) {
        pending.addAll(module.uses());
      }
    }
    return all;
  }
}
