package dev.sconce.compiler.internal.targets;

import dev.sconce.compiler.internal.css.Block;
import dev.sconce.compiler.internal.css.Kind;
import dev.sconce.compiler.internal.css.Value;
import dev.sconce.compiler.internal.css.Values;
import java.util.Comparator;
import java.util.List;

/** The weight of a selector in the cascade, by section 17 of Selectors Level 4. */
record Specificity(int ids, int classes, int types) {
  private static final Specificity NONE = new Specificity(0, 0, 0);
  private static final Specificity ID = new Specificity(1, 0, 0);
  private static final Specificity CLASS = new Specificity(0, 1, 0);
  private static final Specificity TYPE = new Specificity(0, 0, 1);

  private static final Comparator<Specificity> ORDER =
      Comparator.comparingInt(Specificity::ids)
          .thenComparingInt(Specificity::classes)
          .thenComparingInt(Specificity::types);

  /** The highest specificity of a selector in a list, which must have no pseudo-element. */
  static Specificity of(List<Value> list) {
    return Values.split(list).stream().map(Specificity::ofComplex).max(ORDER).orElse(NONE);
  }

  private static Specificity ofComplex(List<Value> selector) {
    Specificity sum = NONE;
    for (int i = 0; i < selector.size(); i++) {
      Value value = selector.get(i);
      boolean afterMark =
          i > 0 && (selector.get(i - 1).isDelim('.') || selector.get(i - 1).is(Kind.COLON));
      boolean namespace = i + 1 < selector.size() && selector.get(i + 1).isDelim('|');
      sum =
          sum.plus(
              switch (value.kind()) {
                case HASH -> ID;
                case OPEN_BRACKET -> CLASS;
                case IDENT -> afterMark ? CLASS : namespace ? NONE : TYPE;
                case FUNCTION -> ofCall((Block) value);
                default -> NONE;
              });
    }
    return sum;
  }

  private static Specificity ofCall(Block call) {
    List<Value> arguments = call.values();
    return switch (call.first().keyword()) {
      case "where" -> NONE;
      case "is", "not", "has" -> of(arguments);
      case "host", "host-context" -> CLASS.plus(of(arguments));
      case "nth-child", "nth-last-child" ->
          CLASS.plus(
              of(arguments.stream().dropWhile(value -> !value.isIdent("of")).skip(1).toList()));
      default -> CLASS;
    };
  }

  private Specificity plus(Specificity other) {
    return new Specificity(ids + other.ids, classes + other.classes, types + other.types);
  }
}
