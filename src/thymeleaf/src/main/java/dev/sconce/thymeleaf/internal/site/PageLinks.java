package dev.sconce.thymeleaf.internal.site;

import dev.sconce.formats.html.HtmlLinks;
import dev.sconce.formats.html.Tag;
import dev.sconce.formats.site.PageData;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Rewrites the links of a rendered page for the site's base path and the page's language. */
final class PageLinks {
  /**
   * A placeholder for the base path during rendering. The real base could not be told from a link
   * to a folder of the same name.
   */
  private static final String PLACEHOLDER = "/sconce-base-5c0e7a";

  /** Where tags are added to the head: after the title, or at the first of the fallbacks. */
  private static final Pattern IN_HEAD =
      Pattern.compile("(?i)(?<=</title>)|</head[\\s>]|<body[\\s>]|\\z");

  /** The base path without its trailing slash. */
  private final String prefix;

  PageLinks(String base) {
    prefix = base.substring(0, base.length() - 1);
  }

  private String placeholder() {
    return prefix.isEmpty() ? "" : PLACEHOLDER;
  }

  /** The prefix for a URL in {@code @{/…}}. A URL may pass through that twice, as a prop does. */
  String contextPath(String url) {
    return url.startsWith(placeholder() + "/") ? "" : placeholder();
  }

  /** Replaces the base path at the start of a URL with the placeholder, as templates expect. */
  String mark(String url) {
    return url.startsWith(prefix + "/") ? placeholder() + url.substring(prefix.length()) : url;
  }

  /** Removes the placeholder from a URL that {@code @{…}} made. */
  static String unmark(String url) {
    return url.startsWith(PLACEHOLDER) ? url.substring(PLACEHOLDER.length()) : url;
  }

  /** Rewrites a rendered page's links, and adds the generated tags to its head. */
  String finish(String html, PageData page) {
    Map<?, ?> translated =
        page.variables().get(PageData.TRANSLATED) instanceof Map<?, ?> map ? map : null;
    Map<?, ?> relative =
        page.variables().get(PageData.RELATIVE) instanceof Map<?, ?> map ? map : null;
    String linked = html;
    if (!prefix.isEmpty() || translated != null || relative != null) {
      linked =
          HtmlLinks.replace(
                  html,
                  (tag, url) ->
                      link(
                          tag,
                          resolveRelative(url, relative),
                          translated == null ? Map.of() : translated))
              .replace(PLACEHOLDER, prefix);
      linked = BoundLinks.addRules(linked, prefix, translated == null ? Map.of() : translated);
    }
    if (page.variables().get(PageData.HEAD) instanceof String head) {
      return IN_HEAD.matcher(linked).replaceFirst(Matcher.quoteReplacement(head) + "$0");
    }
    return linked;
  }

  private static String resolveRelative(String url, @Nullable Map<?, ?> relative) {
    if (relative == null || url.startsWith("/")) {
      return url;
    }
    return HtmlLinks.changeText(
        url, text -> relative.get(text) instanceof String found ? found : text);
  }

  private String link(Tag tag, String url, Map<?, ?> translated) {
    // A meta refresh that was written with the base path must not get it twice.
    boolean hasBase =
        !prefix.isEmpty() && url.startsWith(prefix + "/") && tag.refresh().isPresent();
    return HtmlLinks.isFromRoot(url) && !hasBase
        ? prefix + HtmlLinks.translate(tag, unmark(url), translated)
        : url;
  }
}
