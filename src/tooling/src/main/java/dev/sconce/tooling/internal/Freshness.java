package dev.sconce.tooling.internal;

import dev.sconce.check.ViewCheck;
import dev.sconce.compiler.StyleCompiler;
import dev.sconce.formats.site.BuiltSite;
import dev.sconce.generator.SiteGenerator;
import dev.sconce.generator.internal.pipeline.LiveSite;
import dev.sconce.generator.internal.pipeline.SiteOptions;
import dev.sconce.runtime.Manifest;
import dev.sconce.scripts.ScriptLinker;
import dev.sconce.support.FileNames;
import dev.sconce.support.Fingerprint;
import dev.sconce.support.cache.CacheEntry;
import dev.sconce.support.cache.CodeStamp;
import dev.sconce.thymeleaf.SconceDialect;
import java.nio.file.Path;
import java.util.List;

/**
 * The up-to-date check of a site's output folder. A file beside the folder keeps a digest of the
 * name, size and modification time of every file that the last build read or wrote.
 */
final class Freshness {
  private final Path out;
  private final Path record;
  private final String sources;

  /** Reads the sources' state now, so that an edit during the build makes the output stale. */
  Freshness(SiteOptions options, Path out) {
    this.out = FileNames.normal(out);
    record = this.out.resolveSibling(FileNames.name(this.out) + ".digest");
    try (LiveSite site = new LiveSite(options)) {
      site.refresh();
      sources =
          CodeStamp.of(
                  Freshness.class,
                  SiteGenerator.class,
                  StyleCompiler.class,
                  SconceDialect.class,
                  ViewCheck.class,
                  ScriptLinker.class,
                  BuiltSite.class,
                  Manifest.class)
              + options.base()
              + options
                  .styles()
                  .defaults()
                  .overriddenBy(options.styles().given())
                  .signature(FileNames::absolute)
              + Fingerprint.ofTimes(site.inputs());
    }
  }

  boolean holds() {
    return entry().read().isPresent();
  }

  /** Notes that the folder has just been built. */
  void note() {
    entry().write(new byte[0]);
  }

  private CacheEntry entry() {
    return new CacheEntry(record, sources + Fingerprint.ofTimes(List.of(out)));
  }
}
