package dev.sconce.compiler.internal.minify;

import dev.sconce.compiler.internal.css.AtRule;
import dev.sconce.compiler.internal.css.Block;
import dev.sconce.compiler.internal.css.Kind;
import dev.sconce.compiler.internal.css.Token;
import dev.sconce.compiler.internal.css.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Minifies the prelude of a rule: its selectors, condition or name. */
final class Preludes {
  /** The pseudo-elements that every browser also reads with one colon. */
  static final Set<String> OLD_PSEUDO_ELEMENTS =
      Set.of("before", "after", "first-line", "first-letter");

  private static final Set<String> TAKE_SELECTORS =
      Set.of("is", "where", "not", "has", "host", "slotted");

  private Preludes() {}

  static List<Value> selector(List<Value> written) {
    List<Value> tight = Spacing.SELECTOR.tighten(written);
    List<Value> selector = new ArrayList<>(tight.size());
    for (int i = 0; i < tight.size(); i++) {
      if (tight.get(i) instanceof Block block) {
        selector.add(block.withValues(selectorArguments(block)));
      } else if (!isSpareColon(tight, i)) {
        selector.add(tight.get(i));
      }
    }
    return selector;
  }

  static List<Value> keyframe(List<Value> written) {
    List<Value> offsets = Spacing.LIST.tighten(written);
    // In a longer prelude, such as "entry 100%", the two spellings are not the same.
    if (offsets.size() == 1) {
      Token offset = offsets.get(0).first();
      if (offset.isIdent("from")) {
        offsets.set(0, offset.with(Kind.PERCENTAGE, "0%"));
      } else if (offset.text().equals("100%")) {
        offsets.set(0, offset.with(Kind.IDENT, "to"));
      }
    }
    return offsets;
  }

  /**
   * Values in a condition are not shortened, since the condition may test for their syntax.
   * Functions such as {@code style()} and {@code selector()} stay unchanged.
   */
  static List<Value> of(AtRule rule) {
    List<Value> prelude = Spacing.LIST.tighten(rule.prelude());
    boolean selectors = rule.name().equals("scope");
    for (int i = 0; i < prelude.size(); i++) {
      if (prelude.get(i) instanceof Block block && block.is(Kind.OPEN_PAREN)) {
        prelude.set(i, selectors ? block.withValues(selector(block.values())) : condition(block));
      }
    }
    if (!prelude.isEmpty() && !prelude.get(0).is(Kind.OPEN_PAREN)) {
      prelude.add(0, rule.first().with(Kind.WHITESPACE, " "));
    }
    return prelude;
  }

  private static Block condition(Block brackets) {
    List<Value> condition = Spacing.CONDITION.tighten(brackets.values());
    for (int i = 0; i < condition.size(); i++) {
      if (condition.get(i) instanceof Block inner && inner.is(Kind.OPEN_PAREN)) {
        condition.set(i, condition(inner));
      }
    }
    return brackets.withValues(condition);
  }

  private static List<Value> selectorArguments(Block block) {
    if (TAKE_SELECTORS.contains(block.first().keyword())) {
      return selector(block.values());
    }
    List<Value> arguments = Spacing.LIST.tighten(block.values());
    int last = arguments.size() - 1;
    if (block.is(Kind.OPEN_BRACKET)
        && last > 0
        && arguments.get(last - 1).isDelim('=')
        && arguments.get(last).is(Kind.STRING)) {
      arguments.set(last, Strings.unquotedName(arguments.get(last).first()));
    }
    return arguments;
  }

  private static boolean isSpareColon(List<Value> selector, int at) {
    return selector.get(at).is(Kind.COLON)
        && at + 2 < selector.size()
        && selector.get(at + 1).is(Kind.COLON)
        && selector.get(at + 2).is(Kind.IDENT)
        && OLD_PSEUDO_ELEMENTS.contains(selector.get(at + 2).first().keyword())
        && (at == 0 || !selector.get(at - 1).is(Kind.COLON));
  }
}
