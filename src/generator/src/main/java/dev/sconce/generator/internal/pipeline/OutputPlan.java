package dev.sconce.generator.internal.pipeline;

import dev.sconce.generator.internal.asset.Stylesheets;
import dev.sconce.generator.internal.image.StyleImages;
import dev.sconce.generator.internal.offline.WebApp;
import dev.sconce.generator.internal.output.SiteFiles;
import dev.sconce.generator.internal.page.Feed;
import dev.sconce.generator.internal.page.Page;
import dev.sconce.generator.internal.page.Pages;
import dev.sconce.generator.internal.page.Redirects;
import dev.sconce.generator.internal.page.Sitemap;
import dev.sconce.generator.internal.report.Report;
import dev.sconce.generator.internal.settings.InstallSettings;
import dev.sconce.support.Place;
import dev.sconce.support.SourceTree;
import dev.sconce.support.output.FileContent;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What goes at each path of the output, decided before any page is rendered.
 *
 * @param files every reserved path, with the contents of the files that need no rendering
 * @param pages by output path
 * @param feeds by output path
 * @param redirects the target page of each redirect, by the redirect's route
 * @param head HTML for the head of every page, which links the files of an installable site
 */
record OutputPlan(
    SiteFiles files,
    Stylesheets stylesheets,
    Map<String, Page> pages,
    Map<String, Feed> feeds,
    Map<String, Page> redirects,
    String head) {

  /**
   * Adds everything but the scripts to {@code files}. The order matters: a path belongs to the
   * first file that asks for it, and the sitemap and the redirects take only free paths.
   *
   * @param install null unless the site is to be installable
   */
  static OutputPlan of(
      SiteSources sources,
      Pages pages,
      PageDependencies dependencies,
      @Nullable InstallSettings install,
      SiteFiles files,
      Report report) {
    SiteOptions options = sources.options();
    String base = options.base();
    String origin = sources.settings().url();
    Path settingsFile = options.settingsFile();
    Path styles = Place.STYLES.inSite(options.folder());
    Stylesheets stylesheets =
        new Stylesheets(
            sources.styles().css(),
            dependencies.distinct(PageDependencies.Uses::modules),
            base,
            files,
            styles,
            new StyleImages(styles, sources.settings().content().removeLocation(), report));
    Map<String, Page> pagesByPath = new LinkedHashMap<>();
    for (Page page : pages.all()) {
      if (files.reserve(page.file(), page.source().file())) {
        pagesByPath.put(page.file(), page);
      }
    }
    files.copy(sources.pageFiles().colocated());
    files.copy(SourceTree.all(Place.STATIC.inSite(options.folder())));
    Map<String, Feed> feeds = new LinkedHashMap<>();
    for (Feed feed : Feed.all(pages, sources.settings(), base, report)) {
      if (files.reserve(feed.file(), settingsFile)) {
        feeds.put(feed.file(), feed);
      }
    }
    if (!origin.isEmpty() && !files.paths().contains(Sitemap.FILE)) {
      Sitemap.files(pages.all(), origin + base)
          .forEach((path, xml) -> files.add(path, FileContent.of(xml), settingsFile));
    }
    Map<String, Page> redirects = Redirects.add(pages.all(), origin, base, files, report);
    String head =
        install == null ? "" : WebApp.add(install, pages.all(), base, settingsFile, files, report);
    return new OutputPlan(files, stylesheets, pagesByPath, feeds, redirects, head);
  }
}
