package dev.sconce.compiler.internal.check;

import dev.sconce.compiler.internal.css.Block;
import dev.sconce.compiler.internal.css.Kind;
import dev.sconce.compiler.internal.css.Token;
import dev.sconce.compiler.internal.css.Value;
import dev.sconce.compiler.internal.css.Values;
import dev.sconce.support.FaultCode;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Warns of selectors for which browsers skip the whole rule. */
record SelectorCheck(SheetWarnings findings) {
  private static final Set<String> OF_MODULES =
      Set.of("global", "local", "external", "export", "import", "deep");
  private static final Set<String> TAKE_SELECTORS = Set.of("is", "where", "not", "has");

  void check(List<Value> selector) {
    Token joined = Values.joinedAmpersand(selector);
    if (joined != null) {
      findings.dead(
          joined,
          FaultCode.DEAD_SELECTOR,
          "CSS cannot join a name to &, so browsers skip this rule.",
          "Write the whole name, or rename the file to .scss.");
    }
    Value foreign = joined == null ? foreignToken(selector) : null;
    if (!selector.isEmpty() && selector.get(selector.size() - 1).isDelim('#')) {
      findings.dead(
          selector.get(selector.size() - 1).first(),
          FaultCode.DEAD_SELECTOR,
          "#{…} needs Sass: browsers skip what holds it.",
          "Rename the file to .scss: plain .css does not go through Sass.");
    } else if (startsAsDeclaration(selector)) {
      findings.dead(
          selector.get(0).first(),
          FaultCode.DEAD_SELECTOR,
          "This declaration has no semicolon, so browsers skip it and the rule after it.",
          "Add the semicolon.");
    } else if (foreign != null) {
      findings.dead(
          foreign.first(),
          FaultCode.DEAD_SELECTOR,
          "A selector cannot have \""
              + foreign.first().text()
              + "\" here, so browsers skip this rule.",
          foreign.is(Kind.DELIM)
              ? "A %placeholder needs a .scss file. For /deep/ and >>>, write :global() or :deep()."
              : "A name that starts with a digit needs an escape, as in .\\33 d for 3d.");
    } else {
      pseudos(selector);
    }
  }

  private static @Nullable Value foreignToken(List<Value> selector) {
    for (int i = 0; i < selector.size(); i++) {
      Value value = selector.get(i);
      boolean foreign =
          switch (value.kind()) {
            case NUMBER, DIMENSION, PERCENTAGE -> true;
            case HASH -> !value.first().isId();
            case DELIM ->
                value.isDelim('%')
                    || value.isDelim('/')
                    || (i > 0 && value.isDelim('>') && selector.get(i - 1).isDelim('>'));
            default -> false;
          };
      if (foreign) {
        return value;
      }
    }
    return null;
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
          FaultCode.DEAD_SELECTOR,
          message,
          "It works only in a module. In a global sheet, every name is global.");
    } else if (name.keyword().endsWith("-deep")) {
      findings.dead(
          name,
          FaultCode.DEAD_SELECTOR,
          message,
          "Write :global() in a module, or :deep() in a *.scoped file.");
    } else {
      findings.dead(
          name,
          FaultCode.DEAD_SELECTOR,
          message,
          Vocabulary.pseudos(),
          "Write the selector in plain CSS.");
    }
  }
}
