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
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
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
 * A template's elements as they were written, each with what encloses it in its own file. Context
 * variables could not carry the module in force, because they also reach inserted fragments, and a
 * selected fragment is rendered without its ancestors. Thread-safe.
 */
public final class Outline {

  /** A text that has {@code [[…]]} or {@code [(…)]}, and the element around it. */
  public record Inlined(IText text, Element element) {}

  private final Catalog catalog;
  private final String name;
  private final String component;
  private final String library;
  private final List<ITemplateEvent> events = new ArrayList<>();
  private final List<Element> elements = new ArrayList<>();
  private final Map<Long, Element> byPlace = new HashMap<>();
  private final Map<Long, Inlined> inlined = new LinkedHashMap<>();
  private final Element outside;
  private final Map<Element, Call> calls = new ConcurrentHashMap<>();

  /** {@code library} is that of a template. A component's key names its own. */
  Outline(Catalog catalog, String name, String library, IModel model) {
    this.catalog = catalog;
    this.name = name;
    component = name.startsWith(Keys.COMPONENT) ? name.substring(Keys.COMPONENT.length()) : "";
    this.library = component.isEmpty() ? library : Keys.library(component);
    Manifest manifest = catalog.resources().manifest();
    String module = component.isEmpty() ? "" : Keys.moduleOf(component, manifest);
    StyleModule styles = manifest.modules().get(module);
    boolean scoped = styles != null && styles.classes().keySet().equals(Set.of(Keys.SCOPE_CLASS));
    outside = new Element(catalog.factory().createOpenElementTag("html"), null, 0, module, "");
    Element open = null;
    for (int i = 0; i < model.size(); i++) {
      ITemplateEvent event = model.get(i);
      if (event instanceof IProcessableElementTag tag) {
        Element element =
            open == null
                ? new Element(tag, null, events.size(), module, scoped ? module : "")
                : new Element(tag, open, events.size(), open.module(), open.scope());
        elements.add(element);
        byPlace.put(place(tag.getLine(), tag.getCol()), element);
        open = tag instanceof IOpenElementTag ? element : open;
      } else if (event instanceof ICloseElementTag close && !close.isUnmatched() && open != null) {
        open.close(events.size(), close.isSynthetic());
        open = open.parent();
      } else if (event instanceof IText text
          && (text.getText().contains("[[") || text.getText().contains("[("))) {
        inlined.put(
            place(text.getLine(), text.getCol()), new Inlined(text, open == null ? outside : open));
      }
      if (!(event instanceof ITemplateStart || event instanceof ITemplateEnd)) {
        events.add(event);
      }
    }
  }

  /** A line and a column as one key. The multiplier keeps their hashes apart. */
  private static long place(int line, int column) {
    return line * 0x1_0000_4001L + column;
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

  public List<ITemplateEvent> events() {
    return events;
  }

  /** Every element, in the order of the text. */
  public List<Element> elements() {
    return elements;
  }

  /** The element whose tag is at this place; null if another dialect made the tag up. */
  @Nullable Element element(int line, int column) {
    return byPlace.get(place(line, column));
  }

  /** Whether the element was written in this template, and not made while rendering. */
  public boolean has(Element element) {
    return element.equals(element(element.tag().getLine(), element.tag().getCol()));
  }

  public Collection<Inlined> inlined() {
    return inlined.values();
  }

  /** The element around a text that has expressions. */
  Element around(IText text) {
    Inlined found = inlined.get(place(text.getLine(), text.getCol()));
    return found == null ? outside : found.element();
  }

  /** What the tag of a component asks for. */
  public Call call(Element element) {
    return calls.computeIfAbsent(element, unused -> new Call(this, element));
  }

  /** The text inside an element, without its tags and without the elements that are left out. */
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
