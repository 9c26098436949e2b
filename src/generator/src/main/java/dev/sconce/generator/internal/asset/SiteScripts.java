package dev.sconce.generator.internal.asset;

import dev.sconce.formats.site.ComponentSet;
import dev.sconce.formats.site.SiteLinks;
import dev.sconce.generator.internal.component.ComponentSources;
import dev.sconce.generator.internal.output.SiteFiles;
import dev.sconce.generator.internal.report.Report;
import dev.sconce.runtime.Manifest;
import dev.sconce.scripts.Load;
import dev.sconce.scripts.ScriptFolder;
import dev.sconce.scripts.ScriptLinker;
import dev.sconce.scripts.ScriptPacker;
import dev.sconce.scripts.ServedScripts;
import dev.sconce.support.FileNames;
import dev.sconce.support.Place;
import dev.sconce.support.SourceTree;
import dev.sconce.support.output.FileContent;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The scripts of a site's components, of {@code site/scripts} and of its apps. Their imports are
 * resolved, and they can be served as single files or bundled.
 */
public final class SiteScripts {
  private final Path site;
  private final String base;
  private final String api;
  private final ComponentSources sources;
  private final Set<String> names;
  private final ScriptFolder folder;
  private final ScriptFolder appScripts;

  public SiteScripts(
      Path site,
      String base,
      String apiUrl,
      ComponentSources sources,
      Manifest manifest,
      SortedMap<String, String> wasmUrls,
      Report report) {
    this.site = site;
    this.base = base;
    this.sources = sources;
    api = apiUrl.isEmpty() ? base + SiteLinks.API : apiUrl;

    SortedMap<String, Path> scripts = SourceTree.visible(Place.SCRIPTS.inSite(site));
    scripts.forEach(
        (name, file) -> report.attempt(() -> sources.addToScripts(ScriptLinker.OWN + name, file)));
    names = scripts.keySet();
    folder = sources.link(manifest);
    appScripts = BundledScripts.forApps(wasmUrls);
  }

  /** Each script as a file of its own, for a preview and for checking the templates. */
  public ServedScripts unchanged() {
    return ServedScripts.unchanged(folder);
  }

  /** The scripts bundled for production, given the sets of scripts that pages load together. */
  public ServedScripts packed(Collection<Load> loads) {
    return ScriptPacker.pack(folder, loads);
  }

  /** The URLs that pages load the scripts from. */
  public ScriptUrls urls(ServedScripts served) {
    ComponentSet components = sources.components(served, base + SiteAssets.FOLDER);
    Map<String, String> urls = new TreeMap<>();
    for (String name : names) {
      // An unreadable script is already reported. It still gets a URL, so that it is not unknown
      // too.
      urls.put(name, components.url(served.urls().getOrDefault(ScriptLinker.OWN + name, "")));
    }
    String appUrl =
        base + FileNames.encode(SiteAssets.FOLDER + appScripts.name() + BundledScripts.APP_ENTRY);
    return new ScriptUrls(new SiteLinks(base, "", appUrl, urls, api), components);
  }

  /** Adds the scripts to the output. Those that run apps are added only {@code withApps}. */
  public void addTo(SiteFiles files, ServedScripts served, boolean withApps) {
    add(files, SiteAssets.FOLDER, served.files(), Place.SCRIPTS.inSite(site));
    if (withApps) {
      add(files, SiteAssets.FOLDER + appScripts.name(), appScripts.scripts(), site);
    }
  }

  private static void add(
      SiteFiles files, String prefix, Map<String, byte[]> scripts, Path source) {
    scripts.forEach(
        (name, content) -> files.add(prefix + name, new FileContent.Bytes(content), source));
  }
}
