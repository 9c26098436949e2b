package dev.sconce.compiler.internal.targets;

import dev.sconce.compiler.internal.css.Declaration;
import dev.sconce.compiler.internal.css.Node;
import dev.sconce.compiler.internal.css.NodeList;
import dev.sconce.compiler.internal.css.Nodes;
import dev.sconce.compiler.internal.css.Parser;
import dev.sconce.compiler.internal.css.Printer;
import dev.sconce.compiler.internal.css.Units;
import dev.sconce.compiler.internal.css.Value;
import dev.sconce.compiler.internal.css.Values;
import java.util.List;
import java.util.Set;

/** Writes {@code inset} as {@code top}, {@code right}, {@code bottom} and {@code left}. */
final class Insets {
  private static final List<String> SIDES = List.of("top", "right", "bottom", "left");
  private static final Set<String> MATH = Set.of("calc", "min", "max", "clamp");

  private Insets() {}

  static List<Node> lower(List<Node> nodes) {
    List<Node> lowered = new NodeList();
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      if (node instanceof Declaration inset
          && inset.name().equals("inset")
          && isPlain(inset.words())) {
        for (int side = 0; side < SIDES.size(); side++) {
          lowered.addAll(side == 0 ? List.of() : List.of(Nodes.separator(nodes, i)));
          lowered.add(longhand(inset, side));
        }
      } else {
        lowered.add(Features.withProperties(node, Insets::lower));
      }
    }
    return lowered;
  }

  /**
   * Whether each word is one valid side. {@code var()} may hold several, and one bad side voids the
   * whole shorthand, which four longhands cannot imitate.
   */
  private static boolean isPlain(List<Value> words) {
    if (words.size() == 1) {
      return isSide(words.get(0)) || Values.isCssWideKeyword(words.get(0));
    }
    return !words.isEmpty()
        && words.size() <= SIDES.size()
        && words.stream().allMatch(Insets::isSide)
        && !Values.substitutes(words);
  }

  private static boolean isSide(Value word) {
    return switch (word.kind()) {
      case PERCENTAGE -> true;
      case DIMENSION -> Units.typeOf(word.first()).equals(Units.LENGTH);
      case NUMBER -> Double.parseDouble(word.first().number()) == 0;
      case FUNCTION -> MATH.contains(word.first().keyword());
      default -> word.isIdent("auto");
    };
  }

  private static Declaration longhand(Declaration inset, int side) {
    List<Value> words = inset.words();
    // A side that is left out takes the value of the opposite side, or else of the top.
    int from = side < words.size() ? side : side == 3 && words.size() > 1 ? 1 : 0;
    String value = " " + Printer.text(List.of(words.get(from)));
    return new Declaration(
        inset.first().withValue(SIDES.get(side)),
        inset.colon(),
        Parser.valuesAt(inset.first(), value + (inset.importantAt() < 0 ? "" : " !important")),
        true);
  }
}
