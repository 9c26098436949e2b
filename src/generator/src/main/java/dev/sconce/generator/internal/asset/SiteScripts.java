package dev.sconce.generator.internal.asset;

import dev.sconce.formats.site.ComponentSet;
import dev.sconce.formats.site.SiteLinks;
import dev.sconce.generator.internal.ComponentSources;
import dev.sconce.generator.internal.Report;
import dev.sconce.generator.internal.output.SiteFiles;
import dev.sconce.runtime.Manifest;
import dev.sconce.scripts.Load;
import dev.sconce.scripts.ScriptFolder;
import dev.sconce.scripts.ScriptLinker;
import dev.sconce.scripts.ScriptPacker;
import dev.sconce.scripts.ServedScripts;
import dev.sconce.support.Place;
import dev.sconce.support.SourceTree;
import dev.sconce.support.output.FileContent;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** The scripts of a site's components and of {@code site/scripts}, linked but not yet laid out. */
public final class SiteScripts {
  private final Path source;
  private final String base;
  private final String api;
  private final ComponentSources sources;
  private final Set<String> names;
  private final ScriptFolder folder;

  public SiteScripts(
      Path site,
      String base,
      String apiUrl,
      ComponentSources sources,
      Manifest manifest,
      Report report) {
    this.base = base;
    this.sources = sources;
    api = apiUrl.isEmpty() ? base + SiteLinks.API : apiUrl;
    source = Place.SCRIPTS.inSite(site);
    SortedMap<String, Path> scripts = SourceTree.visible(source);
    scripts.forEach(
        (name, file) -> report.attempt(() -> sources.addToScripts(ScriptLinker.OWN + name, file)));
    names = scripts.keySet();
    folder = sources.link(manifest);
  }

  /** Each script as a file, as a preview serves them and as templates are checked with them. */
  public ServedScripts unchanged() {
    return ServedScripts.unchanged(folder);
  }

  /** The scripts for visitors to pages that name these. */
  public ServedScripts packed(Collection<Load> loads) {
    return ScriptPacker.pack(folder, loads);
  }

  /** The URLs that pages link. The apps' script has none until {@link Scripts#withAppScripts}. */
  public Scripts urls(ServedScripts served) {
    ComponentSet components = sources.components(served, base + Stylesheets.FOLDER);
    Map<String, String> urls = new TreeMap<>();
    for (String name : names) {
      // A file that could not be read has been reported, and is not unknown as well.
      urls.put(name, components.url(served.urls().getOrDefault(ScriptLinker.OWN + name, "")));
    }
    return new Scripts(new SiteLinks(base, "", "", urls, api), components);
  }

  public void add(ServedScripts served, SiteFiles files) {
    served
        .files()
        .forEach(
            (path, content) ->
                files.add(Stylesheets.FOLDER + path, new FileContent.Bytes(content), source));
  }
}
