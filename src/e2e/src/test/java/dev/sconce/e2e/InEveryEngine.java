package dev.sconce.e2e;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.TestTemplate;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.Extension;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.TestTemplateInvocationContext;
import org.junit.jupiter.api.extension.TestTemplateInvocationContextProvider;
import org.junit.jupiter.api.extension.support.TypeBasedParameterResolver;

/**
 * In place of {@code @Test}: runs a test once in each {@link Engine}, whose {@link Browser} it is
 * given. A test with a {@link JavaScript} parameter runs with both settings in each.
 */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@TestTemplate
@ExtendWith({InEveryEngine.Runs.class, Chromium.class})
@interface InEveryEngine {
  /** Makes the runs of one test. */
  final class Runs implements TestTemplateInvocationContextProvider {
    private static final Namespace STORE = Namespace.create(Runs.class);

    /** The engine of this run, which is Chromium for any other kind of test. */
    static Engine engine(ExtensionContext context) {
      return context.getStore(STORE).getOrDefault(Engine.class, Engine.class, Engine.CHROMIUM);
    }

    @Override
    public boolean supportsTestTemplate(ExtensionContext context) {
      return true;
    }

    @Override
    public Stream<TestTemplateInvocationContext> provideTestTemplateInvocationContexts(
        ExtensionContext context) {
      List<JavaScript> settings =
          List.of(context.getRequiredTestMethod().getParameterTypes()).contains(JavaScript.class)
              ? List.of(JavaScript.values())
              : List.of(JavaScript.ON);
      return Engine.chosen().stream()
          .flatMap(engine -> settings.stream().map(setting -> new Run(engine, setting)));
    }

    private record Run(Engine engine, JavaScript javaScript)
        implements TestTemplateInvocationContext {
      @Override
      public String getDisplayName(int index) {
        return engine + ", JavaScript " + javaScript;
      }

      @Override
      public void prepareInvocation(ExtensionContext context) {
        context.getStore(STORE).put(Engine.class, engine);
      }

      @Override
      public List<Extension> getAdditionalExtensions() {
        return List.of(
            new TypeBasedParameterResolver<JavaScript>() {
              @Override
              public JavaScript resolveParameter(ParameterContext parameter, ExtensionContext run) {
                return javaScript;
              }
            });
      }
    }
  }
}
