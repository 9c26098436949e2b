package dev.sconce.generator.internal.link;

import dev.sconce.formats.html.Tag;
import dev.sconce.formats.html.TagScanner;
import dev.sconce.generator.internal.route.RoutePaths;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * What the checks need from a rendered page's HTML.
 *
 * @param links the internal URLs, without the base
 * @param refreshes the internal URLs in {@code <meta http-equiv="refresh">}, without the base
 * @param loads the resources that it loads from other origins
 * @param inline the markup of each piece of {@link InlineCode}, up to the end of its tag
 */
public record PageScan(
    Set<String> ids,
    Set<String> links,
    Set<String> refreshes,
    Set<RemoteContent.Load> loads,
    Set<String> classes,
    Set<String> inline) {
  public static PageScan of(String html, String base) {
    PageScan scan =
        new PageScan(
            new HashSet<>(),
            new LinkedHashSet<>(),
            new TreeSet<>(),
            new LinkedHashSet<>(),
            new TreeSet<>(),
            new TreeSet<>());
    for (Tag tag : TagScanner.scan(html)) {
      for (InlineCode.Found found : InlineCode.find(tag)) {
        int end = html.indexOf('>', found.offset());
        scan.inline.add(html.substring(found.offset(), end < 0 ? html.length() : end + 1));
      }
      for (Tag.Attribute attribute : tag.attributes()) {
        if (attribute.name().equals("id")
            || (attribute.name().equals("name") && tag.name().equals("a"))) {
          scan.ids.add(attribute.value().text());
        } else if (attribute.name().equals("class")) {
          new StringTokenizer(attribute.value().raw())
              .asIterator()
              .forEachRemaining(name -> scan.classes.add((String) name));
        }
        for (Tag.Value url : tag.urls(attribute)) {
          addInternal(url.text(), base, scan.links);
          RemoteContent.find(tag, attribute, url.text(), scan.loads);
        }
      }
      tag.refresh().ifPresent(url -> addInternal(url.text(), base, scan.refreshes));
    }
    return scan;
  }

  private static void addInternal(String url, String base, Set<String> urls) {
    if (RoutePaths.isInternal(url)) {
      urls.add(RoutePaths.withoutBase(url, base));
    }
  }

  /** The output files that this page, which is at {@code route}, links to or embeds. */
  public Stream<String> files(String route) {
    return Stream.concat(links.stream(), refreshes.stream())
        .map(url -> RoutePaths.target(route, url));
  }
}
