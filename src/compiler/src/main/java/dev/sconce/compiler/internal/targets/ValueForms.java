package dev.sconce.compiler.internal.targets;

import dev.sconce.compiler.internal.color.Color;
import dev.sconce.compiler.internal.css.Block;
import dev.sconce.compiler.internal.css.Declaration;
import dev.sconce.compiler.internal.css.Kind;
import dev.sconce.compiler.internal.css.Value;
import dev.sconce.compiler.internal.css.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Recognises newer forms of older features, such as two keywords in {@code display}. It names them
 * as {@code src/tools/css-tables.js} does.
 */
final class ValueForms {
  /** How a message describes each form, by the word in brackets. {@code %s} is the feature. */
  private static final Map<String, String> DESCRIPTIONS =
      Map.ofEntries(
          Map.entry("alpha", "an alpha value in a %s colour"),
          Map.entry("alternative", "alternative text in \"%s\""),
          Map.entry("fit-content", "\"fit-content()\" as a %s"),
          Map.entry("flex", "\"%s\" in a flex container"),
          Map.entry("fractions", "fractions in \"%s()\""),
          Map.entry("i", "the flag \"i\" in an %s selector"),
          Map.entry("in", "a colour space in a %s"),
          Map.entry("many", "this form of \"%s()\""),
          Map.entry("mixed", "this mix of numbers and percentages in \"%s()\""),
          Map.entry("or", "\"or\", \"not\" or nested brackets in a media query"),
          Map.entry("positions", "two positions for one colour in a %s"),
          Map.entry("range", "a range in a media query"),
          Map.entry("s", "the flag \"s\" in an %s selector"),
          Map.entry("several", "several values in \"%s\""),
          Map.entry("spaces", "\"%s()\" without commas"),
          Map.entry("thickness", "a thickness in \"%s\""),
          Map.entry("type", "a type in \"%s()\""));

  private ValueForms() {}

  /** The words for a form in a message; null if the feature is no form. */
  static @Nullable String describe(String feature) {
    int open = feature.indexOf(" (");
    String text =
        open < 0 ? null : DESCRIPTIONS.get(feature.substring(open + 2, feature.length() - 1));
    return text == null ? null : text.replace("%s", feature.substring(0, open));
  }

  /** The forms that a declaration has as a whole. */
  static List<String> of(Declaration declaration) {
    String name = declaration.name();
    List<Value> words = declaration.words();
    List<String> forms = new ArrayList<>();
    if (Values.split(words).stream().anyMatch(item -> item.size() > 1)) {
      forms.add(name + " (several)");
    }
    for (Value word : words) {
      if (name.equals("content") && word.isDelim('/')) {
        forms.add("content (alternative)");
      } else if (name.equals("text-decoration") && (isLength(word) || word.isIdent("from-font"))) {
        forms.add("text-decoration (thickness)");
      } else if (word.isFunction("fit-content")
          && !name.startsWith("grid")
          && !declaration.isCustom()) {
        forms.add("size (fit-content)");
      }
    }
    return forms;
  }

  /** The forms that one value has, apart from those of its arguments. */
  static List<String> of(Value value) {
    if (!(value instanceof Block call)) {
      int digits = value.first().text().length() - 1;
      boolean alpha =
          value.is(Kind.HASH) && (digits == 4 || digits == 8) && Color.of(value) != null;
      return alpha ? List.of("hex (alpha)") : List.of();
    }
    String name = call.first().keyword();
    List<List<Value>> parts = Values.split(Values.words(call.values()));
    List<Value> first = parts.get(0);
    List<String> forms = new ArrayList<>();
    switch (name) {
      case "rgb", "rgba", "hsl", "hsla", "hwb", "lab", "lch", "oklab", "oklch" ->
          color(name, parts, forms);
      case "color-mix" -> {
        if (parts.size() > 3
            || !(first.stream().anyMatch(word -> word.isIdent("in"))
                || Values.substitutes(first))) {
          forms.add("color-mix (many)");
        }
      }
      case "attr" -> forms.addAll(first.size() > 1 ? List.of("attr (type)") : List.of());
      default -> {
        if (name.endsWith("-gradient") && first.stream().anyMatch(word -> word.isIdent("in"))) {
          forms.add("gradient (in)");
        }
        if (name.endsWith("-gradient") && parts.stream().anyMatch(ValueForms::hasTwoPositions)) {
          forms.add("gradient (positions)");
        }
      }
    }
    return forms;
  }

  private static void color(String function, List<List<Value>> parts, List<String> forms) {
    String name = function.replaceFirst("a$", "");
    List<Value> words = parts.stream().flatMap(List::stream).toList();
    boolean commas = parts.size() > 1;
    if (!commas && words.size() > 1) {
      forms.add(name + " (spaces)");
    }
    boolean olderAlpha =
        name.equals(function)
            ? parts.size() == 3
            : parts.size() == 4
                && !words.isEmpty()
                && !words.get(words.size() - 1).is(Kind.PERCENTAGE);
    if (commas && !olderAlpha && !Values.substitutes(words)) {
      forms.add(name + " (alpha)");
    }
    if (words.size() < 3 || words.get(0).isIdent("from")) {
      return;
    }
    List<Value> channels = words.subList(0, 3);
    if (name.equals("rgb")
        && channels.stream()
            .anyMatch(word -> word.is(Kind.NUMBER) && word.first().text().contains("."))) {
      forms.add("rgb (fractions)");
    }
    if (!commas && isMixed(name, channels)) {
      forms.add(name + " (mixed)");
    }
  }

  /** At first, each channel took either a number or a percentage. */
  private static boolean isMixed(String function, List<Value> channels) {
    Predicate<Value> number = word -> word.is(Kind.NUMBER);
    Predicate<Value> percentage = word -> word.is(Kind.PERCENTAGE);
    return switch (function) {
      case "rgb" -> channels.stream().anyMatch(number) && channels.stream().anyMatch(percentage);
      case "hsl", "hwb" -> channels.stream().skip(1).anyMatch(number);
      default -> number.test(channels.get(0)) || channels.stream().skip(1).anyMatch(percentage);
    };
  }

  private static boolean hasTwoPositions(List<Value> stop) {
    return stop.size() == 3
        && isLength(stop.get(1))
        && isLength(stop.get(2))
        && Color.of(stop.get(0)) != null;
  }

  private static boolean isLength(Value word) {
    return word.is(Kind.DIMENSION) || word.is(Kind.PERCENTAGE) || word.is(Kind.NUMBER);
  }
}
