package dev.sconce.generator.internal.page;

import dev.sconce.generator.internal.markdown.Markdown;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A page as a collection shows it. Its Markdown is rendered only if a template asks for it. */
final class ListedPage extends AbstractMap<String, @Nullable Object> {
  private final Map<String, @Nullable Object> values;
  private final @Nullable Markdown markdown;
  private volatile @Nullable Map<String, @Nullable Object> whole;

  ListedPage(Map<String, @Nullable Object> values, @Nullable Markdown markdown) {
    this.values = values;
    this.markdown = markdown;
  }

  @Override
  public @Nullable Object get(Object key) {
    return (key.equals("html") || key.equals("headings") ? whole() : values).get(key);
  }

  @Override
  public boolean containsKey(Object key) {
    return values.containsKey(key) || get(key) != null;
  }

  @Override
  public Set<Map.Entry<String, @Nullable Object>> entrySet() {
    return whole().entrySet();
  }

  private Map<String, @Nullable Object> whole() {
    Map<String, @Nullable Object> known = whole;
    if (known == null) {
      Map<String, @Nullable Object> all = new LinkedHashMap<>(values);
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
