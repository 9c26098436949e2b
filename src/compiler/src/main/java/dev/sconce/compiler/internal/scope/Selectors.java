package dev.sconce.compiler.internal.scope;

import dev.sconce.compiler.internal.css.Block;
import dev.sconce.compiler.internal.css.Kind;
import dev.sconce.compiler.internal.css.Value;
import dev.sconce.compiler.internal.css.Values;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import java.util.List;

/** What both ways of scoping need to know about selectors. */
final class Selectors {
  private Selectors() {}

  /** Whether the value is a combinator, which separates two compound selectors. */
  static boolean isCombinator(Value value) {
    return value.is(Kind.WHITESPACE)
        || value.isDelim('>')
        || value.isDelim('+')
        || value.isDelim('~');
  }

  /** Whether what is added to {@code selector} next starts a compound selector. */
  static boolean atCompoundStart(List<Value> selector) {
    int last = selector.size() - 1;
    while (last >= 0 && selector.get(last).is(Kind.COMMENT)) {
      last--;
    }
    return last < 0 || isCombinator(selector.get(last)) || selector.get(last).is(Kind.COMMA);
  }

  /**
   * Whether a pseudo-selector's arguments may be selectors. A view transition's {@code .name} is
   * not a class.
   */
  static boolean holdsSelectors(Value value) {
    return value.is(Kind.FUNCTION) && !isViewTransition(value);
  }

  static boolean isViewTransition(Value value) {
    return value.is(Kind.FUNCTION) && value.first().keyword().startsWith("view-transition-");
  }

  /**
   * Appends a marker's argument. It is wrapped in {@code :is()} where it would otherwise be
   * invalid: a list within a longer selector, or a type selector in the middle of a compound.
   */
  static void splice(List<Value> selector, Block marker, List<Value> contents, boolean alone) {
    List<Value> inner = Values.trim(contents);
    boolean list = !alone && Values.split(inner).size() > 1;
    boolean element =
        !inner.isEmpty() && (inner.get(0).is(Kind.IDENT) || inner.get(0).isDelim('*'));
    if (list || (element && !atCompoundStart(selector))) {
      selector.add(marker.first().with(Kind.COLON, ":"));
      selector.add(new Block(marker.first().with(Kind.FUNCTION, "is("), inner, true));
    } else {
      selector.addAll(inner);
    }
  }

  /** Whether the selector is one marker with its brackets, and nothing else. */
  static boolean isOneMarker(List<Value> selector) {
    return Values.trim(selector).size() == 2;
  }

  static Fault emptyMarker(Value marker) {
    String name = marker.first().keyword();
    return marker
        .first()
        .span()
        .error(FaultCode.SELECTOR, ":" + name + " has no selector.", "Write :" + name + "(.name).");
  }
}
