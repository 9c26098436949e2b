package dev.sconce.compiler.internal.css;

import dev.sconce.support.FaultCode;
import dev.sconce.support.FaultException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Builds the tree, by section 5 of CSS Syntax Level 3. What a browser would throw away is kept, so
 * that printing the tree gives back the text.
 */
public final class Parser {
  /** How deep brackets and rules may nest. It keeps every pass's recursion within the stack. */
  public static final int MAX_DEPTH = 128;

  private final List<Value> values;
  private final boolean nested;

  /** The body that the last of the values opens, if it has been parsed already. */
  private final @Nullable Body lastBody;

  private int at;

  private Parser(List<Value> values, boolean nested, @Nullable Body lastBody) {
    this.values = values;
    this.nested = nested;
    this.lastBody = lastBody;
  }

  /**
   * Parses a stylesheet.
   *
   * @throws FaultException only if it nests deeper than {@link #MAX_DEPTH}
   */
  public static List<Node> stylesheet(String css, Origin origin) {
    List<Node> nodes = new NodeList();
    readNodes(new Tokenizer(css, origin), 0, nodes);
    return nodes;
  }

  /**
   * Adds nodes one statement at a time, so that the tokens of a large sheet are never all in
   * memory. Returns whether a brace ended them, and not the end of the file.
   */
  private static boolean readNodes(Tokenizer tokens, int depth, List<Node> nodes) {
    boolean nested = depth > 0;
    List<Value> statement = new ArrayList<>();
    boolean bracesAreValues = false;
    Token token = tokens.next();
    for (; token != null && !(nested && token.is(Kind.CLOSE_BRACE)); token = tokens.next()) {
      Body body = null;
      bracesAreValues |= nested && token.is(Kind.OPEN_BRACE) && mayTakeBraces(statement);
      if (token.is(Kind.OPEN_BRACE) && !bracesAreValues) {
        requireDepth(token, depth + 1);
        List<Node> children = new NodeList();
        body = new Body(token, children, readNodes(tokens, depth + 1, children));
      }
      statement.add(body != null ? token : value(token, tokens, depth + 1));
      if (body != null || (nested && token.is(Kind.SEMICOLON))) {
        new Parser(statement, nested, body).addNodes(nodes);
        statement.clear();
        bracesAreValues = false;
      }
    }
    new Parser(statement, nested, null).addNodes(nodes);
    return token != null;
  }

  /** Whether braces that follow may be a declaration's value, which only later tokens can tell. */
  private static boolean mayTakeBraces(List<Value> start) {
    int name = Values.next(start, -1);
    int colon = Values.next(start, name);
    return colon < start.size()
        && start.get(name).is(Kind.IDENT)
        && start.get(colon).is(Kind.COLON)
        && (start.get(name).first().value().startsWith("--")
            || Values.next(start, colon) == start.size());
  }

  /** Parses the contents of a rule's braces. */
  public static List<Node> contents(List<Value> values) {
    List<Node> nodes = new ArrayList<>();
    new Parser(values, true, null).addNodes(nodes);
    return nodes;
  }

  /** Parses a list of component values. */
  public static List<Value> values(String css, Origin origin) {
    Tokenizer tokens = new Tokenizer(css, origin);
    List<Value> values = new ArrayList<>();
    for (Token token = tokens.next(); token != null; token = tokens.next()) {
      values.add(value(token, tokens, 1));
    }
    return values;
  }

  /** Parses generated text into values with the source position of {@code place}. */
  public static List<Value> valuesAt(Token place, String css) {
    return Values.mapTokens(
        values(css, place.origin()), token -> place.with(token.kind(), token.text()));
  }

  private static Value value(Token first, Tokenizer tokens, int depth) {
    Kind closer =
        switch (first.kind()) {
          case FUNCTION, OPEN_PAREN -> Kind.CLOSE_PAREN;
          case OPEN_BRACKET -> Kind.CLOSE_BRACKET;
          case OPEN_BRACE -> Kind.CLOSE_BRACE;
          default -> null;
        };
    if (closer == null) {
      return first;
    }
    requireDepth(first, depth);
    List<Value> values = new ArrayList<>();
    for (Token token = tokens.next(); token != null; token = tokens.next()) {
      if (token.kind() == closer) {
        return new Block(first, values, true);
      }
      values.add(value(token, tokens, depth + 1));
    }
    return new Block(first, values, false);
  }

  private static void requireDepth(Token open, int depth) {
    if (depth > MAX_DEPTH) {
      throw new FaultException(
          open.span()
              .error(
                  FaultCode.TOO_DEEP,
                  "Rules and brackets nest deeper than the limit of " + MAX_DEPTH + " levels.",
                  "Look for missing closing brackets, or flatten the nesting."));
    }
  }

  private void addNodes(List<Node> nodes) {
    while (at < values.size()) {
      Value value = values.get(at);
      if (separatesNodes(value)) {
        nodes.add(value.first());
        at++;
      } else if (value.is(Kind.AT_KEYWORD)) {
        nodes.add(atRule());
      } else {
        Declaration declaration = nested && value.is(Kind.IDENT) ? declaration() : null;
        nodes.add(declaration != null ? declaration : rule());
      }
    }
  }

  private boolean separatesNodes(Value value) {
    return value.isBlank()
        || (nested ? value.is(Kind.SEMICOLON) : value.is(Kind.CDO) || value.is(Kind.CDC));
  }

  private AtRule atRule() {
    Token keyword = values.get(at).first();
    int end = find(at + 1, Kind.OPEN_BRACE, Kind.SEMICOLON);
    List<Value> prelude = slice(at + 1, end);
    at = end + 1;
    Body body = body(end);
    return new AtRule(keyword, prelude, body, body == null && end < values.size());
  }

  private Node rule() {
    int start = at;
    int end = find(start, Kind.OPEN_BRACE, nested ? Kind.SEMICOLON : Kind.OPEN_BRACE);
    at = Math.min(end + 1, values.size());
    Body body = body(end);
    return body == null ? new Invalid(slice(start, at)) : new Rule(slice(start, end), body);
  }

  /** The declaration that starts here, or null if it is a rule such as {@code a:hover {}}. */
  private @Nullable Declaration declaration() {
    Token name = values.get(at).first();
    int colon = Values.next(values, at);
    if (colon == values.size() || !values.get(colon).is(Kind.COLON)) {
      return null;
    }
    boolean custom = name.value().startsWith("--");
    int end = find(colon, Kind.SEMICOLON, custom ? Kind.SEMICOLON : Kind.OPEN_BRACE);
    if (end < values.size() && values.get(end).is(Kind.OPEN_BRACE)) {
      // Outside custom properties, braces may only be a declaration's whole value.
      int after = Values.next(values, end);
      if (Values.next(values, colon) != end
          || (after < values.size() && !values.get(after).is(Kind.SEMICOLON))) {
        return null;
      }
      end = after;
    }
    Declaration declaration =
        new Declaration(name, slice(at + 1, colon + 1), slice(colon + 1, end), end < values.size());
    at = end + 1;
    return declaration;
  }

  private @Nullable Body body(int index) {
    if (lastBody != null && index == values.size() - 1) {
      return lastBody;
    }
    return index < values.size() && values.get(index) instanceof Block block
        ? new Body(block.first(), contents(block.values()), block.closed())
        : null;
  }

  private int find(int from, Kind one, Kind other) {
    for (int index = from; index < values.size(); index++) {
      Kind kind = values.get(index).kind();
      if (kind == one || kind == other) {
        return index;
      }
    }
    return values.size();
  }

  private List<Value> slice(int from, int to) {
    return new ArrayList<>(values.subList(from, to));
  }
}
