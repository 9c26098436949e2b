package dev.sconce.compiler.internal.scope;

import dev.sconce.compiler.internal.css.Token;
import dev.sconce.compiler.internal.css.Value;
import org.jspecify.annotations.Nullable;

/** Connects a module with the other files that it names. */
public interface Linker {
  /** The exports of the module at this address; null if it is faulty, which has been reported. */
  @Nullable Exports exportsOf(Token address);

  /** The {@code url()} of the file that a value names, pointed at its published copy. */
  Value asset(Value url);
}
