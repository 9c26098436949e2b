package dev.sconce.compiler.internal.scope;

import dev.sconce.compiler.internal.css.Block;
import dev.sconce.compiler.internal.css.Kind;
import dev.sconce.compiler.internal.css.Token;
import dev.sconce.compiler.internal.css.Value;
import dev.sconce.compiler.internal.css.Values;
import dev.sconce.support.FaultCode;
import java.util.ArrayList;
import java.util.List;

/** Scopes one selector list of a {@code *.scoped.*} file, by adding the file's class to it. */
final class ScopedSelector {
  private final ModuleContext module;
  private final Token scopeClass;

  ScopedSelector(ModuleContext module, Token scopeClass) {
    this.module = module;
    this.scopeClass = scopeClass;
  }

  List<Value> scope(List<Value> list) {
    return Values.mapParts(list, selector -> selector(selector, true));
  }

  /** Scopes the selectors in the brackets of {@code @scope (…) to (…)}. */
  List<Value> scopeBounds(List<Value> prelude) {
    return prelude.stream()
        .map(
            value ->
                value instanceof Block bound && bound.is(Kind.OPEN_PAREN)
                    ? bound.withValues(scope(bound.values()))
                    : value)
        .toList();
  }

  private List<Value> unscoped(List<Value> list) {
    return Values.mapParts(list, selector -> selector(selector, false));
  }

  private List<Value> selector(List<Value> selector, boolean addClass) {
    List<Value> scoped = new ArrayList<>();
    int start = 0;
    for (int at = 0; at <= selector.size(); at++) {
      if (at == selector.size() || Selectors.isCombinator(selector.get(at))) {
        compound(selector.subList(start, at), addClass, Selectors.isOneMarker(selector), scoped);
        scoped.addAll(selector.subList(at, Math.min(at + 1, selector.size())));
        start = at + 1;
      }
    }
    return scoped;
  }

  private void compound(List<Value> compound, boolean addClass, boolean alone, List<Value> scoped) {
    int first = Values.next(compound, -1);
    // A compound with & is scoped through its parent. One that starts with a marker is not scoped.
    boolean pending =
        addClass
            && first < compound.size()
            && Marker.at(compound, first) == null
            && compound.stream().noneMatch(value -> value.isDelim('&'));
    int at = 0;
    while (at < compound.size()) {
      Marker marker = Marker.at(compound, at);
      if (pending && compound.get(at).is(Kind.COLON)) {
        addClass(scoped);
        pending = false;
      }
      Value value = compound.get(marker == null ? at : at + 1);
      at += marker == null ? 1 : 2;
      if (marker != null) {
        escape(marker, value, alone, scoped);
      } else if (value instanceof Block call && Selectors.holdsSelectors(call)) {
        scoped.add(call.withValues(unscoped(call.values())));
      } else {
        scoped.add(value);
      }
    }
    if (pending) {
      addClass(scoped);
    }
  }

  private void addClass(List<Value> scoped) {
    Token place = scoped.isEmpty() ? scopeClass : scoped.get(0).first();
    scoped.add(place.with(Kind.DELIM, "."));
    scoped.add(place.with(Kind.IDENT, scopeClass.text()));
  }

  private void escape(Marker marker, Value value, boolean alone, List<Value> scoped) {
    if (marker == Marker.LOCAL || marker == Marker.EXTERNAL) {
      module.error(
          value.first(),
          FaultCode.SELECTOR,
          ":" + value.first().keyword() + " works only in a *.module file.",
          "Names in a scoped file stay as written, so write the class itself.");
    } else if (!(value instanceof Block call) || Values.trim(call.values()).isEmpty()) {
      module.report(Selectors.emptyMarker(value));
    } else {
      // As in Vue, a:deep(b) means a descendant.
      if (marker == Marker.DEEP && !Selectors.atCompoundStart(scoped)) {
        scoped.add(call.first().with(Kind.WHITESPACE, " "));
      }
      Selectors.splice(scoped, call, unscoped(call.values()), alone);
    }
  }
}
