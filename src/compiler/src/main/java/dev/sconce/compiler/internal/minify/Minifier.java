package dev.sconce.compiler.internal.minify;

import dev.sconce.compiler.internal.css.AtRule;
import dev.sconce.compiler.internal.css.Body;
import dev.sconce.compiler.internal.css.Declaration;
import dev.sconce.compiler.internal.css.Node;
import dev.sconce.compiler.internal.css.NodeList;
import dev.sconce.compiler.internal.css.Rule;
import dev.sconce.compiler.internal.css.Token;
import dev.sconce.compiler.internal.link.SplitSheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Minifies a sheet. Each token that it writes keeps the origin of the one it replaces. */
public final class Minifier {
  /** The at-rules that have no effect when empty. An empty layer still sets the layer order. */
  private static final Set<String> CONDITIONAL =
      Set.of("media", "supports", "container", "scope", "starting-style");

  private static final Set<String> HOLD_DECLARATIONS =
      Set.of(
          "font-face",
          "font-palette-values",
          "counter-style",
          "page",
          "position-try",
          "property",
          "view-transition");

  private static final Set<String> STATEMENTS = Set.of("import", "namespace", "layer");

  /** What a browser expects between a pair of braces. */
  private enum Contents {
    RULES,
    KEYFRAMES,
    /** Declarations, with any nested rules among them. */
    DECLARATIONS
  }

  private Minifier() {}

  public static SplitSheet minify(SplitSheet sheet) {
    List<AtRule> statements = new ArrayList<>();
    for (AtRule statement : sheet.statements()) {
      statements.add(statement.withPrelude(Preludes.of(statement)));
    }
    return new SplitSheet(statements, Merger.merge(nodes(sheet.rest(), Contents.RULES)));
  }

  /**
   * Whether these are all rules. Among rules, anything else (even a semicolon) makes a browser skip
   * the next one, so such a list is left as written.
   */
  static boolean isRules(List<Node> nodes) {
    for (Node node : nodes) {
      if (!(node instanceof Rule || node instanceof AtRule || node.first().isBlank())) {
        return false;
      }
    }
    return true;
  }

  private static List<Node> nodes(List<Node> nodes, Contents contents) {
    List<Node> shortened = new NodeList();
    for (Node node : nodes) {
      Node result = node(node, contents);
      if (result != null) {
        shortened.add(result);
      }
    }
    return contents == Contents.DECLARATIONS ? Duplicates.dropDeclarations(shortened) : shortened;
  }

  private static @Nullable Node node(Node node, Contents contents) {
    if (node instanceof Token token) {
      return Spacing.isNotice(token) ? token : null;
    } else if (node instanceof Declaration declaration) {
      return Declarations.shorten(declaration);
    } else if (node instanceof Rule rule) {
      return rule(rule, contents);
    }
    return node instanceof AtRule rule ? atRule(rule, contents) : node;
  }

  private static @Nullable Rule rule(Rule rule, Contents contents) {
    Body body = rule.body().withNodes(nodes(rule.body().nodes(), Contents.DECLARATIONS));
    if (contents == Contents.KEYFRAMES) {
      return new Rule(Preludes.keyframe(rule.prelude()), body);
    }
    return body.nodes().isEmpty() ? null : new Rule(Preludes.selector(rule.prelude()), body);
  }

  private static @Nullable AtRule atRule(AtRule rule, Contents around) {
    if (rule.body() == null) {
      return STATEMENTS.contains(rule.name()) ? rule.withPrelude(Preludes.of(rule)) : rule;
    }
    Contents contents = contents(rule, around);
    if (contents == null || (contents != Contents.DECLARATIONS && !isRules(rule.nodes()))) {
      return rule;
    }
    List<Node> nodes = nodes(rule.nodes(), contents);
    return nodes.isEmpty() && CONDITIONAL.contains(rule.name())
        ? null
        : rule.withPrelude(Preludes.of(rule)).withNodes(nodes);
  }

  /** Null for an at-rule whose grammar is not known. */
  private static @Nullable Contents contents(AtRule rule, Contents around) {
    String name = rule.name();
    if (rule.isKeyframes()) {
      return Contents.KEYFRAMES;
    } else if (HOLD_DECLARATIONS.contains(name) || name.equals("scope")) {
      return Contents.DECLARATIONS;
    }
    return CONDITIONAL.contains(name) || name.equals("layer") ? around : null;
  }
}
