package dev.sconce.generator.internal.pipeline;

import dev.sconce.formats.library.Keys;
import dev.sconce.formats.site.BuiltSite;
import dev.sconce.formats.site.BuiltSite.AppPage;
import dev.sconce.formats.site.PageDataJson;
import dev.sconce.generator.internal.InstallSettings;
import dev.sconce.generator.internal.Report;
import dev.sconce.generator.internal.RoutePaths;
import dev.sconce.generator.internal.asset.Stylesheets;
import dev.sconce.generator.internal.markdown.SiteMarkdown;
import dev.sconce.generator.internal.offline.ServiceWorker;
import dev.sconce.generator.internal.output.Encoding;
import dev.sconce.generator.internal.output.SiteOutput;
import dev.sconce.generator.internal.page.DraftFiles;
import dev.sconce.generator.internal.page.PageSource;
import dev.sconce.support.Fault;
import dev.sconce.support.Place;
import dev.sconce.support.output.FileContent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What came of one build. It makes every page in memory, and writes only if nothing was wrong.
 *
 * @param routes those that were written
 * @param editorFiles by name, for the caller to write; none if a fault left nothing to read
 */
public record SiteBuild(
    List<Fault> diagnostics, List<String> routes, Map<String, FileContent> editorFiles) {
  public boolean succeeded() {
    return diagnostics.stream().noneMatch(Fault::isError);
  }

  /** Builds a site. {@code precompress} is null to leave that to its settings. */
  public static SiteBuild run(SiteOptions options, Path out, @Nullable Boolean precompress) {
    Report report = new Report();
    List<String> routes = new ArrayList<>();
    Map<String, FileContent> editorFiles = new HashMap<>();
    report.attempt(
        () -> {
          SiteReader.requireSite(options.folder());
          SiteOutput output = SiteOutput.open(out, options.folder());
          try (SiteReader reader = new SiteReader(options, false)) {
            Site site = reader.read(false, report);
            editorFiles.putAll(site.rendering().editorFiles());
            SiteCheck check = new SiteCheck(site, report);
            List<SiteCheck.CheckedPage> pages = check.run();
            if (!report.hasErrors()) {
              boolean compress =
                  Objects.requireNonNullElse(precompress, site.settings().precompress());
              write(
                  site,
                  pages,
                  check.feeds(),
                  output,
                  compress ? Encoding.available(out, report) : List.of(),
                  report);
              site.text().pruneCache();
              pages.forEach(checked -> routes.add(checked.page().route()));
            }
          }
        });
    return new SiteBuild(report.sorted(), routes, editorFiles);
  }

  private static void write(
      Site site,
      List<SiteCheck.CheckedPage> pages,
      Map<String, FileContent> feeds,
      SiteOutput output,
      List<Encoding> encodings,
      Report report) {
    Map<String, FileContent> contents = new HashMap<>(site.files().contents());
    contents.putAll(site.text().files());
    contents.putAll(feeds);
    Map<String, AppPage> appPages = new TreeMap<>();
    for (SiteCheck.CheckedPage checked : pages) {
      contents.put(checked.page().file(), checked.content());
      checked.app().ifPresent(app -> appPages.put(checked.page().route(), app));
    }
    contents.keySet().removeAll(ofDraftsAlone(site, pages));
    List<String> fingerprinted = fingerprinted(site);
    InstallSettings install = site.settings().install();
    if (install != null) {
      Path source = Place.SITE_SETTINGS.inSite(site.options().folder());
      contents.put(
          ServiceWorker.FILE,
          ServiceWorker.of(
              install, contents, site.layout().pages(), fingerprinted, source, report));
    }
    Rendering.Inputs inputs = site.rendering().inputs;
    if (!appPages.isEmpty()) {
      Set<String> unused = unusedDrafts(site);
      contents.put(BuiltSite.MANIFEST, FileContent.of(site.manifest().toJson()));
      contents.put(
          BuiltSite.COMPONENTS, new FileContent.Bytes(inputs.scripts().components().toJson()));
      contents.put(BuiltSite.PAGES, new FileContent.Bytes(PageDataJson.write(appPages)));
      inputs
          .texts()
          .forEach(
              (name, text) -> {
                if (!name.startsWith(SiteMarkdown.TEMPLATE) && !unused.contains(name)) {
                  contents.put(BuiltSite.TEMPLATES + name + ".html", FileContent.of(text));
                }
              });
    }
    output.write(
        files ->
            new BuiltSite(
                inputs.scripts().links(), appPages, files, fingerprinted, site.settings().csp()),
        contents,
        encodings);
  }

  /** The templates of drafts that no published page inserts. A static host would serve them. */
  private static Set<String> unusedDrafts(Site site) {
    Set<String> names = new HashSet<>();
    site.faults().templates().pages().stream()
        .filter(PageSource::isDraft)
        .forEach(source -> names.add(Keys.template(PageSource.FOLDER + source.name())));
    site.dependencies().all().forEach(uses -> names.removeAll(uses.templates()));
    return names;
  }

  /** The files of drafts that no published page or stylesheet uses. */
  private static Set<String> ofDraftsAlone(Site site, List<SiteCheck.CheckedPage> pages) {
    Set<String> files = DraftFiles.among(site.layout().beside(), site.faults().templates().pages());
    if (!files.isEmpty()) {
      pages.forEach(checked -> checked.scan().files(checked.page().route()).forEach(files::remove));
      site.sheets().links().forEach(url -> files.remove(RoutePaths.target("/", url)));
    }
    return files;
  }

  /** A static file may share their folder, and its name says nothing of its contents. */
  private static List<String> fingerprinted(Site site) {
    Stream<String> made =
        site.files().contents().entrySet().stream()
            .filter(file -> !(file.getValue() instanceof FileContent.Copied))
            .map(Map.Entry::getKey)
            .filter(path -> path.startsWith(Stylesheets.FOLDER));
    return Stream.concat(made, site.text().files().keySet().stream()).sorted().toList();
  }
}
