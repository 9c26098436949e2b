package dev.sconce.compiler.internal.scope;

import dev.sconce.compiler.internal.css.AtRule;
import dev.sconce.compiler.internal.css.Block;
import dev.sconce.compiler.internal.css.Declaration;
import dev.sconce.compiler.internal.css.Kind;
import dev.sconce.compiler.internal.css.Token;
import dev.sconce.compiler.internal.css.Value;
import dev.sconce.compiler.internal.css.Values;
import dev.sconce.runtime.NameKind;
import dev.sconce.support.FaultCode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the names that at-rules and declarations define. */
final class NameDefinitions {
  private static final Map<String, NameKind> AT_RULES =
      Map.of(
          "keyframes", NameKind.KEYFRAMES,
          "counter-style", NameKind.COUNTER_STYLE,
          "property", NameKind.CUSTOM_PROPERTY);

  private final ModuleContext module;

  NameDefinitions(ModuleContext module) {
    this.module = module;
  }

  /** The rule with its name scoped, if it is one that defines a name. */
  AtRule define(AtRule rule, @Nullable Marker outerMode) {
    NameKind kind = AT_RULES.get(Values.unprefixed(rule.name()));
    if (kind == null) {
      return rule;
    }
    List<Value> prelude = rule.prelude();
    int start = Values.next(prelude, -1);
    int end = Math.max(start, Values.previous(prelude, prelude.size()) + 1);
    int afterColon = start < end && Marker.at(prelude, start) != null ? start + 1 : start;
    Marker mode = outerMode;
    List<Value> written = prelude.subList(start, end);
    if (afterColon + 1 == end && prelude.get(afterColon) instanceof Block call) {
      mode = Marker.named(call);
      written = mode == Marker.LOCAL || mode == Marker.GLOBAL ? call.values() : written;
    } else if (afterColon > start) {
      mode = Marker.at(prelude, start);
      written = prelude.subList(afterColon + 1, end);
    }
    Token name = Values.soleName(written);
    if (name == null || (kind == NameKind.CUSTOM_PROPERTY && !name.value().startsWith("--"))) {
      module.error(
          rule.first(),
          FaultCode.NAME,
          "@" + rule.name() + " needs one valid name.",
          "Write the name, :global(name) or :local(name).");
      return rule;
    }
    List<Value> scoped = new ArrayList<>(prelude.subList(0, start));
    if (start == 0 && name.is(Kind.IDENT)) {
      scoped.add(name.with(Kind.WHITESPACE, " "));
    }
    scoped.add(module.isLocal(kind, mode) ? module.names().define(kind, name, rule) : name);
    scoped.addAll(prelude.subList(end, prelude.size()));
    return rule.withPrelude(scoped);
  }

  /** Notes the names that a declaration defines. {@link NameUses} renames them. */
  void define(Declaration declaration, @Nullable Marker mode) {
    LocalNames names = module.names();
    if (mode == Marker.GLOBAL) {
      return;
    }
    if (declaration.isCustom() && names.scopes(NameKind.CUSTOM_PROPERTY)) {
      names.define(NameKind.CUSTOM_PROPERTY, declaration.first(), declaration);
    }
    NameSlots slots = NameSlots.of(declaration);
    boolean onlyUses =
        slots == null
            || AT_RULES.containsValue(slots.kind())
            || declaration.name().equals("view-transition-group");
    if (slots != null && !onlyUses && names.scopes(slots.kind())) {
      for (Value value : declaration.value()) {
        if (slots.isName(value)) {
          names.define(slots.kind(), value.first(), declaration);
        }
      }
    }
  }
}
