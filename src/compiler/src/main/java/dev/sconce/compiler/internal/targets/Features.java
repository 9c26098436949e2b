package dev.sconce.compiler.internal.targets;

import dev.sconce.compiler.internal.css.AtRule;
import dev.sconce.compiler.internal.css.Block;
import dev.sconce.compiler.internal.css.Declaration;
import dev.sconce.compiler.internal.css.Kind;
import dev.sconce.compiler.internal.css.Node;
import dev.sconce.compiler.internal.css.Parser;
import dev.sconce.compiler.internal.css.Rule;
import dev.sconce.compiler.internal.css.Token;
import dev.sconce.compiler.internal.css.Value;
import dev.sconce.compiler.internal.css.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Names the features that a piece of CSS uses, as the {@link SupportTable} does. */
final class Features {
  /** The at-rules that hold properties, and not descriptors. */
  private static final Set<String> GROUPS =
      Set.of("media", "supports", "container", "layer", "starting-style");

  /** A feature, and the token that uses it. */
  record Use(String feature, Token token) {}

  private final List<Use> uses = new ArrayList<>();

  private Features() {}

  /** Whether this is a group rule that may be nested in a style rule, and inherits its selector. */
  static boolean isGroup(AtRule rule) {
    return rule.body() != null && GROUPS.contains(rule.name());
  }

  /** Whether the declarations in this rule are properties, and not descriptors. */
  static boolean holdsProperties(AtRule rule) {
    return isGroup(rule) || rule.isKeyframes() || rule.name().equals("scope");
  }

  /** The node with other contents, if it is a rule that holds properties. */
  static Node withProperties(Node node, UnaryOperator<List<Node>> change) {
    if (node instanceof Rule rule) {
      return rule.withNodes(change.apply(rule.body().nodes()));
    }
    return node instanceof AtRule rule && holdsProperties(rule)
        ? rule.withNodes(change.apply(rule.nodes()))
        : node;
  }

  static boolean isComparison(Value value) {
    return value.isDelim('<') || value.isDelim('>') || value.isDelim('=');
  }

  /** The declaration that a condition such as {@code (display: grid)} tests, or null. */
  static @Nullable Declaration tested(Block condition) {
    List<Node> nodes =
        condition.is(Kind.OPEN_PAREN)
            ? Parser.contents(Values.trim(condition.values()))
            : List.of();
    return nodes.size() == 1 && nodes.get(0) instanceof Declaration declaration
        ? declaration
        : null;
  }

  /** The colons ahead of a name in a selector: one, two, or none if it is no pseudo-selector. */
  static String colons(List<Value> selector, int index) {
    if (index < 1
        || !selector.get(index - 1).is(Kind.COLON)
        || selector.get(index).is(Kind.COLON)) {
      return "";
    }
    return index > 1 && selector.get(index - 2).is(Kind.COLON) ? "::" : ":";
  }

  /** The features that a node uses itself, not counting its children. */
  static List<Use> of(Node node) {
    Features features = new Features();
    if (node instanceof Declaration declaration) {
      features.declaration(declaration);
    } else if (node instanceof Rule rule) {
      features.selector(rule.prelude());
    } else if (node instanceof AtRule rule) {
      features.add("@" + rule.name(), rule.first());
      if (rule.name().equals("media")) {
        features.uses.addAll(ofQuery(rule.prelude()));
      } else if (rule.name().equals("container")) {
        features.query("@container", rule.prelude());
      } else if (!holdsProperties(rule)) {
        rule.nodes().stream()
            .filter(Declaration.class::isInstance)
            .map(Node::first)
            .forEach(name -> features.add("@" + rule.name() + " " + name.keyword(), name));
      }
    }
    return features.uses;
  }

  static List<Use> ofValue(List<Value> value) {
    Features features = new Features();
    features.values(value);
    return features.uses;
  }

  static List<Use> ofQuery(List<Value> mediaQuery) {
    Features features = new Features();
    features.query("@media", mediaQuery);
    features.logic(mediaQuery, false);
    return features.uses;
  }

  /** The features that the condition of {@code @supports} tests. */
  static List<Use> testedBy(AtRule supports) {
    Features features = new Features();
    features.condition(supports.prelude());
    return features.uses;
  }

  private void declaration(Declaration declaration) {
    add(declaration.name(), declaration.first());
    ValueForms.of(declaration).forEach(form -> add(form, declaration.first()));
    for (Value value : declaration.value()) {
      if (value.is(Kind.IDENT)) {
        add(declaration.name() + ": " + value.first().keyword(), value);
      }
    }
    values(declaration.value());
  }

  private void values(List<Value> values) {
    for (Value value : values) {
      if (value.is(Kind.COLON)) {
        return; // Internet Explorer's filters have a syntax of their own.
      }
      if (value.is(Kind.DIMENSION)) {
        add("unit " + value.first().unit().toLowerCase(Locale.ROOT), value);
      } else if (value instanceof Block block) {
        List<Value> arguments = Values.trim(block.values());
        boolean relative = !arguments.isEmpty() && arguments.get(0).isIdent("from");
        add(block.first().keyword() + "()", block);
        if (relative) {
          add(block.first().keyword() + "(from)", block);
        }
        values(Values.takesIds(block) ? List.of() : arguments);
      }
      ValueForms.of(value).forEach(form -> add(form, value));
    }
  }

  private void selector(List<Value> selector) {
    for (int i = 0; i < selector.size(); i++) {
      String colons = colons(selector, i);
      if (selector.get(i) instanceof Block attribute && attribute.is(Kind.OPEN_BRACKET)) {
        List<Value> words = Values.words(attribute.values());
        if (words.size() > 3 && !words.get(words.size() - 2).is(Kind.DELIM)) {
          add("attribute (" + words.get(words.size() - 1).first().keyword() + ")", attribute);
        }
      }
      if (colons.isEmpty()) {
        continue;
      }
      String name = colons + selector.get(i).first().keyword();
      add(name, selector.get(i));
      if (selector.get(i) instanceof Block call) {
        if (call.values().stream().anyMatch(value -> value.isIdent("of"))) {
          add(name + "(of)", call);
        }
        if (call.values().stream().anyMatch(value -> value.is(Kind.COMMA))) {
          add(name + "(list)", call);
        }
        selector(call.values());
      }
    }
  }

  private void query(String rule, List<Value> values) {
    for (Value value : values) {
      if (isComparison(value)) {
        add(rule + " (range)", value);
      } else if (value.isFunction("style") || value.isFunction("scroll-state")) {
        add(rule + " " + value.first().keyword() + "()", value);
      } else if (value instanceof Block block) {
        List<Value> words = Values.trim(block.values());
        if (!words.isEmpty() && words.get(0).is(Kind.IDENT)) {
          add(rule + " (" + words.get(0).first().keyword() + ")", words.get(0));
        }
        query(rule, words);
      }
    }
  }

  /** Level 3 has no {@code or}, no brackets in brackets, and {@code not} only ahead of a type. */
  private void logic(List<Value> query, boolean inBrackets) {
    List<Value> words = Values.words(query);
    for (int i = 0; i < words.size(); i++) {
      Value word = words.get(i);
      boolean negatesBrackets =
          word.isIdent("not") && i + 1 < words.size() && words.get(i + 1) instanceof Block;
      if (word.isIdent("or") || negatesBrackets || (inBrackets && word.is(Kind.OPEN_PAREN))) {
        add("@media (or)", word);
      }
      if (word instanceof Block brackets && word.is(Kind.OPEN_PAREN)) {
        logic(brackets.values(), true);
      }
    }
  }

  private void condition(List<Value> values) {
    for (int i = 0; i < values.size(); i++) {
      int before = Values.previous(values, i);
      if (values.get(i) instanceof Block block
          && (before < 0 || !values.get(before).isIdent("not"))) {
        Declaration declaration = tested(block);
        if (declaration != null) {
          declaration(declaration);
        } else if (block.isFunction("selector")) {
          selector(block.values());
        } else {
          condition(block.values());
        }
      }
    }
  }

  private void add(String feature, Value place) {
    uses.add(new Use(feature, place.first()));
  }
}
