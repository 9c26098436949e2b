package dev.sconce.support.html;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.unbescape.html.HtmlEscape;

/** An opening tag and its offset in a text. Names are in small letters. */
public record Tag(String name, int start, List<Attribute> attributes) {
  private static final Set<String> URLS =
      Set.of("href", "src", "poster", "action", "formaction", "cite", "xlink:href");
  private static final Pattern CANDIDATE = Pattern.compile("[\\s,]*+(\\S*[^\\s,])(?:,|[^,]*+)");

  /** An attribute that begins at the offset {@code start}. */
  public record Attribute(String name, int start, Value value) {}

  /** Some of an attribute's value, as it was written, and its offset. */
  public record Value(String raw, int start) {
    public String text() {
      return HtmlEscape.unescapeHtml(raw);
    }
  }

  public @Nullable Value value(String attributeName) {
    for (Attribute attribute : attributes) {
      if (attribute.name().equals(attributeName)) {
        return attribute.value();
      }
    }
    return null;
  }

  /** The URLs in one of this tag's attributes. */
  public List<Value> urls(Attribute attribute) {
    Value value = attribute.value();
    if (URLS.contains(attribute.name())
        || (name.equals("object") && attribute.name().equals("data"))) {
      String url = value.raw().strip();
      return List.of(new Value(url, value.start() + value.raw().indexOf(url)));
    }
    if (attribute.name().equals("srcset") || attribute.name().equals("imagesrcset")) {
      return CANDIDATE
          .matcher(value.raw())
          .results()
          .map(found -> new Value(found.group(1), value.start() + found.start(1)))
          .toList();
    }
    return List.of();
  }
}
