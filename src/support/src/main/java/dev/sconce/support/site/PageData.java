package dev.sconce.support.site;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What one page is rendered with.
 *
 * @param variables those beside {@code route}
 * @param messages {@link java.text.MessageFormat} patterns for {@code #{…}}, by key
 * @param stylesheets the URLs that {@code <link sc:styles>} links; null for the whole bundle
 */
public record PageData(
    String route,
    Map<String, ?> variables,
    Locale locale,
    Map<String, String> messages,
    @Nullable List<String> stylesheets) {
  /** The variable for the templates that {@code sc:content} inserts, outermost first. */
  public static final String INNER = "sconce:inner";

  /** The variable for the HTML that the innermost {@code sc:content} shows. */
  public static final String MARKDOWN = "sconce:markdown";

  /** The variable for a map from links' paths to those in the page's language. */
  public static final String TRANSLATED = "sconce:translated";

  /** The variable for HTML that is added to the page's head. */
  public static final String HEAD = "sconce:head";

  /** The variable for text that ends each id that a component generates. */
  public static final String ID_SUFFIX = "sconce:id-suffix";

  /** A page that has only its route. */
  public PageData(String route) {
    this(route, Map.of(), Locale.ROOT, Map.of(), null);
  }
}
