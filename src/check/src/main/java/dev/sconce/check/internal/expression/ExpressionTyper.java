package dev.sconce.check.internal.expression;

import dev.sconce.check.internal.markup.TagAttribute;
import dev.sconce.check.internal.syntax.Syntax;
import dev.sconce.check.internal.syntax.Syntax.Word;
import dev.sconce.check.internal.type.Type;
import dev.sconce.check.internal.type.Types;
import dev.sconce.support.FaultCode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.standard.expression.AdditionExpression;
import org.thymeleaf.standard.expression.Assignation;
import org.thymeleaf.standard.expression.AssignationSequence;
import org.thymeleaf.standard.expression.BinaryOperationExpression;
import org.thymeleaf.standard.expression.BooleanTokenExpression;
import org.thymeleaf.standard.expression.ConditionalExpression;
import org.thymeleaf.standard.expression.DefaultExpression;
import org.thymeleaf.standard.expression.EqualsNotEqualsExpression;
import org.thymeleaf.standard.expression.FragmentExpression;
import org.thymeleaf.standard.expression.GenericTokenExpression;
import org.thymeleaf.standard.expression.IStandardExpression;
import org.thymeleaf.standard.expression.IStandardVariableExpression;
import org.thymeleaf.standard.expression.LinkExpression;
import org.thymeleaf.standard.expression.MessageExpression;
import org.thymeleaf.standard.expression.MinusExpression;
import org.thymeleaf.standard.expression.NegationExpression;
import org.thymeleaf.standard.expression.NoOpTokenExpression;
import org.thymeleaf.standard.expression.NumberTokenExpression;
import org.thymeleaf.standard.expression.TextLiteralExpression;

/** Infers the types of Thymeleaf's own expressions in one attribute, as one render reaches it. */
final class ExpressionTyper {
  private static final Type FRAGMENT = Type.of("org/thymeleaf/standard/expression/Fragment");

  private final Knowledge knowledge;
  private final TagAttribute attribute;
  private final List<TagAttribute> sources = new ArrayList<>();
  private int expressions;
  private boolean refusesText;

  ExpressionTyper(Knowledge knowledge, TagAttribute attribute) {
    this.knowledge = knowledge;
    this.attribute = attribute;
  }

  /** From now on a variable's text is a fault, as it is in an event handler. */
  void refuseText() {
    refusesText = true;
  }

  /** Runs the check of one expression in braces, and counts it. */
  Inferred counted(String text, Function<Occurrence, Inferred> check) {
    int ordinal = expressions++;
    Occurrence occurrence = occurrence(text);
    Inferred value = check.apply(occurrence);
    occurrence.count(ordinal);
    return value;
  }

  Occurrence occurrence(String text) {
    return new Occurrence(knowledge.verdicts(), attribute, text, sources);
  }

  Inferred type(IStandardExpression node, Environment where) {
    if (node instanceof IStandardVariableExpression variable) {
      return counted(variable.getExpression(), at -> variable(variable, at, where, false));
    } else if (node instanceof MessageExpression message) {
      return counted(node.getStringRepresentation(), at -> message(message, at, where));
    } else if (node instanceof LinkExpression link) {
      return link(link, where, attribute.isInlined());
    } else if (node instanceof FragmentExpression fragment) {
      return counted(node.getStringRepresentation(), at -> fragment(fragment, at, where));
    } else if (node instanceof ConditionalExpression choice) {
      type(choice.getConditionExpression(), where);
      return type(choice.getThenExpression(), where.underCondition())
          .or(type(choice.getElseExpression(), where.underCondition()));
    } else if (node instanceof DefaultExpression choice) {
      Inferred first =
          choice.getQueriedExpression() instanceof IStandardVariableExpression variable
              ? counted(variable.getExpression(), at -> variable(variable, at, where, true))
              : type(choice.getQueriedExpression(), where);
      return first.unlessNull().or(type(choice.getDefaultExpression(), where.underCondition()));
    } else if (node instanceof BinaryOperationExpression operation) {
      return binary(operation, where);
    } else if (node instanceof NegationExpression negation) {
      type(negation.getOperand(), where);
      return Inferred.of(Types.BOOLEAN);
    } else if (node instanceof MinusExpression minus) {
      type(minus.getOperand(), where);
      return Inferred.unknown("a value is computed");
    }
    return literal(node);
  }

  private Inferred literal(IStandardExpression node) {
    if (node instanceof TextLiteralExpression text) {
      return Inferred.text(text.getValue().getValue(), attribute);
    } else if (node instanceof GenericTokenExpression token) {
      return Inferred.text(token.getStringRepresentation(), attribute);
    } else if (node instanceof NoOpTokenExpression) {
      return new Inferred(Types.NULL, "", List.of(Literal.Plain.NO_OPERATION));
    } else if (node instanceof NumberTokenExpression) {
      return Inferred.of(Type.of("java/lang/Number"));
    }
    return Inferred.of(node instanceof BooleanTokenExpression ? Types.BOOLEAN : Types.NULL);
  }

  private Inferred binary(BinaryOperationExpression node, Environment where) {
    if (node instanceof AdditionExpression) {
      Inferred left =
          node.getLeft() instanceof LinkExpression link
              ? link(link, where, true)
              : type(node.getLeft(), where);
      return left.plus(type(node.getRight(), where));
    }
    Inferred left = type(node.getLeft(), where);
    Inferred right = type(node.getRight(), where.underCondition());
    if (node instanceof EqualsNotEqualsExpression) {
      compare(left, right, where);
    }
    return Inferred.unknown("a value is computed");
  }

  void compare(Inferred left, Inferred right, Environment where) {
    new MemberAccess(knowledge, occurrence(""), where).compare(left, right);
  }

  private Inferred variable(
      IStandardVariableExpression node, Occurrence at, Environment where, boolean hasDefault) {
    String text = node.getExpression();
    Syntax syntax;
    try {
      syntax = knowledge.syntax(text);
    } catch (IllegalArgumentException e) {
      return text.contains(Literal.COMPUTED)
          ? at.unchecked(MemberAccess.PREPROCESSED)
          : at.error(
              where,
              new Word(text, 0),
              FaultCode.BAD_EXPRESSION,
              "This expression cannot be parsed.",
              String.valueOf(e.getMessage()));
    }
    if (hasDefault) {
      at.hasDefault(syntax);
    }
    Inferred root = node.getUseSelectionAsRoot() ? where.object() : null;
    Inferred value = new SyntaxTyper(knowledge, at, where, root, root).type(syntax);
    if (refusesText && isNeitherNumberNorBoolean(value.type())) {
      return at.error(
          where,
          new Word(text, 0),
          FaultCode.UNSAFE_HANDLER,
          "This gives a %s, and an event handler may evaluate only numbers and booleans."
              .formatted(value.type()),
          "Inline the value, as in th:%s=\"show([[${…}]])\".".formatted(attribute.name()));
    }
    return node.toString().startsWith("{{", 1) ? Inferred.of(Types.STRING) : value;
  }

  private boolean isNeitherNumberNorBoolean(Type type) {
    return type instanceof Type.Instance one
        && !one.equals(Types.BOOLEAN)
        && !knowledge.hierarchy().is(one, "java/lang/Number")
        && knowledge.members().publicMembers().isExact(one);
  }

  private Inferred message(MessageExpression node, Occurrence at, Environment where) {
    refusesText = false;
    new References(knowledge, at, where).message(type(node.getBase(), where));
    if (node.hasParameters()) {
      node.getParameters().forEach(parameter -> type(parameter, where));
    }
    return Inferred.of(Types.STRING);
  }

  private Inferred link(LinkExpression node, Environment where, boolean continued) {
    refusesText = false;
    return counted(
        node.getStringRepresentation(),
        at -> {
          Inferred base = type(node.getBase(), where);
          List<String> parameters = List.copyOf(assignments(node.getParameters(), where).keySet());
          new References(knowledge, at, where).link(base, parameters, continued);
          return Inferred.of(Types.STRING);
        });
  }

  private Inferred fragment(FragmentExpression node, Occurrence at, Environment where) {
    if (node == FragmentExpression.EMPTY_FRAGMENT_EXPRESSION) {
      return new Inferred(
          FRAGMENT, "", List.of(new Literal.Markup(List.of(), false, Map.of(), false, attribute)));
    }
    Inferred none = Inferred.text("", attribute);
    Inferred name = node.getTemplateName() == null ? none : type(node.getTemplateName(), where);
    Inferred selector = node.hasFragmentSelector() ? type(node.getFragmentSelector(), where) : none;
    FragmentLookup lookup =
        new FragmentLookup(
            knowledge,
            at,
            where,
            assignments(node.getParameters(), where),
            node.hasSyntheticParameters());
    List<Literal> found = new ArrayList<>();
    for (Literal template : name.literals()) {
      if (template instanceof Literal.Text text) {
        selector.texts().forEach(part -> found.add(lookup.find(text.value(), part.value())));
      } else {
        // A variable holds the fragment itself.
        found.add(template);
      }
    }
    return new Inferred(FRAGMENT, "", found);
  }

  /** The values of {@code a=…, b=…} by name. None sees those before it. */
  Map<String, Inferred> assignments(@Nullable AssignationSequence sequence, Environment where) {
    Map<String, Inferred> values = new LinkedHashMap<>();
    for (Assignation one : sequence == null ? List.<Assignation>of() : sequence.getAssignations()) {
      values.put(
          name(one.getLeft(), where),
          one.getRight() == null ? Inferred.of(Types.NULL) : type(one.getRight(), where));
    }
    return values;
  }

  /** The name that an expression gives, which is {@link Literal#COMPUTED} if it is not known. */
  String name(IStandardExpression node, Environment where) {
    List<Literal.Text> texts = type(node, where).texts();
    return texts.size() == 1 && texts.get(0).isWhole() ? texts.get(0).value() : Literal.COMPUTED;
  }
}
