package dev.sconce.thymeleaf.internal.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sconce.formats.html.Tag;
import dev.sconce.formats.html.TagScanner;
import dev.sconce.support.Json;
import dev.sconce.thymeleaf.internal.app.ValueDirectives;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.unbescape.html.HtmlEscape;

/**
 * Tells an app's script how {@link PageLinks} rewrites URLs, so that it rewrites bound URLs in the
 * same way.
 */
final class BoundLinks {

  private BoundLinks() {}

  /** If the page binds a URL, adds the base path and the translated routes to its app's form. */
  static String addRules(String html, String prefix, Map<?, ?> translated) {
    if ((prefix.isEmpty() && translated.isEmpty())
        || !html.contains(ValueDirectives.BOUND_ATTRIBUTES)) {
      return html;
    }
    List<Tag> tags = TagScanner.scan(html);
    Optional<Tag> form =
        tags.stream().filter(tag -> tag.value("data-sconce-api") != null).findFirst();
    if (form.isEmpty() || tags.stream().noneMatch(BoundLinks::bindsUrl)) {
      return html;
    }
    int at = form.get().attributes().get(0).start();
    String rules = new String(Json.write(List.of(prefix, new TreeMap<>(translated))), UTF_8);
    return "%sdata-sconce-links=\"%s\" %s"
        .formatted(html.substring(0, at), HtmlEscape.escapeHtml4Xml(rules), html.substring(at));
  }

  /** Whether any of the tag's {@code [attribute, path]} bindings is for a URL attribute. */
  private static boolean bindsUrl(Tag tag) {
    Tag.Value bindings = tag.value(ValueDirectives.BOUND_ATTRIBUTES);
    return bindings != null
        && Stream.of(bindings.text().toLowerCase(Locale.ROOT).split("\\[\"", -1))
            .anyMatch(pair -> Tag.mayHoldUrl(pair.split("\"", 2)[0]));
  }
}
