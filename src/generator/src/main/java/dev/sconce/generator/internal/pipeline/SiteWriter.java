package dev.sconce.generator.internal.pipeline;

import dev.sconce.formats.library.Keys;
import dev.sconce.formats.site.BuiltSite;
import dev.sconce.formats.site.BuiltSite.AppPage;
import dev.sconce.formats.site.PageDataJson;
import dev.sconce.formats.site.SiteLinks;
import dev.sconce.generator.internal.asset.SiteAssets;
import dev.sconce.generator.internal.offline.ServiceWorker;
import dev.sconce.generator.internal.output.Encoding;
import dev.sconce.generator.internal.output.SiteOutput;
import dev.sconce.generator.internal.page.PageSource;
import dev.sconce.generator.internal.report.Report;
import dev.sconce.generator.internal.settings.InstallSettings;
import dev.sconce.support.output.FileContent;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Gathers every output file of a site that has passed its checks, and writes them. */
record SiteWriter(Site site, SiteCheck.Result rendered) {

  void write(SiteOutput output, List<Encoding> encodings, Report report) {
    Map<String, FileContent> contents = new HashMap<>(rendered.files());
    contents.putAll(site.assets.files());
    contents.putAll(rendered.feeds());
    Map<String, AppPage> appPages = new TreeMap<>();
    for (CheckedPage checked : rendered.pages()) {
      contents.put(checked.page().file(), checked.content());
      checked.app().ifPresent(app -> appPages.put(checked.page().route(), app));
    }
    List<String> fingerprinted = fingerprinted();
    InstallSettings install = site.settings().install();
    if (install != null) {
      FileContent worker =
          ServiceWorker.of(
              install,
              contents,
              site.plan.pages(),
              fingerprinted,
              site.options().settingsFile(),
              report);
      contents.put(ServiceWorker.FILE, worker);
    }
    if (!appPages.isEmpty()) {
      contents.putAll(serverFiles(appPages));
    }
    SiteLinks links = site.rendering.inputs.scripts().links();
    output.write(
        files -> new BuiltSite(links, appPages, files, fingerprinted, site.settings().csp()),
        contents,
        encodings);
  }

  /** The files that the server needs to render the pages of apps again, by path. */
  private Map<String, FileContent> serverFiles(Map<String, AppPage> appPages) {
    Rendering.Inputs inputs = site.rendering.inputs;
    Map<String, FileContent> files = new HashMap<>();
    files.put(BuiltSite.MANIFEST, FileContent.of(site.sources.styles().manifest().toJson()));
    files.put(BuiltSite.COMPONENTS, new FileContent.Bytes(inputs.scripts().components().toJson()));
    files.put(BuiltSite.PAGES, new FileContent.Bytes(PageDataJson.write(appPages)));
    Map<String, String> templates = site.sources.templates().texts();
    // A static host would serve the template of a draft to anyone.
    templates.keySet().removeAll(draftOnlyTemplates());
    templates.forEach(
        (name, text) -> files.put(BuiltSite.TEMPLATES + name + ".html", FileContent.of(text)));
    return files;
  }

  /** The templates of drafts that no published page inserts. */
  private Set<String> draftOnlyTemplates() {
    Set<String> names = new HashSet<>();
    site.sources
        .templates()
        .drafts()
        .forEach(draft -> names.add(Keys.template(PageSource.FOLDER + draft.name())));
    names.removeAll(site.dependencies.templates());
    return names;
  }

  /**
   * The files with a content hash in their path. A static file has none, even if it is in the
   * assets folder.
   */
  private List<String> fingerprinted() {
    Stream<String> generated =
        site.plan.files().contents().entrySet().stream()
            .filter(file -> !(file.getValue() instanceof FileContent.Copied))
            .map(Map.Entry::getKey)
            .filter(path -> path.startsWith(SiteAssets.FOLDER));
    return Stream.concat(generated, site.assets.files().keySet().stream()).sorted().toList();
  }
}
