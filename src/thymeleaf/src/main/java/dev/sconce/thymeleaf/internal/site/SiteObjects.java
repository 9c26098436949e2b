package dev.sconce.thymeleaf.internal.site;

import java.time.ZoneOffset;
import java.util.Set;
import org.thymeleaf.context.IExpressionContext;
import org.thymeleaf.dialect.AbstractDialect;
import org.thymeleaf.dialect.IExpressionObjectDialect;
import org.thymeleaf.expression.IExpressionObjectFactory;
import org.thymeleaf.expression.Temporals;

/**
 * The expression objects of a site: {@code #site}, and a {@code #temporals} that defaults to UTC
 * instead of the machine's time zone.
 */
final class SiteObjects extends AbstractDialect
    implements IExpressionObjectDialect, IExpressionObjectFactory {
  SiteObjects() {
    super("Sconce site");
  }

  @Override
  public IExpressionObjectFactory getExpressionObjectFactory() {
    return this;
  }

  @Override
  public Set<String> getAllExpressionObjectNames() {
    return Set.of("site", "temporals");
  }

  @Override
  public Object buildObject(IExpressionContext context, String name) {
    return name.equals("site")
        ? new SiteFunctions(context)
        : new Temporals(context.getLocale(), ZoneOffset.UTC);
  }

  @Override
  public boolean isCacheable(String name) {
    return true;
  }
}
