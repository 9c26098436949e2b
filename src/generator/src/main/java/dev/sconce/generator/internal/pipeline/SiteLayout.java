package dev.sconce.generator.internal.pipeline;

import dev.sconce.generator.internal.Report;
import dev.sconce.generator.internal.SiteSettings;
import dev.sconce.generator.internal.output.SiteFiles;
import dev.sconce.generator.internal.page.Feed;
import dev.sconce.generator.internal.page.Page;
import dev.sconce.generator.internal.page.PageFiles;
import dev.sconce.generator.internal.page.Pages;
import dev.sconce.generator.internal.page.Redirects;
import dev.sconce.generator.internal.page.Sitemap;
import dev.sconce.support.Place;
import dev.sconce.support.SourceTree;
import dev.sconce.support.output.FileContent;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/**
 * What is at each path of the output that is not an asset.
 *
 * @param pages by their paths in the output
 * @param feeds by their paths in the output
 * @param redirects the page that each redirect leads to, by its route
 * @param beside the paths of the files that lie beside pages
 */
record SiteLayout(
    Map<String, Page> pages,
    Map<String, Feed> feeds,
    Map<String, Page> redirects,
    Set<String> beside) {

  /** Claims those paths among the {@code files}, and adds what needs no rendering. */
  static SiteLayout of(
      SiteOptions options,
      SiteSettings settings,
      Pages all,
      PageFiles pageFiles,
      SiteFiles files,
      Report report) {
    Path settingsFile = Place.SITE_SETTINGS.inSite(options.folder());
    Map<String, Page> pages = new LinkedHashMap<>();
    for (Page page : all.all()) {
      if (files.claim(page.file(), page.source().file())) {
        pages.put(page.file(), page);
      }
    }
    files.copy(pageFiles.beside());
    files.copy(SourceTree.all(Place.STATIC.inSite(options.folder())));
    Map<String, Feed> feeds = new LinkedHashMap<>();
    for (Feed feed : Feed.all(all, settings, options.base(), report)) {
      if (files.claim(feed.file(), settingsFile)) {
        feeds.put(feed.file(), feed);
      }
    }
    if (!settings.url().isEmpty() && !files.paths().contains(Sitemap.FILE)) {
      Sitemap.files(all.all(), settings.url() + options.base())
          .forEach((path, xml) -> files.add(path, FileContent.of(xml), settingsFile));
    }
    return new SiteLayout(
        pages,
        feeds,
        Redirects.add(all.all(), settings.url(), options.base(), files, report),
        pageFiles.beside().keySet());
  }
}
