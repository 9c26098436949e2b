package dev.sconce.thymeleaf;

import jakarta.servlet.http.HttpServletRequest;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import nz.net.ultraq.thymeleaf.layoutdialect.LayoutDialect;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.mock.web.MockServletContext;
import org.springframework.web.context.support.StaticWebApplicationContext;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.support.RequestDataValueProcessor;
import org.thymeleaf.IEngineConfiguration;
import org.thymeleaf.dialect.IDialect;
import org.thymeleaf.spring6.SpringTemplateEngine;
import org.thymeleaf.spring6.view.ThymeleafViewResolver;
import org.thymeleaf.templateresolver.StringTemplateResolver;
import org.thymeleaf.templateresource.ITemplateResource;
import org.thymeleaf.templateresource.StringTemplateResource;

/** Renders views as Spring MVC does, with the Layout Dialect and a token in forms that post. */
final class SpringViews {
  private final Map<String, String> templates = new HashMap<>();
  private final StaticWebApplicationContext application = new StaticWebApplicationContext();
  Locale locale = Locale.ENGLISH;
  private final ThymeleafViewResolver resolver = new ThymeleafViewResolver();

  SpringViews(IDialect... dialects) {
    application.setServletContext(new MockServletContext());
    application.getBeanFactory().registerSingleton("requestDataValueProcessor", new Tokens());
    application.refresh();
    SpringTemplateEngine engine = new SpringTemplateEngine();
    engine.setMessageSource(application);
    List.of(dialects).forEach(engine::addDialect);
    engine.addDialect(new LayoutDialect());
    engine.setTemplateResolver(
        new StringTemplateResolver() {
          @Override
          protected ITemplateResource computeTemplateResource(
              IEngineConfiguration configuration,
              String owner,
              String name,
              Map<String, Object> attributes) {
            return new StringTemplateResource(templates.get(name));
          }
        });
    resolver.setTemplateEngine(engine);
    resolver.setCharacterEncoding("UTF-8");
    resolver.setApplicationContext(application);
  }

  SpringViews message(Locale language, String key, String text) {
    application.addMessage(key, language, text);
    return this;
  }

  SpringViews template(String name, String text) {
    templates.put(name, text);
    return this;
  }

  /**
   * A view, such as {@code page :: row}, for a request with these headers, each a name and value.
   */
  String render(String view, Map<String, ?> model, String... headers) throws Exception {
    return answer("GET", Map.of(), view, model, headers);
  }

  /** A view for a request that has this method and these parameters. */
  String answer(
      String method,
      Map<String, String> parameters,
      String view,
      Map<String, ?> model,
      String... headers)
      throws Exception {
    MockHttpServletRequest request =
        new MockHttpServletRequest(application.getServletContext(), method, "/");
    request.setParameters(parameters);
    request.setAttribute(DispatcherServlet.WEB_APPLICATION_CONTEXT_ATTRIBUTE, application);
    for (int i = 0; i < headers.length; i += 2) {
      request.addHeader(headers[i], headers[i + 1]);
    }
    MockHttpServletResponse response = new MockHttpServletResponse();
    resolver.resolveViewName(view, locale).render(model, request, response);
    return response.getContentAsString();
  }

  /** As Spring Security's, it gives a token only to a form that it has seen to be a post. */
  private static final class Tokens implements RequestDataValueProcessor {
    @Override
    public String processAction(HttpServletRequest request, String action, String method) {
      request.setAttribute("posts", method.equalsIgnoreCase("post"));
      return action;
    }

    @Override
    public Map<String, String> getExtraHiddenFields(HttpServletRequest request) {
      return (Boolean) request.getAttribute("posts") ? Map.of("_csrf", "token") : Map.of();
    }

    @Override
    public String processFormFieldValue(
        HttpServletRequest request, String name, String value, String type) {
      return value;
    }

    @Override
    public String processUrl(HttpServletRequest request, String url) {
      return url;
    }
  }
}
