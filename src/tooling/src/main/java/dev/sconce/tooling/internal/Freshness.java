package dev.sconce.tooling.internal;

import dev.sconce.generator.SiteGenerator;
import dev.sconce.generator.internal.pipeline.LiveSite;
import dev.sconce.generator.internal.pipeline.SiteOptions;
import dev.sconce.support.FileNames;
import dev.sconce.support.Fingerprint;
import dev.sconce.support.Hashes;
import dev.sconce.support.Release;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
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
          sconce()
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
    try {
      return Files.readString(record).equals(digest());
    } catch (IOException neverBuilt) {
      return false;
    }
  }

  /** Notes that the folder has just been built. */
  void note() {
    try {
      Files.writeString(record, digest());
    } catch (IOException e) {
      // The site is still valid. The next run just builds it again.
    }
  }

  private String digest() {
    return Long.toHexString(Hashes.sha256(sources + Fingerprint.ofTimes(List.of(out))));
  }

  /** Identifies this build of Sconce. Two snapshots have the same version, but different jars. */
  private static String sconce() {
    CodeSource code = SiteGenerator.class.getProtectionDomain().getCodeSource();
    long built =
        code == null ? 0 : new File(FileNames.decode(code.getLocation().getPath())).lastModified();
    return Release.current().version() + built;
  }
}
