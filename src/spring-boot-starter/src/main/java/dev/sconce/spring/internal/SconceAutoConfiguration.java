package dev.sconce.spring.internal;

import static java.util.Objects.requireNonNull;

import dev.sconce.thymeleaf.SconceDialect;
import java.io.IOException;
import java.util.Map;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.util.ClassUtils;
import org.springframework.web.servlet.handler.MappedInterceptor;
import org.springframework.web.servlet.handler.SimpleUrlHandlerMapping;

/** Offers the dialect, which Spring Boot adds to its template engine, and serves its files. */
@AutoConfiguration
public class SconceAutoConfiguration {
  private static final String DEVTOOLS = "org.springframework.boot.devtools.restart.Restarter";
  private static final String URL_PREFIX = "${sconce.url-prefix:/sconce/}";

  @Bean
  @ConditionalOnMissingBean
  SconceDialect sconceDialect(ApplicationContext application, @Value(URL_PREFIX) String prefix) {
    ClassLoader loader = requireNonNull(application.getClassLoader());
    try {
      return SconceDialect.fromClassPath(loader)
          .urlPrefix(slashed(prefix))
          .reload(ClassUtils.isPresent(DEVTOOLS, loader))
          .build();
    } catch (IllegalStateException e) {
      throw new SetUpException(e);
    }
  }

  private static String slashed(String prefix) {
    return ("/" + prefix + "/").replaceAll("/+", "/");
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
  @ConditionalOnClass(SimpleUrlHandlerMapping.class)
  static class Mvc {
    /** Ahead of the controllers, which have order 0 and may take every path. */
    private static final int ORDER = -1;

    @Bean
    SimpleUrlHandlerMapping sconceFiles(SconceDialect dialect, @Value(URL_PREFIX) String prefix) {
      return new SimpleUrlHandlerMapping(
          Map.of(slashed(prefix) + "**", new FileHandler(dialect)), ORDER);
    }

    @Bean
    @ConditionalOnClass(name = "org.springframework.security.web.SecurityFilterChain")
    RefusedFiles sconceRefusedFiles(@Value(URL_PREFIX) String prefix) {
      return new RefusedFiles(slashed(prefix));
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(name = DEVTOOLS)
    static class Development {
      @Bean
      LiveStyles sconceLiveStyles(ApplicationContext application) throws IOException {
        return new LiveStyles(requireNonNull(application.getClassLoader()));
      }

      @Bean
      MappedInterceptor sconceRebuild(LiveStyles styles) {
        return new MappedInterceptor(new String[] {"/**"}, styles);
      }
    }
  }
}
