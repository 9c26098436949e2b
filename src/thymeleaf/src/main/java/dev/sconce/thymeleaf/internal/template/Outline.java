package dev.sconce.thymeleaf.internal.template;

import dev.sconce.formats.library.Keys;
import dev.sconce.runtime.Manifest;
import dev.sconce.runtime.StyleModule;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.model.ICloseElementTag;
import org.thymeleaf.model.IModel;
import org.thymeleaf.model.IOpenElementTag;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.model.ITemplateEnd;
import org.thymeleaf.model.ITemplateEvent;
import org.thymeleaf.model.ITemplateStart;
import org.thymeleaf.model.IText;
import org.unbescape.html.HtmlEscape;

/**
 * A template's element tree as it was written, in which each element knows its style module.
 * Context variables could not carry the module: they also reach inserted fragments, and a selected
 * fragment is rendered without its ancestors. Thread-safe.
 */
public final class Outline {

  /** A text node that contains {@code [[…]]} or {@code [(…)]}, and its parent element. */
  public record Inlined(IText text, Element element) {}

  private record LineAndColumn(int line, int column) {
    LineAndColumn(ITemplateEvent event) {
      this(event.getLine(), event.getCol());
    }
  }

  private final Catalog catalog;
  private final String name;
  private final String component;
  private final String library;
  private final List<ITemplateEvent> events = new ArrayList<>();
  private final List<Element> elements = new ArrayList<>();
  private final Map<LineAndColumn, Element> byLocation = new HashMap<>();
  private final Map<LineAndColumn, Inlined> inlined = new LinkedHashMap<>();
  private final Element outside;
  private final boolean usesSconce;
  private final Map<Element, Call> calls = new ConcurrentHashMap<>();

  /** {@code library} is ignored for a component, whose key names its library. */
  Outline(Catalog catalog, String name, String library, IModel model) {
    this.catalog = catalog;
    this.name = name;
    component = name.startsWith(Keys.COMPONENT) ? name.substring(Keys.COMPONENT.length()) : "";
    this.library = component.isEmpty() ? library : Keys.library(component);
    Manifest manifest = catalog.resources().manifest();
    String module = component.isEmpty() ? "" : Keys.moduleOf(component, manifest);
    StyleModule styles = manifest.modules().get(module);
    boolean scoped = styles != null && styles.classes().keySet().equals(Set.of(Keys.SCOPE_CLASS));
    outside = new Element(catalog.placeholderTag(), null, 0, module, scoped ? module : "");
    read(model);
    usesSconce = !component.isEmpty() || events.stream().anyMatch(Outline::usesSconce);
  }

  private static boolean usesSconce(ITemplateEvent event) {
    if (event instanceof IProcessableElementTag tag) {
      return Attributes.elementName(tag).startsWith(Directive.PREFIX + ":")
          || Stream.of(tag.getAllAttributes())
              .anyMatch(
                  attribute ->
                      Attributes.isDirective(attribute)
                          || Objects.toString(attribute.getValue()).contains("#sc."));
    }
    return event instanceof IText text && text.getText().contains("#sc.");
  }

  /** Whether the template has any of the dialect's elements, attributes or expressions. */
  public boolean usesSconce() {
    return usesSconce;
  }

  private void read(IModel model) {
    Element open = null;
    for (int i = 0; i < model.size(); i++) {
      ITemplateEvent event = model.get(i);
      Element around = open == null ? outside : open;
      if (event instanceof IProcessableElementTag tag) {
        Element element = new Element(tag, open, events.size(), around.module(), around.scope());
        elements.add(element);
        byLocation.put(new LineAndColumn(tag), element);
        open = tag instanceof IOpenElementTag ? element : open;
      } else if (event instanceof ICloseElementTag close && !close.isUnmatched() && open != null) {
        open.close(events.size(), close.isSynthetic());
        open = open.parent();
      } else if (event instanceof IText text
          && (text.getText().contains("[[") || text.getText().contains("[("))) {
        inlined.put(new LineAndColumn(text), new Inlined(text, around));
      }
      if (!(event instanceof ITemplateStart || event instanceof ITemplateEnd)) {
        events.add(event);
      }
    }
  }

  public Catalog catalog() {
    return catalog;
  }

  public String name() {
    return name;
  }

  /** The component whose template this is. */
  public Optional<Component> component() {
    return component.isEmpty() ? Optional.empty() : Optional.of(catalog.component(component));
  }

  /** The library that this template is from; empty for the application. */
  public String library() {
    return library;
  }

  /** A placeholder for what surrounds the top level. It has a component's own module and scope. */
  public Element outside() {
    return outside;
  }

  public List<ITemplateEvent> events() {
    return events;
  }

  /** Every element, in source order. */
  public List<Element> elements() {
    return elements;
  }

  /** The element whose tag starts here; null if another dialect generated the tag. */
  @Nullable Element element(int line, int column) {
    return byLocation.get(new LineAndColumn(line, column));
  }

  /** Whether the element was written in this template, and not made while rendering. */
  public boolean has(Element element) {
    return element.equals(byLocation.get(new LineAndColumn(element.tag())));
  }

  public Collection<Inlined> inlined() {
    return inlined.values();
  }

  /** The parent element of a text node that has inlined expressions. */
  public Element around(IText text) {
    Inlined found = inlined.get(new LineAndColumn(text));
    return found == null ? outside : found.element();
  }

  /** The call that a component's tag makes, which is read once and cached. */
  public Call call(Element element) {
    return calls.computeIfAbsent(element, unused -> new Call(this, element));
  }

  /** An element's text content with whitespace collapsed, skipping the elements {@code leftOut}. */
  public String text(Element element, List<Element> leftOut) {
    StringBuilder text = new StringBuilder();
    for (int i = element.start(); i < element.end(); i++) {
      int at = i;
      if (events.get(i) instanceof IText part
          && leftOut.stream().noneMatch(other -> other.start() <= at && at < other.end())) {
        text.append(part.getText());
      }
    }
    return HtmlEscape.unescapeHtml(String.join(" ", Attributes.words(text.toString())));
  }
}
