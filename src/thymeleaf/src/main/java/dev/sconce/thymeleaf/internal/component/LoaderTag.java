package dev.sconce.thymeleaf.internal.component;

import dev.sconce.formats.site.ComponentSet;
import dev.sconce.scripts.ScriptLinker;
import dev.sconce.thymeleaf.internal.template.Render;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thymeleaf.engine.AbstractTemplateHandler;
import org.thymeleaf.model.ICloseElementTag;
import org.thymeleaf.model.IDocType;
import org.thymeleaf.model.ITemplateEnd;
import org.unbescape.html.HtmlEscape;

/**
 * Ends the body of a page that had an island with the loader's script. Beside the island, the tag
 * could land in a table or a {@code <template>}, and would upset {@code :last-child}.
 *
 * <p>Links ahead of it preload the islands that start at once. A fragment has none, since it may be
 * put where a link cannot be.
 */
public final class LoaderTag extends AbstractTemplateHandler {
  private boolean written;
  private boolean wholePage;

  /** The URLs that a page has preloaded so far. */
  private record Preloaded(Set<String> urls) {}

  /** The tags that have a browser fetch these modules now, unless the page has one already. */
  public static String preloads(Render render, Stream<String> urls) {
    Preloaded known = render.state(Preloaded.class, () -> new Preloaded(new HashSet<>()));
    return urls.filter(known.urls()::add)
        .map(url -> HtmlEscape.escapeHtml4Xml(render.link(url)))
        .map(url -> "<link rel=\"modulepreload\" href=\"" + url + "\">")
        .collect(Collectors.joining());
  }

  @Override
  public void handleDocType(IDocType type) {
    wholePage = true;
    super.handleDocType(type);
  }

  @Override
  public void handleCloseElement(ICloseElementTag tag) {
    if (tag.getElementCompleteName().equalsIgnoreCase("body")) {
      wholePage = true;
      write();
    }
    super.handleCloseElement(tag);
  }

  @Override
  public void handleTemplateEnd(ITemplateEnd end) {
    write();
    super.handleTemplateEnd(end);
  }

  private void write() {
    Render render = Render.of(getContext());
    if (render.hasIsland() && !written) {
      written = true;
      ComponentSet components = render.catalog().resources().components();
      Stream<String> needed =
          render.scriptsAtOnce().stream()
              .flatMap(key -> components.preloadsOf(components.pathOf(key)).stream());
      String links = wholePage ? preloads(render, needed) : "";
      String url = render.link(components.url(ScriptLinker.LOADER));
      String tag =
          "<script type=\"module\" src=\"%s\"></script>".formatted(HtmlEscape.escapeHtml4Xml(url));
      super.handleText(render.catalog().factory().createText(links + tag));
    }
  }
}
