package dev.sconce.thymeleaf.internal.template;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.context.IWebContext;

/**
 * Makes the ids of a render unique in the browser's document. For a whole page, a counter is
 * enough. Output that will be inserted into an existing page also gets a random suffix.
 */
public final class Ids {
  /** The context variable for a fixed suffix, which makes a build's ids reproducible. */
  public static final String SUFFIX = "sconce:ids";

  /** The number of random suffixes: 36 to the power of 8. */
  private static final long SUFFIX_COUNT = 2_821_109_907_456L;

  private record Suffixes(String ofComponents, String ofFields) {}

  private final ITemplateContext context;
  private final Map<String, Integer> counts = new HashMap<>();
  private @Nullable Suffixes suffixes;

  Ids(ITemplateContext context) {
    this.context = context;
  }

  /** Increments this render's counter for {@code name}, and returns it. The first count is 1. */
  public int count(String name) {
    return counts.merge(name, 1, Integer::sum);
  }

  /** The suffix of the ids that components generate. */
  public String componentSuffix() {
    return suffixes().ofComponents();
  }

  /**
   * The suffix of a form field's id. When htmx or Turbo navigates, the new page replaces the old
   * page's forms. Its fields then need no suffix, and keep the ids that Spring gives them, which
   * users' scripts may rely on.
   */
  public String fieldSuffix() {
    return suffixes().ofFields();
  }

  /** Decided lazily at the first id, because a component may be what writes {@code <html>}. */
  private Suffixes suffixes() {
    if (suffixes == null) {
      if (context.getVariable(SUFFIX) instanceof String fixed) {
        suffixes = new Suffixes(fixed, fixed);
      } else if (isDocument() && !isFetchedByScript()) {
        suffixes = new Suffixes("", "");
      } else {
        String random = "-" + Long.toString(ThreadLocalRandom.current().nextLong(SUFFIX_COUNT), 36);
        suffixes = new Suffixes(random, isDocument() && isNavigation() ? "" : random);
      }
    }
    return suffixes;
  }

  private boolean isDocument() {
    return !context.getTemplateStack().get(0).hasTemplateSelectors()
        && context.getElementStack().stream()
            .map(tag -> tag.getElementCompleteName())
            .anyMatch(name -> name.equalsIgnoreCase("html") || name.equalsIgnoreCase("body"));
  }

  /**
   * Browsers send {@code Sec-Fetch-Mode} only to secure origins, so the headers of jQuery, htmx and
   * Turbo are checked too.
   */
  private boolean isFetchedByScript() {
    return "cors".equals(header("Sec-Fetch-Mode"))
        || "XMLHttpRequest".equals(header("X-Requested-With"))
        || hasAnyHeader("HX-Request", "X-Turbo-Request-Id", "Turbo-Frame");
  }

  private boolean isNavigation() {
    return hasAnyHeader("HX-Boosted", "HX-History-Restore-Request", "X-Turbo-Request-Id")
        && !hasAnyHeader("Turbo-Frame");
  }

  private boolean hasAnyHeader(String... headers) {
    return Stream.of(headers).anyMatch(name -> header(name) != null);
  }

  private @Nullable String header(String name) {
    return context instanceof IWebContext web
        ? web.getExchange().getRequest().getHeaderValue(name)
        : null;
  }
}
