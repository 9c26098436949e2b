package dev.sconce.thymeleaf.internal.site;

import java.text.MessageFormat;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.exceptions.TemplateProcessingException;
import org.thymeleaf.messageresolver.AbstractMessageResolver;

/** Resolves {@code #{…}} from the page's messages. */
final class PageMessages extends AbstractMessageResolver {
  static final String VARIABLE = "sconce:messages";

  @Override
  public @Nullable String resolveMessage(
      ITemplateContext context, Class<?> origin, String key, Object @Nullable [] parameters) {
    if (!(context.getVariable(VARIABLE) instanceof Map<?, ?> messages
        && messages.get(key) instanceof String pattern)) {
      return null;
    }
    // MessageFormat would drop a lone apostrophe, and the parameters after it.
    return parameters == null || parameters.length == 0
        ? pattern
        : new MessageFormat(pattern.replaceAll("''?", "''"), context.getLocale())
            .format(parameters);
  }

  @Override
  public String createAbsentMessageRepresentation(
      ITemplateContext context, Class<?> origin, String key, Object @Nullable [] parameters) {
    throw new TemplateProcessingException("There is no message \"%s\".".formatted(key));
  }
}
