package dev.sconce.scripts;

import dev.sconce.scripts.Tokens.Kind;
import dev.sconce.scripts.Tokens.Token;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A conservative analysis of a script's scopes, from its tokens alone. Where it cannot tell, it
 * assumes that a variable is reassigned and that a token is at the top level, which keeps the
 * script from being joined.
 */
final class ScopeAnalysis {
  private static final Pattern AFTER_ASSIGNMENT_TARGET =
      Pattern.compile("\\+\\+|--|of|in|(?:>>>|<<|>>|\\*\\*|&&|\\|\\||\\?\\?|[-+*/%&|^])?=");
  private static final Set<String> INCREMENTS = Set.of("++", "--");
  private static final Set<String> BEFORE_BLOCK =
      Set.of("if", "for", "await", "while", "switch", "catch", "with");

  private final Tokens tokens;
  private final Set<String> assigned = new HashSet<>();

  /** The opening brackets that are in a function, or are its body. */
  private final BitSet inFunction = new BitSet();

  ScopeAnalysis(Tokens tokens) {
    this.tokens = tokens;
    // The opening brackets that are in a destructuring pattern, or are one.
    BitSet inTarget = new BitSet();
    // Whether an "extends" has had no semicolon after it yet, by the bracket that it is in, plus 1.
    BitSet afterExtends = new BitSet();
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      int parent = token.parent();
      boolean inPattern = parent >= 0 && inTarget.get(parent);
      int close = tokens.matchingBracket(i);
      if (close > i) {
        if (inPattern || isAssignmentTarget(i, close)) {
          inTarget.set(i);
        }
        // The body in "class A extends mix(B) {" is not a function's body.
        if (isInFunction(i)
            || tokens.get(i - 1).is("=>")
            || (isBodyAfterParameters(i) && !afterExtends.get(parent + 1))) {
          inFunction.set(i);
        }
      } else if (token.is("extends") || token.is(";")) {
        afterExtends.set(parent + 1, token.is("extends"));
      } else if (token.kind() == Kind.WORD
          && !tokens.get(i - 1).is("const")
          && (inPattern || isAssignmentTarget(i, i))) {
        assigned.add(token.text());
      }
    }
  }

  /** Whether anything of this name may be assigned to, alone or inside a destructuring pattern. */
  boolean mayChange(String name) {
    return assigned.contains(name);
  }

  private boolean isAssignmentTarget(int first, int last) {
    return tokens.get(first - 1).isAny(INCREMENTS)
        || AFTER_ASSIGNMENT_TARGET.matcher(tokens.get(last + 1).text()).matches();
  }

  /** Whether the token at an index is surely inside a function. */
  boolean isInFunction(int index) {
    int parent = tokens.get(index).parent();
    return parent >= 0 && inFunction.get(parent);
  }

  private boolean isBodyAfterParameters(int open) {
    Token brace = tokens.get(open);
    return brace.is("{")
        && !brace.startsLine()
        && tokens.get(open - 1).is(")")
        && !tokens.get(tokens.matchingBracket(open - 1) - 1).isAny(BEFORE_BLOCK);
  }
}
