package dev.sconce.thymeleaf.internal.component;

import dev.sconce.formats.site.ComponentSet;
import dev.sconce.scripts.ScriptLinker;
import dev.sconce.thymeleaf.internal.template.Render;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unbescape.html.HtmlEscape;

/** The scripts that one render needs, and the tags that load them. */
public final class PageScripts {
  private final Render render;

  /** The keys of the scripts of the islands that load with the page. */
  private final Set<String> eager = new LinkedHashSet<>();

  private final Set<String> preloadedUrls = new HashSet<>();
  private boolean hasIsland;
  private boolean hasLoader;
  private boolean wholePage;

  private PageScripts(Render render) {
    this.render = render;
  }

  public static PageScripts of(Render render) {
    return render.state(PageScripts.class, () -> new PageScripts(render));
  }

  void addIsland(String script, boolean loadsWithPage) {
    hasIsland = true;
    if (loadsWithPage) {
      eager.add(script);
    }
  }

  void markWholePage() {
    wholePage = true;
  }

  /** The {@code modulepreload} links for those of the URLs that this render has not preloaded. */
  public String preloadLinks(Stream<String> urls) {
    return urls.filter(preloadedUrls::add)
        .map(url -> "<link rel=\"modulepreload\" href=\"" + escapedLink(url) + "\"" + nonce() + ">")
        .collect(Collectors.joining());
  }

  /**
   * The island loader's {@code <script>}, if the page needs it and does not have it yet. A whole
   * page also gets preload links for its eager islands. A fragment does not, since it may be
   * inserted where a {@code <link>} is not allowed.
   */
  String takeLoaderTags() {
    if (!hasIsland || hasLoader) {
      return "";
    }
    hasLoader = true;
    ComponentSet components = render.catalog().resources().components();
    Stream<String> needed =
        eager.stream().flatMap(key -> components.preloadsOf(components.pathOf(key)).stream());
    return (wholePage ? preloadLinks(needed) : "")
        + "<script type=\"module\" src=\"%s\"%s></script>"
            .formatted(escapedLink(components.url(ScriptLinker.LOADER)), nonce());
  }

  private String nonce() {
    return render.nonce().isEmpty()
        ? ""
        : " nonce=\"" + HtmlEscape.escapeHtml4Xml(render.nonce()) + "\"";
  }

  private String escapedLink(String url) {
    return HtmlEscape.escapeHtml4Xml(render.link(url));
  }
}
