package dev.sconce.thymeleaf.internal.component;

import dev.sconce.support.FaultCode;
import dev.sconce.thymeleaf.internal.style.StyleDirectives;
import dev.sconce.thymeleaf.internal.template.Directive;
import dev.sconce.thymeleaf.internal.template.Element;
import dev.sconce.thymeleaf.internal.template.Usage;
import java.util.List;
import java.util.function.Consumer;
import org.thymeleaf.processor.element.IElementTagStructureHandler;

/** The attributes that belong to components. */
public final class ComponentDirectives {
  /** Runs after the element's own attributes, classes and bindings are set. */
  private static final int PRECEDENCE = StyleDirectives.PRECEDENCE + 30;

  /** An internal marker on a component's root elements, which templates never write. */
  public static final Directive ROOT =
      new Directive.OnTag(
          "internal-root",
          PRECEDENCE + 1,
          usage ->
              handler ->
                  Instance.at(usage.context()).ifPresent(own -> own.forward(usage, true, handler)));

  /** {@code sc:attrs}. */
  public static final Directive ATTRS =
      new Directive.OnTag("attrs", PRECEDENCE, ComponentDirectives::attributes);

  private ComponentDirectives() {}

  public static List<Directive> all() {
    return List.of(
        ATTRS,
        new Directive.OnTag("slot", PRECEDENCE, ComponentDirectives::slot),
        new Directive.OnTag("island", PRECEDENCE, ComponentDirectives::island));
  }

  /** Whether this is an {@code sc:} element in a component. Outside a component, it is reported. */
  public static boolean requireComponent(Usage usage) {
    boolean inside = usage.outline().component().isPresent();
    if (!inside && !usage.element().scName().isEmpty()) {
      usage.fault(
          FaultCode.NO_COMPONENT,
          "",
          usage.name() + " can stand only in a component's template.",
          "To fill a slot, put sc:slot=\"name\" on an element inside the component's tag.");
    }
    return inside && !usage.element().scName().isEmpty();
  }

  private static Consumer<IElementTagStructureHandler> attributes(Usage usage) {
    if (usage.outline().component().isEmpty() || !usage.element().staysInPage()) {
      usage.misplaced("Put it on the element of a component that takes the caller's attributes.");
    }
    return handler ->
        Instance.at(usage.context()).ifPresent(own -> own.forward(usage, false, handler));
  }

  private static Consumer<IElementTagStructureHandler> slot(Usage usage) {
    Element parent = usage.element().parent();
    if (parent == null || !parent.isCall()) {
      usage.misplaced("Put it on an element directly inside a component's tag.");
    }
    return handler -> {};
  }

  /** Only validates its placement. In a render, {@link Arguments} has already removed it. */
  private static Consumer<IElementTagStructureHandler> island(Usage usage) {
    if (!usage.element().isCall()) {
      usage.misplaced(
          "Put it on a component's tag, or write <sc:component island=\"load\"> in the component.");
    }
    return handler -> {};
  }
}
