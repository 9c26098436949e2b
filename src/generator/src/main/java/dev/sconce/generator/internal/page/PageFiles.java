package dev.sconce.generator.internal.page;

import dev.sconce.formats.library.StyleFiles;
import dev.sconce.formats.site.BuiltSite;
import dev.sconce.generator.internal.report.Report;
import dev.sconce.generator.internal.settings.Mount;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FileNames;
import dev.sconce.support.Place;
import dev.sconce.support.SourceTree;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The files in {@code templates/pages} and in the mounted folders, divided into page sources and
 * colocated files, such as images. A file's name is its path relative to {@code templates/pages},
 * or the path that it is mounted at.
 */
public final class PageFiles {
  /** A file that makes pages. {@code mount} is null for one in {@code templates/pages}. */
  record Source(String name, Path file, PageFormat format, @Nullable Mount mount) {}

  /**
   * Pages and scripts for other generators. Copying one would publish its source, even of a draft.
   */
  private static final Pattern FOREIGN =
      Pattern.compile(
          "(?i)\\.(mdx|rmd|qmd|adoc|asciidoc|rst|org|textile|njk|liquid|hbs|ejs|pug|erb|astro|webc|11ty(data)?\\.\\w+)$");

  private static final Pattern OTHER_HTML = Pattern.compile("(?i)\\.html?$");
  private static final Pattern SASS = Pattern.compile("\\.s[ac]ss$");

  private final Report report;
  private final SortedMap<String, Source> sources = new TreeMap<>();
  private final SortedMap<String, Path> colocated = new TreeMap<>();
  private final Map<String, Path> byName = new HashMap<>();
  private final Map<Path, String> names = new HashMap<>();

  /** {@code templates} has the files in the site's templates folder, by their relative paths. */
  public PageFiles(
      Path site, SortedMap<String, Path> templates, List<Mount> mounts, Report report) {
    this.report = report;
    templates.forEach(
        (path, file) -> {
          if (path.startsWith(PageSource.FOLDER)) {
            add(path.substring(PageSource.FOLDER.length()), file, null);
          }
        });
    for (Mount mount : mounts) {
      SourceTree.visible(mount.folder(), folder -> isSearched(folder, mount, site))
          .forEach(
              (path, file) -> {
                if (!mount.excludes(path)) {
                  add(mount.at() + path, file, mount);
                }
              });
    }
  }

  /** A mounted folder may contain the site's own sources, its output, and other tools' packages. */
  private static boolean isSearched(Path folder, Mount mount, Path site) {
    return !FileNames.name(folder).equals("node_modules")
        && !FileNames.name(folder).startsWith(".")
        && !mount.excludes(FileNames.relative(mount.folder(), folder))
        && !Place.siteSources(site).contains(folder)
        && !folder.equals(Place.SITE_OUTPUT.inSite(site).getParent())
        && !BuiltSite.isAt(folder);
  }

  private void add(String name, Path file, @Nullable Mount mount) {
    Path existing = byName.putIfAbsent(name, file);
    Optional<PageFormat> format = PageFormat.of(name, file);
    if (existing != null) {
      report.add(
          Fault.error(
              FaultCode.ROUTE_CLASH,
              file,
              "This file and %s are both %s among the pages."
                  .formatted(FileNames.shorten(FileNames.absolute(existing)), name),
              "Exclude one, or mount its folder at another route."));
    } else if (format.isPresent()) {
      sources.put(name, new Source(name, file, format.get(), mount));
      names.put(file, name);
    } else if (FOREIGN.matcher(name).find()
        || (OTHER_HTML.matcher(name).find() && PageFormat.hasFrontMatter(file))) {
      report.add(
          Fault.error(
                  FaultCode.NOT_A_PAGE,
                  file,
                  "This file is for another generator, so it is neither read nor published.",
                  "Make it a .md or .html file, or move it to site/static to have it copied as it is.")
              .asWarning());
    } else if (StyleFiles.suffixLength(name) == 0 && !SASS.matcher(name).find()) {
      colocated.put(name, file);
      names.put(file, name);
    }
  }

  Collection<Source> sources() {
    return sources.values();
  }

  /** The files that are published unchanged, by name. The name is also the output path. */
  public SortedMap<String, Path> colocated() {
    return colocated;
  }

  /** The name of a page source or a colocated file. */
  Optional<String> nameOf(Path file) {
    return Optional.ofNullable(names.get(file));
  }
}
