package dev.sconce.thymeleaf.internal.site;

import dev.sconce.support.html.Tag;
import dev.sconce.support.html.TagScanner;
import dev.sconce.support.site.PageData;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gives the links of a rendered page the site's base and the page's language. */
final class PageLinks {
  /**
   * Stands for the base while a page is rendered. The base itself could not be told from a link to
   * a folder of the same name.
   */
  private static final String MARK = "/sconce-base-5c0e7a";

  private static final Pattern IN_HEAD =
      Pattern.compile("(?i)(?<=</title>)|</head[\\s>]|<body[\\s>]|\\z");
  private static final Pattern AFTER_PATH = Pattern.compile("(?=[?#])");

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

  String finish(String html, PageData page) {
    Map<?, ?> translated =
        page.variables().get(PageData.TRANSLATED) instanceof Map<?, ?> map ? map : Map.of();
    String linked = prefix.isEmpty() && translated.isEmpty() ? html : relink(html, translated);
    if (page.variables().get(PageData.HEAD) instanceof String head) {
      return IN_HEAD.matcher(linked).replaceFirst(Matcher.quoteReplacement(head) + "$0");
    }
    return linked;
  }

  private String relink(String html, Map<?, ?> translated) {
    StringBuilder out = new StringBuilder(html.length() + 256);
    int done = 0;
    for (Tag tag : TagScanner.scan(html)) {
      for (Tag.Attribute attribute : tag.attributes()) {
        for (Tag.Value url : tag.urls(attribute)) {
          String raw = url.raw();
          if (raw.startsWith("/") && !raw.startsWith("//")) {
            String path = raw.startsWith(MARK) ? raw.substring(MARK.length()) : raw;
            out.append(html, done, url.start()).append(prefix);
            out.append(tag.value("hreflang") == null ? translate(path, translated) : path);
            done = url.start() + raw.length();
          }
        }
      }
    }
    return out.append(html, done, html.length()).toString().replace(MARK, prefix);
  }

  private static String translate(String url, Map<?, ?> translated) {
    String path = AFTER_PATH.split(url, 2)[0];
    Object route = translated.get(translated.containsKey(path) ? path : path + "/");
    return route == null ? url : route + url.substring(path.length());
  }
}
