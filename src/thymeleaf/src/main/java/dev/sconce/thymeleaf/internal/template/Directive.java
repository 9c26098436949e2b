package dev.sconce.thymeleaf.internal.template;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.AttributeName;
import org.thymeleaf.model.IModel;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.IProcessor;
import org.thymeleaf.processor.element.AbstractAttributeModelProcessor;
import org.thymeleaf.processor.element.AbstractAttributeTagProcessor;
import org.thymeleaf.processor.element.IElementModelStructureHandler;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.templatemode.TemplateMode;

/**
 * One {@code sc:} attribute. Its {@code read} function reports every fault that can be found
 * without data, and returns the change to make. A check only reads; a render reads and then makes
 * the change. So the two cannot disagree.
 */
public sealed interface Directive {
  String PREFIX = "sc";

  /** The attribute's name, without its prefix. */
  String name();

  /** The attribute's name, with its prefix. */
  default String attribute() {
    return PREFIX + ":" + name();
  }

  /** Validates one use of the attribute, and returns the change that it asks for. */
  Function<Usage, ?> read();

  /** The Thymeleaf processor that applies this directive. */
  IProcessor processor();

  /** A directive that changes its element's opening tag or text. */
  record OnTag(
      String name, int precedence, Function<Usage, Consumer<IElementTagStructureHandler>> read)
      implements Directive {
    @Override
    public IProcessor processor() {
      return new AbstractAttributeTagProcessor(
          TemplateMode.HTML, PREFIX, null, false, name, true, precedence, true) {
        @Override
        protected void doProcess(
            ITemplateContext context,
            IProcessableElementTag tag,
            AttributeName attribute,
            String value,
            IElementTagStructureHandler handler) {
          read.apply(Render.of(context).usage(tag, tag.getAttribute(attribute))).accept(handler);
        }
      };
    }
  }

  /** A directive that rewrites its whole element. */
  record OnElement(
      String name,
      int precedence,
      Function<Usage, BiConsumer<IModel, IElementModelStructureHandler>> read)
      implements Directive {
    @Override
    public IProcessor processor() {
      return new AbstractAttributeModelProcessor(
          TemplateMode.HTML, PREFIX, null, false, name, true, precedence, false) {
        @Override
        protected void doProcess(
            ITemplateContext context,
            IModel element,
            AttributeName attribute,
            String value,
            IElementModelStructureHandler handler) {
          IProcessableElementTag tag = (IProcessableElementTag) element.get(0);
          element.replace(0, context.getModelFactory().removeAttribute(tag, attribute));
          read.apply(Render.of(context).usage(tag, tag.getAttribute(attribute)))
              .accept(element, handler);
        }
      };
    }
  }
}
