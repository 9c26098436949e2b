package dev.sconce.compiler.internal.check;

import dev.sconce.compiler.internal.css.AtRule;
import dev.sconce.compiler.internal.css.Block;
import dev.sconce.compiler.internal.css.Declaration;
import dev.sconce.compiler.internal.css.Kind;
import dev.sconce.compiler.internal.css.Node;
import dev.sconce.compiler.internal.css.Rule;
import dev.sconce.compiler.internal.css.Token;
import dev.sconce.compiler.internal.css.Value;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Finds what no browser understands: misspelt names, and the syntax of other tools. */
public final class Checker {
  /** The at-rules that hold properties. The others hold descriptors. */
  private static final Set<String> GROUPS =
      Set.of("media", "supports", "container", "layer", "scope", "starting-style", "position-try");

  private final SheetWarnings findings = new SheetWarnings();
  private final AtRuleCheck atRules = new AtRuleCheck(findings);
  private final QueryCheck queries = new QueryCheck(findings);
  private final SelectorCheck selectors = new SelectorCheck(findings);
  private final ValueCheck values = new ValueCheck(findings);
  private final VariableCheck variables = new VariableCheck(findings);

  private Checker() {}

  /** The warnings for a sheet, which is left as it is. */
  public static Collection<Fault> check(List<Node> sheet) {
    Checker checker = new Checker();
    checker.nodes(sheet);
    return checker.findings.warnings();
  }

  private void nodes(List<Node> nodes) {
    for (Node node : nodes) {
      if (node instanceof Declaration declaration) {
        declaration(declaration);
      } else if (node instanceof Rule rule) {
        variables.check(rule.prelude());
        selectors.check(rule.prelude());
        nodes(isExport(rule.prelude()) ? List.of() : rule.body().nodes());
      } else if (node instanceof AtRule rule && atRules.check(rule)) {
        atRule(rule);
      }
    }
  }

  private static boolean isExport(List<Value> selector) {
    return selector.size() > 1
        && selector.get(0).is(Kind.COLON)
        && (selector.get(1).isIdent("export") || selector.get(1).isFunction("import"));
  }

  private void atRule(AtRule rule) {
    String name = rule.name();
    if (variables.check(rule.prelude()) && name.equals("media")) {
      queries.check(rule.prelude());
    }
    if (name.equals("media") || name.equals("container") || name.equals("custom-media")) {
      units(rule.prelude());
    }
    if (GROUPS.contains(name)) {
      nodes(rule.nodes());
      return;
    }
    for (Node node : rule.nodes()) {
      if (node instanceof Declaration descriptor) {
        variables.check(descriptor.value());
      } else if (node instanceof Rule keyframe && rule.isKeyframes()) {
        variables.check(keyframe.prelude());
        nodes(keyframe.body().nodes());
      } else if (node instanceof AtRule inner && rule.isKeyframes()) {
        atRules.check(inner);
      }
    }
  }

  private void declaration(Declaration declaration) {
    Token name = declaration.first();
    boolean hasVariable = !variables.check(declaration.value());
    if (name.text().startsWith("--")) {
      return;
    }
    // Nearly every name is found exactly as written, which avoids normalising it.
    if (!Vocabulary.isProperty(name.text())
        && !Vocabulary.isProperty(name.keyword())
        && !isHack(name)) {
      findings.unknown(
          name,
          FaultCode.UNKNOWN_PROPERTY,
          name.value(),
          () -> Vocabulary.nearestProperty(name.keyword()));
    } else if (!hasVariable) {
      values.check(declaration);
    }
    units(declaration.value());
  }

  private void units(List<Value> list) {
    for (int i = 0; i < list.size(); i++) {
      Value value = list.get(i);
      if (value instanceof Token token) {
        if (token.kind() == Kind.DIMENSION) {
          unit(token);
        } else if (token.kind() == Kind.COLON && i > 0 && list.get(i - 1).isIdent("progid")) {
          return; // Internet Explorer's filters have a syntax of their own.
        }
      } else if (value instanceof Block block && !holdsAnyTokens(block)) {
        units(block.values());
      }
    }
  }

  /** Whether a function accepts arbitrary tokens as its arguments. */
  static boolean holdsAnyTokens(Block block) {
    return block.isFunction("style")
        || block.isFunction("if")
        || block.first().text().startsWith("--");
  }

  private void unit(Token dimension) {
    String unit = dimension.unit().toLowerCase(Locale.ROOT);
    if (!Vocabulary.isUnit(unit) && !isHack(dimension)) {
      findings.unknown(
          dimension, FaultCode.UNKNOWN_UNIT, dimension.unit(), () -> Vocabulary.nearestUnit(unit));
    }
  }

  /** An escape, as in {@code 1px\9}, is there to hide a declaration from most browsers. */
  static boolean isHack(Token token) {
    return token.text().indexOf('\\') >= 0;
  }
}
