package dev.sconce.thymeleaf.internal.template;

import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.Spelling;
import dev.sconce.support.Words;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.IProcessableElementTag;

/**
 * One occurrence of an attribute in a template, or of a whole tag if the attribute is null. Faults
 * are reported through it, at its location.
 *
 * @param tag the element's tag, with the changes that a render has made so far
 */
public record Usage(
    Pass pass,
    Outline outline,
    Element element,
    IProcessableElementTag tag,
    @Nullable IAttribute attribute) {
  /** The usage of an element as it was written. */
  public Usage(Pass pass, Outline outline, Element element) {
    this(pass, outline, element, element.tag(), null);
  }

  /** The usage of another attribute of this tag. */
  public Usage at(@Nullable IAttribute other) {
    return new Usage(pass, outline, element, tag, other);
  }

  /** The usage of this tag's attribute of this name; of the tag itself if it has none. */
  public Usage atAttribute(String name) {
    return at(tag.getAttribute(name));
  }

  /**
   * The usage of the nearest {@code sc:directive} on this element or an ancestor; of the top-level
   * ancestor if there is none. A fragment is rendered without its ancestors, but a bad value on one
   * of them must still be reported where it was written.
   */
  public Usage nearest(String directive) {
    Element owner = element;
    while (owner.parent() != null && !owner.tag().hasAttribute(Directive.PREFIX, directive)) {
      owner = owner.parent();
    }
    return new Usage(pass, outline, owner)
        .at(owner.tag().getAttribute(Directive.PREFIX, directive));
  }

  public Catalog catalog() {
    return outline.catalog();
  }

  public DialectResources resources() {
    return catalog().resources();
  }

  /** The render in progress. A check has none, so a directive may call this only in its change. */
  public Render render() {
    return (Render) pass;
  }

  public ITemplateContext context() {
    return render().context();
  }

  /** The attribute's name as written. */
  public String name() {
    return attribute == null
        ? "<" + tag.getElementCompleteName() + ">"
        : attribute.getAttributeCompleteName();
  }

  /** The attribute's value, unescaped and trimmed. */
  public String value() {
    return attribute == null ? "" : valueOf(attribute);
  }

  static String valueOf(IAttribute attribute) {
    return Attributes.text(attribute).strip();
  }

  /** The value as {@code name: value} pairs. A malformed value is reported, with the example. */
  public List<Pair> pairs(String example) {
    List<Pair> pairs = element.pairs(value());
    if (pairs.isEmpty()) {
      malformed(example);
    }
    return pairs;
  }

  /** Reports a malformed value, with an example of a valid one. */
  public void malformed(String example) {
    fault(
        FaultCode.MALFORMED_ATTRIBUTE,
        "",
        "The value of %s cannot be read.".formatted(name()),
        "Write it as %s=\"%s\".".formatted(name(), example));
  }

  /** Reports the attribute unless it is on an element of this name. */
  public void requireElement(String name) {
    if (!tag.getElementCompleteName().equalsIgnoreCase(name)) {
      misplaced("Put it on a <%s>.".formatted(name));
    }
  }

  /** Reports the attribute if its element never reaches the output, where a script needs it. */
  public void requireOutputElement() {
    if (!element.staysInPage()) {
      misplaced("Put it on an element that stays in the page.");
    }
  }

  /** Reports that the attribute is not allowed on this element. */
  public void misplaced(String hint) {
    String message = "%s cannot stand on this <%s>.";
    fault(
        FaultCode.MISPLACED_ATTRIBUTE,
        "",
        message.formatted(name(), tag.getElementCompleteName()),
        hint);
  }

  /**
   * Reports a fault at this attribute or tag. It does not always throw, so the caller must be able
   * to continue.
   */
  public void fault(FaultCode code, String word, String message, String hint) {
    // The rendered tag may have been merged with another and have that one's location, so use the
    // tag as it was written.
    IProcessableElementTag written = element.tag();
    IAttribute own =
        attribute == null ? null : written.getAttribute(attribute.getAttributeCompleteName());
    int line = own != null && own.hasLocation() ? own.getLine() : written.getLine();
    int column = own != null && own.hasLocation() ? own.getCol() : written.getCol();
    pass.fault(Fault.inTemplate(outline.name(), line, column, word, code, message, hint));
  }

  /** Whether Sconce has a word of this name. If not, that is reported. */
  public boolean isWord(String name) {
    boolean known = Words.NAMES.contains(name);
    if (!known) {
      String message = "Sconce has no word \"%s\".".formatted(name);
      fault(FaultCode.UNKNOWN_MESSAGE, name, message, Spelling.hint(name, Words.NAMES));
    }
    return known;
  }
}
