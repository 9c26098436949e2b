package dev.sconce.scripts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A script's tokens, with its brackets paired. Only a parser can always tell a regular expression
 * from a division, so a script is not tokenized if the token before a slash does not decide it.
 */
final class Tokens {
  enum Kind {
    WORD,
    /** A word after a dot, which is never a keyword or a variable. */
    PROPERTY,
    STRING,
    /** A number, a regular expression, or the end of a template. */
    VALUE,
    PUNCTUATOR
  }

  /**
   * One token.
   *
   * @param parent the index of the bracket that it is inside, or -1
   */
  record Token(Kind kind, String text, int start, int end, boolean startsLine, int parent) {
    boolean is(String code) {
      return (kind == Kind.WORD || kind == Kind.PUNCTUATOR) && text.equals(code);
    }

    boolean isAny(Set<String> codes) {
      return (kind == Kind.WORD || kind == Kind.PUNCTUATOR) && codes.contains(text);
    }
  }

  private static final Token NONE = new Token(Kind.PUNCTUATOR, "", 0, 0, true, -1);

  private static final String BREAKS = "\\n\\r\\u2028\\u2029";
  private static final Pattern BREAK = Pattern.compile("[" + BREAKS + "]");
  private static final Pattern SPACE_OR_COMMENT =
      Pattern.compile("[\\s\\p{Z}\\uFEFF]++|//[^" + BREAKS + "]*+|(?s:/\\*.*?\\*/)");
  private static final Pattern NUMBER = Pattern.compile("\\d[\\w.]*+");
  private static final Pattern WORD = Pattern.compile("#?[\\w$[^\\p{ASCII}\\p{Z}\\uFEFF]]++");
  private static final Pattern PUNCTUATOR =
      Pattern.compile(
          "\\.{3}|=>|\\+\\+|--|[=!]==?|(?:>>>|<<|>>|\\*\\*|&&|\\|\\||\\?\\?|[-+*/%&|^<>])=?"
              + "|[=!~?:;,.(){}\\[\\]]");

  private static final Set<String> BEFORE_EXPRESSION =
      Set.of(
          "await case default delete do else extends in instanceof new return throw typeof void yield"
              .split(" "));
  private static final Set<String> BEFORE_CONDITION = Set.of("if", "while", "for", "with");
  private static final Set<String> BEFORE_EITHER = Set.of("}", "++", "--", "of");
  private static final Map<String, String> CLOSERS =
      Map.of("(", ")", "[", "]", "{", "}", "${", "}");

  private final String text;
  private final Matcher matcher;
  private final List<Token> tokens = new ArrayList<>();
  private final Map<Integer, Integer> matchingBrackets = new HashMap<>();
  private int at;
  private int open = -1;
  private boolean startsLine = true;

  private Tokens(String text) {
    this.text = text;
    matcher = SPACE_OR_COMMENT.matcher(text);
  }

  /** The tokens, unless the script is malformed or there is any doubt about them. */
  static Optional<Tokens> of(String script) {
    Tokens tokens = new Tokens(script);
    while (tokens.at < script.length()) {
      if (!tokens.next()) {
        return Optional.empty();
      }
    }
    return tokens.open < 0 ? Optional.of(tokens) : Optional.empty();
  }

  int size() {
    return tokens.size();
  }

  /** The token at an index. An index out of range gives an empty token. */
  Token get(int index) {
    return index < 0 || index >= tokens.size() ? NONE : tokens.get(index);
  }

  /** The index of the bracket that pairs with this one. */
  int matchingBracket(int bracket) {
    return matchingBrackets.getOrDefault(bracket, -1);
  }

  private boolean next() {
    char c = text.charAt(at);
    if (lookingAt(SPACE_OR_COMMENT)) {
      startsLine |= BREAK.matcher(matcher.group()).find();
      at = matcher.end();
      return true;
    } else if (c == '"' || c == '\'') {
      return string(c);
    } else if (c == '`') {
      return template(at + 1);
    } else if (c == '/') {
      return slash();
    } else if (lookingAt(NUMBER)) {
      return add(Kind.VALUE, matcher.end());
    } else if (lookingAt(WORD)) {
      return add(get(size() - 1).is(".") ? Kind.PROPERTY : Kind.WORD, matcher.end());
    }
    return punctuator();
  }

  private boolean lookingAt(Pattern pattern) {
    return matcher.usePattern(pattern).region(at, text.length()).lookingAt();
  }

  private boolean punctuator() {
    if (!lookingAt(PUNCTUATOR)) {
      return false;
    }
    String punctuator = matcher.group();
    if (!CLOSERS.containsValue(punctuator)) {
      return add(Kind.PUNCTUATOR, matcher.end());
    }
    Token opener = get(open);
    matchingBrackets.put(open, size());
    matchingBrackets.put(size(), open);
    open = opener.parent();
    add(Kind.PUNCTUATOR, at + 1);
    return punctuator.equals(CLOSERS.get(opener.text())) && (!opener.is("${") || template(at));
  }

  private boolean string(char quote) {
    for (int i = at + 1; i < text.length(); i += text.charAt(i) == '\\' ? 2 : 1) {
      if (text.charAt(i) == quote) {
        return add(Kind.STRING, i + 1);
      } else if (text.charAt(i) == '\n') {
        break;
      }
    }
    return false;
  }

  /** Reads a template's text, up to its end or its next substitution. */
  private boolean template(int from) {
    for (int i = from; i < text.length(); i += text.charAt(i) == '\\' ? 2 : 1) {
      if (text.charAt(i) == '`') {
        return add(Kind.VALUE, i + 1);
      } else if (text.startsWith("${", i)) {
        return add(Kind.VALUE, i) && add(Kind.PUNCTUATOR, i + 2);
      }
    }
    return false;
  }

  private boolean slash() {
    Token before = get(size() - 1);
    Token beforeBracket = before.is(")") ? get(matchingBracket(size() - 1) - 1) : NONE;
    if (before.isAny(BEFORE_EITHER) || beforeBracket.is("await")) {
      return false;
    }
    boolean afterValue =
        before.kind() == Kind.PUNCTUATOR
            ? before.is("]") || (before.is(")") && !beforeBracket.isAny(BEFORE_CONDITION))
            : !before.isAny(BEFORE_EXPRESSION);
    // A line break may have ended the statement that the value was in.
    return afterValue ? !startsLine && punctuator() : regularExpression();
  }

  private boolean regularExpression() {
    boolean inClass = false;
    for (int i = at + 1; i < text.length(); i += text.charAt(i) == '\\' ? 2 : 1) {
      char c = text.charAt(i);
      if (c == '/' && !inClass) {
        return add(Kind.VALUE, i + 1);
      } else if (c == '\n') {
        break;
      }
      inClass = c == '[' || (inClass && c != ']');
    }
    return false;
  }

  private boolean add(Kind kind, int end) {
    Token token = new Token(kind, text.substring(at, end), at, end, startsLine, open);
    if (token.isAny(CLOSERS.keySet())) {
      open = size();
    }
    tokens.add(token);
    at = end;
    startsLine = false;
    return true;
  }
}
