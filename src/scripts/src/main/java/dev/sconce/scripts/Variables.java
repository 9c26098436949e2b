package dev.sconce.scripts;

import dev.sconce.scripts.Tokens.Token;
import java.util.Set;
import java.util.regex.Pattern;

/** What tokens alone can prove of a script's scopes. Where they cannot, the answer is the worse. */
record Variables(Tokens tokens) {
  private static final Pattern AFTER_TARGET =
      Pattern.compile("\\+\\+|--|of|in|(?:>>>|<<|>>|\\*\\*|&&|\\|\\||\\?\\?|[-+*/%&|^])?=");
  private static final Set<String> STEPS = Set.of("++", "--");
  private static final Set<String> BEFORE_BLOCK =
      Set.of("if", "for", "await", "while", "switch", "catch", "with");

  /** Whether anything of this name may be assigned to, alone or inside a pattern. */
  boolean mayChange(String name) {
    for (int i = 0; i < tokens.size(); i++) {
      if (!tokens.get(i).is(name) || tokens.get(i - 1).is("const")) {
        continue;
      } else if (isTarget(i, i)) {
        return true;
      }
      for (int open = tokens.get(i).parent(); open >= 0; open = tokens.get(open).parent()) {
        if (isTarget(open, tokens.partner(open))) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isTarget(int first, int last) {
    return tokens.get(first - 1).isAny(STEPS)
        || AFTER_TARGET.matcher(tokens.get(last + 1).text()).matches();
  }

  /** Whether the token at an index is surely inside a function. */
  boolean isInFunction(int index) {
    for (int open = tokens.get(index).parent(); open >= 0; open = tokens.get(open).parent()) {
      if (tokens.get(open - 1).is("=>") || isBodyAfterParameters(open)) {
        return true;
      }
    }
    return false;
  }

  private boolean isBodyAfterParameters(int open) {
    Token brace = tokens.get(open);
    if (!brace.is("{") || brace.startsLine() || !tokens.get(open - 1).is(")")) {
      return false;
    }
    int parameters = tokens.partner(open - 1);
    // The body in "class A extends mix(B) {" is no function's.
    for (int i = parameters - 1; i > brace.parent(); i--) {
      Token token = tokens.get(i);
      if (token.parent() == brace.parent() && token.is("extends")) {
        return false;
      } else if (token.parent() == brace.parent() && token.is(";")) {
        break;
      }
    }
    return !tokens.get(parameters - 1).isAny(BEFORE_BLOCK);
  }
}
