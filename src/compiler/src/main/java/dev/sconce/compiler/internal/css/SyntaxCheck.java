package dev.sconce.compiler.internal.css;

import dev.sconce.support.Fault;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Reports what browsers would recover from in silence. It is an error where the damage would spread
 * to the rules that follow, or to the next sheet in the bundle.
 */
public final class SyntaxCheck {
  private static final String CODE = "css-syntax";

  private final List<Fault> diagnostics = new ArrayList<>();

  private SyntaxCheck() {}

  public static List<Fault> check(List<Node> stylesheet) {
    SyntaxCheck check = new SyntaxCheck();
    check.nodes(stylesheet, true);
    return check.diagnostics;
  }

  private void nodes(List<Node> nodes, boolean topLevel) {
    for (Node node : nodes) {
      if (node instanceof Token token) {
        token(token);
      } else if (node instanceof Declaration declaration) {
        values(declaration.value());
      } else if (node instanceof Rule rule) {
        values(rule.prelude());
        selector(rule);
        body(rule.body());
      } else if (node instanceof AtRule rule) {
        token(rule.first());
        values(rule.prelude());
        if (rule.body() != null) {
          body(rule.body());
        }
      } else if (node instanceof Invalid invalid) {
        invalid(invalid, topLevel);
      }
    }
  }

  private void selector(Rule rule) {
    List<Value> prelude = rule.prelude();
    for (int i = 0; i < prelude.size(); i++) {
      Token token = prelude.get(i).first();
      if (token.is(Kind.SEMICOLON)) {
        straySemicolon(token);
      } else if (token.isDelim('/') && i > 0 && prelude.get(i - 1).isDelim('/')) {
        error(
            prelude.get(i - 1).first(),
            "CSS has no // comments: this one makes browsers skip the next rule.",
            "Write /* … */, or rename the file to .scss.");
        return;
      }
    }
  }

  private void invalid(Invalid invalid, boolean topLevel) {
    int before = diagnostics.size();
    values(invalid.values());
    if (diagnostics.size() > before) {
      return;
    }
    if (topLevel && invalid.first().is(Kind.SEMICOLON)) {
      straySemicolon(invalid.first());
    } else if (topLevel) {
      error(invalid.first(), "This is not a rule.", "Give it a { } block, or remove it.");
    } else {
      diagnostics.add(
          invalid
              .first()
              .span()
              .warning(
                  CODE,
                  "This is not a declaration, so browsers skip it up to the next semicolon.",
                  "Write it as name: value;"));
    }
  }

  private void body(Body body) {
    int before = diagnostics.size();
    nodes(body.nodes(), false);
    unclosed(body.open(), body.closed(), '}', before);
  }

  private void values(List<Value> values) {
    for (Value value : values) {
      if (value instanceof Block block && swallowsBrace(block)) {
        unclosed(block.first(), false, block.closer(), diagnostics.size());
      } else if (value instanceof Block block) {
        int before = diagnostics.size();
        values(block.values());
        unclosed(block.first(), block.closed(), block.closer(), before);
      } else {
        token(value.first());
      }
    }
  }

  private static boolean swallowsBrace(Block block) {
    return !block.closed() && block.values().stream().anyMatch(value -> value.is(Kind.CLOSE_BRACE));
  }

  /** Only the innermost fault is reported: it is what left everything around it open. */
  private void unclosed(Token open, boolean closed, char closer, int before) {
    if (!closed
        && diagnostics.subList(before, diagnostics.size()).stream().noneMatch(Fault::isError)) {
      error(open, "This \"" + open.text() + "\" is never closed.", "Add a \"" + closer + "\".");
    }
  }

  private void token(Token token) {
    switch (token.kind()) {
      case BAD_STRING -> error(token, "This string is not closed on its line.", "Add the quote.");
      case BAD_URL ->
          error(token, "This url() holds a space, quote or bracket.", "Put the address in quotes.");
      case CLOSE_BRACE, CLOSE_BRACKET, CLOSE_PAREN ->
          error(token, "This \"" + token.text() + "\" closes nothing.", "Remove it, or open it.");
      default -> {
        if (token.isUnclosed()) {
          String what = token.kind().name().toLowerCase(Locale.ROOT);
          error(token, "This " + what + " is never closed.", "Close it before the file ends.");
        } else if (token.endsInBackslash()) {
          error(token, "This backslash escapes nothing.", "Remove it.");
        }
      }
    }
  }

  private void straySemicolon(Token token) {
    error(token, "This semicolon makes browsers skip the next rule.", "Remove it.");
  }

  private void error(Token token, String message, String hint) {
    diagnostics.add(token.span().error(CODE, message, hint));
  }
}
