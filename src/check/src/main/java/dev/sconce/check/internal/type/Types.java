package dev.sconce.check.internal.type;

import java.util.Set;

/** Common types. As constants of {@link Type} itself, they could deadlock its initialization. */
public final class Types {
  /** The type of {@code null}, which adds nothing to a union. */
  public static final Type NULL = new Type.OneOf(Set.of());

  public static final Type STRING = Type.of("java/lang/String");
  public static final Type BOOLEAN = Type.of("java/lang/Boolean");
  public static final Type INTEGER = Type.of("java/lang/Integer");

  private Types() {}
}
