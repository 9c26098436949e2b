package dev.sconce.thymeleaf.internal.dialect;

import dev.sconce.support.FaultCode;
import dev.sconce.support.Spelling;
import dev.sconce.thymeleaf.internal.style.ClassNames;
import dev.sconce.thymeleaf.internal.template.Attributes;
import dev.sconce.thymeleaf.internal.template.Usage;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the calls of {@code #sc} whose arguments are written out, which a build can check. */
public final class LiteralCalls {
  private static final String TEXT = "\\s*['\"]([^'\"]*)['\"]\\s*";

  /** The method, then one or two texts, then a bracket unless a computed argument follows. */
  private static final Pattern CALL =
      Pattern.compile("#sc\\.(\\w+)\\(" + TEXT + "(?:," + TEXT + "(?=\\)))?([,)])");

  private static final Pattern ANY_CALL = Pattern.compile("#sc\\.(?:at\\(\\d+\\)\\.)?\\w+\\(");
  private static final Pattern QUOTED =
      Pattern.compile("'[\\w\\s:/.\\p{L}-]*'|\"[\\w\\s:/.\\p{L}-]*\"|[()]");

  private LiteralCalls() {}

  /** Hides the {@code __} of names in calls from Thymeleaf, which would evaluate {@code __a__}. */
  static String escape(String expression) {
    StringBuilder escaped = new StringBuilder();
    Matcher call = ANY_CALL.matcher(expression);
    Matcher token = QUOTED.matcher(expression);
    int done = 0;
    while (call.find(done)) {
      escaped.append(expression, done, call.end());
      done = call.end();
      for (int depth = 1; depth > 0 && token.find(done); done = token.end()) {
        depth += token.group().equals("(") ? 1 : token.group().equals(")") ? -1 : 0;
        escaped.append(expression, done, token.start());
        escaped.append(Attributes.withoutPreprocessing(token.group()));
      }
    }
    return escaped.append(expression, done, expression.length()).toString();
  }

  /** Reports what is wrong with each such call in an expression. */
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
        ClassNames.inForce(usage);
      }
    }
  }

  private static void check(
      Usage usage, String method, String first, @Nullable String second, boolean whole) {
    switch (method) {
      case "classes" -> {
        if (second == null && whole) {
          Expressions.classes(usage, ClassNames.inForce(usage), first);
        } else {
          Expressions.classes(usage, ClassNames.module(usage, first), second == null ? "" : second);
        }
      }
      case "component" -> usage.outline().catalog().component(usage, first);
      case "script" -> Expressions.script(usage, first);
      case "filled", "markup" ->
          usage.outline().component().ifPresent(own -> own.requireSlot(usage, first));
      default -> {}
    }
  }
}
