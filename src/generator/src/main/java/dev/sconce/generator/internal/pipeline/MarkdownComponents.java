package dev.sconce.generator.internal.pipeline;

import dev.sconce.formats.html.HtmlLinks;
import dev.sconce.generator.internal.page.Page;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FaultException;
import dev.sconce.thymeleaf.internal.site.SiteRenderer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Renders the components in a page's Markdown. They can read the whole site, whose pages in turn
 * hold their Markdown, so the site is given to this last. Thread-safe.
 */
final class MarkdownComponents {
  private volatile @Nullable Site site;

  Site renderIn(Site whole) {
    site = whole;
    return whole;
  }

  /** The HTML has its addresses without the base, like the rest of the Markdown's. */
  String render(Page page, String template) {
    Site whole = Objects.requireNonNull(site);
    SiteRenderer.Page rendered =
        whole.rendering().renderer.render(template, whole.variables().forComponents(page), null);
    if (rendered.faults().stream().anyMatch(Fault::isError)) {
      throw new FaultException(whole.faults().ofRender(rendered.faults()));
    } else if (rendered.app().isPresent()) {
      throw new FaultException(
          Fault.error(
              FaultCode.MARKDOWN,
              page.source().document().source().path(),
              "A component here has an app's form, which the server cannot render again in Markdown.",
              "Use that component in the layout, or in an HTML page."));
    }
    String base = whole.options().base();
    return HtmlLinks.replaceText(
        rendered.html(), url -> url.startsWith(base) ? url.substring(base.length() - 1) : url);
  }
}
