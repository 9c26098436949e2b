package dev.sconce.check.internal.expression;

import dev.sconce.check.internal.markup.TagAttribute;
import dev.sconce.check.internal.syntax.Syntax.Word;
import dev.sconce.check.internal.type.Type;
import dev.sconce.support.FaultCode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.thymeleaf.context.IExpressionContext;
import org.thymeleaf.exceptions.TemplateProcessingException;
import org.thymeleaf.standard.expression.Assignation;
import org.thymeleaf.standard.expression.AssignationSequence;
import org.thymeleaf.standard.expression.AssignationUtils;
import org.thymeleaf.standard.expression.Each;
import org.thymeleaf.standard.expression.EachUtils;
import org.thymeleaf.standard.expression.ExpressionSequenceUtils;
import org.thymeleaf.standard.expression.IStandardExpression;
import org.thymeleaf.standard.expression.IStandardVariableExpression;
import org.thymeleaf.standard.expression.StandardExpressionParser;

/** Reads one attribute in the form that its name calls for, as one render reaches it. */
public final class AttributeReader {
  private static final StandardExpressionParser PARSER = new StandardExpressionParser();
  private static final Pattern PREPROCESSED = Pattern.compile("__(.*?)__", Pattern.DOTALL);
  private static final Pattern INLINED =
      Pattern.compile("\\[\\[(.+?)]]|\\[\\((.+?)\\)]", Pattern.DOTALL);
  private static final Type STATUS = Type.of("org/thymeleaf/engine/IterationStatusVar");
  private static final Inferred MALFORMED =
      Inferred.unknown("it depends on a malformed expression");

  private final Knowledge knowledge;
  private final TagAttribute attribute;
  private final Environment where;
  private final ExpressionTyper typer;

  public AttributeReader(Knowledge knowledge, TagAttribute attribute, Environment where) {
    this.knowledge = knowledge;
    this.attribute = attribute;
    this.where = where;
    typer = new ExpressionTyper(knowledge, attribute);
  }

  /** The attribute as one expression. */
  public Inferred value() {
    return value(attribute.value());
  }

  /** A part of the attribute as one expression. */
  public Inferred value(String text) {
    return parse(text, PARSER::parseExpression)
        .map(node -> typer.type(node, where))
        .orElse(MALFORMED);
  }

  /** As {@code th:object}. */
  public Environment selection() {
    String text = attribute.value().strip();
    if (knowledge.application().spring() && text.startsWith("*{")) {
      malformed(
          "In Spring, th:object takes only ${…}.", "Write the whole path, as in ${order.address}.");
    }
    return where
        .selecting(value())
        .with(Map.of(FormPaths.SELECTED, Inferred.text(text, attribute)));
  }

  /** As {@code th:case}. */
  public void compareWith(Inferred switched) {
    if (!attribute.value().strip().equals("*")) {
      typer.compare(switched, value(), where);
    }
  }

  /** As {@code th:assert}. */
  public void sequence() {
    parse(attribute.value(), ExpressionSequenceUtils::parseExpressionSequence)
        .ifPresent(nodes -> nodes.forEach(node -> typer.type(node, where)));
  }

  /** As {@code th:attr}. */
  public Map<String, Inferred> attributes() {
    return typer.assignments(assignations().orElse(null), where);
  }

  /** As {@code th:with}, in which each value sees those before it. */
  public Environment variables() {
    Optional<AssignationSequence> sequence = assignations();
    Environment inner = sequence.isPresent() ? where : where.opened("a th:with cannot be read");
    for (Assignation one : sequence.map(AssignationSequence::getAssignations).orElse(List.of())) {
      inner = define(inner, typer.name(one.getLeft(), inner), typer.type(one.getRight(), inner));
    }
    return inner;
  }

  private Optional<AssignationSequence> assignations() {
    return parse(
        attribute.value(),
        (context, text) -> AssignationUtils.parseAssignationSequence(context, text, false));
  }

  /** As {@code th:each}. */
  public Environment iteration() {
    Each each = parse(attribute.value(), EachUtils::parseEach).orElse(null);
    if (each == null) {
      return where.opened("a th:each cannot be read");
    }
    Inferred collection = typer.type(each.getIterable(), where);
    String name = typer.name(each.getIterVar(), where);
    String status = each.hasStatusVar() ? typer.name(each.getStatusVar(), where) : name + "Stat";
    Environment inner =
        define(where, name, collection.part(knowledge.members().element(collection.type())));
    return define(inner, status, Inferred.of(STATUS, "th:each at " + attribute.span().place()));
  }

  private static Environment define(Environment outer, String name, Inferred value) {
    return name.contains(Literal.COMPUTED)
        ? outer.opened("a variable's name is computed")
        : outer.with(Map.of(name, value));
  }

  /** As {@code th:insert}, whose expression may leave out its {@code ~{…}}. */
  public Inferred fragment() {
    String text = attribute.value().strip();
    String outermost = text.replaceAll("'[^']*'", "").split("~\\{", 2)[0];
    boolean isBare =
        !text.contains("~{")
            || outermost.contains("::")
            || outermost.matches("(?s)[^?{]*\\(\\s*\\w+\\s*=[^=].*");
    return value(isBare ? "~{" + text + "}" : text);
  }

  /** As Spring's {@code th:field} and {@code th:errors}. */
  public void field() {
    IStandardExpression node = parse(attribute.value(), PARSER::parseExpression).orElse(null);
    if (node instanceof IStandardVariableExpression path) {
      typer.counted(
          path.getExpression(),
          at -> {
            new FormPaths(knowledge, at, where)
                .check(path.getExpression(), path.getUseSelectionAsRoot());
            return MALFORMED;
          });
    } else if (node != null && !node.getStringRepresentation().contains(Literal.COMPUTED)) {
      malformed(
          "th:%s takes one *{…} or ${…}.".formatted(attribute.name()), "Write it as in *{name}.");
    }
  }

  /** As {@code th:onclick}, which is a script with inlined expressions if it is no expression. */
  public void handler() {
    if (INLINED.matcher(attribute.value()).find() && !isExpression(attribute.value())) {
      for (Matcher inlined = INLINED.matcher(attribute.value()); inlined.find(); ) {
        value(inlined.group(inlined.group(1) == null ? 2 : 1));
      }
    } else if (isExpression(attribute.value())) {
      String text = preprocess(attribute.value());
      typer.refuseText();
      value(text);
    }
  }

  private boolean isExpression(String text) {
    try {
      return PARSER.parseExpression(
              knowledge.parsing(), PREPROCESSED.matcher(text).replaceAll(Literal.COMPUTED))
          != null;
    } catch (TemplateProcessingException | IllegalArgumentException e) {
      return false;
    }
  }

  private <T> Optional<T> parse(String written, BiFunction<IExpressionContext, String, T> parser) {
    String text = preprocess(written);
    try {
      return Optional.of(parser.apply(knowledge.parsing(), text));
    } catch (TemplateProcessingException | IllegalArgumentException e) {
      if (text.contains(Literal.COMPUTED)) {
        typer.counted(written, at -> at.unchecked(MemberAccess.PREPROCESSED));
      } else {
        malformed(
            "Thymeleaf cannot parse this%s.".formatted(text.equals(written) ? "" : " as " + text),
            attribute.isInlined()
                ? "If it is no expression, put a space between the two brackets, or th:inline=\"none\" around it."
                : hint(text));
      }
      return Optional.empty();
    }
  }

  private String hint(String text) {
    if (attribute.name().equals("each")) {
      return "Write it as in th:each=\"item : ${items}\".";
    }
    return text.startsWith("/")
        ? "Write a link as @{" + text + "}."
        : "Check its braces and quotes. Text with spaces needs '…' or |…|.";
  }

  private void malformed(String message, String hint) {
    typer.counted(
        attribute.value(),
        at -> at.error(where, new Word("", 0), FaultCode.BAD_EXPRESSION, message, hint));
  }

  /** Replaces each {@code __…__} with its value as far as that is known, and leaves none. */
  private String preprocess(String text) {
    String replaced =
        PREPROCESSED
            .matcher(text)
            .replaceAll(
                part -> {
                  // Sconce's dialect keeps a name such as card__title whole in a call of #sc.
                  if (text.contains("#sc.") && !part.group(1).contains("{")) {
                    return Matcher.quoteReplacement(part.group());
                  }
                  List<Literal.Text> values = value(part.group(1)).texts();
                  return Matcher.quoteReplacement(
                      values.size() == 1 ? values.get(0).value() : Literal.COMPUTED);
                });
    return replaced.replace("__", "\\_\\_");
  }
}
