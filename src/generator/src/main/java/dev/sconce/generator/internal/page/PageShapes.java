package dev.sconce.generator.internal.page;

import dev.sconce.check.ViewCheck;
import dev.sconce.generator.internal.data.CsvRow;
import dev.sconce.generator.internal.data.PageKey;
import dev.sconce.generator.internal.data.SiteData;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Describes the {@link PageVariables} to the check of expressions. Front matter is left unknown,
 * since a layout may read a key that no page has yet.
 */
public final class PageShapes {
  private static final Object UNKNOWN = new Object();

  private static final Object SITE = PageVariables.site("", "", List.of());

  private PageShapes() {}

  /** One entry for each distinct chain of templates, however many pages have it. */
  public static List<ViewCheck.SitePages> of(Collection<Page> pages, SiteData data) {
    Map<List<String>, List<Object>> items = new LinkedHashMap<>();
    for (Page page : pages) {
      if (page.source().format() != PageFormat.TEXT) {
        List<Object> seen =
            items.computeIfAbsent(page.source().templates(), first -> new ArrayList<>());
        if (page.get(PageKey.ITEM) != null) {
          seen.add(data.complete() ? item(page) : UNKNOWN);
        }
      }
    }
    Object files = data.complete() ? folder(data.values()) : UNKNOWN;
    List<ViewCheck.SitePages> chains = new ArrayList<>();
    items.forEach(
        (templates, seen) -> {
          Map<String, List<Object>> variables = new HashMap<>();
          Stream.of("page", "route", PageVariables.COLLECTIONS)
              .forEach(name -> variables.put(name, List.of()));
          variables.put(PageVariables.DATA, List.of(files));
          variables.put("item", seen);
          variables.put("site", List.of(SITE));
          chains.add(new ViewCheck.SitePages(templates, variables));
        });
    return chains;
  }

  /** A missing file is for {@link MissingNames}, which knows if a template asked before it read. */
  private static Object folder(Map<String, ?> values) {
    Map<String, Object> files = new HashMap<>();
    values.forEach(
        (name, value) ->
            files.put(
                name,
                value instanceof SiteData.Folder inner
                    ? folder(inner)
                    : CsvRow.typical(Objects.requireNonNullElse(value, UNKNOWN))));
    return new ViewCheck.DataFolder(files);
  }

  /** A row of data, or a group of rows or of pages. */
  private static Object item(Page page) {
    if (!(page.get(PageKey.ITEM) instanceof Map<?, ?> item)) {
      return UNKNOWN;
    } else if (page.document().text(PageKey.EACH).startsWith(PageVariables.DATA)) {
      return item;
    } else if (page.document().has(PageKey.GROUP_BY) || page.document().has(PageKey.PER_PAGE)) {
      Map<Object, Object> group = new HashMap<>(item);
      group.put("items", UNKNOWN);
      return group;
    }
    return UNKNOWN;
  }
}
