package dev.sconce.check.internal.model;

import dev.sconce.check.internal.type.Type;
import dev.sconce.check.internal.type.Types;

/**
 * A value that an application gives to templates.
 *
 * @param origin completes the sentence "It comes from …", as in "OwnerController.show (line 42)"
 */
public record Supplied(Type type, String origin) {
  /** A value that is either this or the other. */
  public Supplied or(Supplied other) {
    return new Supplied(type.or(other.type), type.equals(Types.NULL) ? other.origin : origin);
  }
}
