package dev.sconce.thymeleaf.internal.template;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.context.IWebContext;

/**
 * Keeps the ids of one render apart from all others in the browser's document. Within a render,
 * counting is enough. Output that joins a document from another render also gets a random suffix.
 */
public final class Ids {
  /** The context variable for a fixed suffix, with which a build gives the same ids each time. */
  public static final String SUFFIX = "sconce:ids";

  /** Eight digits in base 36. */
  private static final long SUFFIXES = 2_821_109_907_456L;

  private record Suffixes(String ofComponents, String ofFields) {}

  private final ITemplateContext context;
  private final Map<String, Integer> counts = new HashMap<>();
  private @Nullable Suffixes suffixes;

  Ids(ITemplateContext context) {
    this.context = context;
  }

  /** How often this render has asked for {@code name}, counting this time. */
  public int count(String name) {
    return counts.merge(name, 1, Integer::sum);
  }

  /** What ends the ids that components count through. */
  public String componentSuffix() {
    return suffixes().ofComponents();
  }

  /**
   * What ends the id of a form's field. A script that fetches the next page replaces the forms of
   * this one, so those fields keep the ids that Spring gives them, and that users' scripts know.
   */
  public String fieldSuffix() {
    return suffixes().ofFields();
  }

  /**
   * Decided for the first id, and not earlier, because a component may write the {@code <html>}.
   */
  private Suffixes suffixes() {
    if (suffixes == null) {
      if (context.getVariable(SUFFIX) instanceof String fixed) {
        suffixes = new Suffixes(fixed, fixed);
      } else if (isDocument() && !isFetchedByScript()) {
        suffixes = new Suffixes("", "");
      } else {
        String random = "-" + Long.toString(ThreadLocalRandom.current().nextLong(SUFFIXES), 36);
        suffixes = new Suffixes(random, isDocument() && isNextPage() ? "" : random);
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

  /** Browsers send {@code Sec-Fetch-Mode} only to secure origins, hence the libraries' headers. */
  private boolean isFetchedByScript() {
    return "cors".equals(header("Sec-Fetch-Mode"))
        || "XMLHttpRequest".equals(header("X-Requested-With"))
        || hasAny("HX-Request", "X-Turbo-Request-Id", "Turbo-Frame");
  }

  private boolean isNextPage() {
    return hasAny("HX-Boosted", "HX-History-Restore-Request", "X-Turbo-Request-Id")
        && !hasAny("Turbo-Frame");
  }

  private boolean hasAny(String... headers) {
    return Stream.of(headers).anyMatch(name -> header(name) != null);
  }

  private @Nullable String header(String name) {
    return context instanceof IWebContext web
        ? web.getExchange().getRequest().getHeaderValue(name)
        : null;
  }
}
