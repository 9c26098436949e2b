package dev.sconce.generator.internal.page;

import dev.sconce.formats.html.HtmlLinks;
import java.util.AbstractMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The corrections for the relative addresses of an HTML page, found as a render asks for them. Its
 * entries are what the server needs to render an app's page again: those that were asked for, and
 * those of every branch of the page's own template. Thread-safe.
 */
final class RelativeLinks extends AbstractMap<String, String> {
  private final Page page;
  private final Addresses addresses;
  private final Map<String, String> found = new ConcurrentHashMap<>();

  RelativeLinks(Page page, Addresses addresses) {
    this.page = page;
    this.addresses = addresses;
  }

  @Override
  public @Nullable String get(Object url) {
    return found.computeIfAbsent(
        url.toString(), written -> addresses.corrected(page, written).orElse(null));
  }

  @Override
  public Set<Map.Entry<String, String>> entrySet() {
    HtmlLinks.in(page.source().document().body()).forEach(this::get);
    return new TreeMap<>(found).entrySet();
  }
}
