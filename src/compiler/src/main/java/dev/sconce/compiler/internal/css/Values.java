package dev.sconce.compiler.internal.css;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Queries and transformations on lists of component values. */
public final class Values {
  private static final Set<String> CSS_WIDE_KEYWORDS =
      Set.of("inherit", "initial", "unset", "revert", "revert-layer", "revert-rule");
  private static final Set<String> SUBSTITUTIONS = Set.of("var", "env", "attr", "if");

  private Values() {}

  /** The index of the first value after {@code index} that is not blank, or the list's size. */
  public static int next(List<Value> values, int index) {
    int next = index + 1;
    while (next < values.size() && values.get(next).isBlank()) {
      next++;
    }
    return next;
  }

  /** The index of the last value before {@code index} that is not blank, or -1. */
  public static int previous(List<Value> values, int index) {
    int previous = index - 1;
    while (previous >= 0 && values.get(previous).isBlank()) {
      previous--;
    }
    return previous;
  }

  /** The values without white space and comments at either end. */
  public static List<Value> trim(List<Value> values) {
    int start = next(values, -1);
    return values.subList(start, Math.max(start, previous(values, values.size()) + 1));
  }

  /** The values without white space and comments at their end. */
  public static List<Value> trimEnd(List<Value> values) {
    return values.subList(0, previous(values, values.size()) + 1);
  }

  /** The values without any white space and comments between them. */
  public static List<Value> words(List<Value> values) {
    List<Value> words = new ArrayList<>(values.size());
    for (Value value : values) {
      if (!value.isBlank()) {
        words.add(value);
      }
    }
    return words;
  }

  /** The parts between commas, untrimmed. There is always at least one. */
  public static List<List<Value>> split(List<Value> values) {
    List<List<Value>> parts = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= values.size(); i++) {
      if (i == values.size() || values.get(i).is(Kind.COMMA)) {
        parts.add(values.subList(start, i));
        start = i + 1;
      }
    }
    return parts;
  }

  /** The values with each part between commas replaced. */
  public static List<Value> mapParts(List<Value> values, UnaryOperator<List<Value>> change) {
    List<Value> changed = new ArrayList<>(values.size());
    int comma = -1;
    for (List<Value> part : split(values)) {
      if (comma >= 0) {
        changed.add(values.get(comma));
      }
      changed.addAll(change.apply(part));
      comma += part.size() + 1;
    }
    return changed;
  }

  /** The values with every token replaced, at any depth. */
  public static List<Value> mapTokens(List<Value> values, UnaryOperator<Token> change) {
    List<Value> changed = new ArrayList<>(values.size());
    for (Value value : values) {
      Token first = change.apply(value.first());
      changed.add(
          value instanceof Block block
              ? new Block(first, mapTokens(block.values(), change), block.closed())
              : first);
    }
    return changed;
  }

  /** The one identifier or string that the values consist of, or null. */
  public static @Nullable Token soleName(List<Value> values) {
    List<Value> words = trim(values);
    boolean name =
        words.size() == 1 && (words.get(0).is(Kind.IDENT) || words.get(0).is(Kind.STRING));
    return name ? words.get(0).first() : null;
  }

  /** The token that holds the address in {@code url(a)} or {@code url("a")}, or null. */
  public static @Nullable Token url(Value value) {
    if (value instanceof Block call && call.isFunction("url")) {
      List<Value> arguments = trim(call.values());
      return arguments.isEmpty() ? null : arguments.get(0).first();
    }
    return value.is(Kind.URL) ? value.first() : null;
  }

  /** Whether this is a keyword that every property takes, such as {@code inherit}. */
  public static boolean isCssWideKeyword(Value value) {
    return value.is(Kind.IDENT) && CSS_WIDE_KEYWORDS.contains(value.first().keyword());
  }

  /**
   * Whether they contain a substitution function such as {@code var()}, so that a browser validates
   * them only when it computes the value.
   */
  public static boolean substitutes(List<Value> values) {
    for (Value value : values) {
      if (value instanceof Block block
          && (SUBSTITUTIONS.contains(block.first().keyword()) || substitutes(block.values()))) {
        return true;
      }
    }
    return false;
  }

  /** Whether a hash in this function is an id, and not a colour. */
  public static boolean takesIds(Block call) {
    String name = unprefixed(call.first().keyword());
    return name.equals("element") || name.equals("selector");
  }

  /** The variable of Sass or PostCSS that starts at the index, such as {@code $gap}, or null. */
  public static @Nullable String variableAt(List<Value> values, int index) {
    if (!values.get(index).isDelim('$') || index + 1 == values.size()) {
      return null;
    }
    Value name = values.get(index + 1);
    return name.is(Kind.IDENT) || name.is(Kind.OPEN_PAREN)
        ? "$" + Printer.text(List.of(name))
        : null;
  }

  /** The first {@code &} with a suffix, as in {@code &-title}, which only Sass allows; or null. */
  public static @Nullable Token joinedAmpersand(List<Value> selector) {
    for (int i = 0; i < selector.size(); i++) {
      Token joined =
          selector.get(i) instanceof Block block ? joinedAmpersand(block.values()) : null;
      if (joined != null) {
        return joined;
      }
      if (selector.get(i).isDelim('&')
          && i + 1 < selector.size()
          && !mayFollowAmpersand(selector.get(i + 1))) {
        return selector.get(i).first();
      }
    }
    return null;
  }

  private static boolean mayFollowAmpersand(Value value) {
    return switch (value.kind()) {
      case COLON, HASH, OPEN_BRACKET, COMMA, COMMENT, WHITESPACE -> true;
      case DELIM -> ".&>+~".contains(value.first().text());
      default -> false;
    };
  }

  /** A lower-case name without its vendor prefix: {@code -webkit-animation} is an animation. */
  public static String unprefixed(String name) {
    int end = name.startsWith("-") ? name.indexOf('-', 1) : -1;
    return end > 1 ? name.substring(end + 1) : name;
  }
}
