package dev.sconce.thymeleaf.internal.template;

import dev.sconce.support.Fault;
import dev.sconce.support.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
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
  /** The name of the expression object through which processors find the render. */
  public static final String OBJECT = "sconceRender";

  /**
   * The context variable for a {@link Pass} that collects faults. Without one, the first is thrown.
   */
  public static final String FAULT_LOG = "sconce:faults";

  private final ITemplateContext context;
  private final Catalog catalog;
  private final Map<String, Outline> outlines = new HashMap<>();
  private final Ids ids;
  private final TagOrigins origins;
  private final Map<Class<?>, Object> states = new HashMap<>();
  private @Nullable Usage text;
  private boolean readingOutline;
  private String nonce = "";
  private @Nullable Words words;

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

  /** Sconce's own words, by this render's locale and messages. */
  public Words words() {
    if (words == null) {
      // Spring finds that a message is absent by an exception, so each is asked for only once.
      Map<String, Optional<String>> asked = new HashMap<>();
      Function<String, Optional<String>> message =
          key -> Optional.ofNullable(context.getMessage(null, key, new Object[0], false));
      words =
          new Words(context.getLocale(), key -> asked.computeIfAbsent(key, message).orElse(null));
    }
    return words;
  }

  /** The nonce for the page's scripts, which {@code <link sc:styles>} has given; or empty. */
  public String nonce() {
    return nonce;
  }

  public void setNonce(String nonce) {
    this.nonce = nonce;
  }

  public TagOrigins origins() {
    return origins;
  }

  /**
   * The usage of a tag, or of one of its attributes. If the tag was merged from several files, an
   * attribute belongs to the last file that has it, and the tag itself to the last file.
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

  /** A tag's usage in each file that it came from. Only the Layout Dialect causes more than one. */
  public List<Usage> usages(IProcessableElementTag tag) {
    List<TagOrigins.Origin> marked = origins.of(tag);
    if (marked.isEmpty()) {
      return List.of(
          usage(new TagOrigins.Origin(templateOf(tag), tag.getLine(), tag.getCol()), tag));
    }
    return marked.stream().map(origin -> usage(origin, tag)).toList();
  }

  /** The usage of the tag that has this number among the {@link TagOrigins}. */
  public Usage usage(int origin) {
    return usage(origins.numbered(origin), catalog.placeholderTag());
  }

  private Usage usage(TagOrigins.Origin origin, IProcessableElementTag tag) {
    Outline outline = outline(origin.template());
    Element element = outline.element(origin.line(), origin.column());
    return new Usage(
        this, outline, element == null ? new Element(tag, null, 0, "", "") : element, tag, null);
  }

  /** The outline of the template in which an event was written. */
  public Outline outlineOf(ITemplateEvent event) {
    return outline(templateOf(event));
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

  /**
   * Whether a template is being parsed for its outline, so that pre-processors must not change it.
   */
  public boolean isReadingOutline() {
    return readingOutline;
  }

  /** Runs {@code inlining}, during which {@link #here} is the location of this text node. */
  public String inText(IText event, Supplier<String> inlining) {
    Outline outline = outlineOf(event);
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
    return usage(open.isEmpty() ? catalog.placeholderTag() : open.get(open.size() - 1), null);
  }

  /** Logs a fault, or throws it if this render has no {@link #FAULT_LOG}. */
  @Override
  public void fault(Fault fault) {
    if (!(context.getVariable(FAULT_LOG) instanceof Pass log)) {
      throw ThymeleafFaults.exception(fault);
    }
    log.fault(fault);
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

  /**
   * State that a directive keeps for the length of this render, by type. It is created on first
   * use.
   */
  public <T> T state(Class<T> type, Supplier<T> create) {
    return type.cast(states.computeIfAbsent(type, unused -> create.get()));
  }
}
