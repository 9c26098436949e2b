package dev.sconce.formats.site;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What one page is rendered with.
 *
 * @param variables the template's variables, other than {@code route}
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

  /** The variable for the suffix of each id that a component generates. */
  public static final String ID_SUFFIX = "sconce:id-suffix";

  /** The variable for a map from relative addresses to the paths that they mean. */
  public static final String RELATIVE = "sconce:relative";

  /** The variable for a map from tags to their slugs, where those are not the usual ones. */
  public static final String SLUGS = "sconce:slugs";

  /** The variable for the site's URL with its base, if it has a URL. */
  public static final String ROOT = "sconce:root";

  /** A page that has only its route. */
  public PageData(String route) {
    this(route, Map.of(), Locale.ROOT, Map.of(), null);
  }

  /** A route as templates see it: with those characters encoded that would break an address. */
  public static String address(String route) {
    return route.replace("%", "%25").replace("#", "%23").replace("?", "%3F").replace(" ", "%20");
  }
}
