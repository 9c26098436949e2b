package dev.sconce.thymeleaf.internal.component;

import dev.sconce.thymeleaf.internal.template.Render;
import java.util.List;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.model.IDocType;
import org.thymeleaf.model.IModel;
import org.thymeleaf.model.IProcessingInstruction;
import org.thymeleaf.model.ITemplateEnd;
import org.thymeleaf.model.ITemplateEvent;
import org.thymeleaf.model.ITemplateStart;
import org.thymeleaf.processor.IProcessor;
import org.thymeleaf.processor.doctype.AbstractDocTypeProcessor;
import org.thymeleaf.processor.doctype.IDocTypeStructureHandler;
import org.thymeleaf.processor.element.AbstractElementModelProcessor;
import org.thymeleaf.processor.element.IElementModelStructureHandler;
import org.thymeleaf.processor.processinginstruction.AbstractProcessingInstructionProcessor;
import org.thymeleaf.processor.processinginstruction.IProcessingInstructionStructureHandler;
import org.thymeleaf.processor.templateboundaries.AbstractTemplateBoundariesProcessor;
import org.thymeleaf.processor.templateboundaries.ITemplateBoundariesStructureHandler;
import org.thymeleaf.templatemode.TemplateMode;

/**
 * Adds the island loader's script at the end of the body, if the page has an island. Next to the
 * island, the tag could land in a table or a {@code <template>}, and would break {@code
 * :last-child} selectors.
 *
 * <p>A post-processor would be simpler, but any such makes Thymeleaf parse the text of {@code
 * th:utext} in all of an application's templates, and refuse what is not well-formed.
 */
public final class LoaderTag {
  private static final String MARK = "sconce-loader";

  private LoaderTag() {}

  public static List<IProcessor> processors() {
    return List.of(new DocType(), new Body(), new BodyEnd(), new TemplateEnd());
  }

  private static boolean isMark(ITemplateEvent event) {
    return event instanceof IProcessingInstruction instruction
        && instruction.getTarget().equals(MARK);
  }

  private static PageScripts scripts(ITemplateContext context) {
    return PageScripts.of(Render.of(context));
  }

  private static final class DocType extends AbstractDocTypeProcessor {
    DocType() {
      super(TemplateMode.HTML, 0);
    }

    @Override
    protected void doProcess(
        ITemplateContext context, IDocType type, IDocTypeStructureHandler handler) {
      scripts(context).markWholePage();
    }
  }

  /** Marks the body's end. It runs first, since Thymeleaf allows none after a body is replaced. */
  private static final class Body extends AbstractElementModelProcessor {
    Body() {
      super(TemplateMode.HTML, null, "body", false, null, false, 1);
    }

    @Override
    protected void doProcess(
        ITemplateContext context, IModel body, IElementModelStructureHandler handler) {
      scripts(context).markWholePage();
      int end = body.size() - 1;
      // Thymeleaf runs a processor again on a model that it has changed.
      if (end > 0 && !isMark(body.get(end - 1))) {
        body.insert(end, context.getModelFactory().createProcessingInstruction(MARK, ""));
      }
    }
  }

  private static final class BodyEnd extends AbstractProcessingInstructionProcessor {
    BodyEnd() {
      super(TemplateMode.HTML, 0);
    }

    @Override
    protected void doProcess(
        ITemplateContext context,
        IProcessingInstruction instruction,
        IProcessingInstructionStructureHandler handler) {
      if (isMark(instruction)) {
        String tags = scripts(context).takeLoaderTags();
        handler.replaceWith(
            context.getModelFactory().createModel(context.getModelFactory().createText(tags)),
            false);
      }
    }
  }

  /** For a fragment, and for a body whose content was replaced. Browsers move the tag into it. */
  private static final class TemplateEnd extends AbstractTemplateBoundariesProcessor {
    TemplateEnd() {
      super(TemplateMode.HTML, 0);
    }

    @Override
    public void doProcessTemplateStart(
        ITemplateContext context,
        ITemplateStart start,
        ITemplateBoundariesStructureHandler handler) {}

    @Override
    public void doProcessTemplateEnd(
        ITemplateContext context, ITemplateEnd end, ITemplateBoundariesStructureHandler handler) {
      // Inside an element, this is the end of a text that another processor has had rendered.
      String tags = context.getElementStack().isEmpty() ? scripts(context).takeLoaderTags() : "";
      if (!tags.isEmpty()) {
        handler.insert(tags, false);
      }
    }
  }
}
