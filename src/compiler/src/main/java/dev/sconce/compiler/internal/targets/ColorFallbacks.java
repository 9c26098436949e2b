package dev.sconce.compiler.internal.targets;

import dev.sconce.compiler.internal.color.Color;
import dev.sconce.compiler.internal.css.AtRule;
import dev.sconce.compiler.internal.css.Block;
import dev.sconce.compiler.internal.css.Declaration;
import dev.sconce.compiler.internal.css.Kind;
import dev.sconce.compiler.internal.css.Node;
import dev.sconce.compiler.internal.css.NodeList;
import dev.sconce.compiler.internal.css.Nodes;
import dev.sconce.compiler.internal.css.Parser;
import dev.sconce.compiler.internal.css.Token;
import dev.sconce.compiler.internal.css.Value;
import dev.sconce.compiler.internal.css.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Writes literal colours that a target cannot read as {@code rgb()}.
 *
 * <p>Another spelling of an sRGB colour is simply replaced. A colour from a wider space also stays
 * for the browsers that read it, as it may lie beyond sRGB and it changes how gradients blend.
 */
record ColorFallbacks(BrowserTargets targets) {
  private static final Set<String> SRGB_FUNCTIONS = Set.of("rgb", "rgba", "hsl", "hsla", "hwb");

  /** For each wide-gamut colour function, a sample call for {@code @supports} to test. */
  private static final Map<String, String> PROBES =
      Map.of(
          "lab()", "lab(0 0 0)",
          "lch()", "lch(0 0 0)",
          "oklab()", "oklab(0 0 0)",
          "oklch()", "oklch(0 0 0)",
          "color()", "color(srgb 0 0 0)",
          "color-mix()", "color-mix(in lab, red, red)");

  List<Node> lower(List<Node> sheet) {
    return nodes(sheet, false);
  }

  private List<Node> nodes(List<Node> nodes, boolean inKeyframes) {
    List<Node> lowered = new NodeList();
    List<Declaration> guarded = new ArrayList<>();
    String previous = "";
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      if (mayOverride(node, guarded)) {
        addGuard(guarded, lowered);
      }
      if (!(node instanceof Declaration written)) {
        lowered.add(inside(node, inKeyframes));
        continue;
      }
      Declaration original = written.withValue(replace(written.value(), false));
      Declaration fallback = fallback(original);
      if (fallback == null) {
        lowered.add(original);
      } else if (original.isCustom() || Values.substitutes(original.value())) {
        // Browsers do not validate such a value when they parse it, so a fallback needs @supports.
        lowered.add(fallback);
        guarded.addAll(inKeyframes ? List.of() : List.of(original));
      } else if (previous.equals(original.name())) {
        lowered.add(original);
      } else {
        lowered.addAll(List.of(fallback, Nodes.separator(nodes, i), original));
      }
      previous = fallback == null ? original.name() : "";
    }
    addGuard(guarded, lowered);
    return lowered;
  }

  private Node inside(Node node, boolean inKeyframes) {
    if (node instanceof AtRule rule && (rule.name().equals("scope") || asksForColors(rule))) {
      return node;
    }
    boolean keyframes = inKeyframes || (node instanceof AtRule rule && rule.isKeyframes());
    return Features.withProperties(node, children -> nodes(children, keyframes));
  }

  private static boolean asksForColors(AtRule rule) {
    return rule.name().equals("supports")
        && Features.testedBy(rule).stream().anyMatch(use -> PROBES.containsKey(use.feature()));
  }

  /** The declaration in sRGB; null if it needs no fallback, or the targets could not read one. */
  private @Nullable Declaration fallback(Declaration original) {
    List<Value> value = replace(original.value(), true);
    boolean useful =
        !value.equals(original.value())
            && Features.ofValue(value).stream()
                .noneMatch(use -> PROBES.containsKey(use.feature()) && targets.lack(use.feature()));
    return useful
        ? new Declaration(original.first(), original.colon(), Values.trimEnd(value), true)
        : null;
  }

  private List<Value> replace(List<Value> values, boolean wide) {
    List<Value> replaced = new ArrayList<>(values.size());
    for (Value value : values) {
      if (value.is(Kind.COLON)) {
        return values; // Internet Explorer's filters put the alpha digits first.
      }
      boolean srgb = value.is(Kind.HASH) || SRGB_FUNCTIONS.contains(value.first().keyword());
      Color color = (srgb || wide) && !value.is(Kind.IDENT) ? Color.of(value) : null;
      if (color != null
          && Features.ofValue(List.of(value)).stream()
              .anyMatch(use -> targets.lack(use.feature()))) {
        replaced.addAll(Parser.valuesAt(value.first(), color.toRgb()));
      } else if (value instanceof Block block && !Values.takesIds(block)) {
        replaced.add(block.withValues(replace(block.values(), wide)));
      } else {
        replaced.add(value);
      }
    }
    return replaced;
  }

  /**
   * Whether this node may override a declaration in {@code guarded}, whose {@code @supports} rule
   * must then come first.
   */
  private static boolean mayOverride(Node node, List<Declaration> guarded) {
    if (!(node instanceof Declaration later)) {
      return !(node instanceof Token);
    }
    return guarded.stream()
        .anyMatch(each -> each.isCustom() ? each.name().equals(later.name()) : !later.isCustom());
  }

  /** Adds a nested {@code @supports}, which {@link Nesting} then moves out of the rule. */
  private static void addGuard(List<Declaration> guarded, List<Node> lowered) {
    if (guarded.isEmpty()) {
      return;
    }
    Token place = guarded.get(0).first();
    Set<String> tests = new TreeSet<>();
    List<Node> body = new ArrayList<>();
    for (Declaration declaration : guarded) {
      Features.ofValue(declaration.value()).stream()
          .filter(use -> PROBES.containsKey(use.feature()))
          .forEach(use -> tests.add("(color: " + PROBES.get(use.feature()) + ")"));
      body.addAll(body.isEmpty() ? List.of() : List.of(place.with(Kind.WHITESPACE, "\n")));
      body.add(declaration);
    }
    lowered.add(
        AtRule.at(place, "supports", Parser.valuesAt(place, String.join(" and ", tests)), body));
    guarded.clear();
  }
}
