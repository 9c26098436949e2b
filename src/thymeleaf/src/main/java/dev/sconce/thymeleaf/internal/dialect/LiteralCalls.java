package dev.sconce.thymeleaf.internal.dialect;

import dev.sconce.support.FaultCode;
import dev.sconce.support.Spelling;
import dev.sconce.thymeleaf.internal.style.ClassNames;
import dev.sconce.thymeleaf.internal.template.Attributes;
import dev.sconce.thymeleaf.internal.template.Usage;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds calls of {@code #sc} with literal arguments, which can be checked at build time. */
public final class LiteralCalls {
  private static final String LITERAL = "\\s*['\"]([^'\"]*)['\"]\\s*";

  /**
   * Captures the method, one or two string literals, and the next delimiter. That is a comma if a
   * computed argument follows.
   */
  private static final Pattern CALL =
      Pattern.compile("#sc\\.(\\w+)\\(" + LITERAL + "(?:," + LITERAL + "(?=\\)))?([,)])");

  private static final Pattern ANY_CALL = Pattern.compile("#sc\\.(?:at\\(\\d+\\)\\.)?\\w+\\(");
  private static final Pattern LITERAL_OR_PARENTHESIS =
      Pattern.compile("'[\\w\\s:/.\\p{L}-]*'|\"[\\w\\s:/.\\p{L}-]*\"|[()]");

  private LiteralCalls() {}

  /**
   * Escapes {@code __} in the string arguments of calls, or Thymeleaf would preprocess {@code
   * __a__}.
   */
  static String escape(String expression) {
    StringBuilder escaped = new StringBuilder();
    Matcher call = ANY_CALL.matcher(expression);
    Matcher token = LITERAL_OR_PARENTHESIS.matcher(expression);
    int done = 0;
    while (call.find(done)) {
      escaped.append(expression, done, call.end());
      done = call.end();
      for (int depth = 1; depth > 0 && token.find(done); done = token.end()) {
        depth += token.group().equals("(") ? 1 : token.group().equals(")") ? -1 : 0;
        escaped.append(expression, done, token.start());
        escaped.append(Attributes.escapePreprocessing(token.group()));
      }
    }
    return escaped.append(expression, done, expression.length()).toString();
  }

  /** Reports the faults in each {@code #sc} call of an expression. */
  public static void check(Usage usage, String written) {
    String expression = written.replace("\\_", "_");
    Matcher any = ANY_CALL.matcher(expression);
    while (any.find()) {
      Matcher call = CALL.matcher(expression).region(any.start(), expression.length());
      String method = any.group().substring("#sc.".length(), any.group().length() - 1);
      if (!Expressions.METHODS.contains(method)) {
        String message = "There is no method #sc.%s.".formatted(method);
        usage.fault(
            FaultCode.UNKNOWN_METHOD, method, message, Spelling.hint(method, Expressions.METHODS));
      } else if (call.lookingAt() && !call.group().contains("${")) {
        check(usage, method, call.group(2), call.group(3), call.group(4).equals(")"));
      } else if (method.equals("classes") && !usage.element().module().isEmpty()) {
        ClassNames.currentModule(usage);
      }
    }
  }

  private static void check(
      Usage usage, String method, String first, @Nullable String second, boolean allLiteral) {
    switch (method) {
      case "classes" -> {
        if (second == null && allLiteral) {
          Expressions.classes(usage, ClassNames.currentModule(usage), first);
        } else {
          Expressions.classes(usage, ClassNames.module(usage, first), second == null ? "" : second);
        }
      }
      case "component" -> usage.catalog().component(usage, first);
      case "word" -> usage.isWord(first);
      case "script" -> Expressions.script(usage, first);
      case "filled", "markup" ->
          usage.outline().component().ifPresent(own -> own.requireSlot(usage, first));
      default -> {}
    }
  }
}
