package dev.sconce.generator.internal.page;

import dev.sconce.formats.html.HtmlLinks;
import java.util.AbstractMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Maps the relative URLs of an HTML page to their replacements, which are resolved on first lookup.
 * The server stores the entries to render an app's page again, so they include the URLs in every
 * branch of the page's own template, as well as those that were looked up. Thread-safe.
 */
final class RelativeLinks extends AbstractMap<String, String> {
  private final Page page;
  private final UrlResolver urlResolver;
  private final Map<String, String> found = new ConcurrentHashMap<>();

  RelativeLinks(Page page, UrlResolver urlResolver) {
    this.page = page;
    this.urlResolver = urlResolver;
  }

  @Override
  public @Nullable String get(Object url) {
    return found.computeIfAbsent(
        url.toString(), written -> urlResolver.corrected(page, written).orElse(null));
  }

  @Override
  public Set<Map.Entry<String, String>> entrySet() {
    HtmlLinks.in(page.document().body()).forEach(this::get);
    return new TreeMap<>(found).entrySet();
  }
}
