package dev.sconce.compiler.internal.scope;

import dev.sconce.compiler.internal.css.Block;
import dev.sconce.compiler.internal.css.Kind;
import dev.sconce.compiler.internal.css.Node;
import dev.sconce.compiler.internal.css.Token;
import dev.sconce.compiler.internal.css.Value;
import dev.sconce.compiler.internal.css.Values;
import dev.sconce.runtime.NameKind;
import dev.sconce.support.FaultCode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Scopes one selector list of a {@code *.module.*} file. */
final class ModuleSelector {
  private final ModuleContext module;
  private final Node rule;
  private int localNames;
  private boolean everyPartIsLocal = true;
  private @Nullable Marker endsWith;

  ModuleSelector(ModuleContext module, Node rule) {
    this.module = module;
    this.rule = rule;
  }

  /** The list scoped, with each of its selectors starting in {@code mode}, if that is not null. */
  List<Value> scope(List<Value> list, @Nullable Marker mode) {
    return Values.mapParts(
        module.values().inSelector(list),
        selector -> {
          int before = localNames;
          List<Value> scoped = selector(selector, mode);
          everyPartIsLocal &= localNames > before;
          int last = Values.previous(selector, selector.size());
          endsWith =
              last > 0 && selector.get(last).is(Kind.IDENT) ? Marker.at(selector, last - 1) : null;
          return scoped;
        });
  }

  /** Whether each selector in the list had a local name. */
  boolean everyPartIsLocal() {
    return everyPartIsLocal;
  }

  /** The marker without brackets that ends the list, which then applies to the nested rules. */
  @Nullable Marker endsWith() {
    return endsWith;
  }

  /**
   * Scopes one selector, or a list in brackets. In such a list, a marker without brackets applies
   * across the commas.
   */
  private List<Value> selector(List<Value> selector, @Nullable Marker startMode) {
    List<Value> scoped = new ArrayList<>(selector.size());
    Marker mode = startMode;
    int at = 0;
    while (at < selector.size()) {
      Marker marker = Marker.at(selector, at);
      Value value = selector.get(marker == null ? at : at + 1);
      at += marker == null ? 1 : 2;
      if (marker == null) {
        scoped.add(simple(value, scoped, mode));
      } else if (marker == Marker.DEEP) {
        module.error(
            value.first(),
            FaultCode.SELECTOR,
            ":deep() works only in a *.scoped file.",
            "In a module, write :global() instead.");
      } else if (!(value instanceof Block call) || Values.trim(call.values()).isEmpty()) {
        if (value instanceof Block || marker == Marker.EXTERNAL) {
          module.report(Selectors.emptyMarker(value));
        }
        mode = marker;
        at = Selectors.atCompoundStart(scoped) ? Values.next(selector, at - 1) : at;
      } else if (marker == Marker.EXTERNAL) {
        external(call, scoped);
      } else {
        Selectors.splice(
            scoped, call, selector(call.values(), marker), Selectors.isOneMarker(selector));
      }
    }
    return scoped;
  }

  private Value simple(Value value, List<Value> before, @Nullable Marker mode) {
    if (value instanceof Block block) {
      boolean selectors = Selectors.holdsSelectors(block) || block.is(Kind.OPEN_PAREN);
      return selectors ? block.withValues(selector(block.values(), mode)) : block;
    }
    Token token = value.first();
    if (token.is(Kind.IDENT) && followsDot(before)) {
      Token imported = module.values().importedClass(token);
      localNames += imported != null || mode != Marker.GLOBAL ? 1 : 0;
      return imported != null
          ? imported
          : name(NameKind.CLASS, module.values().asName(token), mode);
    }
    if (token.isId()) {
      localNames += module.isLocal(NameKind.ID, mode) ? 1 : 0;
      return name(NameKind.ID, module.values().asName(token), mode);
    }
    return token;
  }

  private static boolean followsDot(List<Value> before) {
    int last = before.size() - 1;
    while (last >= 0 && before.get(last).is(Kind.COMMENT)) {
      last--;
    }
    return last >= 0 && before.get(last).isDelim('.');
  }

  private Token name(NameKind kind, Token token, @Nullable Marker mode) {
    return module.isLocal(kind, mode) ? module.names().define(kind, token, rule) : token;
  }

  private void external(Block call, List<Value> scoped) {
    List<Value> words = Values.words(call.values());
    if (words.size() != 3
        || !words.get(0).is(Kind.IDENT)
        || !words.get(1).isIdent("from")
        || !words.get(2).is(Kind.STRING)) {
      module.error(
          call.first(),
          FaultCode.SELECTOR,
          ":external() takes one class and the file that defines it.",
          "Write :external(name from \"./other.module.scss\").");
      return;
    }
    Token name = words.get(0).first();
    String generated = module.classFrom(words.get(2).first(), name);
    localNames++;
    scoped.add(name.with(Kind.DELIM, "."));
    scoped.add(generated == null ? name : name.withValue(Exports.own(generated)));
  }
}
