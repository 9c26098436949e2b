package dev.sconce.compiler.internal.targets;

import dev.sconce.compiler.internal.css.AtRule;
import dev.sconce.compiler.internal.css.Declaration;
import dev.sconce.compiler.internal.css.Node;
import dev.sconce.compiler.internal.css.Rule;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Warns, once in a sheet, of each feature that a target lacks and that has no fallback. */
final class FeatureCheck {

  private final BrowserTargets targets;
  private final List<Fault> diagnostics;
  private final Set<String> reported = new HashSet<>();

  FeatureCheck(BrowserTargets targets, List<Fault> diagnostics) {
    this.targets = targets;
    this.diagnostics = diagnostics;
  }

  void check(List<Node> nodes) {
    Set<String> withFallback = new HashSet<>();
    for (Node node : nodes) {
      if (node instanceof Declaration declaration) {
        boolean covered = withFallback.contains(declaration.name()) && !isAlwaysKept(declaration);
        if (targets.lack("gap (flex)")
            && declaration.name().matches("(row-|column-)?gap")
            && nodes.stream().anyMatch(FeatureCheck::makesFlex)) {
          report(node, List.of(new Features.Use("gap (flex)", declaration.first())));
        } else if (!covered && !report(node, Features.of(node))) {
          withFallback.add(declaration.name());
        }
      } else if (node instanceof Rule rule) {
        report(rule, Features.of(rule));
        check(rule.body().nodes());
      } else if (node instanceof AtRule rule) {
        report(rule, Features.of(rule));
        if (Features.holdsProperties(rule) && !isGuard(rule)) {
          check(rule.nodes());
        }
      }
    }
  }

  /**
   * A browser keeps the last value that it can parse, and any value with a {@code var()} parses.
   */
  private boolean isAlwaysKept(Declaration declaration) {
    return declaration.isCustom()
        || (!targets.lack("var()")
            && Features.ofValue(declaration.value()).stream()
                .anyMatch(use -> use.feature().equals("var()")));
  }

  private static boolean makesFlex(Node node) {
    return node instanceof Declaration declaration
        && declaration.name().equals("display")
        && declaration.value().stream()
            .anyMatch(word -> word.isIdent("flex") || word.isIdent("inline-flex"));
  }

  /** Whether this {@code @supports} tells the older browsers from the newer. */
  private boolean isGuard(AtRule rule) {
    return rule.name().equals("supports")
        && Features.testedBy(rule).stream().anyMatch(use -> targets.lack(use.feature()));
  }

  /** Returns whether a target lacks any of these features of the node. */
  private boolean report(Node node, List<Features.Use> uses) {
    boolean lacking = false;
    for (Features.Use use : uses) {
      List<BrowserTargets.Gap> gaps = targets.gaps(use.feature());
      lacking |= !gaps.isEmpty();
      if (!gaps.isEmpty() && reported.add(use.feature())) {
        String message =
            "Sconce cannot lower " + describe(use.feature()) + " for " + names(gaps) + ".";
        diagnostics.add(
            use.token().span().warning(FaultCode.UNSUPPORTED_FEATURE, message, hint(gaps, node)));
      }
    }
    return lacking;
  }

  private static String describe(String feature) {
    String form = ValueForms.describe(feature);
    if (form != null) {
      return form;
    }
    if (feature.startsWith("unit ")) {
      return "the " + feature;
    }
    return "\""
        + feature
            .replace("(from)", "(from …)")
            .replace("(of)", "(… of …)")
            .replace("(list)", "(…, …)")
        + "\"";
  }

  /** The targets in words: {@code chrome 100, safari 15.4}. */
  static String names(List<BrowserTargets.Gap> gaps) {
    return gaps.stream()
        .map(gap -> gap.browser() + " " + gap.target())
        .collect(Collectors.joining(", "));
  }

  private static String hint(List<BrowserTargets.Gap> gaps, Node node) {
    String fix = node instanceof AtRule ? "Write it another way" : "Put it under @supports";
    for (BrowserTargets.Gap gap : gaps) {
      if (gap.since().equals(Version.NEVER)) {
        return fix + ": no version of " + gap.browser() + " has it.";
      }
    }
    return gaps.stream()
        .map(gap -> gap.browser() + " " + gap.since())
        .collect(Collectors.joining(", ", fix + ", or raise the targets to ", "."));
  }
}
