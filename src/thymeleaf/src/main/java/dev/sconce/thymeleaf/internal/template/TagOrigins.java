package dev.sconce.thymeleaf.internal.template;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.thymeleaf.engine.AttributeName;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.IModel;
import org.thymeleaf.model.IModelFactory;
import org.thymeleaf.model.IProcessableElementTag;

/**
 * Where the tags of one render were written, for those that the Layout Dialect may merge. It makes
 * one tag of a layout's and a page's, with the place of one or neither. All attributes survive
 * that, so each such tag gets a numbered attribute first, and a merged tag has one of each.
 */
public final class TagOrigins {
  /** Whether the application has the Layout Dialect. Without it, no tag is marked. */
  public static final boolean NEEDED =
      isPresent("nz/net/ultraq/thymeleaf/layoutdialect/LayoutDialect.class");

  private static final String MARK = Directive.PREFIX + ":internal-origin-";
  private static final Set<String> MERGED_ELEMENTS = Set.of("html", "head", "title", "body");
  private static final Pattern CALL = Pattern.compile("#sc\\.(?=\\w+\\()");

  /** A tag's place in its template. */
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

  /** The events of a component or a slot, with their fragments marked. */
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
   * The tag with its mark, if it may be merged.
   *
   * @param first whether it is its template's root, as a page's and its layout's are merged
   */
  public <T extends IProcessableElementTag> T mark(T tag, boolean first) {
    boolean merged =
        first
            || MERGED_ELEMENTS.contains(tag.getElementCompleteName().toLowerCase(Locale.ROOT))
            || hasLayout(tag, "fragment");
    if (!merged || !tag.hasLocation()) {
      return tag;
    }
    int number = number(new Origin(tag.getTemplateName(), tag.getLine(), tag.getCol()));
    T marked = factory.setAttribute(tag, MARK + number, "");
    for (IAttribute attribute : tag.getAllAttributes()) {
      // An expression cannot tell later which attribute it is in, so it names its origin itself.
      if (nameOf(attribute).isPrefixed() && attribute.getValue() != null) {
        String placed = CALL.matcher(attribute.getValue()).replaceAll("#sc.at(" + number + ").");
        marked = factory.setAttribute(marked, attribute.getAttributeCompleteName(), placed);
      }
    }
    if (hasLayout(tag, "decorate")) {
      // The Layout Dialect refuses a root whose attribute a page has overridden. The outline
      // still has these two.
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

  private static AttributeName nameOf(IAttribute attribute) {
    return attribute.getAttributeDefinition().getAttributeName();
  }

  /** The tag without its marks. */
  public <T extends IProcessableElementTag> T unmark(T tag) {
    T plain = tag;
    for (IAttribute attribute : tag.getAllAttributes()) {
      if (isMark(attribute)) {
        plain = factory.removeAttribute(plain, attribute.getAttributeCompleteName());
      }
    }
    return plain;
  }

  private static boolean isMark(IAttribute attribute) {
    return attribute.getAttributeCompleteName().startsWith(MARK);
  }

  Origin numbered(int number) {
    return origins.get(number);
  }

  /** Those of a tag, the layout's before the page's; none if it is not marked. */
  List<Origin> of(IProcessableElementTag tag) {
    if (origins.isEmpty()) {
      return List.of();
    }
    List<Origin> found = new ArrayList<>();
    for (IAttribute attribute : tag.getAllAttributes()) {
      if (isMark(attribute)) {
        found.add(
            numbered(
                Integer.parseInt(attribute.getAttributeCompleteName().substring(MARK.length()))));
      }
    }
    return found;
  }
}
