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

/**
 * A component's tag as written in a template: the component that it names, the content of its
 * slots, and the faults that can be found without rendering. Never changed once constructed.
 */
public final class Call {
  /** Attributes whose value fills the default slot. */
  private static final Set<String> FILL_DEFAULT_SLOT =
      Set.of("th:text", "th:utext", "th:errors", "sc:bind-text");

  /** Attributes that replace an element's content without the component seeing it. */
  private static final Set<String> REPLACE_CONTENT =
      Set.of("th:insert", "th:include", "layout:insert", "layout:include", "sec:authentication");

  /** The props that {@code th:field} can fill. */
  private static final Set<String> FIELD_PROPS = Set.of("id", "name");

  private final List<Fault> faults = new ArrayList<>();
  private final Map<String, IModel> slots = new HashMap<>();
  private final @Nullable Component component;

  public Call(Outline outline, Element element) {
    Usage usage = new Usage(faults::add, outline, element);
    component = outline.catalog().component(usage, element.scName()).orElse(null);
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

  /** The component; null if the name is unknown or ambiguous, which {@link #faults} reports. */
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
        addToSlot(usage.outline(), ComponentDeclaration.DEFAULT_SLOT, next, child.start());
        addToSlot(usage.outline(), name.get(), child.start(), child.end());
        next = child.end();
      }
    }
    addToSlot(usage.outline(), ComponentDeclaration.DEFAULT_SLOT, next, element.end() - 1);
    slots.values().removeIf(Call::isBlank);
    if (slots.containsKey(ComponentDeclaration.DEFAULT_SLOT)) {
      called.requireSlot(usage, ComponentDeclaration.DEFAULT_SLOT);
    }
  }

  private void addToSlot(Outline outline, String slot, int from, int to) {
    IModel model = slots.computeIfAbsent(slot, unused -> outline.catalog().factory().createModel());
    for (int i = from; i < to; i++) {
      model.add(outline.events().get(i));
    }
  }

  private static boolean isBlank(IModel model) {
    return IntStream.range(0, model.size())
        .mapToObj(model::get)
        .allMatch(event -> Component.isWhitespace(event) || event instanceof IComment);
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
      } else if (FILL_DEFAULT_SLOT.contains(prefix + ":" + name)) {
        called.requireSlot(here, ComponentDeclaration.DEFAULT_SLOT);
      } else if (prefix.equals(Directive.PREFIX)) {
        readDirective(here, name, called, given);
      } else if (prefix.equals("th") && name.equals("field")) {
        requireControl(here, called);
        called.declaration().props().stream()
            .filter(filled -> FIELD_PROPS.contains(filled.name()))
            .forEach(given::add);
      } else if (prefix.equals("th") && name.equals("errorclass")) {
        requireRoot(here, called);
      } else if (REPLACE_CONTENT.stream().anyMatch(known -> Attributes.is(attribute, known))) {
        here.misplaced("Put it on an element inside the component's tag.");
      } else if (prefix.isEmpty() || !HtmlAttributes.isThymeleafInstruction(name)) {
        requireForwardable(here, name, called);
      }
    }
    requireProps(usage, called, given);
  }

  private static void requireProps(Usage usage, Component called, Set<Prop> given) {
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
            requireForwardable(usage, pair.name(), called);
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
            || called.roots().stream().filter(Call::isUnconditional).count() > 1) {
          usage.misplaced("The component has no single root. Put it on an element around the tag.");
        }
      }
      case "class", "class-if", "bind-class", "bind-value", "island" -> requireRoot(usage, called);
      default -> {}
    }
  }

  private static boolean isUnconditional(Element root) {
    return root.parent() == null
        && Stream.of("if", "unless", "case").noneMatch(name -> root.tag().hasAttribute("th", name));
  }

  /**
   * An attribute that is not a prop is forwarded to the root, unless it looks like a misspelt prop.
   */
  private static void requireForwardable(Usage usage, String name, Component called) {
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
    if (!Controls.canRenderControl(usage.outline(), usage.element(), called)) {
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
