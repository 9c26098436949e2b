package dev.sconce.check.internal.syntax;

import dev.sconce.check.internal.syntax.Syntax.Word;
import dev.sconce.check.internal.type.Type;
import dev.sconce.check.internal.type.Types;
import java.util.List;
import java.util.stream.IntStream;
import org.springframework.expression.ExpressionException;
import org.springframework.expression.spel.SpelNode;
import org.springframework.expression.spel.ast.BeanReference;
import org.springframework.expression.spel.ast.CompoundExpression;
import org.springframework.expression.spel.ast.Indexer;
import org.springframework.expression.spel.ast.Literal;
import org.springframework.expression.spel.ast.MethodReference;
import org.springframework.expression.spel.ast.Projection;
import org.springframework.expression.spel.ast.PropertyOrFieldReference;
import org.springframework.expression.spel.ast.Selection;
import org.springframework.expression.spel.standard.SpelExpressionParser;

/** Reads Spring's expression language. */
public final class SpelSyntax {
  private static final SpelExpressionParser PARSER = new SpelExpressionParser();

  private SpelSyntax() {}

  /**
   * Parses an expression.
   *
   * @throws IllegalArgumentException with the parser's account, if it is malformed
   */
  public static Syntax parse(String expression) {
    try {
      return read(PARSER.parseRaw(expression).getAST());
    } catch (ExpressionException | IllegalStateException e) {
      String account =
          e instanceof ExpressionException own ? own.getSimpleMessage() : e.getMessage();
      throw new IllegalArgumentException(String.valueOf(account).replaceFirst("^EL\\d+E: ", ""), e);
    }
  }

  private static Syntax read(SpelNode node) {
    return read(node, new Syntax.Current());
  }

  private static Syntax read(SpelNode node, Syntax target) {
    int at = node.getStartPosition();
    if (node instanceof CompoundExpression) {
      Syntax chain = target;
      for (int i = 0; i < node.getChildCount(); i++) {
        chain = read(node.getChild(i), chain);
      }
      return chain;
    } else if (node instanceof PropertyOrFieldReference property) {
      return new Syntax.Property(target, new Word(property.getName(), at));
    } else if (node instanceof MethodReference method) {
      return new Syntax.Method(target, new Word(method.getName(), at), children(node, 0));
    } else if (node instanceof Indexer) {
      SpelNode index = node.getChild(0);
      return new Syntax.Index(
          target, read(index, new Syntax.Root()), index instanceof PropertyOrFieldReference);
    } else if (node instanceof Projection) {
      return new Syntax.Projection(target, read(node.getChild(0)));
    } else if (node instanceof Selection) {
      return new Syntax.Selection(
          target, read(node.getChild(0)), !node.toStringAST().startsWith("?"));
    } else if (node instanceof BeanReference bean) {
      return new Syntax.Bean(new Word(bean.getName(), at));
    } else if (node instanceof Literal literal) {
      return Syntax.literal(literal.getLiteralValue().getValue());
    }
    return operation(node);
  }

  private static Syntax operation(SpelNode node) {
    return switch (node.getClass().getSimpleName()) {
      case "VariableReference" ->
          switch (node.toStringAST()) {
            case "#this" -> new Syntax.Current();
            case "#root" -> new Syntax.Root();
            default ->
                new Syntax.Utility(
                    new Word(node.toStringAST().substring(1), node.getStartPosition()));
          };
      case "TypeReference" -> className(node);
      case "ConstructorReference" ->
          node.toStringAST().matches("(?s)new [\\w.$]+\\(.*")
              ? new Syntax.Creation(className(node), children(node, 1))
              : new Syntax.Other(Syntax.Other.COMPUTED, List.of());
      case "Ternary" -> new Syntax.Choice(List.of(read(node.getChild(0))), children(node, 1));
      case "Elvis" -> new Syntax.Choice(List.of(), children(node, 0));
      case "OpAnd", "OpOr" ->
          new Syntax.Other(
              Types.BOOLEAN,
              List.of(new Syntax.Choice(List.of(read(node.getChild(0))), children(node, 1))));
      case "OpEQ", "OpNE" -> new Syntax.Equality(read(node.getChild(0)), read(node.getChild(1)));
      case "OpPlus" ->
          node.getChildCount() == 2
              ? new Syntax.Sum(read(node.getChild(0)), read(node.getChild(1)))
              : read(node.getChild(0));
      case "InlineList" -> new Syntax.ListOf(children(node, 0));
      // The keys of an inline map are bare names, and no variables.
      case "InlineMap" ->
          new Syntax.Other(
              Type.of("java/util/Map"),
              IntStream.range(0, node.getChildCount() / 2)
                  .mapToObj(pair -> read(node.getChild(2 * pair + 1)))
                  .toList());
      case "Assign" -> read(node.getChild(1));
      default -> new Syntax.Other(Syntax.Other.COMPUTED, children(node, 0));
    };
  }

  private static Syntax.ClassName className(SpelNode node) {
    SpelNode name = node.getChild(0);
    return new Syntax.ClassName(new Word(name.toStringAST(), name.getStartPosition()));
  }

  private static List<Syntax> children(SpelNode node, int from) {
    return IntStream.range(from, node.getChildCount())
        .mapToObj(i -> read(node.getChild(i)))
        .toList();
  }
}
