package dev.sconce.thymeleaf.internal.dialect;

import dev.sconce.thymeleaf.internal.template.Inlining;
import dev.sconce.thymeleaf.internal.template.Outline;
import dev.sconce.thymeleaf.internal.template.Render;
import java.util.Objects;
import java.util.Optional;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.inline.IInliner;
import org.thymeleaf.inline.NoOpInliner;
import org.thymeleaf.model.IModelFactory;
import org.thymeleaf.model.IText;
import org.thymeleaf.processor.text.AbstractTextProcessor;
import org.thymeleaf.processor.text.ITextStructureHandler;
import org.thymeleaf.standard.expression.NoOpToken;
import org.thymeleaf.standard.expression.StandardExpressionExecutionContext;
import org.thymeleaf.standard.inline.StandardHTMLInliner;
import org.thymeleaf.templatemode.TemplateMode;
import org.unbescape.html.HtmlEscape;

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
    String written = text.getText();
    if (!written.contains("#sc.")) {
      boolean mayDiffer = !(inliner instanceof StandardHTMLInliner) || written.indexOf('_') >= 0;
      if (mayDiffer && (written.contains("[[") || written.contains("[("))) {
        inlineAsWithoutSconce(Render.of(context), text, handler);
      }
      return;
    } else if (inliner == null || inliner instanceof NoOpInliner) {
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

  /**
   * An engine with no other text processor turns inlined expressions into elements as it parses.
   * There, the no-op token writes nothing, and a {@code th:inline} in another file has no effect.
   */
  private static void inlineAsWithoutSconce(
      Render render, IText text, ITextStructureHandler handler) {
    Outline outline = render.outlineOf(text);
    Optional<String> mode =
        outline
            .around(text)
            .withAncestors()
            .map(element -> element.tag().getAttributeValue("th", "inline"))
            .filter(Objects::nonNull)
            .findFirst();
    if (outline.usesSconce()
        || !text.hasLocation()
        || !mode.orElse("html").equalsIgnoreCase("html")) {
      return;
    }
    StringBuilder result = new StringBuilder();
    int done = 0;
    for (Inlining inlining : Inlining.in(text.getText())) {
      String expression = HtmlEscape.unescapeHtml(inlining.expression());
      Object value = render.evaluate(expression, StandardExpressionExecutionContext.NORMAL);
      String shown = value instanceof NoOpToken ? "" : Objects.toString(value, "");
      result.append(text.getText(), done, inlining.start());
      result.append(inlining.escapes() ? HtmlEscape.escapeHtml4Xml(shown) : shown);
      done = inlining.end();
    }
    IModelFactory factory = render.catalog().factory();
    handler.replaceWith(
        factory.createModel(factory.createText(result + text.getText().substring(done))), false);
  }
}
