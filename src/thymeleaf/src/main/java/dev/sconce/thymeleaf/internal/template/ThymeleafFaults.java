package dev.sconce.thymeleaf.internal.template;

import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.Spelling;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.attoparser.ParseException;
import org.thymeleaf.exceptions.TemplateProcessingException;

/** Turns the chain of exceptions that Thymeleaf throws into one fault. */
public final class ThymeleafFaults {
  private static final Pattern LOCATION =
      Pattern.compile("^\\(Line = \\d+, Column = \\d+\\) | \\(template: \".*\\)$");
  private static final Pattern UNRESOLVED = Pattern.compile("Error resolving template \\[(.*?)]");

  private static final Pattern ONE_CHARACTER = Pattern.compile("[=!]= *'.'|'.' *[=!]=");

  private ThymeleafFaults() {}

  /** A fault as Thymeleaf's exception, for a caller that stops at the first. */
  public static TemplateProcessingException exception(Fault fault) {
    return new TemplateProcessingException(
        fault.message() + " " + fault.hint(),
        fault.file(),
        fault.range().line(),
        fault.range().column());
  }

  /** The innermost location and message in an exception that {@code template} caused. */
  public static Fault of(RuntimeException thrown, String template, Set<String> templates) {
    int line = 1;
    int column = 1;
    String message = text(thrown);
    String reason = "";
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      if (cause instanceof TemplateProcessingException e) {
        if (e.hasTemplateName() && e.hasLineAndCol()) {
          template = e.getTemplateName();
          line = e.getLine();
          column = e.getCol();
        }
        message = text(e);
        reason = "";
      } else if (cause instanceof ParseException e) {
        if (e.getCause() == null && e.getLine() != null && e.getCol() != null) {
          line = e.getLine();
          column = e.getCol();
        }
        message = text(e);
      } else if (cause instanceof NumberFormatException && ONE_CHARACTER.matcher(message).find()) {
        reason = "Inside ${…}, one character in quotes counts as a number. Write ${a} == 'x'.";
      } else {
        reason = text(cause);
      }
    }
    Matcher unresolved = UNRESOLVED.matcher(message);
    if (unresolved.find()) {
      String name = unresolved.group(1);
      return Fault.inTemplate(
          template,
          line,
          column,
          name,
          FaultCode.UNKNOWN_TEMPLATE,
          "There is no template \"%s\".".formatted(name),
          Spelling.hint(name, templates));
    }
    return Fault.inTemplate(
        template,
        line,
        column,
        "",
        FaultCode.TEMPLATE,
        message,
        reason.equals(message) ? "" : reason);
  }

  private static String text(Throwable e) {
    String message = Objects.requireNonNullElse(e.getMessage(), e.getClass().getSimpleName());
    return LOCATION.matcher(message).replaceAll("");
  }
}
