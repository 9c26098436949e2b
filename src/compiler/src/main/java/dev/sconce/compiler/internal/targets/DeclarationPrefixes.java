package dev.sconce.compiler.internal.targets;

import dev.sconce.compiler.internal.css.Block;
import dev.sconce.compiler.internal.css.Declaration;
import dev.sconce.compiler.internal.css.Kind;
import dev.sconce.compiler.internal.css.Token;
import dev.sconce.compiler.internal.css.Value;
import dev.sconce.compiler.internal.css.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The prefixed forms of a declaration. */
record DeclarationPrefixes(BrowserTargets targets) {
  /** What {@code text-decoration} took before it became a shorthand. */
  private static final Set<String> PLAIN_DECORATIONS =
      Set.of(
          "none",
          "underline",
          "overline",
          "line-through",
          "blink",
          "inherit",
          "initial",
          "unset",
          "revert",
          "revert-layer");

  /** {@code -webkit-mask-composite} calls the operators by their Porter-Duff names. */
  private static final Map<String, String> OPERATORS =
      Map.of(
          "add",
          "source-over",
          "subtract",
          "source-out",
          "intersect",
          "source-in",
          "exclude",
          "xor");

  /**
   * The declarations that go ahead of this one, with a prefix on the property, the value or both.
   */
  List<Declaration> copies(Declaration declaration) {
    if (declaration.isCustom()) {
      return List.of();
    }
    List<Declaration> copies = new ArrayList<>();
    Map<String, List<Value>> values =
        VendorNames.byVendor(
            declaration.value(), (list, index) -> valueAliases(declaration, list, index));
    for (String alias : propertyAliases(declaration)) {
      Token name = declaration.first().withValue(alias);
      values.forEach(
          (vendor, value) -> {
            if (alias.startsWith(vendor)) {
              copies.add(copy(declaration, name, value));
            }
          });
      copies.add(copy(declaration, name, declaration.value()));
    }
    values.values().forEach(value -> copies.add(copy(declaration, declaration.first(), value)));
    return copies;
  }

  private List<String> propertyAliases(Declaration declaration) {
    List<Value> words = declaration.words();
    return targets.aliases(
        switch (declaration.name()) {
          case "background-clip" ->
              words.stream().anyMatch(word -> word.isIdent("text")) ? "background-clip (text)" : "";
          case "text-decoration" ->
              words.stream().allMatch(word -> PLAIN_DECORATIONS.contains(word.first().keyword()))
                  ? ""
                  : "text-decoration (styled)";
          default -> declaration.name();
        });
  }

  private List<String> valueAliases(Declaration declaration, List<Value> values, int index) {
    Token token = values.get(index).first();
    return switch (token.kind()) {
      case IDENT -> targets.aliases(declaration.name() + ": " + token.keyword());
      case FUNCTION -> targets.aliases(token.keyword() + "()");
      default -> List.of();
    };
  }

  private static Declaration copy(Declaration original, Token name, List<Value> value) {
    List<Value> dialect = withUrls(Values.trimEnd(value), false);
    if (name.text().equals("-webkit-mask-composite")) {
      dialect =
          Values.mapTokens(
              dialect,
              token ->
                  token.with(
                      token.kind(),
                      OPERATORS.getOrDefault(token.text().toLowerCase(Locale.ROOT), token.text())));
    }
    return new Declaration(name, original.colon(), dialect, true);
  }

  /** {@code -webkit-image-set()} takes no bare string for an image. */
  private static List<Value> withUrls(List<Value> values, boolean inImageSet) {
    List<Value> result = new ArrayList<>(values.size());
    for (Value value : values) {
      if (value instanceof Block block) {
        result.add(
            block.withValues(withUrls(block.values(), block.isFunction("-webkit-image-set"))));
      } else if (inImageSet && value.is(Kind.STRING)) {
        result.add(new Block(value.first().with(Kind.FUNCTION, "url("), List.of(value), true));
      } else {
        result.add(value);
      }
    }
    return result;
  }
}
