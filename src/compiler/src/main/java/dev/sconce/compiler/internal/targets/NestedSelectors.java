package dev.sconce.compiler.internal.targets;

import dev.sconce.compiler.internal.css.Block;
import dev.sconce.compiler.internal.css.Parser;
import dev.sconce.compiler.internal.css.Token;
import dev.sconce.compiler.internal.css.Value;
import dev.sconce.compiler.internal.css.Values;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FaultException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Resolves a sheet's nested selectors, and reports those that have no equivalent flat form. */
final class NestedSelectors {
  private static final long MAX_GROWTH = 8 << 20;

  private final BrowserTargets targets;
  private final List<Fault> diagnostics;
  private long selectorText;

  NestedSelectors(BrowserTargets targets, List<Fault> diagnostics) {
    this.targets = targets;
    this.diagnostics = diagnostics;
  }

  /** The selector without {@code &}, or null if browsers would skip its rule. */
  @Nullable List<Value> resolve(List<Value> selector, ParentSelector parent, Token place) {
    if (!isValid(selector, place)) {
      return null;
    }
    boolean hadIs = parent.wroteIs();
    String text = parent.resolve(selector, place);
    countTowardsLimit(text, place);
    if (!parent.matchesElements()) {
      warn(
          place,
          "& cannot stand for a pseudo-element, so it matches nothing here.",
          "Write the selector out in a rule of its own.");
    } else if (!hadIs && parent.wroteIs() && targets.lack(":is")) {
      warn(
          place,
          "Sconce cannot flatten this selector for "
              + FeatureCheck.names(targets.gaps(":is"))
              + ": it needs :is() to keep its meaning.",
          "Write the selector out in a rule of its own, or raise the targets.");
    }
    List<Value> resolved = Parser.valuesAt(place, text + " ");
    if (nestsHas(resolved, false) && !nestsHas(selector, false)) {
      warn(
          place,
          "Flattening puts one :has() inside another, which browsers do not accept.",
          "Write the selector out in a rule of its own, with one :has().");
    }
    return resolved;
  }

  private static boolean nestsHas(List<Value> values, boolean inHas) {
    for (Value value : values) {
      boolean has = value.isFunction("has");
      if ((has && inHas)
          || (value instanceof Block block && nestsHas(block.values(), has || inHas))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Refuses what would turn from an invalid selector into a valid one once {@code &} is replaced.
   */
  boolean isValid(List<Value> list, Token place) {
    for (List<Value> selector : ParentSelector.parts(list)) {
      if (selector.isEmpty() || ComplexSelector.separates(selector.get(selector.size() - 1))) {
        warn(
            place,
            "This selector is unfinished. Browsers skip the rule, so it is left out.",
            "Remove the spare comma or combinator.");
        return false;
      }
      if (Values.joinedAmpersand(selector) != null) {
        return false; // The checker has warned of it.
      }
    }
    return true;
  }

  /** Counts a selector that flattening writes towards the limit for the sheet. */
  void countTowardsLimit(String selector, Token place) {
    selectorText += selector.length();
    if (selectorText > MAX_GROWTH) {
      throw tooLarge(place, "this sheet's selectors longer than the limit of 8 MB");
    }
  }

  static FaultException tooLarge(Token place, String what) {
    return new FaultException(
        place
            .span()
            .error(
                FaultCode.TOO_LARGE,
                "Flattening makes " + what + ".",
                "Nest less deeply, or use & fewer times."));
  }

  private void warn(Token place, String message, String hint) {
    diagnostics.add(place.span().warning(FaultCode.NESTING, message, hint));
  }
}
