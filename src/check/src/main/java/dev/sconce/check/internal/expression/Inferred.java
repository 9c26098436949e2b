package dev.sconce.check.internal.expression;

import dev.sconce.check.internal.markup.TagAttribute;
import dev.sconce.check.internal.type.Type;
import dev.sconce.check.internal.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * What is known of an expression's value.
 *
 * @param origin completes the sentence "It comes from …"; or is empty
 * @param literals each value that it may have
 */
public record Inferred(Type type, String origin, List<Literal> literals) {
  /** A concatenation of many choices is not followed beyond this many results. */
  private static final int MAX_LITERALS = 16;

  public static Inferred of(Type type) {
    return of(type, "");
  }

  public static Inferred of(Type type, String origin) {
    return new Inferred(
        type, origin, List.of(type.equals(Types.NULL) ? Literal.Plain.NULL : Literal.ANY));
  }

  public static Inferred unknown(String reason) {
    return of(new Type.Unknown(reason));
  }

  public static Inferred text(String value, TagAttribute at) {
    return new Inferred(Types.STRING, "", List.of(new Literal.Text(value, at)));
  }

  /** A value that is reached from this one, as a property or an element is. */
  public Inferred part(Type partType) {
    return of(partType, origin);
  }

  public Inferred or(Inferred other) {
    return new Inferred(
        type.or(other.type),
        origin.isEmpty() ? other.origin : origin,
        Stream.concat(literals.stream(), other.literals.stream()).distinct().toList());
  }

  /** This as the left side of {@code ?:}. */
  Inferred unlessNull() {
    return new Inferred(
        type,
        origin,
        literals.stream()
            .filter(one -> one != Literal.Plain.NULL && !(one instanceof Literal.MissingMarkup))
            .toList());
  }

  /** The result of {@code +}. */
  Inferred plus(Inferred right) {
    if (!type.equals(Types.STRING) && !right.type.equals(Types.STRING)) {
      return unknown("a value is computed");
    }
    List<Literal> joined = new ArrayList<>();
    for (Literal.Text first : texts()) {
      for (Literal.Text second : right.texts()) {
        joined.add(new Literal.Text(first.value() + second.value(), first.at()));
      }
    }
    return joined.size() > MAX_LITERALS ? of(Types.STRING) : new Inferred(Types.STRING, "", joined);
  }

  /** Each text that it may show as. */
  public List<Literal.Text> texts() {
    return literals.stream()
        .map(one -> one instanceof Literal.Text text ? text : Literal.ANY)
        .distinct()
        .toList();
  }

  /** Those of its texts of which no part is computed. */
  public List<String> wholeTexts() {
    return texts().stream().filter(Literal.Text::isWhole).map(Literal.Text::value).toList();
  }
}
