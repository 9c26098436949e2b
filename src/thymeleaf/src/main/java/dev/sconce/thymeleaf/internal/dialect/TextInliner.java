package dev.sconce.thymeleaf.internal.dialect;

import dev.sconce.thymeleaf.internal.template.Render;
import java.util.Objects;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.inline.IInliner;
import org.thymeleaf.inline.NoOpInliner;
import org.thymeleaf.model.IModelFactory;
import org.thymeleaf.model.IText;
import org.thymeleaf.processor.text.AbstractTextProcessor;
import org.thymeleaf.processor.text.ITextStructureHandler;
import org.thymeleaf.templatemode.TemplateMode;

/**
 * Evaluates the inlined expressions of a text node that uses {@code #sc}, before Thymeleaf does.
 * The enclosing tag cannot tell which module the text belongs to: at the top level of slot content,
 * that tag is the component's and not the caller's.
 */
final class TextInliner extends AbstractTextProcessor {
  TextInliner() {
    super(TemplateMode.HTML, 0);
  }

  @Override
  protected void doProcess(ITemplateContext context, IText text, ITextStructureHandler handler) {
    IInliner inliner = context.getInliner();
    if (inliner == null || inliner instanceof NoOpInliner || !text.getText().contains("#sc.")) {
      return;
    }
    IModelFactory factory = context.getModelFactory();
    IText escaped = factory.createText(LiteralCalls.escape(text.getText()));
    String inlined =
        Render.of(context)
            .inText(text, () -> Objects.toString(inliner.inline(context, escaped), text.getText()));
    // The result holds users' data, which must not be inlined a second time.
    handler.replaceWith(factory.createModel(factory.createText(inlined)), false);
  }
}
