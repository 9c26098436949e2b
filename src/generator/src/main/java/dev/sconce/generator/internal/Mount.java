package dev.sconce.generator.internal;

import dev.sconce.support.FaultCode;
import dev.sconce.support.FileNames;
import dev.sconce.support.Span;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A table {@code [[mount]]} of {@code site/site.toml}: a folder whose files count as if they were
 * in {@code templates/pages}.
 *
 * @param at where among the pages they count, such as {@code docs/}; empty for the root
 * @param layout for its pages that name none; or empty
 * @param permalink for its pages that have none; or empty
 * @param sourceUrl where the folder can be browsed, with a slash at its end; or empty
 */
public record Mount(
    Path folder,
    String at,
    String layout,
    String permalink,
    String sourceUrl,
    List<Pattern> exclude) {
  private static final List<String> KEYS =
      List.of("folder", "at", "layout", "permalink", "source-url", "exclude");

  /** Empty if the table names no folder that exists. */
  static Optional<Mount> read(SiteSettings.Table table, Span heading, Path site) {
    table.allowOnly(KEYS, "[[mount]]");
    String given = table.text("folder");
    if (given.isEmpty()) {
      table
          .report()
          .add(
              heading.error(
                  FaultCode.SETTING, "[[mount]] needs a folder.", "Add folder = \"docs\"."));
      return Optional.empty();
    }
    Optional<Path> folder =
        RoutePaths.onDisk(site, given.replace('\\', '/')).filter(Files::isDirectory);
    if (folder.isEmpty()) {
      table.fault(
          "folder",
          "There is no folder \"%s\".".formatted(given),
          "The path starts at the site's folder, which holds templates and site.");
      return Optional.empty();
    }
    String at = table.text("at").replaceAll("^/|/$", "");
    if (!RoutePaths.isValid("/" + at)) {
      table.refuse("at", "a route", "Write it as \"/docs/\".");
      return Optional.empty();
    }
    String sourceUrl = table.text("source-url");
    if (!sourceUrl.matches("|https?://[\\w.:-]+(/[\\w.~%+@-]+)*/?")) {
      table.refuse(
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
            table.texts("exclude").stream()
                .map(glob -> RoutePaths.glob(glob.replaceAll("^/|/$", "")))
                .toList()));
  }

  /** Whether the file at this path in the folder, or a folder that holds it, is left out. */
  public boolean excludes(String path) {
    return FileNames.prefixes(path).stream()
        .anyMatch(part -> exclude.stream().anyMatch(glob -> glob.matcher(part).matches()));
  }
}
