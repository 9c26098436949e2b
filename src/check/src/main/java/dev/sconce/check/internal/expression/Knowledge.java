package dev.sconce.check.internal.expression;

import dev.sconce.check.internal.markup.TemplateSet;
import dev.sconce.check.internal.model.Application;
import dev.sconce.check.internal.syntax.OgnlSyntax;
import dev.sconce.check.internal.syntax.SpelSyntax;
import dev.sconce.check.internal.syntax.Syntax;
import dev.sconce.check.internal.type.Hierarchy;
import dev.sconce.check.internal.type.MemberLookup;
import java.util.HashMap;
import java.util.Map;
import org.thymeleaf.context.ExpressionContext;
import org.thymeleaf.context.IExpressionContext;

/**
 * What every part of one check shares.
 *
 * @param parsing what Thymeleaf's parser of expressions asks for. Nothing is evaluated in it
 * @param parsed each expression in the application's language that has been read, by its text
 */
public record Knowledge(
    Application application,
    TemplateSet templates,
    Hierarchy hierarchy,
    MemberLookup members,
    Verdicts verdicts,
    IExpressionContext parsing,
    Map<String, Syntax> parsed) {

  public Knowledge(Application application, TemplateSet templates, Hierarchy hierarchy) {
    this(
        application,
        templates,
        hierarchy,
        new MemberLookup(hierarchy, application.spring()),
        new Verdicts(),
        new ExpressionContext(templates.engine()),
        new HashMap<>());
  }

  /** Whether the application has Thymeleaf 3.1 or later, which allows less than 3.0 did. */
  boolean isThymeleaf31() {
    return hierarchy.classes().has("org/thymeleaf/web/IWebExchange");
  }

  /** Parses what stands inside braces, or throws {@link IllegalArgumentException}. */
  Syntax syntax(String expression) {
    return parsed.computeIfAbsent(
        expression, application.spring() ? SpelSyntax::parse : OgnlSyntax::parse);
  }
}
