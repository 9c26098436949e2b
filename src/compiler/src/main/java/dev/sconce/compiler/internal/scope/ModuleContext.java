package dev.sconce.compiler.internal.scope;

import dev.sconce.compiler.internal.css.Token;
import dev.sconce.compiler.internal.css.Value;
import dev.sconce.runtime.NameKind;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.Spelling;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The state that the passes over one module share. */
final class ModuleContext {
  private final LocalNames names;
  private final Linker linker;
  private final List<Fault> diagnostics;
  private final ModuleValues values = new ModuleValues(this);

  ModuleContext(LocalNames names, Linker linker, List<Fault> diagnostics) {
    this.names = names;
    this.linker = linker;
    this.diagnostics = diagnostics;
  }

  LocalNames names() {
    return names;
  }

  ModuleValues values() {
    return values;
  }

  /** Whether a name is local under {@code mode}, which is null where no marker applies. */
  boolean isLocal(NameKind kind, @Nullable Marker mode) {
    return mode == null ? names.scopes(kind) : mode == Marker.LOCAL;
  }

  @Nullable Exports exportsOf(Token address) {
    return linker.exportsOf(address);
  }

  Value asset(Value url) {
    return linker.asset(url);
  }

  /** Another module's class with those that it composes; null after a fault has been reported. */
  @Nullable String classFrom(Token address, Token name) {
    Exports exports = exportsOf(address);
    String generated = exports == null ? null : exports.classes().get(name.value());
    if (exports != null && generated == null) {
      unknownClass(name, address.value(), exports.classes().keySet());
    }
    return generated;
  }

  void unknownClass(Token name, String where, Set<String> known) {
    error(
        name,
        FaultCode.UNKNOWN_CLASS,
        "There is no class \"" + name.value() + "\" in " + where + ".",
        Spelling.hint(name.value(), known));
  }

  void error(Token at, FaultCode code, String message, String hint) {
    report(at.span().error(code, message, hint));
  }

  void report(Fault diagnostic) {
    diagnostics.add(diagnostic);
  }
}
