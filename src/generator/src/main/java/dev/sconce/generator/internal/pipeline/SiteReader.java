package dev.sconce.generator.internal.pipeline;

import dev.sconce.compiler.Compilation;
import dev.sconce.compiler.settings.Setting;
import dev.sconce.compiler.settings.Settings;
import dev.sconce.generator.internal.ComponentSources;
import dev.sconce.generator.internal.FileCache;
import dev.sconce.generator.internal.InstallSettings;
import dev.sconce.generator.internal.Report;
import dev.sconce.generator.internal.SiteSettings;
import dev.sconce.generator.internal.asset.Scripts;
import dev.sconce.generator.internal.asset.SiteComponents;
import dev.sconce.generator.internal.asset.SiteScripts;
import dev.sconce.generator.internal.asset.Styles;
import dev.sconce.generator.internal.asset.Stylesheets;
import dev.sconce.generator.internal.asset.TextAssets;
import dev.sconce.generator.internal.data.DataFile;
import dev.sconce.generator.internal.data.Document;
import dev.sconce.generator.internal.data.SiteData;
import dev.sconce.generator.internal.image.Images;
import dev.sconce.generator.internal.markdown.Flavor;
import dev.sconce.generator.internal.markdown.Markdown;
import dev.sconce.generator.internal.markdown.SiteMarkdown;
import dev.sconce.generator.internal.offline.Engines;
import dev.sconce.generator.internal.offline.WebApp;
import dev.sconce.generator.internal.output.SiteFiles;
import dev.sconce.generator.internal.page.PageFiles;
import dev.sconce.generator.internal.page.PageVariables;
import dev.sconce.generator.internal.page.Pages;
import dev.sconce.generator.internal.page.Templates;
import dev.sconce.runtime.Manifest;
import dev.sconce.scripts.ScriptFolder;
import dev.sconce.scripts.ServedScripts;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FaultException;
import dev.sconce.support.FileNames;
import dev.sconce.support.Place;
import dev.sconce.support.SourceTree;
import dev.sconce.support.app.AppLoader;
import dev.sconce.support.output.FileContent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a site's sources, again and again, at the cost of what has changed. */
final class SiteReader implements AutoCloseable {

  private final SiteOptions options;
  private final boolean live;
  private final Path folder;
  private final Styles styles;
  private final AppLoader apps;
  private final TextAssets text;
  private final FileCache<Document> documents = new FileCache<>(Document::parse);
  private final FileCache<DataFile> dataFiles = new FileCache<>(DataFile::parse);
  private final Set<Path> inputs = new TreeSet<>();
  private final CompletableFuture<Void> warm =
      CompletableFuture.runAsync(
          Rendering::warmUp, task -> new Thread(task, "sconce-warm-up").start());
  private @Nullable Rendering rendering;
  private @Nullable Compilation lastStyles;

  /**
   * The pages of a {@code live} site call the apps that are being edited, whatever its settings,
   * and no browser keeps a copy of them.
   */
  SiteReader(SiteOptions options, boolean live) {
    this.live = live;
    this.options = options;
    folder = options.folder();
    styles = new Styles(folder, options.stylesOutput());
    apps = new AppLoader(folder, options.classPath());
    text = new TextAssets(Place.SITE_CACHE.inSite(folder), options.base());
    inputs.addAll(Place.siteSources(folder));
    inputs.add(options.styles().file());
    inputs.addAll(options.classPath());
  }

  /** Every folder that is read, and every file outside them that ever was. */
  Set<Path> inputs() {
    return Set.copyOf(inputs);
  }

  static void requireSite(Path folder) {
    if (!Files.isDirectory(Place.PAGES.inSite(folder))
        && !Files.exists(Place.SITE_SETTINGS.inSite(folder))) {
      throw new FaultException(
          Fault.error(
              FaultCode.NO_SITE,
              folder,
              Files.isDirectory(folder)
                  ? "This folder has no templates/pages, so it is not a site."
                  : "There is no such folder.",
              "Give the folder of a site, or begin one with templates/pages/index.html."));
    }
  }

  /** Reports the faults that show without rendering, and throws one that leaves no site to read. */
  Site read(boolean withDrafts, Report report) {
    requireSite(folder);
    SiteSettings settings = SiteSettings.read(folder, options.styles(), report);
    apps.refresh();
    SortedMap<String, Path> listing = SourceTree.visible(Place.TEMPLATES.inSite(folder));
    ComponentSources components = new ComponentSources(report::add);
    SiteComponents.readOwn(folder, settings.componentPaths(), components);
    inputs.addAll(settings.componentPaths());
    Optional<Compilation> compilation =
        compile(settings.styles(), listing.keySet(), components, report);
    boolean styled =
        settings.styles() != null && compilation.map(Compilation::succeeded).orElse(true);
    if (styled) {
      lastStyles = compilation.orElse(null);
    }
    // While a sheet is being mended, a live site's pages keep the styles that they had.
    Compilation css = lastStyles;
    Manifest manifest = css == null ? new Manifest("", List.of()) : css.manifest();

    SiteFiles files = new SiteFiles(report);
    String apiUrl = live ? "" : settings.apiUrl();
    SiteScripts linked =
        new SiteScripts(folder, options.base(), apiUrl, components, manifest, report);
    ServedScripts served = linked.unchanged();
    Scripts scripts = linked.urls(served);
    settings.pages().mounts().forEach(mount -> inputs.add(mount.folder()));
    PageFiles pageFiles = new PageFiles(folder, listing, settings.pages().mounts(), report);
    Templates templates =
        new Templates(
            Place.TEMPLATES.inSite(folder), listing, pageFiles, documents, settings, report);
    SiteData data = SiteData.read(folder, settings.languages(), dataFiles, report);
    ScriptFolder forApps = Scripts.forApps(engines(templates, scripts, files, report));
    SiteMarkdown markdown = markdown(templates, withDrafts, settings, files, report);
    Rendering current =
        rendering(templates, markdown, scripts.withAppScripts(forApps), manifest, data, settings);
    TemplateFaults faults =
        new TemplateFaults(templates, markdown, components, styled, data.whole(), current.findings);
    faults.ofTexts().forEach(report::add);

    MarkdownComponents inMarkdown = new MarkdownComponents();
    Pages pages =
        new Pages(
            new Pages.Inputs(
                templates.pages(),
                pageFiles,
                files,
                Place.STATIC.inSite(folder),
                settings,
                data,
                options.base(),
                withDrafts),
            (page, links) ->
                new Markdown(
                    page.source().document(),
                    markdown,
                    links,
                    name -> inMarkdown.render(page, name)),
            report);
    PageDependencies dependencies =
        new PageDependencies(
            templates, markdown, pages, current, styled || css != null ? manifest : null, report);
    if (!live) {
      // Only the checked templates tell which scripts are loaded together.
      served =
          linked.packed(
              dependencies.all().stream().map(PageDependencies.Uses::scripts).distinct().toList());
      current = current.withScripts(linked.urls(served).withAppScripts(forApps), manifest);
    }
    linked.add(served, files);
    List<Set<String>> needs =
        dependencies.all().stream().map(PageDependencies.Uses::modules).distinct().toList();
    Stylesheets sheets =
        new Stylesheets(css, needs, options.base(), files, Place.STYLES.inSite(folder));
    if (dependencies.all().stream().anyMatch(PageDependencies.Uses::app)) {
      Scripts.add(forApps, folder, files);
    }
    SiteLayout layout = SiteLayout.of(options, settings, pages, pageFiles, files, report);
    InstallSettings install = live ? null : settings.install();
    String head =
        install == null
            ? ""
            : WebApp.add(
                install,
                pages.all(),
                options.base(),
                Place.SITE_SETTINGS.inSite(folder),
                files,
                report);
    return inMarkdown.renderIn(
        new Site(
            options,
            settings,
            css,
            manifest,
            data,
            pages,
            layout,
            dependencies,
            sheets,
            files,
            current,
            faults,
            markdown,
            text,
            new PageVariables(
                pages,
                data,
                settings,
                options.base(),
                layout.feeds().values(),
                layout.redirects(),
                head)));
  }

  private SiteMarkdown markdown(
      Templates templates,
      boolean withDrafts,
      SiteSettings settings,
      SiteFiles files,
      Report report) {
    Map<String, Document> sources = new TreeMap<>();
    templates.pages().stream()
        .filter(page -> page.isMarkdown() && (withDrafts || !page.isDraft()))
        .forEach(page -> sources.put(page.name(), page.document()));
    Images images =
        new Images(
            text.images(),
            settings.text().imageWidths(),
            path ->
                files.contents().get(path) instanceof FileContent.Copied copied
                    ? Optional.of(copied.file())
                    : Optional.empty());
    return new SiteMarkdown(
        new Flavor(settings.rawHtml(), apps.classLoader()), images, sources, report);
  }

  private SortedMap<String, String> engines(
      Templates templates, Scripts scripts, SiteFiles files, Report report) {
    if (live) {
      return new TreeMap<>();
    }
    Stream<String> texts =
        Stream.concat(
            templates.texts().values().stream(),
            scripts.components().templates().values().stream());
    return Engines.add(apps.apps(options.apps()), texts, folder, files, report);
  }

  private Optional<Compilation> compile(
      @Nullable Settings given, Set<String> templates, ComponentSources components, Report report) {
    if (given == null) {
      return Optional.empty();
    }
    List<Path> classPath = given.get(Setting.CLASS_PATHS);
    SiteComponents.readLibraries(classPath, components);
    Optional<Compilation> result =
        styles.compile(Styles.withTemplates(given, folder, templates), report);
    inputs.addAll(classPath);
    for (Path file : result.map(Compilation::inputs).orElse(Set.of())) {
      if (FileNames.isLocal(file) && inputs.stream().noneMatch(file::startsWith)) {
        inputs.add(file);
      }
    }
    return result;
  }

  private Rendering rendering(
      Templates templates,
      SiteMarkdown markdown,
      Scripts scripts,
      Manifest manifest,
      SiteData data,
      SiteSettings settings) {
    Set<String> keys = data.messages().getOrDefault(settings.languages().get(0), Map.of()).keySet();
    Map<String, String> texts = new TreeMap<>(templates.texts());
    texts.putAll(markdown.templates());
    Rendering.Inputs wanted =
        new Rendering.Inputs(
            texts,
            templates.textTemplates(),
            scripts,
            Rendering.names(manifest),
            apps.apps(options.apps()),
            apps.classLoader(),
            data.whole() ? keys : null);
    if (rendering == null || !rendering.inputs.equals(wanted)) {
      warm.join();
      rendering = new Rendering(wanted, manifest);
    }
    return rendering;
  }

  @Override
  public void close() {
    text.saveCache();
    styles.close();
    apps.close();
  }
}
