package dev.sconce.thymeleaf.internal.style;

import dev.sconce.support.Fault;
import dev.sconce.thymeleaf.internal.template.Attributes;
import dev.sconce.thymeleaf.internal.template.Directive;
import dev.sconce.thymeleaf.internal.template.Element;
import dev.sconce.thymeleaf.internal.template.Outline;
import dev.sconce.thymeleaf.internal.template.Usage;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.thymeleaf.model.AttributeValueQuotes;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.IModelFactory;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.standard.processor.StandardConditionalFixedValueTagProcessor;
import org.unbescape.html.HtmlEscape;

/** Applies {@code sc:module} and {@code sc:class} ahead of time, where the result is constant. */
public final class FixedStyles {
  /**
   * The {@code th:} attributes that add a class or an attribute before {@code sc:class} has run.
   */
  private static final Set<String> EARLIER_SETTERS =
      Set.copyOf(
          Attributes.words(
              "alt-title attr attrappend attrprepend class classappend errors lang-xmllang styleappend "
                  + String.join(" ", StandardConditionalFixedValueTagProcessor.ATTR_NAMES)));

  private FixedStyles() {}

  /**
   * The element's tag with both applied. A tag with a fault is unchanged, so a render reports it.
   */
  public static IProcessableElementTag applied(Outline outline, Element element) {
    IProcessableElementTag tag = element.tag();
    if (!element.staysInPage()
        || Stream.of(tag.getAllAttributes()).anyMatch(FixedStyles::mayAffectClasses)) {
      return tag;
    }
    List<Fault> faults = new ArrayList<>();
    Usage usage = new Usage(faults::add, outline, element);
    element.directive("module").ifPresent(reference -> ClassNames.module(usage, reference));
    List<String> names = new ArrayList<>();
    element
        .directive("class")
        .ifPresent(
            written -> {
              ClassNames.currentModule(usage);
              Attributes.words(written)
                  .forEach(word -> names.addAll(ClassNames.generated(usage, word)));
            });
    // A placeholder such as size-{size} is an unknown class here, so it is left to the render too.
    if (!faults.isEmpty()) {
      return tag;
    }
    IModelFactory factory = outline.catalog().factory();
    if (!names.isEmpty()) {
      String classes = HtmlEscape.escapeHtml4Xml(Attributes.classesWith(tag, names));
      tag = factory.setAttribute(tag, "class", classes, AttributeValueQuotes.DOUBLE);
    }
    tag = factory.removeAttribute(tag, Directive.PREFIX, "module");
    return factory.removeAttribute(tag, Directive.PREFIX, "class");
  }

  /** Whether the attribute may affect the classes. Another dialect's attribute is assumed to. */
  private static boolean mayAffectClasses(IAttribute attribute) {
    return switch (Attributes.prefix(attribute)) {
      case "th" -> EARLIER_SETTERS.contains(Attributes.name(attribute));
      case Directive.PREFIX -> false;
      default -> !Attributes.isPlain(attribute);
    };
  }
}
