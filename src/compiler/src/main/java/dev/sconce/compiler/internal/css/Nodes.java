package dev.sconce.compiler.internal.css;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Walks over a tree. */
public final class Nodes {
  private Nodes() {}

  /** What the node's body holds; nothing if it has none. */
  public static List<Node> children(Node node) {
    if (node instanceof Rule rule) {
      return rule.body().nodes();
    }
    return node instanceof AtRule rule ? rule.nodes() : List.of();
  }

  /** Visits every node but the tokens between them, each before its children. */
  public static void forEach(List<Node> nodes, Consumer<Node> visit) {
    for (Node node : nodes) {
      if (!(node instanceof Token)) {
        visit.accept(node);
        forEach(children(node), visit);
      }
    }
  }

  /**
   * Maps each node, parents before children. A node is removed where {@code change} returns null.
   */
  public static List<Node> map(List<Node> nodes, Function<Node, @Nullable Node> change) {
    List<Node> changed = new NodeList();
    for (Node node : nodes) {
      Node result = node instanceof Token ? node : change.apply(node);
      if (result instanceof Rule rule) {
        changed.add(rule.withNodes(map(rule.body().nodes(), change)));
      } else if (result instanceof AtRule rule) {
        changed.add(rule.withNodes(map(rule.nodes(), change)));
      } else if (result != null) {
        changed.add(result);
      } else {
        dropIndent(changed);
      }
    }
    return changed;
  }

  /**
   * The white space for a node inserted beside this one: a new line if this one is on its own line.
   */
  public static Token separator(List<Node> siblings, int index) {
    String before =
        index > 0 && siblings.get(index - 1) instanceof Token token && token.is(Kind.WHITESPACE)
            ? token.text()
            : "\n";
    return siblings
        .get(index)
        .first()
        .with(Kind.WHITESPACE, before.substring(Math.max(0, before.lastIndexOf('\n'))));
  }

  /** Removes the white space before a node that is being removed. */
  public static void dropIndent(List<Node> before) {
    int last = before.size() - 1;
    if (last >= 0 && before.get(last) instanceof Token token && token.is(Kind.WHITESPACE)) {
      before.remove(last);
    }
  }
}
