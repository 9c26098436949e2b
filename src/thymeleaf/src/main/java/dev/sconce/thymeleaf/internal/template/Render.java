package dev.sconce.thymeleaf.internal.template;

import dev.sconce.support.Fault;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.context.IWebContext;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.model.ITemplateEvent;
import org.thymeleaf.model.IText;
import org.thymeleaf.standard.expression.StandardExpressionExecutionContext;
import org.thymeleaf.standard.expression.StandardExpressions;

/** The state of one render. */
public final class Render implements Pass {
  public static final String OBJECT = "sconceRender";

  private final ITemplateContext context;
  private final Catalog catalog;
  private final Map<String, Outline> outlines = new HashMap<>();
  private final Map<String, Integer> counts = new HashMap<>();
  private final Map<Class<?>, Object> states = new HashMap<>();
  private @Nullable Usage text;
  private boolean hasIsland;

  public Render(ITemplateContext context, Catalog catalog) {
    this.context = context;
    this.catalog = catalog;
  }

  public static Render of(ITemplateContext context) {
    return (Render) context.getExpressionObjects().getObject(OBJECT);
  }

  public ITemplateContext context() {
    return context;
  }

  public Catalog catalog() {
    return catalog;
  }

  /** The use of a tag, or of one of its attributes. */
  public Usage usage(IProcessableElementTag tag, @Nullable IAttribute attribute) {
    Outline outline = outline(tag);
    Element element = outline.element(tag);
    return new Usage(
        this,
        outline,
        element == null ? new Element(tag, null, 0, "", "") : element,
        tag,
        attribute);
  }

  private Outline outline(ITemplateEvent event) {
    String name =
        event.hasLocation() ? event.getTemplateName() : context.getTemplateData().getTemplate();
    return outlines.computeIfAbsent(name, unused -> catalog.outline(name, context));
  }

  /** Runs {@code inlining}, during which {@link #here} is in that text. */
  public String inText(IText event, Supplier<String> inlining) {
    Outline outline = outline(event);
    text = new Usage(this, outline, outline.around(event));
    try {
      return inlining.get();
    } finally {
      text = null;
    }
  }

  /** Where the expression that is being evaluated was written. */
  public Usage here() {
    if (text != null) {
      return text;
    }
    List<IProcessableElementTag> open = context.getElementStack();
    return usage(
        open.isEmpty() ? catalog.factory().createOpenElementTag("html") : open.get(open.size() - 1),
        null);
  }

  /** Logs a fault, or throws it if this render has no {@link FaultLog}. */
  @Override
  public void fault(Fault fault) {
    if (!(context.getVariable(FaultLog.VARIABLE) instanceof FaultLog log)) {
      throw ThymeleafFaults.exception(fault);
    }
    log.add(fault);
  }

  /** The value of a Thymeleaf expression. */
  public @Nullable Object evaluate(String expression, StandardExpressionExecutionContext mode) {
    return StandardExpressions.getExpressionParser(context.getConfiguration())
        .parseExpression(context, expression)
        .execute(context, mode);
  }

  /** A URL for the page. In a web request, one that starts with a slash gains the context path. */
  public String link(String url) {
    return context instanceof IWebContext ? context.buildLink(url, Map.of()) : url;
  }

  /** How often this render has asked for {@code name}, counting this time. */
  public int count(String name) {
    return counts.merge(name, 1, Integer::sum);
  }

  /** This render's one object of a type, in which a directive keeps what it has seen so far. */
  public <T> T state(Class<T> type, Supplier<T> first) {
    return type.cast(states.computeIfAbsent(type, unused -> first.get()));
  }

  public void addIsland() {
    hasIsland = true;
  }

  public boolean hasIsland() {
    return hasIsland;
  }
}
