package dev.sconce.generator;

import dev.sconce.compiler.tool.Diagnostics;
import dev.sconce.formats.site.BuiltSite;
import dev.sconce.generator.internal.pipeline.SiteBuild;
import dev.sconce.generator.internal.pipeline.SiteOptions;
import dev.sconce.runtime.app.App;
import dev.sconce.support.FileNames;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Builds a site's sources into static files. Immutable and thread-safe, though two builds must not
 * share an output folder at one time.
 *
 * <pre>{@code
 * BuildResult result = SiteGenerator.of(siteDir).base("/shop/").build(out);
 * result.diagnostics().forEach(System.err::println);
 * }</pre>
 */
public final class SiteGenerator {
  private final SiteOptions options;
  private final @Nullable Boolean precompress;

  private SiteGenerator(SiteOptions options, @Nullable Boolean precompress) {
    this.options = options;
    this.precompress = precompress;
  }

  /** A generator for the site whose {@code templates} and {@code styles} are in {@code folder}. */
  public static SiteGenerator of(Path folder) {
    return new SiteGenerator(new SiteOptions(FileNames.normal(folder), "/", null, List.of()), null);
  }

  /** Whether {@code folder} is the output of a build. */
  public static boolean isBuilt(Path folder) {
    return BuiltSite.isAt(folder);
  }

  /**
   * A copy for a site that will be served under {@code path}, such as {@code /shop/}. A missing
   * slash at either end is supplied.
   *
   * @throws IllegalArgumentException if it is not a plain path
   */
  public SiteGenerator base(String path) {
    return with(path, options.apps(), options.classPath());
  }

  /** A copy that uses these apps, in place of those on the class path. */
  public SiteGenerator apps(List<? extends App<?>> apps) {
    return with(options.base(), List.copyOf(apps), options.classPath());
  }

  /** A copy that also finds apps and libraries in these jars and folders. */
  public SiteGenerator classPath(List<Path> entries) {
    return with(options.base(), options.apps(), entries.stream().map(FileNames::normal).toList());
  }

  private SiteGenerator with(String base, @Nullable List<App<?>> apps, List<Path> classPath) {
    return new SiteGenerator(new SiteOptions(options.folder(), base, apps, classPath), precompress);
  }

  /** A copy that does or does not write gzip and Brotli files, whatever the site's settings say. */
  public SiteGenerator precompress(boolean on) {
    return new SiteGenerator(options, on);
  }

  /** Checks the site and, if it has no error, writes it to {@code out}. */
  public BuildResult build(Path out) {
    SiteBuild build = SiteBuild.run(options, FileNames.normal(out), precompress);
    return new BuildResult(
        build.diagnostics().stream().map(Diagnostics::fromFault).toList(), build.routes());
  }
}
