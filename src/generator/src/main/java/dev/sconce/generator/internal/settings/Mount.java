package dev.sconce.generator.internal.settings;

import dev.sconce.generator.internal.route.Globs;
import dev.sconce.generator.internal.route.RoutePaths;
import dev.sconce.support.FileNames;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A table {@code [[mount]]} of {@code site/site.toml}: a folder whose files are treated as if they
 * were in {@code templates/pages}.
 *
 * @param at the subfolder of the pages that it appears as, such as {@code docs/}; empty for the
 *     root
 * @param layout the default layout of its pages; or empty
 * @param permalink the default permalink of its pages; or empty
 * @param sourceUrl the URL where its sources can be browsed, with a trailing slash; or empty
 */
public record Mount(
    Path folder, String at, String layout, String permalink, String sourceUrl, Globs exclude) {
  private static final List<String> KEYS =
      List.of("folder", "at", "layout", "permalink", "source-url", "exclude");

  /** Empty if the folder does not exist, or {@code at} is not a route. */
  static Optional<Mount> read(SettingsTable table, Path site) {
    table.allowOnly(KEYS, "[[mount]]");
    String given = table.text("folder");
    if (given.isEmpty()) {
      table.missing("[[mount]] needs a folder.", "Add folder = \"docs\".");
      return Optional.empty();
    }
    Optional<Path> folder =
        RoutePaths.onDisk(site, given.replace('\\', '/')).filter(Files::isDirectory);
    if (folder.isEmpty()) {
      table.error(
          "folder",
          "There is no folder \"%s\".".formatted(given),
          "The path starts at the site's folder, which holds templates and site.");
      return Optional.empty();
    }
    String at = table.text("at").replaceAll("^/|/$", "");
    if (!RoutePaths.isValid("/" + at)) {
      table.invalid("at", "a route", "Write it as \"/docs/\".");
      return Optional.empty();
    }
    String sourceUrl = table.text("source-url");
    if (!sourceUrl.matches("|https?://[\\w.:-]+(/[\\w.~%+@-]+)*/?")) {
      table.invalid(
          "source-url", "a URL", "Write it as \"https://github.com/owner/name/blob/main/docs/\".");
      sourceUrl = "";
    }
    return Optional.of(
        new Mount(
            folder.get(),
            at.isEmpty() ? "" : at + "/",
            table.text("layout"),
            table.text("permalink"),
            sourceUrl.isEmpty() || sourceUrl.endsWith("/") ? sourceUrl : sourceUrl + "/",
            new Globs(
                table.texts("exclude").stream()
                    .map(glob -> glob.replaceAll("^/|/$", ""))
                    .toList())));
  }

  /** Whether a path in the mounted folder is excluded, itself or through a parent folder. */
  public boolean excludes(String path) {
    return FileNames.prefixes(path).stream().anyMatch(exclude::matches);
  }
}
