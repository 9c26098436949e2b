package dev.sconce.formats.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.unbescape.html.HtmlEscape;

/** An opening tag and its offset in a text. Names are in lower case. */
public record Tag(String name, int start, List<Attribute> attributes) {
  private static final Set<String> URLS =
      Set.of("href", "src", "poster", "action", "formaction", "cite", "xlink:href");
  private static final Pattern CANDIDATE = Pattern.compile("[\\s,]*+(\\S*[^\\s,])(?:,|[^,]*+)");

  private static final Pattern BARE_AMPERSAND = Pattern.compile("&(?!#|\\w+;)");
  private static final Pattern REFRESH =
      Pattern.compile(
          "(?i)\\s*[\\d.]+\\s*[;,\\s]\\s*(?:url\\s*=\\s*)?(?:['\"]|&#39;|&quot;)?([^'\"\\s]+?)(?:['\"]|&#39;|&quot;)?\\s*");

  /** An attribute that begins at the offset {@code start}. */
  public record Attribute(String name, int start, Value value) {}

  /** A part of an attribute's value, with its entities not yet decoded, and its offset. */
  public record Value(String raw, int start) {
    public String text() {
      // In an attribute, ?a=1&copy=2 has no entity.
      return raw.indexOf('&') < 0
          ? raw
          : HtmlEscape.unescapeHtml(BARE_AMPERSAND.matcher(raw).replaceAll("&amp;"));
    }
  }

  /** Whether an attribute of this name holds URLs on some element. */
  public static boolean mayHoldUrl(String attribute) {
    return URLS.contains(attribute) || attribute.equals("data") || attribute.endsWith("srcset");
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

  /** Where this tag sends the browser, if it is a {@code <meta http-equiv="refresh">}. */
  public Optional<Value> refresh() {
    Value kind = name.equals("meta") ? value("http-equiv") : null;
    Value content =
        kind != null && kind.raw().equalsIgnoreCase("refresh") ? value("content") : null;
    if (content == null) {
      return Optional.empty();
    }
    Matcher url = REFRESH.matcher(content.raw());
    return url.matches()
        ? Optional.of(new Value(url.group(1), content.start() + url.start(1)))
        : Optional.empty();
  }

  /** All the URLs in this tag, in order. */
  List<Value> destinations() {
    List<Value> all = new ArrayList<>();
    attributes.forEach(attribute -> all.addAll(urls(attribute)));
    return refresh().map(List::of).orElse(all);
  }
}
