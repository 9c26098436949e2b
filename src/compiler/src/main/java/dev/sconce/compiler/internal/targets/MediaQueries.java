package dev.sconce.compiler.internal.targets;

import dev.sconce.compiler.internal.css.AtRule;
import dev.sconce.compiler.internal.css.Block;
import dev.sconce.compiler.internal.css.Kind;
import dev.sconce.compiler.internal.css.Node;
import dev.sconce.compiler.internal.css.Parser;
import dev.sconce.compiler.internal.css.Printer;
import dev.sconce.compiler.internal.css.Token;
import dev.sconce.compiler.internal.css.Value;
import dev.sconce.compiler.internal.css.Values;
import dev.sconce.compiler.internal.media.Condition;
import dev.sconce.compiler.internal.media.Condition.Feature;
import dev.sconce.compiler.internal.media.QueryParser;
import dev.sconce.compiler.internal.media.QueryPrinter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Rewrites the ranges, {@code or} and {@code not} of Media Queries Level 4 in Level 3. */
record MediaQueries(BrowserTargets targets) {
  private static final Set<String> WHOLE_NUMBERS = Set.of("color", "color-index", "monochrome");
  private static final Set<String> RANGES =
      Set.of(
          "width",
          "height",
          "device-width",
          "device-height",
          "aspect-ratio",
          "device-aspect-ratio",
          "resolution");

  /**
   * The step, by unit, that turns {@code >} into {@code >=}. It is 0.02px, since browsers treat
   * sizes within 1/64 of a pixel as equal.
   */
  private static final Map<String, String> STEPS =
      Map.of("px", "0.02", "em", "0.00125", "rem", "0.00125");

  Node lower(Node node) {
    return node instanceof AtRule rule && rule.name().equals("media")
        ? rule.withPrelude(Values.mapParts(rule.prelude(), this::query))
        : node;
  }

  private List<Value> query(List<Value> written) {
    boolean lacking =
        Features.ofQuery(written).stream()
            .map(Features.Use::feature)
            .filter(feature -> feature.equals("@media (range)") || feature.equals("@media (or)"))
            .anyMatch(targets::lack);
    Condition condition = lacking ? QueryParser.query(written) : null;
    return condition == null
        ? written
        : QueryPrinter.replace(written, condition.map(MediaQueries::withoutRange));
  }

  /** Takes {@code (a < width <= b)} apart into its operands and operators. */
  private static Condition withoutRange(Condition part) {
    if (!(part instanceof Feature feature) || !feature.brackets().is(Kind.OPEN_PAREN)) {
      return part;
    }
    List<Value> values = feature.brackets().values();
    List<List<Value>> operands = new ArrayList<>();
    List<String> operators = new ArrayList<>();
    int start = 0;
    for (int at = 0; at < values.size(); at++) {
      if (at >= start && Features.isComparison(values.get(at))) {
        operands.add(Values.trim(values.subList(start, at)));
        start = at + (at + 1 < values.size() && values.get(at + 1).isDelim('=') ? 2 : 1);
        operators.add(Printer.text(values.subList(at, start)));
      }
    }
    operands.add(Values.trim(values.subList(start, values.size())));
    if (operands.stream().anyMatch(List::isEmpty)
        || !String.join(" ", operators).matches("=|<=?( <=?)?|>=?( >=?)?")) {
      return part;
    }
    int nameAt = operands.size() == 2 && isRange(operands.get(0)) ? 0 : 1;
    if (!isRange(operands.get(nameAt))) {
      return part;
    }
    Token name = operands.get(nameAt).get(0).first();
    List<Condition> bounds = new ArrayList<>();
    for (int i = 0; i < operators.size(); i++) {
      boolean nameIsLeft = i == nameAt;
      bounds.add(bound(name, operators.get(i), nameIsLeft, operands.get(nameIsLeft ? i + 1 : i)));
    }
    return Condition.all(bounds);
  }

  private static boolean isRange(List<Value> operand) {
    String name = operand.size() == 1 ? operand.get(0).first().keyword() : "";
    return RANGES.contains(name) || WHOLE_NUMBERS.contains(name);
  }

  private static Condition bound(
      Token name, String operator, boolean nameIsLeft, List<Value> value) {
    String text = Printer.text(value);
    boolean lower = operator.startsWith(">") == nameIsLeft;
    if (operator.endsWith("=")) {
      return feature(operator.equals("=") ? "" : lower ? "min-" : "max-", name, text);
    }
    String next = value.size() == 1 ? stepped(name.keyword(), value.get(0).first(), lower) : null;
    return next != null
        ? feature(lower ? "min-" : "max-", name, next)
        : Condition.not(feature(lower ? "max-" : "min-", name, text));
  }

  /**
   * The nearest value above or below that a browser distinguishes from this one; null if unknown.
   */
  private static @Nullable String stepped(String feature, Token value, boolean up) {
    if (!(value.is(Kind.NUMBER) || value.is(Kind.DIMENSION))
        || !value.number().matches("[\\d.]{1,20}")) {
      return null;
    }
    boolean zeroLength = value.text().equals("0") && feature.matches(".*(width|height)");
    String unit = zeroLength ? "px" : value.unit().toLowerCase(Locale.ROOT);
    String step = WHOLE_NUMBERS.contains(feature) ? "1" : STEPS.get(unit);
    if (step == null) {
      return null;
    }
    BigDecimal next = new BigDecimal(value.number()).add(new BigDecimal(up ? step : "-" + step));
    return next.signum() < 0 ? null : next.toPlainString() + unit;
  }

  private static Condition feature(String prefix, Token name, String value) {
    return new Feature(
        (Block) Parser.valuesAt(name, "(" + prefix + name.keyword() + ": " + value + ")").get(0));
  }
}
