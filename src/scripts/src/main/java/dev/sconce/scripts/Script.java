package dev.sconce.scripts;

import dev.sconce.scripts.Tokens.Kind;
import dev.sconce.scripts.Tokens.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * A script's text and its imports.
 *
 * @param usesOwnUrl whether it may find other files by its own URL, in ways that no import shows
 * @param body its code as a function, if that behaves the same
 */
record Script(String text, List<Import> imports, boolean usesOwnUrl, Optional<FunctionBody> body) {

  /** An import whose specifier is a string literal. */
  record Import(Token literal, boolean dynamic) {
    String specifier() {
      return literal.text().substring(1, literal.text().length() - 1);
    }

    boolean isRelative() {
      return specifier().startsWith(".");
    }
  }

  private static final Set<String> NAMES_THAT_USE_OWN_URL =
      Set.of("currentScript", "importScripts", "Worker", "SharedWorker", "eval", "Function");

  /** Reads a script, unless it cannot be tokenized with certainty. */
  static Optional<Script> read(String text) {
    return Tokens.of(text).map(tokens -> read(text, tokens));
  }

  private static Script read(String text, Tokens tokens) {
    List<Import> imports = new ArrayList<>();
    boolean usesOwnUrl = text.contains("sourceMappingURL");
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      Token next = tokens.get(i + 1);
      if (token.is("import") && next.is("(")) {
        Token after = tokens.get(i + 3);
        if (tokens.get(i + 2).kind() == Kind.STRING && (after.is(")") || after.is(","))) {
          imports.add(new Import(tokens.get(i + 2), true));
        } else {
          usesOwnUrl = true;
        }
      } else if (token.is("import") && next.is(".")) {
        usesOwnUrl = true;
      } else if (token.parent() < 0 && (token.is("import") || token.is("export"))) {
        int specifier = specifierOf(tokens, i);
        if (specifier >= 0) {
          imports.add(new Import(tokens.get(specifier), false));
        }
      } else {
        usesOwnUrl |= NAMES_THAT_USE_OWN_URL.contains(token.text());
      }
    }
    usesOwnUrl |= imports.stream().anyMatch(one -> one.specifier().contains("\\"));
    return new Script(text, imports, usesOwnUrl, FunctionBody.of(text, tokens));
  }

  /** The index of the specifier of the import or export statement at {@code start}, or -1. */
  static int specifierOf(Tokens tokens, int start) {
    Token next = tokens.get(start + 1);
    if (next.kind() == Kind.STRING) {
      return start + 1;
    } else if (next.is("{")) {
      int from = tokens.matchingBracket(start + 1) + 1;
      return isFrom(tokens, from) ? from + 1 : -1;
    } else if (tokens.get(start).is("import") || next.is("*")) {
      for (int i = start + 1; i < tokens.size(); i++) {
        if (isFrom(tokens, i)) {
          return i + 1;
        }
      }
    }
    return -1;
  }

  private static boolean isFrom(Tokens tokens, int index) {
    return tokens.get(index).is("from") && tokens.get(index + 1).kind() == Kind.STRING;
  }

  /** The text with each relative specifier changed. */
  String withSpecifiers(UnaryOperator<String> change) {
    StringBuilder out = new StringBuilder();
    int at = 0;
    for (Import one : imports) {
      String specifier = one.isRelative() ? change.apply(one.specifier()) : one.specifier();
      if (!specifier.equals(one.specifier())) {
        out.append(text, at, one.literal().start()).append('"').append(specifier).append('"');
        at = one.literal().end();
      }
    }
    return out.append(text, at, text.length()).toString();
  }
}
