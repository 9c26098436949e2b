package dev.sconce.thymeleaf.internal.component;

import dev.sconce.thymeleaf.internal.style.FixedStyles;
import dev.sconce.thymeleaf.internal.template.Component;
import dev.sconce.thymeleaf.internal.template.Directive;
import dev.sconce.thymeleaf.internal.template.Element;
import dev.sconce.thymeleaf.internal.template.Outline;
import java.util.ArrayList;
import java.util.List;
import org.thymeleaf.model.IModel;
import org.thymeleaf.model.IModelFactory;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.model.ITemplateEvent;

/**
 * The events that replace a component's tag: its template without the declaration and the
 * surrounding whitespace. For each attribute that Thymeleaf removes, it copies the tag and sorts
 * its processors again, so a body keeps only the attributes that must be processed at render time.
 *
 * @param receiving for a caller that forwards attributes; the elements that receive them are marked
 * @param plain for a caller that forwards nothing
 */
record ComponentBody(IModel receiving, IModel plain) {
  static ComponentBody of(Component component) {
    return component.derived(
        ComponentBody.class,
        unused -> new ComponentBody(assemble(component, true), assemble(component, false)));
  }

  private static IModel assemble(Component component, boolean receives) {
    Outline outline = component.outline();
    IModelFactory factory = outline.catalog().factory();
    List<ITemplateEvent> events = new ArrayList<>(outline.events());
    for (Element element : outline.elements()) {
      IProcessableElementTag tag = FixedStyles.applied(outline, element);
      if (receives && component.roots().contains(element)) {
        tag = factory.setAttribute(tag, ComponentDirectives.ROOT.attribute(), "");
      } else if (!receives && element.staysInPage()) {
        tag = factory.removeAttribute(tag, Directive.PREFIX, ComponentDirectives.ATTRS.name());
      }
      events.set(element.start(), tag);
    }
    outline.elements().stream()
        .filter(element -> element.scName().equals("component"))
        .findFirst()
        .ifPresent(header -> events.subList(header.start(), header.end()).clear());
    while (!events.isEmpty() && Component.isWhitespace(events.get(0))) {
      events.remove(0);
    }
    while (!events.isEmpty() && Component.isWhitespace(events.get(events.size() - 1))) {
      events.remove(events.size() - 1);
    }
    IModel model = factory.createModel();
    events.forEach(model::add);
    return model;
  }
}
