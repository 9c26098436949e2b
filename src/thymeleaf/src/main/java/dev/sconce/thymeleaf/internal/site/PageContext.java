package dev.sconce.thymeleaf.internal.site;

import dev.sconce.formats.site.PageData;
import java.util.Objects;
import org.thymeleaf.context.Context;

/** Makes the context in which a page, or a file of another format, is rendered. */
final class PageContext {
  private PageContext() {}

  static Context of(PageData page) {
    Context context = new Context(page.locale());
    page.variables().forEach(context::setVariable);
    context.setVariable("route", PageData.address(page.route()));
    context.setVariable(PageMessages.VARIABLE, page.messages());
    context.setVariable(
        ShownIds.VARIABLE,
        new ShownIds(Objects.toString(page.variables().get(PageData.MARKDOWN), "")));
    return context;
  }
}
