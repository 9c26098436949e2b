package dev.sconce.generator.internal.page;

import dev.sconce.generator.internal.markdown.Markdown;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A page as a collection shows it. Its Markdown is rendered only if a template asks for it. */
final class ListedPage extends AbstractMap<String, @Nullable Object> {
  private static final List<String> RENDERED = List.of("html", "headings");

  private final Page page;
  private final @Nullable Markdown markdown;
  private volatile @Nullable Map<String, @Nullable Object> whole;

  ListedPage(Page page, @Nullable Markdown markdown) {
    this.page = page;
    this.markdown = markdown;
  }

  Page page() {
    return page;
  }

  @Override
  public @Nullable Object get(Object key) {
    return (RENDERED.contains(key) ? whole() : page.values()).get(key);
  }

  @Override
  public boolean containsKey(Object key) {
    return page.values().containsKey(key) || (markdown != null && RENDERED.contains(key));
  }

  @Override
  public Set<String> keySet() {
    Set<String> keys = new LinkedHashSet<>(page.values().keySet());
    if (markdown != null) {
      keys.addAll(RENDERED);
    }
    return keys;
  }

  @Override
  public Set<Map.Entry<String, @Nullable Object>> entrySet() {
    return whole().entrySet();
  }

  private Map<String, @Nullable Object> whole() {
    Map<String, @Nullable Object> known = whole;
    if (known == null) {
      Map<String, @Nullable Object> all = new LinkedHashMap<>(page.values());
      if (markdown != null) {
        Markdown.Rendered rendered = markdown.render();
        all.put("html", rendered.html());
        all.put("headings", rendered.headings());
      }
      known = Collections.unmodifiableMap(all);
      whole = known;
    }
    return known;
  }
}
