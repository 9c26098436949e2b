package dev.sconce.thymeleaf.internal.template;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.thymeleaf.model.IProcessableElementTag;

/**
 * What a component's template says about the form controls in it.
 *
 * @param any whether it has a control, of its own or in a component that it uses
 * @param receivers the controls, and components with controls, that get the caller's attributes
 */
public record Controls(boolean any, List<Element> receivers) {
  /** The names of the elements that hold a form's values. */
  public static final Set<String> ELEMENTS = Set.of("input", "select", "textarea");

  static Controls of(Component component) {
    Outline outline = component.outline();
    List<Element> takers =
        component.redirectsAttributes()
            ? outline.elements().stream().filter(one -> one.directive("attrs").isPresent()).toList()
            : component.roots();
    List<Element> receivers =
        takers.stream().filter(one -> isOrHas(outline, one, new HashSet<>())).toList();
    return new Controls(
        has(component, new HashSet<>()),
        receivers.isEmpty()
            ? receivers
            // A button may stand in for the control, in another branch of the template.
            : takers.stream().filter(one -> receivers.contains(one) || isButton(one)).toList());
  }

  private static boolean isButton(Element element) {
    return name(element.tag()).equals("button");
  }

  /** An element's name in small letters. */
  public static String name(IProcessableElementTag tag) {
    return tag.getElementCompleteName().toLowerCase(Locale.ROOT);
  }

  private static boolean has(Component component, Set<Component> seen) {
    Outline outline = component.outline();
    return seen.add(component)
        && outline.elements().stream().anyMatch(element -> isOrHas(outline, element, seen));
  }

  private static boolean isOrHas(Outline outline, Element element, Set<Component> seen) {
    if (!element.isCall()) {
      return ELEMENTS.contains(name(element.tag()));
    }
    // An unknown component is reported where its tag is read.
    Usage quiet = new Usage(fault -> {}, outline, element);
    return outline
        .catalog()
        .component(quiet, element.ownName())
        .filter(called -> has(called, seen))
        .isPresent();
  }

  /** Whether a component's tag can show a control: from its template, its content or a fragment. */
  static boolean canShowOne(Outline outline, Element call, Component called) {
    return called.outline().elements().stream().anyMatch(Controls::insertsFragment)
        || withDescendants(call)
            .anyMatch(
                element ->
                    isOrHas(outline, element, new HashSet<>())
                        || insertsFragment(element)
                        || element.ownName().equals("slot"));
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
