package dev.sconce.thymeleaf.internal.template;

import dev.sconce.support.Fault;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
  private final Ids ids;
  private final TagOrigins origins;
  private final Map<Class<?>, Object> states = new HashMap<>();
  private @Nullable Usage text;
  private final Set<String> scriptsAtOnce = new LinkedHashSet<>();
  private boolean hasIsland;
  private boolean readingOutline;

  public Render(ITemplateContext context, Catalog catalog) {
    this.context = context;
    this.catalog = catalog;
    ids = new Ids(context);
    origins = new TagOrigins(catalog.factory());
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

  public Ids ids() {
    return ids;
  }

  public TagOrigins origins() {
    return origins;
  }

  /**
   * The use of a tag, or of one of its attributes. In a tag that was merged from several files, an
   * attribute belongs to the last that wrote it, and all else to the last of all.
   */
  public Usage usage(IProcessableElementTag tag, @Nullable IAttribute attribute) {
    List<Usage> all = usages(tag);
    for (int i = all.size() - 1; i > 0; i--) {
      if (attribute == null || all.get(i).element().has(attribute)) {
        return all.get(i).at(attribute);
      }
    }
    return all.get(0).at(attribute);
  }

  /** A tag's use in each file that wrote it. Only the Layout Dialect makes more than one. */
  public List<Usage> usages(IProcessableElementTag tag) {
    List<TagOrigins.Origin> marked = origins.of(tag);
    if (marked.isEmpty()) {
      return List.of(
          usage(new TagOrigins.Origin(templateOf(tag), tag.getLine(), tag.getCol()), tag));
    }
    return marked.stream().map(origin -> usage(origin, tag)).toList();
  }

  /** The use of the tag that has this number among the {@link TagOrigins}. */
  public Usage usage(int origin) {
    return usage(origins.numbered(origin), catalog.factory().createOpenElementTag("html"));
  }

  private Usage usage(TagOrigins.Origin origin, IProcessableElementTag tag) {
    Outline outline = outline(origin.template());
    Element element = outline.element(origin.line(), origin.column());
    return new Usage(
        this, outline, element == null ? new Element(tag, null, 0, "", "") : element, tag, null);
  }

  private String templateOf(ITemplateEvent event) {
    return event.hasLocation() ? event.getTemplateName() : context.getTemplateData().getTemplate();
  }

  private Outline outline(String template) {
    return outlines.computeIfAbsent(
        template,
        unused -> {
          readingOutline = true;
          try {
            return catalog.outline(template, context);
          } finally {
            readingOutline = false;
          }
        });
  }

  /** Whether a template is being parsed for its outline, which must be as it was written. */
  public boolean isReadingOutline() {
    return readingOutline;
  }

  /** Runs {@code inlining}, during which {@link #here} is in that text. */
  public String inText(IText event, Supplier<String> inlining) {
    Outline outline = outline(templateOf(event));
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

  /** This render's one object of a type, in which a directive keeps what it has seen so far. */
  public <T> T state(Class<T> type, Supplier<T> first) {
    return type.cast(states.computeIfAbsent(type, unused -> first.get()));
  }

  /** Notes an island of the page, by its script's key. */
  public void addIsland(String script, boolean atOnce) {
    hasIsland = true;
    if (atOnce) {
      scriptsAtOnce.add(script);
    }
  }

  /** The keys of the scripts of the islands that load with the page. */
  public Set<String> scriptsAtOnce() {
    return scriptsAtOnce;
  }

  public boolean hasIsland() {
    return hasIsland;
  }
}
