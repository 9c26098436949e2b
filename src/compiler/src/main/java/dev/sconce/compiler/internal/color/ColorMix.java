package dev.sconce.compiler.internal.color;

import dev.sconce.compiler.internal.css.Block;
import dev.sconce.compiler.internal.css.Kind;
import dev.sconce.compiler.internal.css.Value;
import dev.sconce.compiler.internal.css.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Evaluates {@code color-mix()} of two literal colours. */
final class ColorMix {
  /** A colour with its percentage as a fraction, which is NaN if none was written. */
  private record Share(Color color, double weight) {}

  private static final Set<String> HUE_METHODS =
      Set.of("shorter", "longer", "increasing", "decreasing");

  private ColorMix() {}

  static @Nullable Color read(Block call) {
    List<List<Value>> parts = Values.split(Values.words(call.values()));
    if (parts.size() != 3) {
      return null;
    }
    List<String> method = parts.get(0).stream().map(word -> word.first().keyword()).toList();
    ColorSpace space =
        method.size() > 1 && method.get(0).equals("in") ? ColorSpace.named(method.get(1)) : null;
    if (space == null) {
      return null;
    }
    boolean namesHueMethod =
        method.size() == 4
            && space.hueIndex() >= 0
            && HUE_METHODS.contains(method.get(2))
            && method.get(3).equals("hue");
    Share one = share(parts.get(1), space);
    Share other = share(parts.get(2), space);
    return one == null || other == null || (method.size() > 2 && !namesHueMethod)
        ? null
        : mix(one, other, namesHueMethod ? method.get(2) : "shorter");
  }

  private static @Nullable Share share(List<Value> words, ColorSpace space) {
    List<Value> rest = new ArrayList<>(words);
    double weight = Double.NaN;
    for (Value word : words) {
      if (word.is(Kind.PERCENTAGE) && Double.isNaN(weight)) {
        weight = Double.parseDouble(word.first().number()) / 100;
        rest.remove(word);
      }
    }
    Color color = rest.size() == 1 ? Color.of(rest.get(0)) : null;
    // A "none" channel in another colour space is not converted: the browser does that mix.
    if (color == null
        || weight < 0
        || weight > 1
        || (color.space != space && Double.isNaN(color.channels.min()))) {
      return null;
    }
    return new Share(
        new Color(space, color.space.convert(color.channels, space), color.alpha), weight);
  }

  private static @Nullable Color mix(Share one, Share other, String hueMethod) {
    double first = orElse(one.weight(), 1 - orElse(other.weight(), 0.5));
    double second = orElse(other.weight(), 1 - first);
    double total = first + second;
    if (total == 0) {
      return null;
    }
    Color from = one.color();
    Color to = other.color();
    double progress = second / total;
    double fromAlpha = orElse(from.alpha, orElse(to.alpha, 1));
    double toAlpha = orElse(to.alpha, fromAlpha);
    double alpha = between(fromAlpha, toAlpha, progress);
    // Channels other than the hue are premultiplied by alpha.
    double weighted = alpha == 0 ? progress : progress * toAlpha / alpha;
    Channels mixed = from.channels;
    for (int i = 0; i < 3; i++) {
      double start = orElse(from.channels.get(i), to.channels.get(i));
      double end = orElse(to.channels.get(i), start);
      mixed =
          mixed.with(
              i,
              i == from.space.hueIndex()
                  ? start + progress * turn(start, end, hueMethod)
                  : between(start, end, weighted));
    }
    boolean noAlpha = Double.isNaN(from.alpha) && Double.isNaN(to.alpha);
    return new Color(from.space, mixed, noAlpha ? Double.NaN : alpha * Math.min(1, total));
  }

  /** The degrees from one hue to another, negative if the method goes backwards. */
  private static double turn(double start, double end, String method) {
    double direct = onCircle(end) - onCircle(start);
    double otherWay = direct > 0 ? direct - 360 : direct + 360;
    boolean goesDirect =
        switch (method) {
          case "shorter" -> Math.abs(direct) <= 180;
          case "longer" -> Math.abs(direct) >= 180;
          case "increasing" -> direct >= 0;
          default -> direct <= 0;
        };
    return goesDirect ? direct : otherWay;
  }

  private static double onCircle(double degrees) {
    return (degrees % 360 + 360) % 360;
  }

  private static double between(double start, double end, double progress) {
    return start + (end - start) * progress;
  }

  private static double orElse(double number, double otherwise) {
    return Double.isNaN(number) ? otherwise : number;
  }
}
