package dev.sconce.formats.html;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.unbescape.html.HtmlEscape;

/** Reads and replaces the URLs in HTML, and leaves all else as it was written. */
public final class HtmlLinks {
  private static final Pattern AFTER_PATH = Pattern.compile("(?=[?#])");

  private HtmlLinks() {}

  /** The URLs in the attributes of its tags. */
  public static List<String> in(String html) {
    return TagScanner.scan(html).stream()
        .flatMap(
            tag -> tag.attributes().stream().flatMap(attribute -> tag.urls(attribute).stream()))
        .map(Tag.Value::text)
        .toList();
  }

  /**
   * The HTML with absolute URLs, for use outside the site, such as in a feed.
   *
   * @param root the site's URL with its base, and a slash at its end
   * @param page the URL of the page that a bare fragment belongs to; or empty to leave it
   * @param translated where links lead in the page's language, by their paths
   */
  public static String absolute(String html, String root, String page, Map<?, ?> translated) {
    return replace(
        html,
        (tag, url) ->
            isFromRoot(url)
                ? root + translate(tag, url, translated).substring(1)
                : url.startsWith("#") ? page + url : url);
  }

  /** Replaces each URL, which {@code replacement} is given and returns with its HTML escapes. */
  public static String replace(String html, BiFunction<Tag, String, String> replacement) {
    StringBuilder out = new StringBuilder(html.length() + 256);
    int done = 0;
    for (Tag tag : TagScanner.scan(html)) {
      for (Tag.Value url : tag.destinations()) {
        out.append(html, done, url.start()).append(replacement.apply(tag, url.raw()));
        done = url.start() + url.raw().length();
      }
    }
    return out.append(html, done, html.length()).toString();
  }

  /** As {@link #replace}, for a {@code change} that is given and returns each URL as plain text. */
  public static String replaceText(String html, UnaryOperator<String> change) {
    return replace(html, (tag, raw) -> changeText(raw, change));
  }

  /** Changes a URL that has its HTML escapes. One that stays the same keeps its spelling. */
  public static String changeText(String raw, UnaryOperator<String> change) {
    String text = new Tag.Value(raw, 0).text();
    String changed = change.apply(text);
    return changed.equals(text) ? raw : HtmlEscape.escapeHtml4Xml(changed);
  }

  public static boolean isFromRoot(String url) {
    return url.startsWith("/") && !url.startsWith("//");
  }

  /** A link stays in the page's language, unless its tag names one. */
  public static String translate(Tag tag, String url, Map<?, ?> translated) {
    if (translated.isEmpty() || tag.value("hreflang") != null) {
      return url;
    }
    String path = AFTER_PATH.split(url, 2)[0];
    Object route = translated.get(translated.containsKey(path) ? path : path + "/");
    return route == null ? url : route + url.substring(path.length());
  }
}
