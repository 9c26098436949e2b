package dev.sconce.generator.internal.page;

import dev.sconce.formats.site.PageData;
import dev.sconce.generator.internal.data.PageKey;
import dev.sconce.generator.internal.data.SiteData;
import dev.sconce.generator.internal.settings.SiteSettings;
import dev.sconce.support.FaultException;
import dev.sconce.support.FileNames;
import dev.sconce.support.Hashes;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Builds the variables that a page's templates can read. Thread-safe. */
public final class PageVariables {
  public static final String DATA = "data";
  public static final String COLLECTIONS = "collections";

  private final Pages pages;
  private final SiteData data;
  private final SiteSettings settings;
  private final String base;
  private final Map<String, Object> site;

  /** For each language, the HTML that is added to every page's head. */
  private final Map<String, String> heads = new HashMap<>();

  /**
   * For each language, the link targets to rewrite, keyed by both plain and encoded path. A link
   * goes to the page's translation, and directly to a page that has moved, since a redirect would
   * lose the fragment.
   */
  private final Map<String, Map<String, String>> linkRewrites = new HashMap<>();

  /**
   * The variables of a site.
   *
   * @param redirects the target page of each redirect, by the redirect's route
   * @param head HTML for the head of every page
   */
  public PageVariables(
      Pages pages,
      SiteData data,
      SiteSettings settings,
      String base,
      Collection<Feed> feeds,
      Map<String, Page> redirects,
      String head) {
    this.pages = pages;
    this.data = data;
    this.settings = settings;
    this.base = base;
    site = site(settings.url(), base, settings.languages());
    settings.languages().forEach(language -> heads.put(language, head));
    feeds.forEach(feed -> heads.merge(feed.language(), feed.link(base), String::concat));
    for (Page page : pages.all()) {
      if (!page.route().equals(page.path())) {
        rewriteLinks(pages.translations(page).get(0).path(), page);
      }
    }
    redirects.forEach(
        (route, page) -> {
          if (route.startsWith(page.prefix() + "/")) {
            rewriteLinks(route.substring(page.prefix().length()), page);
          }
        });
  }

  private void rewriteLinks(String path, Page page) {
    Map<String, String> routes =
        linkRewrites.computeIfAbsent(page.language(), unused -> new TreeMap<>());
    for (String written : List.of(path, PageData.address(path), FileNames.encode(path))) {
      routes.putIfAbsent(written, FileNames.encode(page.route()));
    }
  }

  /** The variables of a page. This renders its Markdown, if it has any. */
  public PageData of(Page page, List<String> stylesheets, MissingNames missing) {
    return of(page, new ListedPage(page, pages.markdown(page).orElse(null)), stylesheets, missing);
  }

  /**
   * The variables for the components in a page's Markdown, which are rendered separately, before
   * the page.
   */
  public PageData forComponents(Page page) {
    PageData all = of(page, page.values(), List.of(), new MissingNames());
    Map<String, Object> variables = new HashMap<>(all.variables());
    variables.keySet().removeAll(List.of(PageData.INNER, PageData.HEAD, PageData.TRANSLATED));
    // Added to each generated id, so that none clashes with the layout's or another page's.
    variables.put(PageData.ID_SUFFIX, "-" + Hashes.base36(Hashes.sha256(page.route()), 5));
    return new PageData(all.route(), variables, all.locale(), all.messages(), List.of());
  }

  private PageData of(
      Page page,
      Map<String, @Nullable Object> own,
      List<String> stylesheets,
      MissingNames missing) {
    Edition edition = pages.edition(page.language());
    Map<String, @Nullable Object> values = values(page, own, edition);
    List<String> templates = page.source().templates();
    Map<String, Object> variables = new HashMap<>();
    variables.put("page", values);
    variables.put("site", site);
    variables.put(DATA, missing.watch(data.values(), "There is no data file \"%s\"."));
    variables.put(
        COLLECTIONS, missing.watch(edition.collections(), "There is no collection \"%s\"."));
    variables.put(PageData.INNER, templates.stream().skip(1).toList());
    variables.put(PageData.SLUGS, edition.slugs());
    variables.compute("item", (name, none) -> values.get(PageKey.ITEM.key()));
    variables.compute(PageData.MARKDOWN, (name, none) -> values.get(PageKey.HTML.key()));
    variables.compute(PageData.TRANSLATED, (name, none) -> linkRewrites.get(page.language()));
    if (!settings.url().isEmpty()) {
      variables.put(PageData.ROOT, settings.url() + base);
    }
    if (page.source().format() == PageFormat.HTML) {
      variables.put(PageData.RELATIVE, new RelativeLinks(page, pages.urlResolver()));
    }
    String head = alternates(page) + heads.get(page.language());
    if (page.isHtml() && !head.isEmpty()) {
      variables.put(PageData.HEAD, head);
    }
    return new PageData(
        page.route(),
        variables,
        Locale.forLanguageTag(String.valueOf(values.get(PageKey.LANG.key()))),
        data.messages().getOrDefault(page.language(), Map.of()),
        stylesheets);
  }

  private Map<String, @Nullable Object> values(
      Page page, Map<String, @Nullable Object> own, Edition edition) {
    Map<String, @Nullable Object> values = new LinkedHashMap<>(own);
    values.put(
        PageKey.TRANSLATIONS.key(), pages.translations(page).stream().map(Page::values).toList());
    Edition.Neighbours neighbours = edition.neighbours(page);
    Optional.ofNullable(neighbours.previous())
        .ifPresent(other -> values.putIfAbsent(PageKey.PREVIOUS_PAGE.key(), other.values()));
    Optional.ofNullable(neighbours.next())
        .ifPresent(other -> values.putIfAbsent(PageKey.NEXT_PAGE.key(), other.values()));
    return values;
  }

  /** The variable {@code site}. */
  static Map<String, Object> site(String url, String base, List<String> languages) {
    return Collections.unmodifiableMap(
        new TreeMap<>(Map.of("url", url, "base", base, "languages", languages)));
  }

  /** Renders a feed, or throws a {@link FaultException}. */
  public String xml(Feed feed) {
    return feed.xml(linkRewrites.getOrDefault(feed.language(), Map.of()));
  }

  /** The {@code hreflang} links to a page's translations; empty if it has none. */
  private String alternates(Page page) {
    List<Page> translations = pages.translations(page);
    if (translations.size() < 2 || page.isNotFound()) {
      return "";
    }
    StringBuilder links = new StringBuilder();
    translations.forEach(other -> links.append(alternate(other.language(), other)));
    return links.append(alternate("x-default", translations.get(0))).toString();
  }

  private String alternate(String language, Page page) {
    return "<link rel=\"alternate\" hreflang=\""
        + language
        + "\" href=\""
        + page.url(settings.url() + base)
        + "\">";
  }
}
