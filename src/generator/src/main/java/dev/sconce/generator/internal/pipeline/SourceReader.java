package dev.sconce.generator.internal.pipeline;

import dev.sconce.compiler.Compilation;
import dev.sconce.compiler.settings.Setting;
import dev.sconce.compiler.settings.Settings;
import dev.sconce.generator.internal.asset.CompiledStyles;
import dev.sconce.generator.internal.asset.Styles;
import dev.sconce.generator.internal.cache.FileCache;
import dev.sconce.generator.internal.component.ComponentSources;
import dev.sconce.generator.internal.component.SiteComponents;
import dev.sconce.generator.internal.data.DataFile;
import dev.sconce.generator.internal.data.Document;
import dev.sconce.generator.internal.data.SiteData;
import dev.sconce.generator.internal.page.PageFiles;
import dev.sconce.generator.internal.page.Templates;
import dev.sconce.generator.internal.report.Report;
import dev.sconce.generator.internal.settings.SiteSettings;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FaultException;
import dev.sconce.support.FileNames;
import dev.sconce.support.Place;
import dev.sconce.support.SourceTree;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Reads a site's source files. Reading again parses and compiles only what has changed. */
final class SourceReader implements AutoCloseable {
  private final SiteOptions options;
  private final Path folder;
  private final Styles styles;
  private final FileCache<Document> documents = new FileCache<>(Document::parse);
  private final FileCache<DataFile> dataFiles = new FileCache<>(DataFile::parse);
  private final Set<Path> inputs = new TreeSet<>();

  /** The last styles that compiled. A preview keeps them while a stylesheet has an error. */
  private @Nullable Compilation lastStyles;

  SourceReader(SiteOptions options) {
    this.options = options;
    folder = options.folder();
    styles = new Styles(folder, options.stylesOutput());
    inputs.addAll(Place.siteSources(folder));
    inputs.add(options.styles().file());
    inputs.addAll(options.classPath());
  }

  /** Every source folder, and every file outside them that has been read so far. */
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

  /**
   * Reports the faults in the files. Throws a {@link FaultException} if the site cannot be read at
   * all.
   */
  SiteSources read(Report report) {
    requireSite(folder);
    SiteSettings settings = SiteSettings.read(folder, options.styles(), report);
    inputs.addAll(settings.componentPaths());
    settings.pages().mounts().forEach(mount -> inputs.add(mount.folder()));

    Path templatesFolder = Place.TEMPLATES.inSite(folder);
    SortedMap<String, Path> listing = SourceTree.visible(templatesFolder);
    ComponentSources components = new ComponentSources(report::add);
    SiteComponents.readOwn(folder, settings.componentPaths(), components);
    CompiledStyles compiled = new CompiledStyles(lastStyles, false);
    Settings styleSettings = settings.styles();
    if (styleSettings != null) {
      SiteComponents.readLibraries(styleSettings.get(Setting.CLASS_PATHS), components);
      compiled = compile(Styles.withTemplates(styleSettings, folder, listing.keySet()), report);
    }

    PageFiles pageFiles = new PageFiles(folder, listing, settings.pages().mounts(), report);
    Templates templates =
        new Templates(templatesFolder, listing, pageFiles, documents, settings, report);
    SiteData data = SiteData.read(folder, settings.languages(), dataFiles, report);
    return new SiteSources(options, settings, compiled, components, pageFiles, templates, data);
  }

  private CompiledStyles compile(Settings settings, Report report) {
    Optional<Compilation> result = styles.compile(settings, report);
    inputs.addAll(settings.get(Setting.CLASS_PATHS));
    for (Path file : result.map(Compilation::inputs).orElse(Set.of())) {
      if (FileNames.isLocal(file) && inputs.stream().noneMatch(file::startsWith)) {
        inputs.add(file);
      }
    }
    boolean succeeded = result.map(Compilation::succeeded).orElse(true);
    if (succeeded) {
      lastStyles = result.orElse(null);
    }
    return new CompiledStyles(lastStyles, succeeded);
  }

  @Override
  public void close() {
    styles.close();
  }
}
