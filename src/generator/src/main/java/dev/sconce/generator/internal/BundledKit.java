package dev.sconce.generator.internal;

import dev.sconce.compiler.settings.Setting;
import dev.sconce.compiler.settings.Settings;
import dev.sconce.formats.library.Keys;
import dev.sconce.formats.library.Library;
import dev.sconce.support.FaultCode;
import dev.sconce.support.Span;
import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;

/** The copy of the kit that runs with Sconce, as in the command-line jar. */
final class BundledKit {
  private static final String DESCRIPTOR = Library.folder(Keys.KIT) + Library.DESCRIPTOR;

  private BundledKit() {}

  /** Adds the jar or folder that holds it, or else reports the fault of the setting that asked. */
  static Settings addTo(Settings styles, Span setting, Report report) {
    URL url = BundledKit.class.getClassLoader().getResource(DESCRIPTOR);
    if (url == null) {
      report.add(
          setting.error(
              FaultCode.SETTING,
              "Only the command line has the kit built in.",
              "Remove this line, and depend on dev.sconce:sconce-kit."));
      return styles;
    }
    String root = url.toString().replace(DESCRIPTOR, "").replaceFirst("^jar:(.*)!/$", "$1");

    return styles.adding(Setting.CLASS_PATHS, List.of(Path.of(URI.create(root))));
  }
}
