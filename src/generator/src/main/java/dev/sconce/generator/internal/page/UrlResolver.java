package dev.sconce.generator.internal.page;

import dev.sconce.generator.internal.output.SiteFiles;
import dev.sconce.generator.internal.route.Globs;
import dev.sconce.generator.internal.route.RoutePaths;
import dev.sconce.generator.internal.settings.Mount;
import dev.sconce.generator.internal.settings.SiteSettings;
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
 * Resolves the relative URLs on a page. A URL is resolved against the page's source file, as in an
 * editor or on GitHub. If it names no source file but works from the page's route, as a browser
 * resolves it, it keeps that meaning. The results are root-relative and lack the base. Thread-safe.
 */
public final class UrlResolver {
  private static final Pattern IMAGE = Pattern.compile("(?i)\\.(png|jpe?g|gif|svg|webp|avif|ico)$");

  private final Map<String, List<Page>> byStem;
  private final PageFiles files;
  private final SiteFiles output;
  private final List<String> languages;
  private final Globs external;

  UrlResolver(
      Map<String, List<Page>> byStem, PageFiles files, SiteFiles output, SiteSettings settings) {
    this.byStem = byStem;
    this.files = files;
    this.output = output;
    languages = settings.languages();
    external = settings.checks().external();
  }

  static boolean isImage(String name) {
    return IMAGE.matcher(name).find();
  }

  /**
   * Resolves a URL so that it works on any page that shows this page's Markdown. A broken URL
   * resolves to the path where its target was expected.
   */
  String resolve(Page page, String url) {
    return find(page, url).orElseGet(() -> expectedUrl(page, url));
  }

  /**
   * Like {@link #resolve}, but keeps a link to a page as written if a browser resolves it
   * correctly.
   */
  String resolveOnOwnPage(Page page, String url) {
    String found = resolve(page, url);
    String path = RoutePaths.path(found);
    return path.equals(RoutePaths.resolve(page.route(), RoutePaths.path(url)))
            && !output.contents().containsKey(path.substring(1))
        ? url
        : found;
  }

  /**
   * The replacement for a URL in an HTML page; empty if a browser resolves it correctly as it is.
   */
  public Optional<String> corrected(Page page, String url) {
    return url.startsWith("/")
        ? Optional.empty()
        : find(page, url)
            .filter(
                found ->
                    !RoutePaths.path(found)
                        .equals(RoutePaths.resolve(page.route(), RoutePaths.path(url))));
  }

  private Optional<String> find(Page page, String url) {
    String path = RoutePaths.path(url);
    if (!RoutePaths.isInternal(url) || path.isEmpty()) {
      return Optional.of(url);
    }
    String rest = RoutePaths.queryAndFragment(url);
    if (path.startsWith("/")) {
      return Optional.of(
          fromRoot(page, path).map(route -> FileNames.encode(route) + rest).orElse(url));
    }
    String name = name(page.source(), path);
    Optional<String> route = markdownPage(page, name).or(() -> colocatedFile(name));
    if (page.source().mount() == null) {
      route = route.or(() -> fromRoute(page, path)).or(() -> fromSource(page, name));
    } else {
      route = route.or(() -> fromSource(page, name)).or(() -> fromRoute(page, path));
    }
    // Eleventy also accepts a path from the root without its leading slash.
    return route
        .or(() -> markdownPage(page, "/" + path))
        .map(FileNames::encode)
        .or(() -> inRepository(page.source(), path))
        .map(found -> found + rest);
  }

  /**
   * The route of the source that a root-relative path names; empty if the path is served as it is.
   */
  private Optional<String> fromRoot(Page page, String path) {
    Optional<String> named = markdownPage(page, path);
    if (named.isPresent() || isServed(path)) {
      return named;
    }
    // A mounted folder may have been the root of the site that it was written for.
    Mount mount = page.source().mount();
    return fromSource(page, path)
        .or(
            () ->
                mount == null
                    ? Optional.empty()
                    : fromSource(page, "/" + mount.at() + path.substring(1)));
  }

  /**
   * The page name that a relative path refers to, with a leading slash. It may be in another mount.
   */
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

  private Optional<String> colocatedFile(String name) {
    return Optional.of(name).filter(path -> files.colocated().containsKey(path.substring(1)));
  }

  /**
   * Resolves a path as a browser would. It also tries the page's former route and the route without
   * the language prefix, since the link may have been written for those.
   */
  private Optional<String> fromRoute(Page page, String path) {
    return Stream.concat(page.formerPath().stream(), Stream.of(page.path()))
        .flatMap(own -> Stream.of(page.prefix() + own, own))
        .map(route -> RoutePaths.resolve(route, path))
        .filter(this::isServed)
        .findFirst();
  }

  /**
   * Documentation tools link to a page by its folder, without an extension, or by its HTML file.
   */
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

  /** The route of the page made from a file, preferring the language of {@code from}. */
  private Optional<String> page(Page from, String name) {
    PageSource.Name named = PageSource.Name.of(name.substring(1), languages);
    String language = named.language().isEmpty() ? from.language() : named.language();
    return byStem.getOrDefault(named.stem(), List.of()).stream()
        .min(Comparator.comparing(page -> !page.language().equals(language)))
        .map(Page::route);
  }

  private boolean isServed(String route) {
    return exists(route) || external.matches(route);
  }

  private boolean exists(String route) {
    String file = RoutePaths.file(route);
    return output.paths().contains(file) || output.paths().contains(file + "/index.html");
  }

  /**
   * The URL in the mount's repository of a file that the site does not publish. Images are
   * excluded, since that URL is an HTML page.
   */
  private static Optional<String> inRepository(PageSource source, String path) {
    Mount mount = source.mount();
    if (mount == null || mount.sourceUrl().isEmpty() || isImage(path)) {
      return Optional.empty();
    }
    return RoutePaths.onDisk(FileNames.folder(source.file()), path)
        .filter(Files::exists)
        .map(file -> "./" + FileNames.encode(FileNames.relative(mount.folder(), file)))
        .map(relative -> URI.create(mount.sourceUrl()).resolve(relative).toString());
  }

  private static String expectedUrl(Page page, String url) {
    return Stream.of("/" + page.source().name(), page.route())
        .map(start -> RoutePaths.resolve(start, RoutePaths.path(url)))
        .filter(route -> !route.startsWith("/..") && !route.startsWith("//"))
        .findFirst()
        .map(route -> FileNames.encode(route) + RoutePaths.queryAndFragment(url))
        .orElse(url);
  }
}
