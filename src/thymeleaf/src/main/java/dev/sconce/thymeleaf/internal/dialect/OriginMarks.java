package dev.sconce.thymeleaf.internal.dialect;

import dev.sconce.thymeleaf.internal.template.Render;
import dev.sconce.thymeleaf.internal.template.TagOrigins;
import org.thymeleaf.engine.AbstractTemplateHandler;
import org.thymeleaf.model.IOpenElementTag;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.model.IStandaloneElementTag;

/** Marks a template's tags with their {@link TagOrigins}, before any dialect sees them. */
public final class OriginMarks extends AbstractTemplateHandler {
  private boolean first = true;

  @Override
  public void handleOpenElement(IOpenElementTag tag) {
    super.handleOpenElement(mark(tag));
  }

  @Override
  public void handleStandaloneElement(IStandaloneElementTag tag) {
    super.handleStandaloneElement(mark(tag));
  }

  private <T extends IProcessableElementTag> T mark(T tag) {
    Render render = Render.of(getContext());
    T marked =
        render.isReadingOutline()
            ? tag
            : render
                .origins()
                .mark(tag, first && !getContext().getTemplateData().hasTemplateSelectors());
    first = false;
    return marked;
  }

  /** Removes the markers from the output, including fragments that were inserted unprocessed. */
  public static final class Removal extends AbstractTemplateHandler {
    @Override
    public void handleOpenElement(IOpenElementTag tag) {
      super.handleOpenElement(Render.of(getContext()).origins().unmark(tag));
    }

    @Override
    public void handleStandaloneElement(IStandaloneElementTag tag) {
      super.handleStandaloneElement(Render.of(getContext()).origins().unmark(tag));
    }
  }
}
