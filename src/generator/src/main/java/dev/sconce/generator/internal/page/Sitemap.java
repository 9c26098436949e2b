package dev.sconce.generator.internal.page;

import dev.sconce.generator.internal.data.PageKey;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Lists a site's pages for search engines. */
public final class Sitemap {
  public static final String FILE = "sitemap.xml";

  /** The protocol's limit for one file. */
  private static final int MAX_URLS = 50_000;

  private Sitemap() {}

  /**
   * The text of each sitemap file, by path. {@code root} is the site's URL, with a trailing slash.
   */
  public static Map<String, String> files(List<Page> pages, String root) {
    List<String> urls =
        pages.stream()
            .filter(page -> page.isHtml() && !page.isNotFound())
            .filter(page -> !Boolean.FALSE.equals(page.get(PageKey.SITEMAP)))
            .map(page -> page.url(root))
            .sorted()
            .toList();
    if (urls.size() <= MAX_URLS) {
      return Map.of(FILE, xml("urlset", "url", urls));
    }
    Map<String, String> files = new TreeMap<>();
    for (int start = 0; start < urls.size(); start += MAX_URLS) {
      files.put(
          "sitemap-" + (start / MAX_URLS + 1) + ".xml",
          xml("urlset", "url", urls.subList(start, Math.min(urls.size(), start + MAX_URLS))));
    }
    files.put(
        FILE,
        xml("sitemapindex", "sitemap", files.keySet().stream().map(name -> root + name).toList()));
    return files;
  }

  /** The URLs are percent-encoded, so they need no XML escaping. */
  private static String xml(String list, String item, List<String> urls) {
    StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    xml.append("<" + list + " xmlns=\"http://www.sitemaps.org/schemas/sitemap/0.9\">\n");
    urls.forEach(url -> xml.append("<" + item + "><loc>" + url + "</loc></" + item + ">\n"));
    return xml.append("</" + list + ">\n").toString();
  }
}
