package dev.sconce.generator.internal.pipeline;

import dev.sconce.generator.internal.asset.ContentAssets;
import dev.sconce.generator.internal.asset.ScriptUrls;
import dev.sconce.generator.internal.asset.SiteScripts;
import dev.sconce.generator.internal.data.Document;
import dev.sconce.generator.internal.data.SiteData;
import dev.sconce.generator.internal.image.Images;
import dev.sconce.generator.internal.markdown.Flavor;
import dev.sconce.generator.internal.markdown.SiteMarkdown;
import dev.sconce.generator.internal.offline.WasmModules;
import dev.sconce.generator.internal.output.SiteFiles;
import dev.sconce.generator.internal.page.Pages;
import dev.sconce.generator.internal.report.Report;
import dev.sconce.generator.internal.settings.ContentSettings;
import dev.sconce.generator.internal.settings.InstallSettings;
import dev.sconce.runtime.Manifest;
import dev.sconce.scripts.ServedScripts;
import dev.sconce.support.FaultException;
import dev.sconce.support.Place;
import dev.sconce.support.app.AppLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Turns a site's sources into a {@link Site}. Reading again redoes only what has changed. */
final class SiteReader implements AutoCloseable {
  private final SiteOptions options;
  private final boolean live;
  private final SourceReader sourceReader;
  private final AppLoader apps;
  private final ContentAssets assets;
  private @Nullable Rendering lastRendering;

  /**
   * A {@code live} site is a preview. Whatever its settings say, it calls the apps that are being
   * edited, has no WebAssembly or service worker, and serves its scripts unbundled.
   */
  SiteReader(SiteOptions options, boolean live) {
    this.options = options;
    this.live = live;
    sourceReader = new SourceReader(options);
    apps = new AppLoader(options.folder(), options.classPath());
    assets = new ContentAssets(Place.SITE_CACHE.inSite(options.folder()), options.base());
  }

  /** The files and folders that the site is read from. */
  Set<Path> inputs() {
    return sourceReader.inputs();
  }

  /**
   * Reports the faults that are found without rendering. Throws a {@link FaultException} if the
   * site cannot be read at all.
   */
  Site read(boolean withDrafts, Report report) {
    SiteSources sources = sourceReader.read(report);
    apps.refresh();
    SiteFiles files = new SiteFiles(report);

    // Check the templates.
    SiteScripts scripts = linkScripts(sources, files, report);
    ServedScripts served = scripts.unchanged();
    SiteMarkdown markdown = markdown(sources, withDrafts, files, report);
    Rendering rendering = rendering(sources, markdown, scripts.urls(served));
    new TemplateFaults(sources, markdown, rendering.findings).ofCheck().forEach(report::add);

    // Find the pages, and what each of them uses.
    MarkdownComponents components = new MarkdownComponents();
    Pages pages =
        new Pages(sources.pageInputs(withDrafts, files), markdown, components::render, report);
    PageDependencies dependencies =
        new PageDependencies(sources, markdown, pages, rendering, report);

    // Plan the output. Only now is it known which scripts load together, and so can be bundled.
    if (!live) {
      served = scripts.packed(dependencies.distinct(PageDependencies.Uses::scripts));
      rendering = rendering.withScripts(scripts.urls(served), sources.styles().manifest());
    }
    scripts.addTo(files, served, dependencies.hasApp());
    InstallSettings install = live ? null : sources.settings().install();
    OutputPlan plan = OutputPlan.of(sources, pages, dependencies, install, files, report);

    Site site = new Site(sources, markdown, rendering, pages, dependencies, plan, assets);
    components.bind(site);
    return site;
  }

  private SiteScripts linkScripts(SiteSources sources, SiteFiles files, Report report) {
    SortedMap<String, String> wasmUrls = new TreeMap<>();
    if (!live) {
      List<String> texts = new ArrayList<>(sources.templates().texts().values());
      texts.addAll(sources.components().templateTexts());
      wasmUrls = WasmModules.add(apps.apps(options.apps()), texts, options.folder(), files, report);
    }
    return new SiteScripts(
        options.folder(),
        options.base(),
        live ? "" : sources.settings().apiUrl(),
        sources.components(),
        sources.styles().manifest(),
        wasmUrls,
        report);
  }

  private SiteMarkdown markdown(
      SiteSources sources, boolean withDrafts, SiteFiles files, Report report) {
    Map<String, Document> documents = new TreeMap<>();
    sources.templates().pages().stream()
        .filter(page -> page.isMarkdown() && (withDrafts || !page.isDraft()))
        .forEach(page -> documents.put(page.name(), page.document()));
    ContentSettings settings = sources.settings().content();
    Images images = new Images(assets.images(), settings.imageWidths(), files::copiedFrom);
    return new SiteMarkdown(
        new Flavor(settings.rawHtml(), apps.classLoader()), images, documents, report);
  }

  /**
   * Reuses the last renderers, with their parsed templates, if none of their inputs has changed.
   */
  private Rendering rendering(SiteSources sources, SiteMarkdown markdown, ScriptUrls scripts) {
    Manifest manifest = sources.styles().manifest();
    SiteData data = sources.data();
    Set<String> messageKeys =
        data.messages().getOrDefault(sources.settings().defaultLanguage(), Map.of()).keySet();
    Map<String, String> texts = new TreeMap<>(sources.templates().texts());
    texts.putAll(markdown.templates());
    Rendering.Inputs inputs =
        new Rendering.Inputs(
            texts,
            sources.templates().textTemplates(),
            scripts,
            Rendering.names(manifest),
            apps.apps(options.apps()),
            apps.classLoader(),
            data.complete() ? messageKeys : null);
    if (lastRendering == null || !lastRendering.inputs.equals(inputs)) {
      lastRendering = new Rendering(inputs, manifest);
    }
    return lastRendering;
  }

  @Override
  public void close() {
    assets.saveCache();
    sourceReader.close();
    apps.close();
  }
}
