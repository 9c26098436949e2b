package dev.sconce.generator.internal.page;

import dev.sconce.support.FileNames;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Lists a site's pages for search engines. */
public final class Sitemap {
  public static final String FILE = "sitemap.xml";

  /** The protocol's limit for one file. */
  private static final int MOST = 50_000;

  private Sitemap() {}

  /** The text of each file, by path. {@code root} is the site's URL, with a slash at its end. */
  public static Map<String, String> files(List<Page> pages, String root) {
    List<String> urls =
        pages.stream()
            .filter(page -> page.file().endsWith(".html") && !page.path().equals(Page.NOT_FOUND))
            .filter(page -> !Boolean.FALSE.equals(page.values().get("sitemap")))
            .map(page -> root + FileNames.encode(page.route().substring(1)))
            .sorted()
            .toList();
    if (urls.size() <= MOST) {
      return Map.of(FILE, xml("urlset", "url", urls));
    }
    Map<String, String> files = new TreeMap<>();
    for (int start = 0; start < urls.size(); start += MOST) {
      files.put(
          "sitemap-" + (start / MOST + 1) + ".xml",
          xml("urlset", "url", urls.subList(start, Math.min(urls.size(), start + MOST))));
    }
    files.put(
        FILE,
        xml("sitemapindex", "sitemap", files.keySet().stream().map(name -> root + name).toList()));
    return files;
  }

  /** The URLs are percent-encoded, which leaves nothing for XML to escape. */
  private static String xml(String list, String item, List<String> urls) {
    StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    xml.append("<" + list + " xmlns=\"http://www.sitemaps.org/schemas/sitemap/0.9\">\n");
    urls.forEach(url -> xml.append("<" + item + "><loc>" + url + "</loc></" + item + ">\n"));
    return xml.append("</" + list + ">\n").toString();
  }
}
