package dev.sconce.generator.internal.page;

import dev.sconce.generator.internal.Mount;
import dev.sconce.generator.internal.RoutePaths;
import dev.sconce.generator.internal.SiteSettings;
import dev.sconce.generator.internal.output.SiteFiles;
import dev.sconce.support.FileNames;
import java.net.URI;
import java.nio.file.Files;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds what a relative address on a page means. It starts from the source file, as in an editor
 * and on GitHub. One that names no source file there but works from the page's route, as a browser
 * reads it, keeps that meaning. Results start at the site's root and have no base. Thread-safe.
 */
public final class Addresses {
  private static final Pattern IMAGE = Pattern.compile("(?i)\\.(png|jpe?g|gif|svg|webp|avif|ico)$");

  private final Map<String, List<Page>> byStem;
  private final PageFiles files;
  private final SiteFiles output;
  private final List<String> languages;
  private final List<Pattern> external;

  Addresses(
      Map<String, List<Page>> byStem, PageFiles files, SiteFiles output, SiteSettings settings) {
    this.byStem = byStem;
    this.files = files;
    this.output = output;
    languages = settings.languages();
    external = settings.external().stream().map(RoutePaths::glob).toList();
  }

  static boolean isImage(String name) {
    return IMAGE.matcher(name).find();
  }

  /**
   * The address for any page that shows this one's Markdown. A broken one is where it was sought.
   */
  String anywhere(Page page, String url) {
    return find(page, url).orElseGet(() -> sought(page, url));
  }

  /**
   * The same, but a link to a page that a browser already reads rightly stays as it was written.
   */
  String onOwnPage(Page page, String url) {
    String found = anywhere(page, url);
    String path = FileNames.decode(found.substring(0, RoutePaths.pathEnd(found)));
    return path.equals(RoutePaths.resolve(page.route(), path(url)))
            && !output.contents().containsKey(path.substring(1))
        ? url
        : found;
  }

  /** The address for an HTML page, if a browser would not find what {@code url} means by itself. */
  public Optional<String> corrected(Page page, String url) {
    return url.startsWith("/")
        ? Optional.empty()
        : find(page, url)
            .filter(found -> !path(found).equals(RoutePaths.resolve(page.route(), path(url))));
  }

  private Optional<String> find(Page page, String url) {
    String path = path(url);
    if (!RoutePaths.isInternal(url) || path.isEmpty()) {
      return Optional.of(url);
    }
    String rest = url.substring(RoutePaths.pathEnd(url));
    if (path.startsWith("/")) {
      return Optional.of(
          fromRoot(page, path).map(route -> FileNames.encode(route) + rest).orElse(url));
    }
    String name = name(page.source(), path);
    Optional<String> route = markdownPage(page, name).or(() -> besideFile(name));
    if (page.source().mount() == null) {
      route = route.or(() -> fromRoute(page, path)).or(() -> fromSource(page, name));
    } else {
      route = route.or(() -> fromSource(page, name)).or(() -> fromRoute(page, path));
    }
    // Eleventy also names a file from the root without a slash.
    return route
        .or(() -> markdownPage(page, "/" + path))
        .map(FileNames::encode)
        .or(() -> inRepository(page.source(), path))
        .map(found -> found + rest);
  }

  /** What a path from the root means, if that is not the route which it spells. */
  private Optional<String> fromRoot(Page page, String path) {
    Optional<String> named = markdownPage(page, path);
    if (named.isPresent() || isServed(path)) {
      return named;
    }
    // A mounted folder was the root of the site that it was written for.
    Mount mount = page.source().mount();
    return fromSource(page, path)
        .or(
            () ->
                mount == null
                    ? Optional.empty()
                    : fromSource(page, "/" + mount.at() + path.substring(1)));
  }

  /** The name among the pages that a path means, after a slash. It may lie in another mount. */
  private String name(PageSource source, String path) {
    Optional<String> onDisk =
        source.mount() == null && !path.contains("..")
            ? Optional.empty()
            : RoutePaths.onDisk(FileNames.folder(source.file()), path).flatMap(files::nameOf);
    return onDisk
        .map(name -> "/" + name)
        .orElseGet(() -> RoutePaths.resolve("/" + source.name(), path));
  }

  private Optional<String> markdownPage(Page from, String name) {
    return PageFormat.isMarkdown(name) ? page(from, name) : Optional.empty();
  }

  private Optional<String> besideFile(String name) {
    return Optional.of(name).filter(path -> files.beside().containsKey(path.substring(1)));
  }

  /** The page may have moved since the address was written, or be shown in another language. */
  private Optional<String> fromRoute(Page page, String path) {
    return Stream.concat(page.formerPath().stream(), Stream.of(page.path()))
        .flatMap(own -> Stream.of(page.prefix() + own, own))
        .map(route -> RoutePaths.resolve(route, path))
        .filter(this::isServed)
        .findFirst();
  }

  /** Documentation tools link to a page by its folder, without a suffix, or by its HTML file. */
  private Optional<String> fromSource(Page from, String name) {
    String stem = name.replaceFirst("/index\\.html$|\\.html$|/$", "");
    return Stream.of(
            name,
            stem + ".md",
            stem + "/index.md",
            stem + "/_index.md",
            stem + "/README.md",
            stem + "/readme.md")
        .flatMap(candidate -> page(from, candidate).stream())
        .findFirst()
        .or(() -> Optional.of(name).filter(this::exists));
  }

  /** The route of the page that a file makes, in the language of {@code from} if it has that. */
  private Optional<String> page(Page from, String name) {
    PageSource.Name named = PageSource.Name.of(name.substring(1), languages);
    String language = named.language().isEmpty() ? from.language() : named.language();
    return byStem.getOrDefault(named.stem(), List.of()).stream()
        .min(Comparator.comparing(page -> !page.language().equals(language)))
        .map(Page::route);
  }

  private boolean isServed(String route) {
    return exists(route) || external.stream().anyMatch(glob -> glob.matcher(route).matches());
  }

  private boolean exists(String route) {
    String file = RoutePaths.file(route);
    return output.paths().contains(file) || output.paths().contains(file + "/index.html");
  }

  /** A file of the repository that the site lacks. Its page there is of no use as an image. */
  private static Optional<String> inRepository(PageSource source, String path) {
    Mount mount = source.mount();
    if (mount == null || mount.sourceUrl().isEmpty() || isImage(path)) {
      return Optional.empty();
    }
    return RoutePaths.onDisk(FileNames.folder(source.file()), path)
        .filter(Files::exists)
        .map(file -> "./" + FileNames.encode(FileNames.relative(mount.folder(), file)))
        .map(way -> URI.create(mount.sourceUrl()).resolve(way).toString());
  }

  private static String sought(Page page, String url) {
    return Stream.of("/" + page.source().name(), page.route())
        .map(start -> RoutePaths.resolve(start, path(url)))
        .filter(route -> !route.startsWith("/..") && !route.startsWith("//"))
        .findFirst()
        .map(route -> FileNames.encode(route) + url.substring(RoutePaths.pathEnd(url)))
        .orElse(url);
  }

  private static String path(String url) {
    return FileNames.decode(url.substring(0, RoutePaths.pathEnd(url)));
  }
}
