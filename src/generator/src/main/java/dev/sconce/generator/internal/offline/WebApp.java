package dev.sconce.generator.internal.offline;

import dev.sconce.generator.internal.InstallSettings;
import dev.sconce.generator.internal.Report;
import dev.sconce.generator.internal.asset.Scripts;
import dev.sconce.generator.internal.asset.Stylesheets;
import dev.sconce.generator.internal.output.SiteFiles;
import dev.sconce.generator.internal.page.Page;
import dev.sconce.scripts.ScriptFolder;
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
   * Adds the manifest and a script to the files, which must already have the pages and the static
   * files, and claims the service worker's path.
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
    List<String> routes = pages.stream().map(Page::route).toList();
    if (!routes.contains(settings.start())) {
      report.add(
          settings
              .startLine()
              .error(
                  FaultCode.SETTING,
                  "There is no page at \"%s\" for the installed site to start at."
                      .formatted(settings.start()),
                  Spelling.nearest(settings.start(), routes)
                      .map("Did you mean \"%s\"?"::formatted)
                      .orElse("Set start to the route of a page.")));
    }
    Icons icons = new Icons(settings.icons(), files.contents(), report);
    Map<String, Object> manifest = new TreeMap<>(settings.members());
    // Without an id, a change of start would make it another app.
    manifest.put("id", base);
    manifest.put("scope", base);
    manifest.put("start_url", base + FileNames.encode(settings.start().replaceFirst("^/", "")));
    manifest.put("display", "standalone");
    manifest.put("icons", icons.members());
    files.add(MANIFEST, new FileContent.Bytes(Json.write(manifest)), source);
    files.claim(ServiceWorker.FILE, source);

    byte[] code = Scripts.own(SCRIPT);
    String script =
        Stylesheets.FOLDER
            + ScriptFolder.of("install", new TreeMap<>(Map.of(SCRIPT, code))).name()
            + SCRIPT;
    files.add(script, new FileContent.Bytes(code), source);
    return link("manifest", base + MANIFEST)
        + icons
            .forTouch()
            .map(path -> link("apple-touch-icon", base + FileNames.encode(path)))
            .orElse("")
        + "<script type=\"module\" src=\""
        + base
        + script
        + "\"></script>";
  }

  private static String link(String relation, String url) {
    return "<link rel=\"" + relation + "\" href=\"" + url + "\">";
  }
}
