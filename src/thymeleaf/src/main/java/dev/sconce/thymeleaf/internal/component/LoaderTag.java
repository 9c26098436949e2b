package dev.sconce.thymeleaf.internal.component;

import dev.sconce.support.script.ScriptLinker;
import dev.sconce.thymeleaf.internal.template.Render;
import org.thymeleaf.engine.AbstractTemplateHandler;
import org.thymeleaf.model.ICloseElementTag;
import org.thymeleaf.model.ITemplateEnd;
import org.unbescape.html.HtmlEscape;

/**
 * Ends the body of a page that had an island with the loader's script. Beside the island, the tag
 * could land in a table or a {@code <template>}, and would upset {@code :last-child}.
 */
public final class LoaderTag extends AbstractTemplateHandler {
  private boolean written;

  @Override
  public void handleCloseElement(ICloseElementTag tag) {
    if (tag.getElementCompleteName().equalsIgnoreCase("body")) {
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
      String url =
          render.link(render.catalog().resources().components().scriptsUrl() + ScriptLinker.LOADER);
      String tag =
          "<script type=\"module\" src=\"%s\"></script>".formatted(HtmlEscape.escapeHtml4Xml(url));
      super.handleText(render.catalog().factory().createText(tag));
    }
  }
}
