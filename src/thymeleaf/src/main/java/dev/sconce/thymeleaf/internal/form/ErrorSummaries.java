package dev.sconce.thymeleaf.internal.form;

import dev.sconce.thymeleaf.internal.template.Attributes;
import dev.sconce.thymeleaf.internal.template.Render;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.model.IModel;
import org.thymeleaf.model.IModelFactory;
import org.thymeleaf.model.IOpenElementTag;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.model.IProcessingInstruction;
import org.thymeleaf.model.ITemplateEvent;
import org.thymeleaf.processor.IProcessor;
import org.thymeleaf.processor.element.AbstractElementModelProcessor;
import org.thymeleaf.processor.element.AbstractElementTagProcessor;
import org.thymeleaf.processor.element.IElementModelStructureHandler;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.processor.processinginstruction.AbstractProcessingInstructionProcessor;
import org.thymeleaf.processor.processinginstruction.IProcessingInstructionStructureHandler;
import org.thymeleaf.templatemode.TemplateMode;

/**
 * In a view that has field errors, holds back a form's output until {@link ErrorItems} can read all
 * of it. A summary usually stands above the fields, whose labels and order are not known by then.
 * Any other view is left alone, which a post-processor would not do.
 */
final class ErrorSummaries {
  /** The name of the attribute, and then of the instruction, that hands a form to the next step. */
  private static final String MARK = "sconce-held";

  /** The content of each marked element. An instruction has an index into this list. */
  private final List<List<ITemplateEvent>> contents = new ArrayList<>();

  private boolean holding;

  private ErrorSummaries() {}

  static List<IProcessor> processors() {
    return List.of(
        new Marker("form", null), new Marker(null, "object"), new Holder(), new Releaser());
  }

  private static ErrorSummaries of(ITemplateContext context) {
    return Render.of(context).state(ErrorSummaries.class, ErrorSummaries::new);
  }

  /** Marks a form, or an element with {@code th:object}, before anything replaces its content. */
  private static final class Marker extends AbstractElementTagProcessor {
    Marker(@Nullable String element, @Nullable String attribute) {
      super(TemplateMode.HTML, "th", element, false, attribute, true, 2);
    }

    @Override
    protected void doProcess(
        ITemplateContext context, IProcessableElementTag tag, IElementTagStructureHandler handler) {
      // A component's tag is replaced, and its content is read from its template's outline.
      // With th:remove, Thymeleaf must see the children.
      if (tag instanceof IOpenElementTag
          && !Attributes.elementName(tag).startsWith("sc:")
          && FormErrors.anyInModel(context)
          && !tag.hasAttribute("th", "remove")
          && !of(context).holding
          && !location(tag).equals(context.getVariable(MARK))) {
        handler.setAttribute(MARK, "");
      }
    }
  }

  /** Swaps the content for an instruction, which is met inside the element's own variables. */
  private static final class Holder extends AbstractElementModelProcessor {
    Holder() {
      super(TemplateMode.HTML, null, null, false, MARK, false, 3);
    }

    @Override
    protected void doProcess(
        ITemplateContext context, IModel element, IElementModelStructureHandler handler) {
      IModelFactory factory = context.getModelFactory();
      List<List<ITemplateEvent>> contents = of(context).contents;
      ITemplateEvent start = factory.removeAttribute((IProcessableElementTag) element.get(0), MARK);
      ITemplateEvent end = element.get(element.size() - 1);
      // Thymeleaf runs all processors again on a model that has changed.
      handler.setLocalVariable(MARK, location(start));
      contents.add(IntStream.range(1, element.size() - 1).mapToObj(element::get).toList());
      element.reset();
      element.add(start);
      element.add(factory.createProcessingInstruction(MARK, String.valueOf(contents.size() - 1)));
      element.add(end);
    }
  }

  private static String location(ITemplateEvent tag) {
    return tag.getTemplateName() + ":" + tag.getLine() + ":" + tag.getCol();
  }

  private static boolean isMark(ITemplateEvent event) {
    return event instanceof IProcessingInstruction instruction
        && instruction.getTarget().equals(MARK);
  }

  private static final class Releaser extends AbstractProcessingInstructionProcessor {
    Releaser() {
      super(TemplateMode.HTML, 0);
    }

    @Override
    protected void doProcess(
        ITemplateContext context,
        IProcessingInstruction instruction,
        IProcessingInstructionStructureHandler handler) {
      if (!isMark(instruction)) {
        return;
      }
      ErrorSummaries state = of(context);
      List<ITemplateEvent> content = state.contents.get(Integer.parseInt(instruction.getContent()));
      state.holding = true;
      List<ITemplateEvent> output = CapturedOutput.of(content, context);
      state.holding = false;
      IModel arranged = context.getModelFactory().createModel();
      new ErrorItems(output, context.getModelFactory()).arranged().forEach(arranged::add);
      handler.replaceWith(arranged, false);
    }
  }
}
