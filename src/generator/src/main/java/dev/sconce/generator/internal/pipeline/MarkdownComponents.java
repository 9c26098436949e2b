package dev.sconce.generator.internal.pipeline;

import dev.sconce.formats.html.HtmlLinks;
import dev.sconce.generator.internal.page.Page;
import dev.sconce.generator.internal.route.RoutePaths;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FaultException;
import dev.sconce.thymeleaf.internal.site.SiteRenderer;
import org.jspecify.annotations.Nullable;

/**
 * Renders the components in a page's Markdown. The components can read the whole site, and the
 * site's pages in turn hold their Markdown. This class breaks that cycle: it is made first, and
 * bound to the site afterwards. Thread-safe.
 */
final class MarkdownComponents {
  private volatile @Nullable Site site;

  void bind(Site finished) {
    site = finished;
  }

  /** Returns HTML whose URLs lack the base, as they do in the rest of the rendered Markdown. */
  String render(Page page, String template) {
    Site bound = site;
    if (bound == null) {
      throw fault(
          page,
          "Another page's front matter uses this page's html or headings, before its components can be rendered.",
          "Read them in that page's template instead, as in ${item.html}.");
    }
    SiteRenderer.Page rendered =
        bound.rendering.renderer.render(template, bound.variables.forComponents(page), null);
    if (rendered.faults().stream().anyMatch(Fault::isError)) {
      throw new FaultException(bound.faults.ofRender(rendered.faults()));
    } else if (rendered.app().isPresent()) {
      throw fault(
          page,
          "A component here has an app's form, which the server cannot render again in Markdown.",
          "Use that component in the layout, or in an HTML page.");
    }
    String base = bound.options().base();
    return HtmlLinks.replaceText(rendered.html(), url -> RoutePaths.withoutBase(url, base));
  }

  private static FaultException fault(Page page, String message, String hint) {
    return new FaultException(Fault.error(FaultCode.MARKDOWN, page.source().file(), message, hint));
  }
}
