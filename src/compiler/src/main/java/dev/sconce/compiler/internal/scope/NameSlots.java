package dev.sconce.compiler.internal.scope;

import dev.sconce.compiler.internal.css.Declaration;
import dev.sconce.compiler.internal.css.Kind;
import dev.sconce.compiler.internal.css.Value;
import dev.sconce.compiler.internal.css.Values;
import dev.sconce.runtime.NameKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the author-defined names (custom identifiers) in a declaration's value, and their kind. */
final class NameSlots {
  private static final Map<String, NameKind> KINDS =
      Map.ofEntries(
          Map.entry("animation", NameKind.KEYFRAMES),
          Map.entry("animation-name", NameKind.KEYFRAMES),
          Map.entry("container", NameKind.CONTAINER),
          Map.entry("container-name", NameKind.CONTAINER),
          Map.entry("list-style", NameKind.COUNTER_STYLE),
          Map.entry("list-style-type", NameKind.COUNTER_STYLE),
          Map.entry("system", NameKind.COUNTER_STYLE),
          Map.entry("fallback", NameKind.COUNTER_STYLE),
          Map.entry("speak-as", NameKind.COUNTER_STYLE),
          Map.entry("view-transition-name", NameKind.VIEW_TRANSITION),
          Map.entry("view-transition-group", NameKind.VIEW_TRANSITION));

  private static final Set<String> RESERVED =
      Set.of("none", "inherit", "initial", "unset", "revert", "revert-layer", "default");

  /**
   * In a shorthand, the first use of a keyword sets its longhand: in "ease ease", the second word
   * is the animation's name.
   */
  private static final Map<String, List<Set<String>>> LONGHANDS =
      Map.of(
          "animation",
          List.of(
              Set.of(
                  "linear",
                  "ease",
                  "ease-in",
                  "ease-out",
                  "ease-in-out",
                  "step-start",
                  "step-end",
                  "steps(",
                  "cubic-bezier(",
                  "linear("),
              Set.of("infinite", "<number>"),
              Set.of("normal", "reverse", "alternate", "alternate-reverse"),
              Set.of("none", "forwards", "backwards", "both"),
              Set.of("running", "paused")),
          "list-style",
          List.of(Set.of("inside", "outside")),
          "system",
          List.of(
              Set.of(
                  "cyclic", "numeric", "alphabetic", "symbolic", "additive", "fixed", "extends")),
          "view-transition-name",
          List.of(Set.of("auto", "match-element")),
          "view-transition-group",
          List.of(Set.of("normal", "contain", "nearest")));

  private final NameKind kind;
  private final List<Set<String>> longhands;
  private final List<Set<String>> open;
  private boolean ended;

  private NameSlots(NameKind kind, List<Set<String>> longhands) {
    this.kind = kind;
    this.longhands = longhands;
    this.open = new ArrayList<>(longhands);
  }

  /** Slots for a place where any word may be a name. */
  NameSlots(NameKind kind) {
    this(kind, List.of());
  }

  /** The slots of a declaration, or null if it takes no names. */
  static @Nullable NameSlots of(Declaration declaration) {
    String property = Values.unprefixed(declaration.name());
    NameKind kind = KINDS.get(property);
    return kind == null ? null : new NameSlots(kind, LONGHANDS.getOrDefault(property, List.of()));
  }

  NameKind kind() {
    return kind;
  }

  /** Whether this value is a name. Call it for each value in order. */
  boolean isName(Value value) {
    if (value.is(Kind.COMMA)) {
      open.clear();
      open.addAll(longhands);
    }
    ended |= value.isDelim('/') || value.isDelim('!');
    String word =
        switch (value.kind()) {
          case IDENT -> value.first().keyword();
          case FUNCTION -> value.first().keyword() + "(";
          case NUMBER -> "<number>";
          default -> "";
        };
    if (ended || open.removeIf(keywords -> keywords.contains(word))) {
      return false;
    }
    return value.is(Kind.IDENT)
        ? !RESERVED.contains(word)
        : value.is(Kind.STRING) && kind == NameKind.KEYFRAMES;
  }
}
