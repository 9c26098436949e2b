package dev.sconce.thymeleaf.internal.form;

import java.util.ArrayList;
import java.util.List;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.AbstractTemplateHandler;
import org.thymeleaf.engine.ITemplateHandler;
import org.thymeleaf.engine.ProcessorTemplateHandler;
import org.thymeleaf.model.ICDATASection;
import org.thymeleaf.model.ICloseElementTag;
import org.thymeleaf.model.IComment;
import org.thymeleaf.model.IDocType;
import org.thymeleaf.model.IModel;
import org.thymeleaf.model.IOpenElementTag;
import org.thymeleaf.model.IProcessingInstruction;
import org.thymeleaf.model.IStandaloneElementTag;
import org.thymeleaf.model.ITemplateEnd;
import org.thymeleaf.model.ITemplateEvent;
import org.thymeleaf.model.ITemplateStart;
import org.thymeleaf.model.IText;
import org.thymeleaf.model.IXMLDeclaration;

/** Renders a part of a template in the current scope, and collects what it would have written. */
final class CapturedOutput extends AbstractTemplateHandler {
  private final List<ITemplateEvent> events = new ArrayList<>();

  private CapturedOutput() {}

  static List<ITemplateEvent> of(List<ITemplateEvent> part, ITemplateContext context) {
    CapturedOutput output = new CapturedOutput();
    output.setContext(context);
    ITemplateHandler engine = new ProcessorTemplateHandler();
    engine.setContext(context);
    engine.setNext(output);
    IModel bounds = context.getModelFactory().parse(context.getTemplateData(), "");
    engine.handleTemplateStart((ITemplateStart) bounds.get(0));
    part.forEach(event -> send(event, engine));
    engine.handleTemplateEnd((ITemplateEnd) bounds.get(bounds.size() - 1));
    return output.events;
  }

  private static void send(ITemplateEvent event, ITemplateHandler to) {
    if (event instanceof IText one) {
      to.handleText(one);
    } else if (event instanceof IComment one) {
      to.handleComment(one);
    } else if (event instanceof ICDATASection one) {
      to.handleCDATASection(one);
    } else if (event instanceof IDocType one) {
      to.handleDocType(one);
    } else if (event instanceof IXMLDeclaration one) {
      to.handleXMLDeclaration(one);
    } else if (event instanceof IProcessingInstruction one) {
      to.handleProcessingInstruction(one);
    } else if (event instanceof IOpenElementTag one) {
      to.handleOpenElement(one);
    } else if (event instanceof ICloseElementTag one) {
      to.handleCloseElement(one);
    } else if (event instanceof IStandaloneElementTag one) {
      to.handleStandaloneElement(one);
    }
  }

  /** Thymeleaf may evaluate an inlined text only as it is written, when its variables are gone. */
  @Override
  public void handleText(IText text) {
    events.add(getContext().getModelFactory().createText(text.getText()));
  }

  @Override
  public void handleComment(IComment event) {
    events.add(event);
  }

  @Override
  public void handleCDATASection(ICDATASection event) {
    events.add(event);
  }

  @Override
  public void handleDocType(IDocType event) {
    events.add(event);
  }

  @Override
  public void handleXMLDeclaration(IXMLDeclaration event) {
    events.add(event);
  }

  @Override
  public void handleProcessingInstruction(IProcessingInstruction event) {
    events.add(event);
  }

  @Override
  public void handleOpenElement(IOpenElementTag event) {
    events.add(event);
  }

  @Override
  public void handleCloseElement(ICloseElementTag event) {
    events.add(event);
  }

  @Override
  public void handleStandaloneElement(IStandaloneElementTag event) {
    events.add(event);
  }
}
