package dev.sconce.thymeleaf.internal.site;

import dev.sconce.formats.html.HtmlLinks;
import dev.sconce.formats.html.Tag;
import dev.sconce.formats.site.PageData;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gives the links of a rendered page the site's base and the page's language. */
final class PageLinks {
  /**
   * Stands for the base while a page is rendered. The base itself could not be told from a link to
   * a folder of the same name.
   */
  private static final String MARK = "/sconce-base-5c0e7a";

  private static final Pattern IN_HEAD =
      Pattern.compile("(?i)(?<=</title>)|</head[\\s>]|<body[\\s>]|\\z");

  /** The base without its last slash. */
  private final String prefix;

  PageLinks(String base) {
    prefix = base.substring(0, base.length() - 1);
  }

  /** What leads the result of {@code @{/…}}. */
  String contextPath() {
    return prefix.isEmpty() ? "" : MARK;
  }

  /** A URL that already has the base, as a template must be given it. */
  String mark(String url) {
    return url.startsWith(prefix + "/") ? contextPath() + url.substring(prefix.length()) : url;
  }

  /** A URL that {@code @{…}} made, without the base. */
  static String unmark(String url) {
    return url.startsWith(MARK) ? url.substring(MARK.length()) : url;
  }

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
                      link(tag, correct(url, relative), translated == null ? Map.of() : translated))
              .replace(MARK, prefix);
      linked = BoundLinks.explain(linked, prefix, translated == null ? Map.of() : translated);
    }
    if (page.variables().get(PageData.HEAD) instanceof String head) {
      return IN_HEAD.matcher(linked).replaceFirst(Matcher.quoteReplacement(head) + "$0");
    }
    return linked;
  }

  private static String correct(String url, @Nullable Map<?, ?> relative) {
    if (relative == null || url.startsWith("/")) {
      return url;
    }
    return HtmlLinks.changeText(
        url, text -> relative.get(text) instanceof String found ? found : text);
  }

  private String link(Tag tag, String url, Map<?, ?> translated) {
    // A refresh that was written with the base must not gain it twice.
    boolean based = !prefix.isEmpty() && url.startsWith(prefix + "/") && tag.refresh().isPresent();
    return HtmlLinks.isFromRoot(url) && !based
        ? prefix + HtmlLinks.translate(tag, unmark(url), translated)
        : url;
  }
}
