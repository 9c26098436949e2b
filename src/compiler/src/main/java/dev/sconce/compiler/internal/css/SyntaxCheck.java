package dev.sconce.compiler.internal.css;

import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Reports syntax errors that browsers silently recover from. One fails the build if it would also
 * break the rules that follow, or the next sheet in the bundle.
 */
public final class SyntaxCheck {
  /** The hint for a {@code $name} in plain CSS. */
  public static final String VARIABLE_HINT =
      "Plain CSS has no $ variables. Rename the file to .scss, or use @value or a custom property.";

  private static final int MAX_FAULTS = 1000;

  /** The at-rules that a semicolon must end. */
  private static final Set<String> STATEMENTS =
      Set.of("charset", "import", "namespace", "value", "custom-media");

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
        runOn(declaration);
      } else if (node instanceof Rule rule) {
        values(rule.prelude());
        selector(rule);
        body(rule.body());
      } else if (node instanceof AtRule rule) {
        token(rule.first());
        values(rule.prelude());
        runOn(rule);
        if (rule.body() != null) {
          body(rule.body());
        }
      } else if (node instanceof Invalid invalid) {
        invalid(invalid, topLevel);
      }
    }
  }

  /** Detects a missing semicolon: the start of a declaration or at-rule inside a value. */
  private void runOn(Declaration declaration) {
    List<Value> value = declaration.value();
    for (int i = 1; i < value.size(); i++) {
      Value before = value.get(i - 1);
      if (value.get(i).is(Kind.AT_KEYWORD) && !declaration.isCustom()) {
        if (Values.previous(value, i) >= 0 && before.first().text().contains("\n")) {
          missingSemicolon(value, i);
        } else {
          warning(
              value.get(i).first(),
              "Nothing replaces " + value.get(i).first().text() + ", and browsers cannot read it.",
              "Sconce does not compile Less. Write it in Sass, or use @value.");
        }
        return;
      }
      // A colon is valid in a custom property, in a composed global class and in an old IE filter.
      boolean mayHoldColons = declaration.isCustom() || declaration.name().startsWith("compose");
      if (value.get(i).is(Kind.COLON)
          && before.is(Kind.IDENT)
          && !before.isIdent("progid")
          && Values.previous(value, i - 1) >= 0
          && value.get(i - 2).isBlank()
          && (!mayHoldColons
              || before.first().text().startsWith("--")
              || (declaration.isCustom() && value.get(i - 2).first().text().contains("\n")))) {
        missingSemicolon(value, i - 1);
        return;
      }
    }
  }

  private void runOn(AtRule rule) {
    List<Value> prelude = rule.prelude();
    for (int i = 0; i < prelude.size(); i++) {
      if (prelude.get(i).is(Kind.AT_KEYWORD) && Values.previous(prelude, i) >= 0) {
        missingSemicolon(prelude, i);
        return;
      }
    }
    if (rule.body() != null && STATEMENTS.contains(rule.name())) {
      warning(
          rule.first(),
          "This @" + rule.name() + " has no semicolon, so the rule after it is lost.",
          "Add the semicolon.");
    }
  }

  private void missingSemicolon(List<Value> values, int next) {
    warning(
        values.get(Values.previous(values, next)).first(),
        "A semicolon is missing after this, so \"%s\" is read as a part of it."
            .formatted(values.get(next).first().text()),
        "Add the semicolon.");
  }

  private void selector(Rule rule) {
    List<Value> prelude = rule.prelude();
    String variable = Values.variableAt(prelude.isEmpty() ? List.of(rule.first()) : prelude, 0);
    if (variable != null && prelude.stream().anyMatch(value -> value.is(Kind.SEMICOLON))) {
      error(
          rule.first(),
          "The definition of " + variable + " makes browsers skip the next rule.",
          VARIABLE_HINT);
      return;
    }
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
    String variable = Values.variableAt(invalid.values(), 0);
    if (variable != null) {
      Span span = invalid.first().span();
      String message = "Browsers cannot read " + variable + " here.";
      report(
          topLevel
              ? span.error(FaultCode.CSS_SYNTAX, message, VARIABLE_HINT)
              : span.warning(FaultCode.DEAD_VARIABLE, message, VARIABLE_HINT));
    } else if (topLevel && invalid.first().is(Kind.SEMICOLON)) {
      straySemicolon(invalid.first());
    } else if (topLevel) {
      error(invalid.first(), "This is not a rule.", "Give it a { } block, or remove it.");
    } else {
      warning(
          invalid.first(),
          "This is not a declaration, so browsers skip it up to the next semicolon.",
          "Write it as name: value;");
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

  private void warning(Token token, String message, String hint) {
    report(token.span().warning(FaultCode.CSS_SYNTAX, message, hint));
  }

  private void report(Fault fault) {
    // Past the limit, one error is still kept, since it must fail the build.
    if (diagnostics.size() < MAX_FAULTS
        || (fault.isError() && !diagnostics.get(diagnostics.size() - 1).isError())) {
      diagnostics.add(fault);
    }
  }

  private void error(Token token, String message, String hint) {
    report(token.span().error(FaultCode.CSS_SYNTAX, message, hint));
  }
}
