package dev.sconce.generator.internal.offline;

import dev.sconce.generator.internal.asset.BundledScripts;
import dev.sconce.generator.internal.asset.SiteAssets;
import dev.sconce.generator.internal.output.SiteFiles;
import dev.sconce.generator.internal.page.Page;
import dev.sconce.generator.internal.report.Report;
import dev.sconce.generator.internal.settings.InstallSettings;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FileNames;
import dev.sconce.support.Json;
import dev.sconce.support.Spelling;
import dev.sconce.support.output.FileContent;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Makes a site installable: its web app manifest, and the tags that every page needs. */
public final class WebApp {
  private static final String MANIFEST = "manifest.webmanifest";
  private static final String SCRIPT = "install.js";

  private WebApp() {}

  /**
   * Adds the manifest and a script to {@code files}, and reserves the service worker's path. The
   * pages and the static files must have been added already.
   *
   * @return HTML for each page's head
   */
  public static String add(
      InstallSettings settings,
      List<Page> pages,
      String base,
      Path source,
      SiteFiles files,
      Report report) {
    checkStart(settings, pages, report);
    Icons icons = new Icons(settings.icons(), files.contents(), report);
    Map<String, Object> manifest = new TreeMap<>(settings.members());
    // Without an id, a browser would take the site for another app after start_url changed.
    manifest.put("id", base);
    manifest.put("scope", base);
    manifest.put("start_url", base + FileNames.encode(settings.start().replaceFirst("^/", "")));
    manifest.put("display", "standalone");
    manifest.put("icons", icons.members());
    files.add(MANIFEST, new FileContent.Bytes(Json.write(manifest)), source);
    files.reserve(ServiceWorker.FILE, source);

    byte[] code = BundledScripts.read(SCRIPT);
    String script = SiteAssets.FOLDER + SiteAssets.fingerprinted("install", SCRIPT, code);
    files.add(script, new FileContent.Bytes(code), source);
    return link("manifest", base + MANIFEST)
        + icons
            .appleTouchIcon()
            .map(path -> link("apple-touch-icon", base + FileNames.encode(path)))
            .orElse("")
        + "<script type=\"module\" src=\""
        + base
        + script
        + "\"></script>";
  }

  private static void checkStart(InstallSettings settings, List<Page> pages, Report report) {
    List<String> routes = pages.stream().map(Page::route).toList();
    String start = settings.start();
    if (!routes.contains(start)) {
      String message =
          "There is no page at \"%s\" for the installed site to start at.".formatted(start);
      String hint =
          Spelling.nearest(start, routes)
              .map("Did you mean \"%s\"?"::formatted)
              .orElse("Set start to the route of a page.");
      report.add(settings.startLine().error(FaultCode.SETTING, message, hint));
    }
  }

  private static String link(String relation, String url) {
    return "<link rel=\"" + relation + "\" href=\"" + url + "\">";
  }
}
