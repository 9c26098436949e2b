package dev.sconce.compiler.internal.targets;

import dev.sconce.compiler.internal.css.AtRule;
import dev.sconce.compiler.internal.css.Declaration;
import dev.sconce.compiler.internal.css.Kind;
import dev.sconce.compiler.internal.css.Node;
import dev.sconce.compiler.internal.css.NodeList;
import dev.sconce.compiler.internal.css.Nodes;
import dev.sconce.compiler.internal.css.Printer;
import dev.sconce.compiler.internal.css.Rule;
import dev.sconce.compiler.internal.css.Values;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Inserts vendor-prefixed copies before the rules and declarations for which a target needs them.
 */
final class Prefixer {
  private final BrowserTargets targets;
  private final DeclarationPrefixes declarations;
  private final SelectorPrefixes selectors;
  private final ConditionPrefixes conditions;

  Prefixer(BrowserTargets targets) {
    this.targets = targets;
    this.declarations = new DeclarationPrefixes(targets);
    this.selectors = new SelectorPrefixes(targets);
    this.conditions = new ConditionPrefixes(targets, declarations, selectors);
  }

  List<Node> prefix(List<Node> nodes) {
    List<Node> siblings = new NodeList();
    nodes.forEach(node -> siblings.add(inside(node)));
    List<Node> result = new NodeList();
    Set<String> written = new HashSet<>();
    for (int i = 0; i < siblings.size(); i++) {
      Node node = siblings.get(i);
      for (Node copy : copies(node)) {
        if (written.isEmpty()) {
          siblings.forEach(sibling -> written.add(identity(sibling)));
        }
        if (!written.contains(identity(copy))) {
          result.add(copy);
          result.add(Nodes.separator(siblings, i));
        }
      }
      result.add(node);
    }
    return result;
  }

  private Node inside(Node node) {
    if (node instanceof Rule rule) {
      return rule.withNodes(prefix(rule.body().nodes()));
    }
    if (node instanceof AtRule rule && Features.holdsProperties(rule)) {
      return conditions.widen(rule).withNodes(prefix(rule.nodes()));
    }
    return node;
  }

  private List<? extends Node> copies(Node node) {
    if (node instanceof Declaration declaration) {
      return declarations.copies(declaration);
    }
    if (node instanceof Rule rule && isFlat(rule)) {
      // A browser drops a whole list for one selector that it does not know, so each needs a rule.
      return selectors.copies(rule.prelude()).stream()
          .map(selector -> new Rule(selector, rule.body()))
          .toList();
    }
    if (node instanceof AtRule rule
        && rule.name().equals("keyframes")
        && rule.nodes().stream().allMatch(Prefixer::isFlat)) {
      return targets.aliases("@keyframes").stream()
          .map(alias -> rule.first().with(Kind.AT_KEYWORD, "@" + alias))
          .map(name -> new AtRule(name, rule.prelude(), rule.body(), false))
          .toList();
    }
    return List.of();
  }

  /**
   * Only flat rules are copied: nested copies would double at each level, and browsers with nesting
   * need no prefix.
   */
  private static boolean isFlat(Node node) {
    return Nodes.children(node).stream().allMatch(child -> Nodes.children(child).isEmpty());
  }

  /**
   * A key that is equal for a copy and for the same thing written by the author. For a prefixed
   * property, the author's value wins.
   */
  private static String identity(Node node) {
    if (node instanceof Declaration declaration) {
      String name = declaration.name() + (declaration.importantAt() < 0 ? ":" : "!");
      return name.startsWith("-") ? name : name + Printer.text(Values.words(declaration.value()));
    }
    if (node instanceof AtRule rule) {
      return "@" + rule.name() + Printer.text(Values.words(rule.prelude()));
    }
    return Printer.print(List.of(node));
  }
}
