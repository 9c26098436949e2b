package dev.sconce.scripts;

import dev.sconce.scripts.Tokens.Token;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A conservative analysis of a script's scopes, from its tokens alone. Where it cannot tell, it
 * assumes that a variable is reassigned and that a token is at the top level, which keeps the
 * script from being joined.
 */
record ScopeAnalysis(Tokens tokens) {
  private static final Pattern AFTER_ASSIGNMENT_TARGET =
      Pattern.compile("\\+\\+|--|of|in|(?:>>>|<<|>>|\\*\\*|&&|\\|\\||\\?\\?|[-+*/%&|^])?=");
  private static final Set<String> INCREMENTS = Set.of("++", "--");
  private static final Set<String> BEFORE_BLOCK =
      Set.of("if", "for", "await", "while", "switch", "catch", "with");

  /** Whether anything of this name may be assigned to, alone or inside a destructuring pattern. */
  boolean mayChange(String name) {
    for (int i = 0; i < tokens.size(); i++) {
      if (!tokens.get(i).is(name) || tokens.get(i - 1).is("const")) {
        continue;
      } else if (isAssignmentTarget(i, i)) {
        return true;
      }
      for (int open = tokens.get(i).parent(); open >= 0; open = tokens.get(open).parent()) {
        if (isAssignmentTarget(open, tokens.matchingBracket(open))) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isAssignmentTarget(int first, int last) {
    return tokens.get(first - 1).isAny(INCREMENTS)
        || AFTER_ASSIGNMENT_TARGET.matcher(tokens.get(last + 1).text()).matches();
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
    int parameters = tokens.matchingBracket(open - 1);
    // The body in "class A extends mix(B) {" is not a function's body.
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
