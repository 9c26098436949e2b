package dev.sconce.thymeleaf.internal.template;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.model.AttributeValueQuotes;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.element.IElementProcessor;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.unbescape.html.HtmlEscape;

/**
 * Reads and writes attributes. Thymeleaf itself neither escapes a value nor adds missing quotes.
 */
public final class Attributes {
  /** Matches each pair in a run of underscores, pairing them from the end of the run. */
  private static final Pattern UNDERSCORES = Pattern.compile("__(?=(?:__)*+(?!_))");

  private Attributes() {}

  /** Sets an attribute, escaping and quoting its value. */
  public static void set(IElementTagStructureHandler handler, String name, String text) {
    handler.setAttribute(name, HtmlEscape.escapeHtml4Xml(text), AttributeValueQuotes.DOUBLE);
  }

  /**
   * Finds an attribute by its {@link #prefix} and {@link #name}. Thymeleaf's own lookup takes a
   * lock and searches every attribute name that it has ever seen, which is too slow to do for each
   * element of each render.
   */
  public static @Nullable IAttribute find(IProcessableElementTag tag, String prefix, String name) {
    for (IAttribute attribute : tag.getAllAttributes()) {
      String own =
          prefix.isEmpty()
              ? attribute.getAttributeCompleteName()
              : attribute.getAttributeDefinition().getAttributeName().getAttributeName();
      if (own.equalsIgnoreCase(name) && (prefix.isEmpty() || prefix(attribute).equals(prefix))) {
        return attribute;
      }
    }
    return null;
  }

  /** The classes that a tag has so far. */
  public static List<String> classes(IProcessableElementTag tag) {
    IAttribute classes = find(tag, "", "class");
    return classes == null ? List.of() : words(text(classes));
  }

  /** Adds the classes that a tag does not have yet. */
  public static void addClasses(
      IProcessableElementTag tag, IElementTagStructureHandler handler, Collection<String> added) {
    if (added.size() == 1 && find(tag, "", "class") == null) {
      set(handler, "class", added.iterator().next());
    } else if (!added.isEmpty()) {
      set(handler, "class", classesWith(tag, added));
    }
  }

  /** The value of a tag's {@code class} attribute with more classes added. */
  public static String classesWith(IProcessableElementTag tag, Collection<String> added) {
    Set<String> all = new LinkedHashSet<>(classes(tag));
    all.addAll(added);
    return String.join(" ", all);
  }

  /** Whether an attribute is plain HTML, with no dialect's prefix in any form. */
  public static boolean isPlain(IAttribute attribute) {
    return !isPrefixed(attribute) && attribute.getAttributeCompleteName().indexOf(':') < 0;
  }

  /** Whether Thymeleaf reads a prefix in an attribute's name, for whichever dialect. */
  public static boolean isPrefixed(IAttribute attribute) {
    return attribute.getAttributeDefinition().getAttributeName().isPrefixed();
  }

  /** A tag's element name in lower case. */
  public static String elementName(IProcessableElementTag tag) {
    return tag.getElementCompleteName().toLowerCase(Locale.ROOT);
  }

  /** An attribute's value, unescaped. */
  public static String text(IAttribute attribute) {
    return HtmlEscape.unescapeHtml(Objects.requireNonNullElse(attribute.getValue(), ""));
  }

  /** The value of a tag's attribute, unescaped; empty if it has no such attribute. */
  public static Optional<String> text(IProcessableElementTag tag, String name) {
    return Optional.ofNullable(tag.getAttribute(name)).map(Attributes::text);
  }

  /** Escapes a part of an expression, so that Thymeleaf does not preprocess {@code __a__} in it. */
  public static String escapePreprocessing(String text) {
    return UNDERSCORES.matcher(text).replaceAll("\\\\_\\\\_");
  }

  /** {@code th} or {@code sc}, in whichever form it was written; empty for any other attribute. */
  public static String prefix(IAttribute attribute) {
    String prefix = attribute.getAttributeDefinition().getAttributeName().getPrefix();
    return "th".equals(prefix) || Directive.PREFIX.equals(prefix) ? prefix : "";
  }

  /**
   * Whether a name has the form {@code data-…}, in which {@code sc} may be another tool's prefix.
   */
  public static boolean isData(String name) {
    return name.regionMatches(true, 0, "data-", 0, "data-".length());
  }

  /** Whether an attribute is Sconce's, which another tool's {@code data-sc-track} is not. */
  static boolean isDirective(IAttribute attribute) {
    return prefix(attribute).equals(Directive.PREFIX)
        && (!isData(attribute.getAttributeCompleteName())
            || attribute.getAttributeDefinition().getAssociatedProcessors().stream()
                .map(IElementProcessor::getMatchingAttributeName)
                .anyMatch(name -> name != null && name.getMatchingAttributeName() != null));
  }

  /** Whether an attribute is {@code prefix:name} or the equivalent {@code data-prefix-name}. */
  static boolean is(IAttribute attribute, String prefixedName) {
    return List.of(
            attribute.getAttributeDefinition().getAttributeName().getCompleteAttributeNames())
        .contains(prefixedName);
  }

  /** An attribute's name in lower case, without its {@link #prefix}. */
  public static String name(IAttribute attribute) {
    return prefix(attribute).isEmpty()
        ? attribute.getAttributeCompleteName().toLowerCase(Locale.ROOT)
        : attribute.getAttributeDefinition().getAttributeName().getAttributeName();
  }

  /** Whether Thymeleaf or Sconce reads the attribute as an expression. */
  public static boolean isExpression(IAttribute attribute) {
    return attribute.getValue() != null && !prefix(attribute).isEmpty();
  }

  /**
   * Whether an attribute calls {@code #sc} and contains {@code __}, as a BEM class name does.
   * Thymeleaf would take that for a preprocessing mark.
   */
  public static boolean needsEscaping(IAttribute attribute) {
    return isExpression(attribute)
        && attribute.getValue().contains("#sc.")
        && attribute.getValue().contains("__");
  }

  /** Splits a string at whitespace. */
  public static List<String> words(String text) {
    List<String> words = new ArrayList<>(2);
    for (StringTokenizer parts = new StringTokenizer(text); parts.hasMoreTokens(); ) {
      words.add(parts.nextToken());
    }
    return words;
  }
}
