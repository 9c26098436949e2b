package dev.sconce.check.internal.syntax;

import dev.sconce.check.internal.type.Type;
import dev.sconce.check.internal.type.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What stands inside {@code ${…}}, reduced to the forms that matter for types. */
public sealed interface Syntax {
  /**
   * A name as it was written.
   *
   * @param at its offset in the expression, or 0 if the parser does not say
   */
  record Word(String text, int at) {}

  /** The object that bare names are looked up in: an element, in a projection or a selection. */
  record Current() implements Syntax {}

  /** The variables, or the object that {@code th:object} selects. */
  record Root() implements Syntax {}

  record Property(Syntax target, Word name) implements Syntax {}

  record Method(Syntax target, Word name, List<Syntax> arguments) implements Syntax {}

  /**
   * {@code target[index]}.
   *
   * @param bareKey whether the index is a bare name, which Spring takes as a key in a map
   */
  record Index(Syntax target, Syntax index, boolean bareKey) implements Syntax {}

  /** {@code #strings}, or another expression object. */
  record Utility(Word name) implements Syntax {}

  record Bean(Word name) implements Syntax {}

  record ClassName(Word name) implements Syntax {}

  record Creation(ClassName type, List<Syntax> arguments) implements Syntax {}

  record Text(String value) implements Syntax {}

  /** Maps each element of a collection. */
  record Projection(Syntax target, Syntax body) implements Syntax {}

  /** Filters a collection, or picks its first or last match. */
  record Selection(Syntax target, Syntax test, boolean single) implements Syntax {}

  /** One of the {@code results}, which are evaluated only if the {@code tests} allow. */
  record Choice(List<Syntax> tests, List<Syntax> results) implements Syntax {}

  /** {@code ==} or {@code !=}. */
  record Equality(Syntax left, Syntax right) implements Syntax {}

  record Sum(Syntax left, Syntax right) implements Syntax {}

  record ListOf(List<Syntax> elements) implements Syntax {}

  /** Any other operation or literal, whose type does not depend on its operands. */
  record Other(Type type, List<Syntax> operands) implements Syntax {
    static final Type COMPUTED = new Type.Unknown("a value is computed");
  }

  /** A literal that has this value. */
  static Syntax literal(@Nullable Object value) {
    if (value instanceof String text) {
      return new Text(text);
    }
    return new Other(
        value == null ? Types.NULL : Type.of(value.getClass().getName().replace('.', '/')),
        List.of());
  }
}
