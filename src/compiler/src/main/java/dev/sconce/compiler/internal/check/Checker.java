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
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Finds the properties and units that CSS does not have. It changes nothing. */
public final class Checker {
  /** Looking for the nearest name is slow, so a sheet of nonsense must not ask for it each time. */
  private static final int MAX_FINDINGS = 100;

  /** The at-rules that hold properties. The others hold descriptors, or belong to another tool. */
  private static final Set<String> GROUPS =
      Set.of("media", "supports", "container", "layer", "scope", "starting-style", "position-try");

  /** A set, as a mixin repeats its slip wherever it is included. */
  private final Set<Fault> warnings = new LinkedHashSet<>();

  private int findings;

  private Checker() {}

  public static Collection<Fault> check(List<Node> sheet) {
    Checker checker = new Checker();
    checker.nodes(sheet);
    return checker.warnings;
  }

  private void nodes(List<Node> nodes) {
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      if (node instanceof Declaration declaration) {
        declaration(declaration);
      } else if (node instanceof Rule rule && !isExport(rule.prelude())) {
        nodes(rule.body().nodes());
      } else if (node instanceof AtRule rule) {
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
    if (name.equals("media") || name.equals("container")) {
      units(rule.prelude());
    }
    if (GROUPS.contains(name) || rule.isKeyframes()) {
      nodes(rule.nodes());
    }
  }

  private void declaration(Declaration declaration) {
    Token name = declaration.first();
    if (name.text().startsWith("--")) {
      return;
    }
    // Nearly every name is known as it is written, which spares the work of normalising it.
    if (!Vocabulary.isProperty(name.text())
        && !Vocabulary.isProperty(name.keyword())
        && !isHack(name)
        && hasRoom(name)) {
      warn(name, "property", name.value(), Vocabulary.nearestProperty(name.keyword()));
    }
    units(declaration.value());
  }

  private void units(List<Value> values) {
    for (int i = 0; i < values.size(); i++) {
      Value value = values.get(i);
      if (value instanceof Token token) {
        if (token.kind() == Kind.DIMENSION) {
          unit(token);
        } else if (token.kind() == Kind.COLON && i > 0 && values.get(i - 1).isIdent("progid")) {
          return; // Internet Explorer's filters have a syntax of their own.
        }
      } else if (value instanceof Block block && !holdsAnyTokens(block)) {
        units(block.values());
      }
    }
  }

  private static boolean holdsAnyTokens(Block block) {
    return block.isFunction("style")
        || block.isFunction("if")
        || block.first().text().startsWith("--");
  }

  private void unit(Token dimension) {
    String unit = dimension.unit().toLowerCase(Locale.ROOT);
    if (!Vocabulary.isUnit(unit) && !isHack(dimension) && hasRoom(dimension)) {
      warn(dimension, "unit", dimension.unit(), Vocabulary.nearestUnit(unit));
    }
  }

  /** An escape, as in {@code 1px\9}, is there to hide a declaration from most browsers. */
  private static boolean isHack(Token token) {
    return token.text().indexOf('\\') >= 0;
  }

  private boolean hasRoom(Token token) {
    if (++findings == MAX_FINDINGS + 1) {
      warnings.add(
          token
              .span()
              .warning(
                  "unknown-names",
                  "This sheet has more than " + MAX_FINDINGS + " unknown properties and units.",
                  "Mend those above to see the rest."));
    }
    return findings <= MAX_FINDINGS;
  }

  private void warn(Token token, String kind, String name, Optional<String> nearest) {
    warnings.add(
        token
            .span()
            .warning(
                "unknown-" + kind,
                "There is no " + kind + " \"" + name + "\".",
                nearest
                    .map(near -> "Did you mean \"" + near + "\"?")
                    .orElse(
                        "It stays in the output, and browsers that do not know it will skip it.")));
  }
}
