package dev.sconce.generator.internal.page;

import dev.sconce.generator.internal.data.PageKey;
import dev.sconce.generator.internal.markdown.Markdown;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A page as an entry of a collection. Its Markdown is rendered only if a template reads it. */
final class ListedPage extends AbstractMap<String, @Nullable Object> {
  private static final List<String> RENDERED_KEYS =
      List.of(PageKey.HTML.key(), PageKey.HEADINGS.key());

  private final Page page;
  private final @Nullable Markdown markdown;
  private volatile @Nullable Map<String, @Nullable Object> allValues;

  ListedPage(Page page, @Nullable Markdown markdown) {
    this.page = page;
    this.markdown = markdown;
  }

  Page page() {
    return page;
  }

  @Override
  public @Nullable Object get(Object key) {
    return (RENDERED_KEYS.contains(key) ? allValues() : page.values()).get(key);
  }

  @Override
  public boolean containsKey(Object key) {
    return page.values().containsKey(key) || (markdown != null && RENDERED_KEYS.contains(key));
  }

  @Override
  public Set<String> keySet() {
    Set<String> keys = new LinkedHashSet<>(page.values().keySet());
    if (markdown != null) {
      keys.addAll(RENDERED_KEYS);
    }
    return keys;
  }

  @Override
  public Set<Map.Entry<String, @Nullable Object>> entrySet() {
    return allValues().entrySet();
  }

  private Map<String, @Nullable Object> allValues() {
    Map<String, @Nullable Object> cached = allValues;
    if (cached == null) {
      Map<String, @Nullable Object> all = new LinkedHashMap<>(page.values());
      if (markdown != null) {
        Markdown.Rendered rendered = markdown.render();
        all.put(PageKey.HTML.key(), rendered.html());
        all.put(PageKey.HEADINGS.key(), rendered.headings());
      }
      cached = Collections.unmodifiableMap(all);
      allValues = cached;
    }
    return cached;
  }
}
