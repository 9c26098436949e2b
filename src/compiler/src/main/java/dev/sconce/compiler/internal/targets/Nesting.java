package dev.sconce.compiler.internal.targets;

import dev.sconce.compiler.internal.css.AtRule;
import dev.sconce.compiler.internal.css.Block;
import dev.sconce.compiler.internal.css.Body;
import dev.sconce.compiler.internal.css.Declaration;
import dev.sconce.compiler.internal.css.Kind;
import dev.sconce.compiler.internal.css.Node;
import dev.sconce.compiler.internal.css.NodeList;
import dev.sconce.compiler.internal.css.Nodes;
import dev.sconce.compiler.internal.css.Printer;
import dev.sconce.compiler.internal.css.Rule;
import dev.sconce.compiler.internal.css.Token;
import dev.sconce.compiler.internal.css.Value;
import dev.sconce.compiler.internal.css.Values;
import dev.sconce.support.Fault;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Flattens nested rules, keeping what each matches, its specificity and its place in the order. */
final class Nesting {
  private final BrowserTargets targets;
  private final NestedSelectors selectors;

  Nesting(BrowserTargets targets, List<Fault> diagnostics) {
    this.targets = targets;
    this.selectors = new NestedSelectors(targets, diagnostics);
  }

  /**
   * The contents of {@code @scope} are left alone: every browser that supports it supports nesting.
   */
  List<Node> flatten(List<Node> nodes) {
    List<Node> flat = new NodeList();
    for (Node node : nodes) {
      if (node instanceof AtRule group && Features.isGroup(group)) {
        flat.add(group.withNodes(flatten(group.nodes())));
      } else if (node instanceof Rule rule && needsFlattening(rule)) {
        flat.addAll(onLines(topLevel(rule), rule.first()));
      } else {
        flat.add(node);
      }
    }
    return flat;
  }

  private List<Node> topLevel(Rule rule) {
    if (ParentSelector.ampersand(rule.prelude()) != null) {
      return hoist(rule, List.of(), ParentSelector.root());
    }
    return selectors.isValid(rule.prelude(), rule.first())
        ? rules(rule.prelude(), rule.body())
        : List.of();
  }

  private boolean needsFlattening(Rule rule) {
    List<Node> nodes = rule.body().nodes();
    if (targets.lack("nesting")) {
      return ParentSelector.ampersand(rule.prelude()) != null
          || nodes.stream().anyMatch(Nesting::isNested);
    }
    return targets.lack("nested declarations") && hasNestedDeclarations(nodes, false);
  }

  /** The first browsers with nesting moved these up, or wrapped them in {@code & { }}. */
  private static boolean hasNestedDeclarations(List<Node> nodes, boolean inGroup) {
    boolean nested = inGroup;
    for (Node node : nodes) {
      if (node instanceof Declaration
          ? nested
          : isNested(node) && hasNestedDeclarations(Nodes.children(node), node instanceof AtRule)) {
        return true;
      }
      nested |= isNested(node);
    }
    return false;
  }

  private static boolean isNested(Node node) {
    return node instanceof Rule
        || (node instanceof AtRule rule
            && (Features.isGroup(rule) || (rule.body() != null && rule.name().equals("scope"))));
  }

  private List<Node> rules(List<Value> selector, Body body) {
    return body.nodes().stream().anyMatch(Nesting::isNested)
        ? rules(selector, ParentSelector.of(selector, targets.lack(":is")), body)
        : List.of(new Rule(selector, body));
  }

  /**
   * Each run of declarations becomes a rule of its own, in its original place among the nested
   * rules.
   */
  private List<Node> rules(List<Value> selector, ParentSelector parent, Body body) {
    List<Node> rules = new NodeList();
    List<Node> run = new ArrayList<>();
    for (Node node : body.nodes()) {
      if (isNested(node)) {
        endRun(selector, body, run, rules);
        rules.addAll(hoist(node, selector, parent));
      } else {
        run.add(node);
      }
    }
    endRun(selector, body, run, rules);
    return rules;
  }

  private void endRun(List<Value> selector, Body body, List<Node> run, List<Node> rules) {
    if (run.stream().allMatch(Token.class::isInstance)) {
      run.stream().filter(token -> token.first().is(Kind.COMMENT)).forEach(rules::add);
    } else {
      Nodes.dropIndent(run);
      if (body.nodes().get(body.nodes().size() - 1) instanceof Token last
          && last.is(Kind.WHITESPACE)) {
        run.add(last);
      }
      selectors.countTowardsLimit(Printer.text(selector), body.open());
      rules.add(new Rule(selector, body.withNodes(List.copyOf(run))));
    }
    run.clear();
  }

  private List<Node> hoist(Node node, List<Value> selector, ParentSelector parent) {
    if (node instanceof Rule rule) {
      List<Value> resolved = selectors.resolve(rule.prelude(), parent, rule.first());
      return resolved == null ? List.of() : rules(resolved, rule.body());
    }
    AtRule rule = (AtRule) node;
    if (!Features.isGroup(rule)) {
      return hoistScope(rule, parent);
    }
    Token space = rule.first().with(Kind.WHITESPACE, " ");
    List<Node> contents = new ArrayList<>(List.of(space));
    contents.addAll(onLines(rules(selector, parent, Objects.requireNonNull(rule.body())), space));
    contents.add(space);
    return List.of(rule.withNodes(contents));
  }

  /**
   * Only the scope's root is relative to the parent. Its limit and rules are relative to the root.
   */
  private List<Node> hoistScope(AtRule scope, ParentSelector parent) {
    List<Value> prelude = new ArrayList<>(scope.prelude());
    int start = Values.next(prelude, -1);
    if (start < prelude.size() && prelude.get(start) instanceof Block root) {
      List<Value> resolved = selectors.resolve(root.values(), parent, root.first());
      if (resolved == null) {
        return List.of();
      }
      prelude.set(start, root.withValues(Values.trim(resolved)));
    }
    return List.of(scope.withPrelude(prelude));
  }

  private static List<Node> onLines(List<Node> rules, Token place) {
    List<Node> lines = new NodeList();
    for (Node rule : rules) {
      if (!lines.isEmpty()) {
        lines.add(place.with(Kind.WHITESPACE, "\n"));
      }
      lines.add(rule);
    }
    return lines;
  }
}
