package dev.sconce.generator.internal.asset;

import dev.sconce.compiler.Compilation;
import dev.sconce.compiler.StyleCompiler;
import dev.sconce.compiler.StyleSettings;
import dev.sconce.compiler.settings.Setting;
import dev.sconce.compiler.settings.Settings;
import dev.sconce.compiler.tool.Diagnostics;
import dev.sconce.formats.library.StyleFiles;
import dev.sconce.generator.internal.report.Report;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FileNames;
import dev.sconce.support.Fingerprint;
import dev.sconce.support.Place;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compiles a site's styles. The compiler is reused until its settings or class path change. */
public final class Styles implements AutoCloseable {
  private final Path site;
  private final @Nullable Path output;
  private @Nullable StyleCompiler compiler;
  private String compilerStamp = "";

  /** The styles are written to {@code output} and cached there, unless it is null. */
  public Styles(Path site, @Nullable Path output) {
    this.site = site;
    this.output = output;
  }

  /**
   * Adds the templates folder to the module paths, if any of its {@code files} is a style module.
   */
  public static Settings withTemplates(Settings settings, Path site, Set<String> files) {
    return files.stream().anyMatch(name -> StyleFiles.suffixLength(name) > 0)
        ? settings.adding(Setting.MODULE_PATHS, List.of(Place.TEMPLATES.inSite(site)))
        : settings;
  }

  /** Compiles the styles and reports their faults. Empty if the site has no styles. */
  public Optional<Compilation> compile(Settings settings, Report report) {
    Path folder = Place.STYLES.inSite(site);
    boolean hasFolder = Files.exists(folder);
    if (!hasFolder
        && Stream.of(Setting.CLASS_PATHS, Setting.GLOBALS, Setting.MODULE_PATHS)
            .allMatch(paths -> settings.get(paths).isEmpty())) {
      return Optional.empty();
    }
    String stamp =
        settings.signature(FileNames::absolute)
            + settings.get(Setting.SASS_FOLDER)
            + settings.get(Setting.SASS_TIMEOUT)
            + Fingerprint.ofTimes(settings.get(Setting.CLASS_PATHS));
    if (compiler == null || !compilerStamp.equals(stamp)) {
      close();
      compiler = new StyleCompiler(StyleSettings.of(settings));
      compilerStamp = stamp;
    }
    Path root = hasFolder ? folder : Place.TEMPLATES.inSite(site);
    Compilation result = output == null ? compiler.compile(root) : compiler.build(root, output);
    result.diagnostics().stream()
        .map(Diagnostics::toFault)
        .filter(fault -> hasFolder || !fault.is(FaultCode.NO_MODULES))
        .forEach(report::add);
    return Optional.of(result);
  }

  @Override
  public void close() {
    if (compiler != null) {
      compiler.close();
      compiler = null;
    }
  }
}
