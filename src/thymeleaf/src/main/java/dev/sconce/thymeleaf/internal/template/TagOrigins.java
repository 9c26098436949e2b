package dev.sconce.thymeleaf.internal.template;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.IModel;
import org.thymeleaf.model.IModelFactory;
import org.thymeleaf.model.IProcessableElementTag;

/**
 * Tracks the source locations of tags that the Layout Dialect may merge, for one render. That
 * dialect merges a layout's tag and a page's tag into one, which keeps at most one location but all
 * attributes. So each such tag first gets a numbered marker attribute, and a merged tag ends up
 * with one marker for each source.
 */
public final class TagOrigins {
  /** Whether the application has the Layout Dialect. Without it, no tag is marked. */
  public static final boolean NEEDED =
      isPresent("nz/net/ultraq/thymeleaf/layoutdialect/LayoutDialect.class");

  private static final String MARKER = Directive.PREFIX + ":internal-origin-";
  private static final Set<String> MERGED_ELEMENTS = Set.of("html", "head", "title", "body");
  private static final Pattern CALL = Pattern.compile("#sc\\.(?=\\w+\\()");

  /** A tag's source location. */
  record Origin(String template, int line, int column) {}

  private final IModelFactory factory;
  private final List<Origin> origins = new ArrayList<>();
  private final Map<Origin, Integer> numbers = new HashMap<>();

  TagOrigins(IModelFactory factory) {
    this.factory = factory;
  }

  private static boolean isPresent(String resource) {
    ClassLoader application = Thread.currentThread().getContextClassLoader();
    return TagOrigins.class.getResource("/" + resource) != null
        || (application != null && application.getResource(resource) != null);
  }

  /** The events of a component or a slot, with each {@code layout:fragment} tag marked. */
  public IModel mark(IModel model) {
    IModel marked = model;
    for (int i = 0; NEEDED && i < model.size(); i++) {
      if (model.get(i) instanceof IProcessableElementTag tag && hasLayout(tag, "fragment")) {
        marked = marked == model ? model.cloneModel() : marked;
        marked.replace(i, mark(tag, false));
      }
    }
    return marked;
  }

  /**
   * The tag with its marker added, if it may be merged.
   *
   * @param first whether it is its template's root element, which is merged with the layout's
   */
  public <T extends IProcessableElementTag> T mark(T tag, boolean first) {
    boolean merged =
        first
            || MERGED_ELEMENTS.contains(Attributes.elementName(tag))
            || hasLayout(tag, "fragment");
    if (!merged || !tag.hasLocation()) {
      return tag;
    }
    int number = number(new Origin(tag.getTemplateName(), tag.getLine(), tag.getCol()));
    T marked = factory.setAttribute(tag, MARKER + number, "");
    for (IAttribute attribute : tag.getAllAttributes()) {
      // At evaluation, #sc cannot tell which attribute it was called from, so the origin's number
      // is written into the call.
      if (Attributes.isPrefixed(attribute) && attribute.getValue() != null) {
        String placed = CALL.matcher(attribute.getValue()).replaceAll("#sc.at(" + number + ").");
        marked = factory.setAttribute(marked, attribute.getAttributeCompleteName(), placed);
      }
    }
    if (hasLayout(tag, "decorate")) {
      // The Layout Dialect rejects a root element whose attribute a page has overridden. These two
      // can be removed, because they are read from the outline.
      marked = factory.removeAttribute(marked, Directive.PREFIX, "module");
      marked = factory.removeAttribute(marked, Directive.PREFIX, "scope");
    }
    return marked;
  }

  private int number(Origin origin) {
    return numbers.computeIfAbsent(
        origin,
        unused -> {
          origins.add(origin);
          return origins.size() - 1;
        });
  }

  private static boolean hasLayout(IProcessableElementTag tag, String attribute) {
    return tag.hasAttribute("layout", attribute);
  }

  public static boolean isMarker(IAttribute attribute) {
    return attribute.getAttributeCompleteName().startsWith(MARKER);
  }

  Origin numbered(int number) {
    return origins.get(number);
  }

  /** The origins of a tag, the layout's before the page's; empty if it is not marked. */
  List<Origin> of(IProcessableElementTag tag) {
    if (origins.isEmpty()) {
      return List.of();
    }
    List<Origin> found = new ArrayList<>();
    for (IAttribute attribute : tag.getAllAttributes()) {
      if (isMarker(attribute)) {
        found.add(
            numbered(
                Integer.parseInt(attribute.getAttributeCompleteName().substring(MARKER.length()))));
      }
    }
    return found;
  }
}
