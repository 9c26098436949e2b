package dev.sconce.compiler.internal.minify;

import dev.sconce.compiler.internal.css.Block;
import dev.sconce.compiler.internal.css.Declaration;
import dev.sconce.compiler.internal.css.Kind;
import dev.sconce.compiler.internal.css.Token;
import dev.sconce.compiler.internal.css.Value;
import dev.sconce.compiler.internal.css.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Shortens one declaration at a time. */
final class Declarations {
  /** Descriptors whose text must be kept exactly, like a custom property's. */
  private static final Set<String> LITERAL_DESCRIPTORS = Set.of("initial-value", "unicode-range");

  /**
   * Functions whose arguments are compared as text, or handed to a script. In {@code attr()},
   * Chromium lets a space decide whether the value is valid.
   */
  private static final Set<String> LITERAL_FUNCTIONS =
      Set.of("if", "paint", "expression", "alpha", "attr");

  private Declarations() {}

  /** Shortens a property, or a descriptor of an at-rule. */
  static Declaration shorten(Declaration declaration) {
    String name = declaration.name();
    List<Value> written = declaration.value();
    int bang = declaration.importantAt();
    List<Value> value = bang < 0 ? written : written.subList(0, bang);
    if (name.startsWith("--") || LITERAL_DESCRIPTORS.contains(name) || isForeign(value)) {
      value = literal(value, declaration.first());
    } else {
      ValueTypes grammar = ValueTypes.ofProperty(name);
      value = values(value, grammar);
      value = grammar.sides() ? withoutImpliedSides(value) : value;
      if (value.size() == 1 && name.equals("font-weight")) {
        value.set(0, weight(value.get(0)));
      }
    }
    if (bang >= 0) {
      value.add(written.get(bang));
      value.add(written.get(bang).first().with(Kind.IDENT, "important"));
    }
    List<Value> colon = declaration.colon();
    return new Declaration(
        declaration.first(), colon.size() == 1 ? colon : Values.words(colon), value, false);
  }

  /** Whether it has a syntax of its own, such as {@code progid:DXImageTransform…}. */
  private static boolean isForeign(List<Value> value) {
    for (int i = 0; i < value.size(); i++) {
      if (value.get(i).is(Kind.COLON) || value.get(i).is(Kind.OPEN_BRACE)) {
        return true;
      }
    }
    return false;
  }

  /** Scripts and style queries see this text. Older browsers refuse {@code --a:;}. */
  private static List<Value> literal(List<Value> value, Token place) {
    List<Value> trimmed = new ArrayList<>(Values.trim(value));
    if (trimmed.isEmpty() && !value.isEmpty()) {
      trimmed.add(place.with(Kind.WHITESPACE, " "));
    }
    return trimmed;
  }

  private static List<Value> values(List<Value> written, ValueTypes grammar) {
    List<Value> values = Spacing.VALUE.tighten(written);
    for (int i = 0; i < values.size(); i++) {
      Value value = values.get(i);
      if (value instanceof Block block) {
        value = arguments(block);
      }
      // A token with no space beside it is left unchanged: 1px#f00 must not become 1pxred.
      boolean apart = isBoundary(values, i - 1) && isBoundary(values, i + 1);
      values.set(i, apart ? respell(value, grammar) : value);
    }
    return values;
  }

  private static boolean isBoundary(List<Value> values, int index) {
    return index < 0
        || index == values.size()
        || values.get(index).isBlank()
        || Spacing.VALUE.isPunctuation(values.get(index));
  }

  private static Block arguments(Block block) {
    String name = block.first().keyword();
    return name.startsWith("--") || LITERAL_FUNCTIONS.contains(name)
        ? block
        : block.withValues(values(block.values(), ValueTypes.ofFunction(name)));
  }

  private static Value respell(Value value, ValueTypes grammar) {
    return switch (value.kind()) {
      case NUMBER, PERCENTAGE -> Numbers.shorten(value.first());
      case DIMENSION -> dimension(Numbers.shorten(value.first()), grammar);
      case STRING -> Strings.inDoubleQuotes(value.first());
      case IDENT, HASH -> grammar.colors() ? Colors.shorten(value) : value;
      case FUNCTION -> {
        if (value.isFunction("url")) {
          yield Strings.unquotedUrl((Block) value);
        }
        yield grammar.colors() ? Colors.shorten(value) : value;
      }
      default -> value;
    };
  }

  private static Token dimension(Token dimension, ValueTypes grammar) {
    if (grammar.lengths()) {
      return Numbers.withoutUnitIfZero(dimension);
    }
    return grammar.times() ? Numbers.inSeconds(dimension) : dimension;
  }

  private static Value weight(Value weight) {
    if (weight.isIdent("normal")) {
      return weight.first().with(Kind.NUMBER, "400");
    }
    return weight.isIdent("bold") ? weight.first().with(Kind.NUMBER, "700") : weight;
  }

  /** Removes trailing sides of a box shorthand that equal their defaults. */
  private static List<Value> withoutImpliedSides(List<Value> value) {
    if (value.size() % 2 == 0 || value.size() > 7) {
      return value;
    }
    for (int i = 0; i < value.size(); i++) {
      if (!(i % 2 == 0 ? isOneSide(value.get(i)) : value.get(i).is(Kind.WHITESPACE))) {
        return value;
      }
    }
    // Spaces stand between the sides, so the opposite side is four values back.
    int last = value.size() - 1;
    while (last > 0 && text(value, last).equals(text(value, Math.max(0, last - 4)))) {
      last -= 2;
    }
    return value.subList(0, last + 1);
  }

  /** A function does not count as one side, since {@code var()} may expand to several. */
  private static boolean isOneSide(Value value) {
    return switch (value.kind()) {
      case NUMBER, PERCENTAGE, DIMENSION, HASH -> true;
      case IDENT -> !Values.isCssWideKeyword(value);
      default -> false;
    };
  }

  private static String text(List<Value> values, int index) {
    return values.get(index).first().text();
  }
}
