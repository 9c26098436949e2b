package dev.sconce.compiler.internal.minify;

import dev.sconce.compiler.internal.css.AtRule;
import dev.sconce.compiler.internal.css.Kind;
import dev.sconce.compiler.internal.css.Node;
import dev.sconce.compiler.internal.css.NodeList;
import dev.sconce.compiler.internal.css.Nodes;
import dev.sconce.compiler.internal.css.Rule;
import dev.sconce.compiler.internal.css.Value;
import dev.sconce.compiler.internal.css.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Merges adjacent rules in a minified list. No rule moves past another, so the cascade order is
 * kept.
 */
final class Merger {
  private static final Set<String> JOINABLE = Set.of("media", "supports", "container", "layer");

  private Merger() {}

  static List<Node> merge(List<Node> rules) {
    List<Node> grouped = new NodeList();
    for (int start = 0, end; start < rules.size(); start = end) {
      end = groupEnd(rules, start);
      grouped.add(joinGroups(rules, start, end));
    }
    return joinSelectors(Duplicates.dropRules(joinBodies(grouped)));
  }

  /** Where the run of at-rules with the same condition or layer name, starting here, ends. */
  private static int groupEnd(List<Node> rules, int start) {
    int end = start + 1;
    // Anonymous layers are distinct from each other, so they are never merged.
    if (rules.get(start) instanceof AtRule first
        && isGroup(first)
        && !Values.trim(first.prelude()).isEmpty()) {
      while (end < rules.size()
          && rules.get(end) instanceof AtRule next
          && next.name().equals(first.name())
          && isGroup(next)
          && Duplicates.same(next.prelude(), first.prelude())) {
        end++;
      }
    }
    return end;
  }

  private static boolean isGroup(AtRule rule) {
    return JOINABLE.contains(rule.name()) && rule.body() != null && Minifier.isRules(rule.nodes());
  }

  private static Node joinGroups(List<Node> rules, int start, int end) {
    return rules.get(start) instanceof AtRule first && isGroup(first)
        ? first.withNodes(merge(children(rules.subList(start, end))))
        : rules.get(start);
  }

  /** Makes {@code a{x}a{y}} into {@code a{x;y}}. */
  private static List<Node> joinBodies(List<Node> rules) {
    List<Node> joined = new NodeList();
    for (int start = 0, end; start < rules.size(); start = end) {
      end = start + 1;
      while (end < rules.size() && mayShareABody(rules.get(end - 1), rules.get(end))) {
        end++;
      }
      Node rule = rules.get(start);
      if (end > start + 1) {
        rule =
            ((Rule) rule)
                .withNodes(Duplicates.dropDeclarations(children(rules.subList(start, end))));
      }
      joined.add(rule);
    }
    return joined;
  }

  /** Makes {@code a{x}b{x}} into {@code a,b{x}}. */
  private static List<Node> joinSelectors(List<Node> rules) {
    List<Node> joined = new NodeList();
    for (int start = 0, end; start < rules.size(); start = end) {
      end = start + 1;
      while (end < rules.size() && mayShareAList(rules.get(end - 1), rules.get(end))) {
        end++;
      }
      joined.add(end == start + 1 ? rules.get(start) : withAllSelectors(rules.subList(start, end)));
    }
    return joined;
  }

  private static boolean mayShareABody(Node first, Node second) {
    return first instanceof Rule one
        && second instanceof Rule other
        && Duplicates.same(one.prelude(), other.prelude())
        && Duplicates.isPlain(one)
        && Duplicates.isPlain(other);
  }

  private static boolean mayShareAList(Node first, Node second) {
    return first instanceof Rule one
        && second instanceof Rule other
        && Duplicates.sameDeclarations(one, other)
        && Duplicates.isPlain(one)
        && PortableSelector.test(one.prelude())
        && PortableSelector.test(other.prelude());
  }

  private static Rule withAllSelectors(List<Node> run) {
    List<Value> list = new ArrayList<>();
    for (Node rule : run) {
      if (!list.isEmpty()) {
        list.add(rule.first().with(Kind.COMMA, ","));
      }
      list.addAll(((Rule) rule).prelude());
    }
    return new Rule(list, ((Rule) run.get(0)).body());
  }

  private static List<Node> children(List<Node> run) {
    List<Node> children = new NodeList();
    for (Node rule : run) {
      children.addAll(Nodes.children(rule));
    }
    return children;
  }
}
