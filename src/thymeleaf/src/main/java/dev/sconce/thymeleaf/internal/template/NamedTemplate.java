package dev.sconce.thymeleaf.internal.template;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.IEngineConfiguration;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.AbstractContext;
import org.thymeleaf.context.StandardEngineContextFactory;
import org.thymeleaf.dialect.IDialect;
import org.thymeleaf.engine.TemplateData;
import org.thymeleaf.templateresolver.StringTemplateResolver;
import org.thymeleaf.templateresource.ITemplateResource;
import org.thymeleaf.templateresource.StringTemplateResource;

/**
 * Creates the {@link TemplateData} that names a template parsed from a string. Its constructor is
 * public only from Thymeleaf 3.1.4, so this runs an engine in which every template is empty, and
 * captures the instance that the engine creates.
 */
final class NamedTemplate extends AbstractContext {
  private static final TemplateEngine ENGINE = engine();

  private @Nullable TemplateData data;

  private NamedTemplate() {
    super(Locale.ROOT);
  }

  static TemplateData called(String name) {
    NamedTemplate context = new NamedTemplate();
    ENGINE.process(name, context);
    return requireNonNull(context.data);
  }

  private static TemplateEngine engine() {
    TemplateEngine engine = new TemplateEngine();
    IDialect empty = () -> "Empty";
    engine.setDialects(Set.of(empty));
    engine.setTemplateResolver(
        new StringTemplateResolver() {
          @Override
          protected ITemplateResource computeTemplateResource(
              IEngineConfiguration configuration,
              String owner,
              String name,
              Map<String, Object> attributes) {
            return new StringTemplateResource("");
          }
        });
    engine.setEngineContextFactory(
        (configuration, data, attributes, context) -> {
          ((NamedTemplate) context).data = data;
          return new StandardEngineContextFactory()
              .createEngineContext(configuration, data, attributes, context);
        });
    return engine;
  }
}
