package dev.sconce.check.internal.expression;

import dev.sconce.check.internal.markup.MarkupTag;
import dev.sconce.check.internal.markup.TagAttribute;
import dev.sconce.check.internal.type.Type;
import dev.sconce.support.Fault;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A value that the templates' text decides, such as a fragment's argument that names a field. */
public sealed interface Literal {
  /**
   * Stands in a text for a part that is computed. It is a letter, so that an expression with such a
   * part still parses, and one that no real name has.
   */
  String COMPUTED = "\u01c2";

  /** Any value at all. */
  Text ANY = new Text(COMPUTED, null);

  /**
   * A text, of which parts may be {@link #COMPUTED}.
   *
   * @param at the attribute in which it was written
   */
  record Text(String value, @Nullable TagAttribute at) implements Literal {
    public boolean isWhole() {
      return !value.contains(COMPUTED);
    }
  }

  /**
   * A fragment, with the arguments that its expression gave it.
   *
   * @param positional whether the arguments have no names of their own
   */
  record Markup(
      List<MarkupTag> tags,
      boolean isWholeTemplate,
      Map<String, Inferred> arguments,
      boolean positional,
      TagAttribute at)
      implements Literal {}

  /** A fragment that does not exist. It is null, which is a fault only if it is inserted. */
  record MissingMarkup(Fault fault, TagAttribute at) implements Literal {}

  /** What {@code name()} gives for a constant of this enum. */
  record ConstantName(Type type) implements Literal {}

  /** The values that need no more said. */
  enum Plain implements Literal {
    NULL,
    /** {@code _}, which leaves the element as it was written. */
    NO_OPERATION
  }
}
