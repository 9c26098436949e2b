package dev.sconce.compiler.internal.minify;

import dev.sconce.compiler.internal.css.Block;
import dev.sconce.compiler.internal.css.Declaration;
import dev.sconce.compiler.internal.css.Node;
import dev.sconce.compiler.internal.css.NodeList;
import dev.sconce.compiler.internal.css.Printer;
import dev.sconce.compiler.internal.css.Rule;
import dev.sconce.compiler.internal.css.Value;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Finds duplicates. Of two identical copies the later always wins, so the earlier is removed. */
final class Duplicates {
  private Duplicates() {}

  /** A declaration that comes again with another value stays: it may be a fallback. */
  static List<Node> dropDeclarations(List<Node> body) {
    // Most bodies repeat no name. A bit set of the names' hashes shows that without printing the
    // declarations.
    long names = 0;
    for (int i = 0; i < body.size(); i++) {
      long bit = 1L << (body.get(i).first().text().hashCode() & 63);
      if ((names & bit) != 0) {
        return keepLast(body, false);
      }
      names |= bit;
    }
    return body;
  }

  static List<Node> dropRules(List<Node> rules) {
    Set<Integer> selectors = new HashSet<>();
    for (int i = 0; i < rules.size(); i++) {
      if (rules.get(i) instanceof Rule rule && !selectors.add(hash(rule.prelude()))) {
        return keepLast(rules, true);
      }
    }
    return rules;
  }

  /**
   * Whether the rule holds only declarations that would mean the same in another. A nested rule
   * takes its specificity from its parent's whole list, and {@code revert-rule} names the rule.
   */
  static boolean isPlain(Rule rule) {
    for (Node node : rule.body().nodes()) {
      if (!(node instanceof Declaration declaration)
          || Printer.text(declaration.value()).toLowerCase(Locale.ROOT).contains("revert-rule")) {
        return false;
      }
    }
    return true;
  }

  static boolean sameDeclarations(Rule one, Rule other) {
    List<Node> ones = one.body().nodes();
    List<Node> others = other.body().nodes();
    boolean same = ones.size() == others.size();
    for (int i = 0; same && i < ones.size(); i++) {
      same =
          ones.get(i) instanceof Declaration left
              && others.get(i) instanceof Declaration right
              && left.first().text().equals(right.first().text())
              && same(left.value(), right.value());
    }
    return same;
  }

  /** Whether the two have the same text, whatever their source positions. */
  static boolean same(List<Value> ones, List<Value> others) {
    boolean same = ones.size() == others.size();
    for (int i = 0; same && i < ones.size(); i++) {
      same = ones.get(i).first().text().equals(others.get(i).first().text());
      if (same && ones.get(i) instanceof Block left) {
        same = others.get(i) instanceof Block right && same(left.values(), right.values());
      }
    }
    return same;
  }

  private static int hash(List<Value> values) {
    int hash = 0;
    for (int i = 0; i < values.size(); i++) {
      hash = 31 * hash + values.get(i).first().text().hashCode();
    }
    return hash;
  }

  private static List<Node> keepLast(List<Node> nodes, boolean rules) {
    Set<String> later = new HashSet<>();
    BitSet repeated = new BitSet();
    for (int i = nodes.size() - 1; i >= 0; i--) {
      Node node = nodes.get(i);
      boolean droppable =
          rules ? node instanceof Rule rule && isPlain(rule) : node instanceof Declaration;
      repeated.set(i, droppable && !later.add(Printer.print(List.of(node))));
    }
    if (repeated.isEmpty()) {
      return nodes;
    }
    List<Node> kept = new NodeList();
    for (int i = repeated.nextClearBit(0); i < nodes.size(); i = repeated.nextClearBit(i + 1)) {
      kept.add(nodes.get(i));
    }
    return kept;
  }
}
