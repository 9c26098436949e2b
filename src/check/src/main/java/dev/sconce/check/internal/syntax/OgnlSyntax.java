package dev.sconce.check.internal.syntax;

import dev.sconce.check.internal.syntax.Syntax.Word;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import ognl.ASTConst;
import ognl.ASTMethod;
import ognl.ASTProperty;
import ognl.Node;
import ognl.Ognl;
import ognl.OgnlException;

/** Reads OGNL, which Thymeleaf uses outside Spring. Most of its nodes' classes are not public. */
public final class OgnlSyntax {
  private OgnlSyntax() {}

  /**
   * Parses an expression.
   *
   * @throws IllegalArgumentException with the parser's account, if it is malformed
   */
  public static Syntax parse(String expression) {
    try {
      return read((Node) Ognl.parseExpression(expression), new Syntax.Current());
    } catch (OgnlException e) {
      String account = String.valueOf(Objects.requireNonNullElse(e.getReason(), e).getMessage());
      throw new IllegalArgumentException(account.lines().findFirst().orElse(""), e);
    }
  }

  private static Syntax read(Node node, Syntax target) {
    if (node instanceof ASTProperty property) {
      return property.isIndexedAccess()
          ? new Syntax.Index(target, read(node.jjtGetChild(0), new Syntax.Root()), false)
          : new Syntax.Property(
              target, word(String.valueOf(((ASTConst) node.jjtGetChild(0)).getValue())));
    } else if (node instanceof ASTMethod method) {
      return new Syntax.Method(target, word(method.getMethodName()), arguments(node));
    } else if (node instanceof ASTConst constant) {
      return Syntax.literal(constant.getValue());
    }
    return switch (node.getClass().getSimpleName()) {
      case "ASTChain" -> {
        Syntax chain = target;
        for (int i = 0; i < node.jjtGetNumChildren(); i++) {
          chain = read(node.jjtGetChild(i), chain);
        }
        yield chain;
      }
      case "ASTThisVarRef" -> target;
      case "ASTRootVarRef" -> new Syntax.Root();
      case "ASTVarRef" -> new Syntax.Utility(word(node.toString().substring(1)));
      case "ASTStaticField", "ASTStaticMethod" -> {
        String[] parts = node.toString().split("[@(]", 4);
        Syntax type = new Syntax.ClassName(word(parts[1]));
        yield parts.length == 3
            ? new Syntax.Property(type, word(parts[2]))
            : new Syntax.Method(type, word(parts[2]), arguments(node));
      }
      case "ASTProject" -> new Syntax.Projection(target, body(node));
      case "ASTSelect", "ASTSelectFirst", "ASTSelectLast" ->
          new Syntax.Selection(target, body(node), false);
      case "ASTCtor" -> new Syntax.Other(Syntax.Other.COMPUTED, arguments(node));
      case "ASTAssign" -> read(node.jjtGetChild(1), target);
      default -> operation(node.getClass().getSimpleName(), children(node, target));
    };
  }

  private static Syntax operation(String kind, List<Syntax> operands) {
    List<Syntax> first = operands.subList(0, Math.min(1, operands.size()));
    List<Syntax> rest = operands.subList(first.size(), operands.size());
    return switch (kind) {
      case "ASTTest" -> new Syntax.Choice(first, rest);
      // These give one of their operands, and not a boolean.
      case "ASTAnd", "ASTOr" ->
          new Syntax.Other(Syntax.Other.COMPUTED, List.of(new Syntax.Choice(first, rest)));
      case "ASTAdd" -> operands.stream().reduce(Syntax.Sum::new).orElseThrow();
      case "ASTList" -> new Syntax.ListOf(operands);
      default -> new Syntax.Other(Syntax.Other.COMPUTED, operands);
    };
  }

  private static Syntax body(Node node) {
    return read(node.jjtGetChild(0), new Syntax.Current());
  }

  /** OGNL evaluates arguments against the root, even in a projection. */
  private static List<Syntax> arguments(Node node) {
    return children(node, new Syntax.Root());
  }

  private static List<Syntax> children(Node node, Syntax target) {
    return IntStream.range(0, node.jjtGetNumChildren())
        .mapToObj(i -> read(node.jjtGetChild(i), target))
        .toList();
  }

  private static Word word(String text) {
    return new Word(text, 0);
  }
}
