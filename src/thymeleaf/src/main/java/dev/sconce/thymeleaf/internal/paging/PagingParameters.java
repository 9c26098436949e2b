package dev.sconce.thymeleaf.internal.paging;

import org.springframework.core.env.Environment;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.spring6.expression.ThymeleafEvaluationContext;

/**
 * The request parameters from which Spring Data reads a page and its order.
 *
 * @param firstPage the first page's number in an address
 */
record PagingParameters(String page, int firstPage, String sort) {
  private static final PagingParameters DEFAULTS = new PagingParameters("page", 0, "sort");

  /** The compiler inlines Spring's constant, so without Spring this loads none of its classes. */
  static PagingParameters of(ITemplateContext context) {
    Object spring =
        context.getVariable(
            ThymeleafEvaluationContext.THYMELEAF_EVALUATION_CONTEXT_CONTEXT_VARIABLE_NAME);
    return spring == null ? DEFAULTS : Configured.read(spring);
  }

  private static final class Configured {
    static PagingParameters read(Object spring) {
      if (!(spring instanceof ThymeleafEvaluationContext evaluation)) {
        return DEFAULTS;
      }
      Environment settings = evaluation.getApplicationContext().getEnvironment();
      String pageable = "spring.data.web.pageable.";
      return new PagingParameters(
          settings.getProperty(pageable + "prefix", "")
              + settings.getProperty(pageable + "page-parameter", DEFAULTS.page()),
          settings.getProperty(pageable + "one-indexed-parameters", Boolean.class, false) ? 1 : 0,
          settings.getProperty("spring.data.web.sort.sort-parameter", DEFAULTS.sort()));
    }
  }
}
