package dev.sconce.generator.internal.settings;

import dev.sconce.compiler.settings.Setting;
import dev.sconce.compiler.settings.Settings;
import dev.sconce.formats.library.Keys;
import dev.sconce.formats.library.Library;
import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;

/** The copy of the kit on Sconce's own class path, which the command-line jar has. */
final class BundledKit {
  private static final String DESCRIPTOR = Library.folder(Keys.KIT) + Library.DESCRIPTOR;

  private BundledKit() {}

  /** Adds the kit's jar or folder to the class paths, if the site sets {@code kit = true}. */
  static Settings addTo(Settings styles, SettingsTable table) {
    if (!table.flag("kit", false)) {
      return styles;
    }
    URL url = BundledKit.class.getClassLoader().getResource(DESCRIPTOR);
    if (url == null) {
      table.error(
          "kit",
          "Only the command line has the kit built in.",
          "Remove this line, and depend on dev.sconce:sconce-kit.");
      return styles;
    }
    String root = url.toString().replace(DESCRIPTOR, "").replaceFirst("^jar:(.*)!/$", "$1");

    return styles.adding(Setting.CLASS_PATHS, List.of(Path.of(URI.create(root))));
  }
}
