package dev.sconce.compiler.internal.link;

import dev.sconce.compiler.internal.css.AtRule;
import dev.sconce.compiler.internal.css.Node;
import dev.sconce.compiler.internal.css.NodeList;
import dev.sconce.compiler.internal.css.Nodes;
import dev.sconce.compiler.internal.css.Values;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import java.util.ArrayList;
import java.util.List;

/**
 * The statements that CSS allows only at the top of a file, apart from the rest of their sheet.
 *
 * @param statements remote imports, the layer statements ahead of them, and namespaces
 */
public record SplitSheet(List<AtRule> statements, List<Node> rest) {
  /** The order in which those statements must come. */
  public static final List<String> ORDER = List.of("layer", "import", "namespace");

  public static SplitSheet of(List<Node> sheet, List<Fault> diagnostics) {
    int lastImport = -1;
    for (int i = 0; i < sheet.size(); i++) {
      lastImport = isStatement(sheet.get(i), "import") ? i : lastImport;
    }
    List<AtRule> statements = new ArrayList<>();
    List<Node> rest = new NodeList();
    for (int i = 0; i < sheet.size(); i++) {
      Node node = sheet.get(i);
      boolean namespace = isStatement(node, "namespace");
      if (namespace && Values.words(((AtRule) node).prelude()).size() < 2) {
        diagnostics.add(
            node.first()
                .span()
                .error(
                    FaultCode.NAMESPACE,
                    "A default @namespace would apply to every sheet in the bundle.",
                    "Give it a prefix, and write selectors as prefix|name."));
      }
      if (namespace
          || isStatement(node, "import")
          || (i < lastImport && isStatement(node, "layer"))) {
        statements.add((AtRule) node);
        Nodes.dropIndent(rest);
      } else {
        rest.add(node);
      }
    }
    return new SplitSheet(statements, rest);
  }

  private static boolean isStatement(Node node, String name) {
    return node instanceof AtRule rule && rule.body() == null && rule.name().equals(name);
  }
}
