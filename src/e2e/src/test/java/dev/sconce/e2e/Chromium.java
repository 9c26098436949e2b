package dev.sconce.e2e;

import java.util.Optional;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.support.TypeBasedParameterResolver;
import org.junit.platform.commons.support.AnnotationSupport;

/**
 * Gives tests a {@link Browser}: Chromium, or each engine in turn for a test that is marked {@link
 * InEveryEngine}. If that browser is missing it skips the test by name or, under CI, fails it.
 *
 * <pre>
 * &#64;ExtendWith(Chromium.class)
 * class HomeIT {
 *   &#64;Test
 *   void theHomePageHasAHeading(Browser browser) {
 *     browser.open(uri, JavaScript.OFF).text("h1").is("Home");
 *   }
 * }
 * </pre>
 */
final class Chromium extends TypeBasedParameterResolver<Browser>
    implements ExecutionCondition, AfterAllCallback {
  @Override
  public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
    // A class, and a test that stands for its runs in each engine, need no browser themselves.
    boolean container =
        context.getTestMethod().isEmpty()
            || (AnnotationSupport.isAnnotated(context.getTestMethod(), InEveryEngine.class)
                && context.getParent().flatMap(ExtensionContext::getTestMethod).isEmpty());
    return container
        ? ConditionEvaluationResult.enabled(null)
        : Program.require(InEveryEngine.Runs.engine(context).programs(), context);
  }

  @Override
  public void afterAll(ExtensionContext context) {
    for (Engine engine : Engine.values()) {
      Optional.ofNullable(context.getRoot().getStore(Namespace.GLOBAL).get(engine, Browser.class))
          .ifPresent(Browser::rest);
    }
  }

  /** One browser of each engine serves the whole run, and JUnit closes it at the end. */
  @Override
  public Browser resolveParameter(ParameterContext parameter, ExtensionContext context) {
    return context
        .getRoot()
        .getStore(Namespace.GLOBAL)
        .getOrComputeIfAbsent(InEveryEngine.Runs.engine(context), Browser::new, Browser.class);
  }
}
