package dev.sconce.generator.internal.page;

import dev.sconce.generator.internal.SiteSettings;
import dev.sconce.generator.internal.data.SiteData;
import dev.sconce.support.FileNames;
import dev.sconce.support.Hashes;
import dev.sconce.support.site.PageData;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Gathers what a page's templates can read. Thread-safe. */
public final class PageVariables {
  private final Pages pages;
  private final SiteData data;
  private final SiteSettings settings;
  private final String base;
  private final String head;
  private final Map<String, Object> site;

  /** For each language, its routes by those of the default language, plain and encoded. */
  private final Map<String, Map<String, String>> translated = new HashMap<>();

  /** {@code head} is HTML for the head of every page. */
  public PageVariables(
      Pages pages, SiteData data, SiteSettings settings, String base, String head) {
    this.head = head;
    this.pages = pages;
    this.data = data;
    this.settings = settings;
    this.base = base;
    site =
        Collections.unmodifiableMap(
            new TreeMap<>(
                Map.of("url", settings.url(), "base", base, "languages", settings.languages())));
    for (Page page : pages.all()) {
      if (!page.route().equals(page.path())) {
        Page first = pages.translations(page).get(0);
        Map<String, String> routes =
            translated.computeIfAbsent(page.language(), unused -> new TreeMap<>());
        routes.put(first.path(), FileNames.encode(page.route()));
        routes.put(FileNames.encode(first.path()), FileNames.encode(page.route()));
      }
    }
  }

  /** Renders the page's Markdown, if it has any. */
  public PageData of(Page page, List<String> stylesheets) {
    return of(page, new ListedPage(page.values(), pages.markdown(page).orElse(null)), stylesheets);
  }

  /** For the components in a page's Markdown, which are rendered ahead of the page and apart. */
  public PageData forComponents(Page page) {
    PageData all = of(page, page.values(), List.of());
    Map<String, Object> variables = new HashMap<>(all.variables());
    variables.keySet().removeAll(List.of(PageData.INNER, PageData.HEAD, PageData.TRANSLATED));
    // Added to each generated id, so that none clashes with the layout's or another page's.
    variables.put(PageData.ID_SUFFIX, "-" + Hashes.base36(Hashes.sha256(page.route()), 5));
    return new PageData(all.route(), variables, all.locale(), all.messages(), List.of());
  }

  private PageData of(Page page, Map<String, @Nullable Object> own, List<String> stylesheets) {
    Map<String, @Nullable Object> values = new LinkedHashMap<>(own);
    List<Page> translations = pages.translations(page);
    values.put("translations", translations.stream().map(Page::values).toList());
    List<String> templates = page.source().templates();
    Map<String, Object> variables = new HashMap<>();
    variables.put("page", values);
    variables.put("site", site);
    variables.put("data", data.values());
    variables.put("collections", pages.collections(page.language()));
    variables.put(PageData.INNER, templates.subList(1, templates.size()));
    variables.compute("item", (name, none) -> values.get("item"));
    variables.compute(PageData.MARKDOWN, (name, none) -> values.get("html"));
    variables.compute(PageData.TRANSLATED, (name, none) -> translated.get(page.language()));
    boolean alternates = translations.size() > 1 && !page.path().equals(Page.NOT_FOUND);
    String added = (alternates ? alternates(translations) : "") + head;
    if (page.file().endsWith(".html") && !added.isEmpty()) {
      variables.put(PageData.HEAD, added);
    }
    return new PageData(
        page.route(),
        variables,
        Locale.forLanguageTag(page.language()),
        data.messages().getOrDefault(page.language(), Map.of()),
        stylesheets);
  }

  private String alternates(List<Page> translations) {
    StringBuilder links = new StringBuilder();
    translations.forEach(other -> links.append(alternate(other.language(), other)));
    return links.append(alternate("x-default", translations.get(0))).toString();
  }

  private String alternate(String language, Page page) {
    return "<link rel=\"alternate\" hreflang=\""
        + language
        + "\" href=\""
        + settings.url()
        + base
        + FileNames.encode(page.route().substring(1))
        + "\">";
  }
}
