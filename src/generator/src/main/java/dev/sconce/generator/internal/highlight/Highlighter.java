package dev.sconce.generator.internal.highlight;

import dev.sconce.generator.internal.cache.DiskCache;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.unbescape.html.HtmlEscape;

/**
 * Highlights the code blocks in HTML that name their language as the HTML standard suggests, with
 * {@code <pre><code class="language-java">}. Thread-safe.
 */
public final class Highlighter {
  /** Comments and raw text are matched only so that nothing inside them is. */
  private static final Pattern BLOCK =
      Pattern.compile(
          "<(?:!--.*?(?:-->|\\z)|(script|textarea)[\\s>].*?(?:</\\1|\\z)"
              + "|pre(?:\\s[^<>]*+)?>\\s*+<code\\s[^<>]*?(?<=[\\s\"'])language-(?<name>[\\w+#-]++)[^<>]*+>"
              + "(?<code>[^<]++)(?=</code>))",
          Pattern.DOTALL);

  /** Prism's types of token, by the class that they share. Those under "" stay plain. */
  private static final Map<String, String> CLASSES =
      byType(
          Map.of(
              "comment", "comment prolog doctype cdata shebang blockquote coord",
              "keyword", "keyword atrule rule important title directive",
              "string", "string char attr-value regex url scalar code-snippet",
              "number", "number boolean null constant symbol entity datetime hexcode",
              "function", "function macro annotation decorator attribute",
              "type", "class-name builtin tag selector table type-definition section",
              "name", "property attr-name key variable",
              "inserted", "inserted",
              "deleted", "deleted",
              "", "punctuation operator interpolation script style parameter"));

  /** In characters. Prism takes seconds for this much, and far longer for more. */
  private static final int LONGEST_BLOCK = 200_000;

  private final BlockCache cache;

  public Highlighter(DiskCache cache) {
    this.cache = new BlockCache(cache, "prism " + Grammars.VERSION + " " + CLASSES.hashCode());
  }

  /** Saves the cache. After a {@code whole} build, blocks that no page used are dropped. */
  public void saveCache(boolean whole) {
    cache.save(whole);
  }

  private static Map<String, String> byType(Map<String, String> groups) {
    Map<String, String> classes = new HashMap<>();
    groups.forEach(
        (name, types) -> List.of(types.split(" ")).forEach(type -> classes.put(type, name)));
    return classes;
  }

  /** The HTML with its code highlighted. Code in an unknown language, or with markup, stays. */
  public String apply(String html) {
    if (!html.contains("language-")) {
      return html;
    }
    StringBuilder out = new StringBuilder(html.length() * 3 / 2);
    int done = 0;
    Matcher block = BLOCK.matcher(html);
    // Trying the pattern only at each tag takes under half the time of find() on a typical page.
    for (int at = html.indexOf('<'); at >= 0; at = html.indexOf('<', at + 1)) {
      if (!block.region(at, html.length()).lookingAt()) {
        continue;
      }
      at = block.end() - 1;
      String code = block.group("code");
      if (code != null && !isTooLong(code)) {
        out.append(html, done, block.start("code"));
        out.append(
            Grammars.named(block.group("name").toLowerCase(Locale.ROOT))
                .map(language -> cached(code, language))
                .orElse(code));
        done = block.end("code");
      }
    }
    return out.append(html, done, html.length()).toString();
  }

  private static boolean isTooLong(String escaped) {
    return escaped.length() > LONGEST_BLOCK
        && HtmlEscape.unescapeHtml(escaped).length() > LONGEST_BLOCK;
  }

  private String cached(String escaped, String language) {
    return cache.get(
        language + "\n" + escaped,
        () -> highlight(HtmlEscape.unescapeHtml(escaped), language).orElse(escaped));
  }

  /**
   * Empty unless the pieces concatenate to the original code: highlighting must not change the
   * text.
   */
  private static Optional<String> highlight(String code, String language) {
    return Prism.tokenize(code, language)
        .filter(
            pieces ->
                pieces.stream().map(Prism.Piece::text).collect(Collectors.joining()).equals(code))
        .map(Highlighter::html);
  }

  private static String html(List<Prism.Piece> pieces) {
    StringBuilder html = new StringBuilder();
    String open = "";
    for (Prism.Piece piece : pieces) {
      String name = className(piece.types());
      if (!name.equals(open) && !piece.text().isEmpty()) {
        html.append(open.isEmpty() ? "" : "</span>");
        html.append(name.isEmpty() ? "" : "<span class=\"hl-" + name + "\">");
        open = name;
      }
      html.append(HtmlEscape.escapeHtml4Xml(piece.text()));
    }
    return html.append(open.isEmpty() ? "" : "</span>").toString();
  }

  /** The CSS class of the innermost token that has one. A comment is one colour throughout. */
  private static String className(List<String> types) {
    if (types.contains("comment")) {
      return "comment";
    }
    for (String type : types) {
      String name = CLASSES.get(type);
      if (name != null) {
        return name;
      }
    }
    return "";
  }
}
