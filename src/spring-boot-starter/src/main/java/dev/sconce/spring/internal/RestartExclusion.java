package dev.sconce.spring.internal;

import dev.sconce.formats.library.Library;
import java.util.Map;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.MapPropertySource;

/** Tells DevTools, unless the application says otherwise, that new styles need no restart. */
public final class RestartExclusion
    implements ApplicationContextInitializer<ConfigurableApplicationContext> {
  @Override
  public void initialize(ConfigurableApplicationContext context) {
    context
        .getEnvironment()
        .getPropertySources()
        .addLast(
            new MapPropertySource(
                "sconce",
                Map.of("spring.devtools.restart.additional-exclude", Library.ROOT + "**")));
  }
}
