package dev.sconce.compiler.internal.targets;

import dev.sconce.compiler.internal.css.AtRule;
import dev.sconce.compiler.internal.css.Block;
import dev.sconce.compiler.internal.css.Declaration;
import dev.sconce.compiler.internal.css.Kind;
import dev.sconce.compiler.internal.css.Parser;
import dev.sconce.compiler.internal.css.Printer;
import dev.sconce.compiler.internal.css.Token;
import dev.sconce.compiler.internal.css.Value;
import dev.sconce.compiler.internal.css.Values;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Adds prefixed alternatives to the conditions of {@code @supports} and {@code @media}. */
record ConditionPrefixes(
    BrowserTargets targets, DeclarationPrefixes declarations, SelectorPrefixes selectors) {
  private static final Map<String, String> PIXEL_RATIOS =
      Map.of(
          "resolution", "-webkit-device-pixel-ratio",
          "min-resolution", "-webkit-min-device-pixel-ratio",
          "max-resolution", "-webkit-max-device-pixel-ratio");

  private static final Map<String, Double> DOTS_PER_PIXEL =
      Map.of("dppx", 1.0, "x", 1.0, "dpi", 96.0, "dpcm", 96 / 2.54);

  AtRule widen(AtRule rule) {
    String prelude = Printer.text(rule.prelude());
    if (rule.name().equals("supports")) {
      return rule.withPrelude(supports(rule.prelude(), prelude, false));
    }
    boolean needsRatio =
        rule.name().equals("media")
            && !targets.aliases("@media (resolution)").isEmpty()
            && !prelude.contains("device-pixel-ratio");
    return needsRatio
        ? rule.withPrelude(Values.mapParts(rule.prelude(), ConditionPrefixes::withPixelRatio))
        : rule;
  }

  /**
   * A test under {@code not} stays as written: widened, it would fail where the author meant it to
   * pass.
   */
  private List<Value> supports(List<Value> condition, String written, boolean negated) {
    List<Value> widened = new ArrayList<>(condition.size());
    boolean underNot = negated;
    for (Value value : condition) {
      underNot ^= value.isIdent("not");
      if (!(value instanceof Block test)) {
        widened.add(value);
      } else if (test.is(Kind.OPEN_PAREN) && Features.tested(test) == null) {
        widened.add(test.withValues(supports(test.values(), written, underNot)));
      } else {
        widened.add(underNot ? test : anyOf(test, written));
      }
    }
    return widened;
  }

  private Value anyOf(Block test, String written) {
    List<String> others = new ArrayList<>();
    Declaration declaration = Features.tested(test);
    if (declaration != null) {
      for (Declaration copy : declarations.copies(declaration)) {
        others.add(
            "("
                + Printer.print(
                    List.of(new Declaration(copy.first(), copy.colon(), copy.value(), false)))
                + ")");
      }
    } else if (test.isFunction("selector")) {
      selectors
          .copies(test.values())
          .forEach(copy -> others.add("selector(" + Printer.text(copy) + ")"));
    }
    others.removeIf(written::contains);
    if (others.isEmpty()) {
      return test;
    }
    others.add(Printer.text(List.of(test)));
    return Parser.valuesAt(test.first(), "(" + String.join(" or ", others) + ")").get(0);
  }

  /** A resolution query, preceded by the equivalent query on the device pixel ratio. */
  private static List<Value> withPixelRatio(List<Value> query) {
    List<Value> ratio = query.stream().map(ConditionPrefixes::asPixelRatio).toList();
    if (ratio.equals(query)) {
      return query;
    }
    List<Value> both = new ArrayList<>(ratio.subList(0, Values.previous(ratio, ratio.size()) + 1));
    both.add(query.get(0).first().with(Kind.COMMA, ","));
    both.addAll(query);
    return both;
  }

  private static Value asPixelRatio(Value value) {
    Declaration feature = value instanceof Block block ? Features.tested(block) : null;
    if (feature == null) {
      return value;
    }
    List<Value> words = Values.words(feature.value());
    String name = PIXEL_RATIOS.get(feature.name());
    if (name == null || words.size() != 1 || !words.get(0).is(Kind.DIMENSION)) {
      return value;
    }
    Token resolution = words.get(0).first();
    double ratio =
        Double.parseDouble(resolution.number())
            / DOTS_PER_PIXEL.getOrDefault(resolution.unit().toLowerCase(Locale.ROOT), Double.NaN);
    if (!Double.isFinite(ratio)) {
      return value;
    }
    String number =
        new BigDecimal(ratio, MathContext.DECIMAL32).stripTrailingZeros().toPlainString();
    return Parser.valuesAt(value.first(), "(" + name + ": " + number + ")").get(0);
  }
}
