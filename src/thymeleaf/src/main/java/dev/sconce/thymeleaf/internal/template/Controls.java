package dev.sconce.thymeleaf.internal.template;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The form controls in a component's template.
 *
 * @param any whether it has a control, directly or in a component that it uses
 * @param receivers the controls, and components with controls, that receive the caller's attributes
 */
public record Controls(boolean any, List<Element> receivers) {
  /** The names of the elements that hold a form's values. */
  public static final Set<String> ELEMENTS = Set.of("input", "select", "textarea");

  public static Controls of(Component component) {
    return component.derived(Controls.class, Controls::find);
  }

  private static Controls find(Component component) {
    Outline outline = component.outline();
    List<Element> candidates =
        component.redirectsAttributes()
            ? outline.elements().stream().filter(one -> one.directive("attrs").isPresent()).toList()
            : component.roots();
    List<Element> receivers =
        candidates.stream().filter(one -> isOrHasControl(outline, one, new HashSet<>())).toList();
    return new Controls(
        hasControl(component, new HashSet<>()),
        receivers.isEmpty()
            ? receivers
            // A button may stand in for the control, in another branch of the template.
            : candidates.stream().filter(one -> receivers.contains(one) || isButton(one)).toList());
  }

  private static boolean isButton(Element element) {
    return Attributes.elementName(element.tag()).equals("button");
  }

  private static boolean hasControl(Component component, Set<Component> seen) {
    Outline outline = component.outline();
    return seen.add(component)
        && outline.elements().stream().anyMatch(element -> isOrHasControl(outline, element, seen));
  }

  private static boolean isOrHasControl(Outline outline, Element element, Set<Component> seen) {
    if (!element.isCall()) {
      return ELEMENTS.contains(Attributes.elementName(element.tag()));
    }
    // An unknown component is reported where its tag is read.
    Usage quiet = new Usage(fault -> {}, outline, element);
    return outline
        .catalog()
        .component(quiet, element.scName())
        .filter(called -> hasControl(called, seen))
        .isPresent();
  }

  /**
   * Whether a component's tag can render a control: from the component's template, from the tag's
   * content, or from an inserted fragment.
   */
  static boolean canRenderControl(Outline outline, Element call, Component called) {
    return called.outline().elements().stream().anyMatch(Controls::insertsFragment)
        || withDescendants(call)
            .anyMatch(
                element ->
                    isOrHasControl(outline, element, new HashSet<>())
                        || insertsFragment(element)
                        || element.scName().equals("slot"));
  }

  private static Stream<Element> withDescendants(Element element) {
    return Stream.concat(
        Stream.of(element), element.children().stream().flatMap(Controls::withDescendants));
  }

  private static boolean insertsFragment(Element element) {
    return Stream.of("insert", "replace", "include")
            .anyMatch(name -> element.tag().hasAttribute("th", name))
        || element.tag().hasAttribute("layout", "fragment");
  }
}
