package dev.sconce.generator.internal.link;

import dev.sconce.generator.internal.route.Globs;
import dev.sconce.generator.internal.route.RoutePaths;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FileNames;
import dev.sconce.support.Span;
import dev.sconce.support.Spelling;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The files and anchors that an internal link can point to. */
public final class LinkTargets {
  /**
   * Each hint searches all routes, so without a limit many broken links would take quadratic time.
   */
  private static final int MAX_HINTS = 200;

  /** Why a link is broken. */
  public record Broken(FaultCode code, String message, String hint) {
    public Fault at(Span span) {
      return span.error(code, message, hint);
    }
  }

  private final Set<String> files;
  private final Map<String, Set<String>> ids;
  private final Globs external;
  private final Set<String> drafts;
  private final Map<String, String> hints = new HashMap<>();

  /**
   * The targets in a site.
   *
   * @param ids the element ids of each page that could be rendered, by output path
   * @param external the paths that another server provides
   * @param drafts the paths of the drafts, which a build omits
   */
  public LinkTargets(
      Set<String> files, Map<String, Set<String>> ids, Globs external, Set<String> drafts) {
    this.drafts = drafts;
    this.files = new HashSet<>(files);
    this.ids = ids;
    this.external = external;
  }

  /** Follows a URL without the base from the page at {@code route}. Empty if the link works. */
  public Optional<Broken> follow(String route, String url) {
    int hash = url.indexOf('#');

    String path = RoutePaths.resolve(route, RoutePaths.path(url));
    String file = RoutePaths.file(path);
    // File servers redirect /folder to /folder/.
    String found = files.contains(file) ? file : file + "/index.html";
    if (!files.contains(found)) {
      return external.matches(path)
          ? Optional.empty()
          : Optional.of(
              new Broken(
                  FaultCode.BROKEN_LINK,
                  "There is no page or file at \"%s\".".formatted(path),
                  hint(path)));
    }
    Set<String> known = ids.get(found);
    if (hash < 0 || known == null) {
      return Optional.empty();
    }
    // What follows :~: is a text fragment. HTML defines #top for every page.
    String id = FileNames.decode(url.substring(hash + 1).split(":~:", 2)[0]);
    if (id.isEmpty() || id.equalsIgnoreCase("top") || known.contains(id)) {
      return Optional.empty();
    }
    return Optional.of(
        new Broken(
            FaultCode.BROKEN_ANCHOR,
            "There is no id \"%s\" on %s.".formatted(id, hash == 0 ? "the page" : path),
            Spelling.hint(id, known)));
  }

  private String hint(String path) {
    String otherwise =
        "If something else serves it, add it to external in site.toml. There, links = \"warning\" lets a site build with broken links.";
    if (drafts.contains(path)) {
      return "That page is a draft, which a build leaves out.";
    }
    if (hints.size() >= MAX_HINTS) {
      return hints.getOrDefault(path, otherwise);
    }
    return hints.computeIfAbsent(
        path,
        unused -> {
          List<String> routes = files.stream().map(RoutePaths::ofFile).toList();
          return Spelling.nearest(path.replaceFirst("\\.(md|markdown|html)$", "/"), routes)
              .map("Did you mean \"%s\"?"::formatted)
              .orElse(otherwise);
        });
  }
}
