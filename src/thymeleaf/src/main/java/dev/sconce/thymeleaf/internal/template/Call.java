package dev.sconce.thymeleaf.internal.template;

import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.IComment;
import org.thymeleaf.model.IModel;

/** A component's tag as it was written: which component, what fills its slots, and its faults. */
public final class Call {
  private static final Set<String> CONTENT =
      Set.of("th:text", "th:utext", "th:errors", "sc:bind-text");

  /** The attributes that set an element's content in a way that a component would not see. */
  private static final Set<String> SET_CONTENT =
      Set.of("th:insert", "th:include", "layout:insert", "layout:include", "sec:authentication");

  /** The props that {@code th:field} can fill. */
  private static final Set<String> OF_A_FIELD = Set.of("id", "name");

  private final List<Fault> faults = new ArrayList<>();
  private final Map<String, IModel> slots = new HashMap<>();
  private final @Nullable Component component;

  public Call(Outline outline, Element element) {
    Usage usage = new Usage(faults::add, outline, element);
    component = outline.catalog().component(usage, element.ownName()).orElse(null);
    if (component != null) {
      faults.addAll(component.faults());
      readSlots(usage, component);
      readAttributes(usage, component);
    }
    if (element.isUnclosed()) {
      usage.fault(
          FaultCode.UNCLOSED_COMPONENT,
          "",
          usage.name() + " ends before its end tag, or has none.",
          "Close it, or end its tag with />. Inside a <p>, a block such as <div> ends both.");
    }
  }

  /** The component; null if that is among the faults. */
  public @Nullable Component component() {
    return component;
  }

  public List<Fault> faults() {
    return faults;
  }

  public Map<String, IModel> slots() {
    return slots;
  }

  private void readSlots(Usage usage, Component called) {
    Element element = usage.element();
    int next = element.start() + 1;
    for (Element child : element.children()) {
      Optional<String> name = child.directive("slot");
      if (name.isPresent()) {
        Usage filler = new Usage(usage.pass(), usage.outline(), child);
        called.requireSlot(
            filler.at(child.tag().getAttribute(Directive.PREFIX, "slot")), name.get());
        fill(usage.outline(), ComponentDeclaration.DEFAULT_SLOT, next, child.start());
        fill(usage.outline(), name.get(), child.start(), child.end());
        next = child.end();
      }
    }
    fill(usage.outline(), ComponentDeclaration.DEFAULT_SLOT, next, element.end() - 1);
    slots.values().removeIf(Call::isBlank);
    if (slots.containsKey(ComponentDeclaration.DEFAULT_SLOT)) {
      called.requireSlot(usage, ComponentDeclaration.DEFAULT_SLOT);
    }
  }

  private void fill(Outline outline, String slot, int from, int to) {
    IModel model = slots.computeIfAbsent(slot, unused -> outline.catalog().factory().createModel());
    for (int i = from; i < to; i++) {
      model.add(outline.events().get(i));
    }
  }

  private static boolean isBlank(IModel model) {
    return IntStream.range(0, model.size())
        .mapToObj(model::get)
        .allMatch(event -> Component.isSpace(event) || event instanceof IComment);
  }

  private void readAttributes(Usage usage, Component called) {
    Set<Prop> given = new HashSet<>();
    for (IAttribute attribute : usage.tag().getAllAttributes()) {
      Usage here = usage.at(attribute);
      String prefix = Attributes.prefix(attribute);
      String name = Attributes.name(attribute);
      Prop prop = prefix.equals(Directive.PREFIX) ? null : called.declaration().prop(name);
      if (prop != null) {
        given.add(prop);
        if (prefix.isEmpty()) {
          prop.accept(here, Attributes.text(attribute));
        }
      } else if (CONTENT.contains(prefix + ":" + name)) {
        called.requireSlot(here, ComponentDeclaration.DEFAULT_SLOT);
      } else if (prefix.equals(Directive.PREFIX)) {
        readDirective(here, name, called, given);
      } else if (prefix.equals("th") && name.equals("field")) {
        requireControl(here, called);
        called.declaration().props().stream()
            .filter(filled -> OF_A_FIELD.contains(filled.name()))
            .forEach(given::add);
      } else if (prefix.equals("th") && name.equals("errorclass")) {
        requireRoot(here, called);
      } else if (SET_CONTENT.stream().anyMatch(known -> Attributes.is(attribute, known))) {
        here.misplaced("Put it on an element inside the component's tag.");
      } else if (prefix.isEmpty() || !HtmlAttributes.isThymeleafs(name)) {
        requirePassable(here, name, called);
      }
    }
    for (Prop prop : called.declaration().props()) {
      if (prop.required() && !given.contains(prop)) {
        usage.fault(
            FaultCode.MISSING_PROP,
            "",
            "%s needs the prop \"%s\".".formatted(usage.name(), prop.name()),
            "Add %1$s=\"…\" or th:%1$s=\"${…}\".".formatted(prop.name()));
      }
    }
  }

  private static void readDirective(Usage usage, String name, Component called, Set<Prop> given) {
    switch (name) {
      case "bind-attr" -> {
        for (Pair pair : Pair.parseAll(usage.value())) {
          Prop prop = called.declaration().prop(pair.name());
          if (prop == null) {
            requirePassable(usage, pair.name(), called);
          } else if (given.add(prop) && !prop.bindable()) {
            usage.fault(
                FaultCode.UNBINDABLE_PROP,
                pair.name(),
                "The prop \"%s\" cannot follow a binding.".formatted(prop.name()),
                "Make the component read it with one, such as sc:bind-text=\"%s\"."
                    .formatted(prop.variable()));
          }
        }
      }
      case "bind-each", "bind-if" -> {
        if (called.roots().isEmpty()
            || called.roots().stream().filter(Call::isCertain).count() > 1) {
          usage.misplaced("The component has no single root. Put it on an element around the tag.");
        }
      }
      case "class", "class-if", "bind-class", "bind-value", "island" -> requireRoot(usage, called);
      default -> {}
    }
  }

  private static boolean isCertain(Element root) {
    return root.parent() == null
        && Stream.of("if", "unless", "case").noneMatch(name -> root.tag().hasAttribute("th", name));
  }

  /** An attribute that is no prop passes to the root, unless it looks like a mistake for one. */
  private static void requirePassable(Usage usage, String name, Component called) {
    List<String> props = called.declaration().propNames();
    if (HtmlAttributes.isStandard(name)
        || (HtmlAttributes.isExtension(name) && Spelling.nearest(name, props).isEmpty())) {
      requireRoot(usage, called);
    } else {
      usage.fault(
          FaultCode.UNKNOWN_PROP,
          name,
          "<sc:%s> has no prop \"%s\".".formatted(called.declaration().name(), name),
          Spelling.hint(name, props));
    }
  }

  private static void requireControl(Usage usage, Component called) {
    if (!Controls.canShowOne(usage.outline(), usage.element(), called)) {
      usage.fault(
          FaultCode.NO_CONTROL,
          "",
          "<sc:%s> has no control for %s.".formatted(called.declaration().name(), usage.name()),
          "Use a component that has an <input>, a <select> or a <textarea>, or write one inside its tag.");
    }
  }

  private static void requireRoot(Usage usage, Component called) {
    if (called.roots().isEmpty()) {
      usage.misplaced("The component has no root element to take it. Give it one.");
    }
  }
}
