package dev.sconce.thymeleaf.internal.template;

import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.IProcessableElementTag;

/**
 * An attribute where it stands in a template, or the whole tag if there is no attribute.
 *
 * @param tag the element's tag, with the changes that a render has made so far
 */
public record Usage(
    Pass pass,
    Outline outline,
    Element element,
    IProcessableElementTag tag,
    @Nullable IAttribute attribute) {
  /** The use of an element as it was written. */
  public Usage(Pass pass, Outline outline, Element element) {
    this(pass, outline, element, element.tag(), null);
  }

  /** The use of another attribute of this tag. */
  public Usage at(@Nullable IAttribute other) {
    return new Usage(pass, outline, element, tag, other);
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

  /** The value as {@code name: value} pairs. If it is not, this reports it with an example. */
  public List<Pair> pairs(String example) {
    List<Pair> pairs = element.pairs(value());
    if (pairs.isEmpty()) {
      malformed(example);
    }
    return pairs;
  }

  /** Reports a value that cannot be read. */
  public void malformed(String example) {
    fault(
        FaultCode.MALFORMED_ATTRIBUTE,
        "",
        "The value of %s cannot be read.".formatted(name()),
        "Write it as %s=\"%s\".".formatted(name(), example));
  }

  /** Reports the attribute unless it stands on an element of this name. */
  public void requireElement(String name) {
    if (!tag.getElementCompleteName().equalsIgnoreCase(name)) {
      misplaced("Put it on a <%s>.".formatted(name));
    }
  }

  /** Reports that the attribute cannot stand on this element. */
  public void misplaced(String hint) {
    String message = "%s cannot stand on this <%s>.";
    fault(
        FaultCode.MISPLACED_ATTRIBUTE,
        "",
        message.formatted(name(), tag.getElementCompleteName()),
        hint);
  }

  /** Reports a fault at this attribute or tag. It may return, so the caller needs a fallback. */
  public void fault(FaultCode code, String word, String message, String hint) {
    // The tag of a render may have been merged with another, and have that one's places.
    IProcessableElementTag written = element.tag();
    IAttribute own =
        attribute == null ? null : written.getAttribute(attribute.getAttributeCompleteName());
    int line = own != null && own.hasLocation() ? own.getLine() : written.getLine();
    int column = own != null && own.hasLocation() ? own.getCol() : written.getCol();
    pass.fault(Fault.inTemplate(outline.name(), line, column, word, code, message, hint));
  }
}
