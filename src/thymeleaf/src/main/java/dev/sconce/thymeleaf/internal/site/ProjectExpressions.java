package dev.sconce.thymeleaf.internal.site;

import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import ognl.AbstractMemberAccess;
import ognl.ClassResolver;
import ognl.Ognl;
import ognl.OgnlContext;
import ognl.OgnlException;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.IExpressionContext;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.exceptions.TemplateProcessingException;
import org.thymeleaf.standard.expression.IStandardVariableExpression;
import org.thymeleaf.standard.expression.IStandardVariableExpressionEvaluator;
import org.thymeleaf.standard.expression.OGNLVariableExpressionEvaluator;
import org.thymeleaf.standard.expression.StandardExpressionExecutionContext;
import org.thymeleaf.standard.expression.StandardExpressions;
import org.thymeleaf.util.ExpressionUtils;

/**
 * Lets an expression use the project's classes, as in {@code ${@com.example.Text@minutes(x)}}.
 * Thymeleaf's evaluator uses only its own class loader, and cannot be given another. All other
 * expressions are delegated to it, and its lists of forbidden types and members apply here too.
 */
final class ProjectExpressions implements IStandardVariableExpressionEvaluator {
  private static final Pattern STRING_LITERAL = Pattern.compile("'[^']*+'|\"[^\"]*+\"");
  private static final Pattern CLASS_NAME =
      Pattern.compile("(?:@|\\bnew\\s++)(?!java\\.)[\\w$]++\\.[\\w.$]++\\s*+[@(]");

  private final IStandardVariableExpressionEvaluator standard =
      new OGNLVariableExpressionEvaluator(true);
  private final ClassLoader loader;

  /** The syntax tree of each expression that names one of the project's classes. */
  private final Map<String, Optional<Object>> trees = new ConcurrentHashMap<>();

  ProjectExpressions(ClassLoader loader) {
    this.loader = loader;
  }

  @Override
  public @Nullable Object evaluate(
      IExpressionContext context,
      IStandardVariableExpression expression,
      StandardExpressionExecutionContext mode) {
    String text = expression.getExpression();
    Object tree = trees.computeIfAbsent(text, ProjectExpressions::parse).orElse(null);
    if (tree == null) {
      return standard.evaluate(context, expression, mode);
    } else if (mode.getRestrictExternalAccess() || mode.getRestrictVariableAccess()) {
      throw fault(
          "Thymeleaf allows no call to a class in this attribute.",
          "Make the call in th:with=\"value=${…}\", and use ${value} here.");
    }
    Object root =
        expression.getUseSelectionAsRoot()
                && context instanceof ITemplateContext template
                && template.hasSelectionTarget()
            ? template.getSelectionTarget()
            : context;
    OgnlContext scope = new OgnlContext(new Classes(loader), null, new PublicMembers());
    scope.setRoot(root);
    for (String name : context.getExpressionObjects().getObjectNames()) {
      if (text.contains("#" + name) && !name.equals("root")) {
        scope.put(name, context.getExpressionObjects().getObject(name));
      }
    }
    try {
      Object value = Ognl.getValue(tree, scope, root);
      return mode.getPerformTypeConversion()
          ? StandardExpressions.getConversionService(context.getConfiguration())
              .convert(context, value, String.class)
          : value;
    } catch (TemplateProcessingException e) {
      throw e;
    } catch (OgnlException | RuntimeException | LinkageError e) {
      throw fault("The expression \"%s\" failed.".formatted(text), reason(e));
    }
  }

  /** Empty if the expression names no project class, or is malformed, which Thymeleaf reports. */
  private static Optional<Object> parse(String text) {
    try {
      return CLASS_NAME.matcher(STRING_LITERAL.matcher(text).replaceAll("''")).find()
          ? Optional.of(Ognl.parseExpression(text))
          : Optional.empty();
    } catch (OgnlException e) {
      return Optional.empty();
    }
  }

  private static String reason(Throwable thrown) {
    Throwable cause = thrown;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    if (cause instanceof ClassNotFoundException) {
      return "There is no class %s. Compile it, and name its folder or jar with --class-path."
          .formatted(cause.getMessage());
    } else if (cause instanceof NoSuchMethodException) {
      return "No public method takes these arguments: " + cause.getMessage();
    }
    StackTraceElement[] trace = cause.getStackTrace();
    return cause instanceof OgnlException || trace.length == 0
        ? String.valueOf(cause.getMessage())
        : cause + ", at " + trace[0];
  }

  /** {@link ThymeleafFaults} shows the cause's message as the hint. */
  private static TemplateProcessingException fault(String message, String hint) {
    return new TemplateProcessingException(message, new IllegalArgumentException(hint));
  }

  private record Classes(ClassLoader loader) implements ClassResolver {
    @Override
    @SuppressWarnings("unchecked") // OGNL's signature lets the caller choose the type.
    public <T> Class<T> classForName(String name, OgnlContext scope) throws ClassNotFoundException {
      if (ExpressionUtils.isTypeForbidden(name)) {
        throw new TemplateProcessingException("Thymeleaf forbids the use of " + name + ".");
      }
      return (Class<T>) Class.forName(name, true, loader);
    }
  }

  private static final class PublicMembers extends AbstractMemberAccess {
    @Override
    public boolean isAccessible(OgnlContext scope, Object target, Member member, String property) {
      return Modifier.isPublic(member.getModifiers())
          && !ExpressionUtils.isMemberForbidden(target, member.getName());
    }
  }
}
