package dev.sconce.thymeleaf.internal.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sconce.formats.html.Tag;
import dev.sconce.formats.html.TagScanner;
import dev.sconce.support.Json;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.unbescape.html.HtmlEscape;

/**
 * Tells an app's script how {@link PageLinks} changes a URL, so that it does the same to a bound
 * one.
 */
final class BoundLinks {
  private static final String NOTE = "data-sconce-attr";

  private BoundLinks() {}

  /** The page with the base and the translated routes on its app's form, if it binds a URL. */
  static String explain(String html, String prefix, Map<?, ?> translated) {
    if ((prefix.isEmpty() && translated.isEmpty()) || !html.contains(NOTE)) {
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

  /** The note lists pairs of an attribute and its binding. */
  private static boolean bindsUrl(Tag tag) {
    Tag.Value note = tag.value(NOTE);
    return note != null
        && Stream.of(note.text().toLowerCase(Locale.ROOT).split("\\[\"", -1))
            .anyMatch(pair -> Tag.mayHoldUrl(pair.split("\"", 2)[0]));
  }
}
