package dev.sconce.compiler.internal.css;

import java.util.List;

/** Tokens that form neither a rule nor a declaration, with their semicolon. Browsers skip them. */
public record Invalid(List<Value> values) implements Node {
  @Override
  public Token first() {
    return values.get(0).first();
  }
}
