package dev.sconce.compiler.internal.check;

import dev.sconce.compiler.internal.css.Block;
import dev.sconce.compiler.internal.css.Kind;
import dev.sconce.compiler.internal.css.Token;
import dev.sconce.compiler.internal.css.Value;
import dev.sconce.compiler.internal.css.Values;
import java.util.List;
import java.util.Set;

/** Warns of selectors for which browsers skip the whole rule. */
record SelectorCheck(Findings findings) {
  private static final Set<String> OF_MODULES =
      Set.of("global", "local", "external", "export", "import", "deep");
  private static final Set<String> TAKE_SELECTORS = Set.of("is", "where", "not", "has");

  void check(List<Value> selector) {
    Token joined = Values.joinedAmpersand(selector);
    if (joined != null) {
      findings.dead(
          joined,
          "selector",
          "CSS cannot join a name to &, so browsers skip this rule.",
          "Write the whole name, or rename the file to .scss.");
    }
    if (startsAsDeclaration(selector)) {
      findings.dead(
          selector.get(0).first(),
          "selector",
          "This declaration has no semicolon, so browsers skip it and the rule after it.",
          "Add the semicolon.");
    } else {
      pseudos(selector);
    }
  }

  /** Whether it starts like {@code top: 0}, and not like {@code marker:hover}. */
  private static boolean startsAsDeclaration(List<Value> selector) {
    return selector.size() > 2
        && selector.get(0).is(Kind.IDENT)
        && selector.get(1).is(Kind.COLON)
        && !selector.get(2).is(Kind.COLON)
        && Vocabulary.isProperty(selector.get(0).first().keyword())
        && !Vocabulary.isPseudo(selector.get(2).first().keyword());
  }

  private void pseudos(List<Value> selector) {
    for (int i = 1; i < selector.size(); i++) {
      Value value = selector.get(i);
      if (!selector.get(i - 1).is(Kind.COLON)
          || !(value.is(Kind.IDENT) || value.is(Kind.FUNCTION))) {
        continue;
      }
      String name = value.first().keyword();
      if (!Vocabulary.isPseudo(name)) {
        String colons = i > 1 && selector.get(i - 2).is(Kind.COLON) ? "::" : ":";
        unknown(value.first(), "No browser knows " + colons + name + ", so it matches nothing.");
      } else if (value instanceof Block call && TAKE_SELECTORS.contains(name)) {
        pseudos(call.values());
      }
    }
  }

  private void unknown(Token name, String message) {
    if (OF_MODULES.contains(name.keyword())) {
      findings.dead(
          name,
          "selector",
          message,
          "It works only in a module. In a global sheet, every name is global.");
    } else if (name.keyword().endsWith("-deep")) {
      findings.dead(
          name, "selector", message, "Write :global() in a module, or :deep() in a *.scoped file.");
    } else {
      findings.dead(
          name, "selector", message, Vocabulary.pseudos(), "Write the selector in plain CSS.");
    }
  }
}
