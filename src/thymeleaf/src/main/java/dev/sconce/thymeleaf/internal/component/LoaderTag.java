package dev.sconce.thymeleaf.internal.component;

import dev.sconce.thymeleaf.internal.template.Render;
import org.thymeleaf.engine.AbstractTemplateHandler;
import org.thymeleaf.model.ICloseElementTag;
import org.thymeleaf.model.IDocType;
import org.thymeleaf.model.ITemplateEnd;

/**
 * Adds the island loader's script at the end of the body, if the page has an island. Next to the
 * island, the tag could land in a table or a {@code <template>}, and would break {@code
 * :last-child} selectors.
 *
 * <p>A whole page also gets preload links for the islands that load with it. A fragment does not,
 * since it may be inserted where a {@code <link>} is not allowed.
 */
public final class LoaderTag extends AbstractTemplateHandler {
  private boolean written;
  private boolean wholePage;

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
    PageScripts scripts = PageScripts.of(render);
    if (scripts.hasIsland() && !written) {
      written = true;
      super.handleText(render.catalog().factory().createText(scripts.loaderTags(wholePage)));
    }
  }
}
