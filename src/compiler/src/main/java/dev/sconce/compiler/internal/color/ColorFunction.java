package dev.sconce.compiler.internal.color;

import dev.sconce.compiler.internal.css.Block;
import dev.sconce.compiler.internal.css.Kind;
import dev.sconce.compiler.internal.css.Token;
import dev.sconce.compiler.internal.css.Value;
import dev.sconce.compiler.internal.css.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Parses {@code rgb()}, {@code oklch()} and similar functions whose arguments are plain numbers.
 */
public final class ColorFunction {
  private static final Map<String, Double> DEGREES =
      Map.of("deg", 1.0, "grad", 0.9, "rad", 180 / Math.PI, "turn", 360.0);
  private static final double ANY = Double.POSITIVE_INFINITY;

  /**
   * How an argument becomes a channel: the values of 1 and 100%, and the range it is clamped to.
   */
  private record Scale(double one, double hundredPercent, double min, double max) {}

  private record Syntax(ColorSpace space, Scale first, Scale second, Scale third) {}

  private static final Scale HUE = new Scale(1, Double.NaN, -ANY, ANY);
  private static final Scale BYTE = new Scale(1 / 255.0, 1, 0, 1);
  private static final Scale PERCENT = new Scale(0.01, 1, 0, 1);
  private static final Scale UNIT = new Scale(1, 1, 0, 1);
  private static final Scale OPEN = new Scale(1, 1, -ANY, ANY);
  private static final Scale LIGHTNESS = new Scale(1, 100, 0, 100);
  private static final Scale LAB_AXIS = new Scale(1, 125, -ANY, ANY);
  private static final Scale OKLAB_AXIS = new Scale(1, 0.4, -ANY, ANY);

  private static final Map<String, Syntax> FUNCTIONS =
      Map.of(
          "rgb", new Syntax(ColorSpace.SRGB, BYTE, BYTE, BYTE),
          "rgba", new Syntax(ColorSpace.SRGB, BYTE, BYTE, BYTE),
          "hsl", new Syntax(ColorSpace.HSL, HUE, PERCENT, PERCENT),
          "hsla", new Syntax(ColorSpace.HSL, HUE, PERCENT, PERCENT),
          "hwb", new Syntax(ColorSpace.HWB, HUE, PERCENT, PERCENT),
          "lab", new Syntax(ColorSpace.LAB, LIGHTNESS, LAB_AXIS, LAB_AXIS),
          "lch", new Syntax(ColorSpace.LCH, LIGHTNESS, new Scale(1, 150, 0, ANY), HUE),
          "oklab", new Syntax(ColorSpace.OKLAB, UNIT, OKLAB_AXIS, OKLAB_AXIS),
          "oklch", new Syntax(ColorSpace.OKLCH, UNIT, new Scale(1, 0.4, 0, ANY), HUE));

  private static final Set<String> PREDEFINED_SPACES =
      Set.of("srgb", "srgb-linear", "display-p3", "xyz", "xyz-d50", "xyz-d65");

  private ColorFunction() {}

  /** Whether this is a colour function whose arguments are all numbers but are still invalid. */
  public static boolean isMalformed(Block call) {
    for (Value value : call.values()) {
      if (value instanceof Block || value.is(Kind.IDENT)) {
        return false;
      }
    }
    return FUNCTIONS.containsKey(call.first().keyword()) && read(call) == null;
  }

  static @Nullable Color read(Block call) {
    List<Value> words = Values.words(call.values());
    Syntax syntax = FUNCTIONS.get(call.first().keyword());
    if (call.isFunction("color") && !words.isEmpty()) {
      String name = words.remove(0).first().keyword();
      ColorSpace space = PREDEFINED_SPACES.contains(name) ? ColorSpace.named(name) : null;
      syntax = space == null ? null : new Syntax(space, OPEN, OPEN, OPEN);
    }
    if (syntax == null) {
      return null;
    }
    boolean commas = words.size() > 1 && words.get(1).is(Kind.COMMA);
    if (commas && call.isFunction("color")) {
      return null;
    }
    List<Value> arguments = commas ? betweenCommas(words, syntax.space()) : aroundSlash(words);
    List<Scale> scales = List.of(syntax.first(), syntax.second(), syntax.third(), UNIT);
    double[] numbers = {0, 0, 0, 1};
    for (int i = 0; i < arguments.size(); i++) {
      Double number = channel(arguments.get(i).first(), scales.get(i));
      if (number == null) {
        return null;
      }
      numbers[i] = number;
    }
    return arguments.isEmpty()
        ? null
        : new Color(syntax.space(), new Channels(numbers[0], numbers[1], numbers[2]), numbers[3]);
  }

  /** The arguments of {@code a b c} or {@code a b c / alpha}; none if it has another shape. */
  private static List<Value> aroundSlash(List<Value> words) {
    if (words.size() == 5 && words.get(3).isDelim('/')) {
      return List.of(words.get(0), words.get(1), words.get(2), words.get(4));
    }
    return words.size() == 3 ? words : List.of();
  }

  /** The legacy comma syntax has no {@code none}, and does not mix numbers with percentages. */
  private static List<Value> betweenCommas(List<Value> words, ColorSpace space) {
    if (words.size() != 5 && words.size() != 7) {
      return List.of();
    }
    List<Value> arguments = new ArrayList<>();
    for (int i = 0; i < words.size(); i += 2) {
      if (words.get(i).is(Kind.IDENT) || (i > 0 && !words.get(i - 1).is(Kind.COMMA))) {
        return List.of();
      }
      arguments.add(words.get(i));
    }
    Kind kind = space == ColorSpace.SRGB ? arguments.get(0).kind() : Kind.PERCENTAGE;
    boolean valid =
        (space == ColorSpace.SRGB || space == ColorSpace.HSL)
            && arguments.get(1).is(kind)
            && arguments.get(2).is(kind);
    return valid ? arguments : List.of();
  }

  private static @Nullable Double channel(Token argument, Scale scale) {
    if (argument.isIdent("none")) {
      return Double.NaN;
    }
    double factor =
        switch (argument.kind()) {
          case NUMBER -> scale.one();
          case PERCENTAGE -> scale.hundredPercent() / 100;
          case DIMENSION ->
              scale.equals(HUE)
                  ? DEGREES.getOrDefault(argument.unit().toLowerCase(Locale.ROOT), Double.NaN)
                  : Double.NaN;
          default -> Double.NaN;
        };
    if (Double.isNaN(factor)) {
      return null;
    }
    double number = Math.min(Double.parseDouble(argument.number()), Float.MAX_VALUE) * factor;
    return Math.max(scale.min(), Math.min(scale.max(), number));
  }
}
