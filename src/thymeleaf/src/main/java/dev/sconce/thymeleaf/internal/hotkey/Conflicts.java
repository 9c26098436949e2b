package dev.sconce.thymeleaf.internal.hotkey;

import dev.sconce.support.FaultCode;
import dev.sconce.thymeleaf.internal.template.Component;
import dev.sconce.thymeleaf.internal.template.Directive;
import dev.sconce.thymeleaf.internal.template.Element;
import dev.sconce.thymeleaf.internal.template.Outline;
import dev.sconce.thymeleaf.internal.template.Usage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.model.IProcessableElementTag;

/**
 * Finds hotkeys that would be active at the same time. A static check finds those that are always
 * rendered together, including inside components. A render finds the remaining ones on its page.
 */
public final class Conflicts {
  private static final Pattern DIALOG = Pattern.compile("(?i)dialog|sc:(.*[.:])?(modal|confirm)");
  private static final List<String> CONDITIONALS =
      List.of("if", "unless", "case", "each", "fragment", "remove", "replace");

  /**
   * A chord and where it is active.
   *
   * @param scope the name of its scope in lower case, or empty
   * @param within the dialog, template or focus scope that confines it; null for the whole page
   */
  private record Hotkey(
      Chord chord, String scope, @Nullable IProcessableElementTag within, String location) {}

  private final List<Hotkey> rendered = new ArrayList<>();

  /** Reports a chord that another element of the template also has, and returns whether it did. */
  static boolean inTemplate(Usage usage, List<Chord> chords) {
    List<Hotkey> others = new ArrayList<>();
    for (Element other : usage.outline().elements()) {
      if ((other.isCall() || other.directive("hotkey").isPresent())
          && alwaysRenderedTogether(usage.element(), other)) {
        if (other.start() < usage.element().start()) {
          others.addAll(hotkeys(usage.outline(), other, enclosingTags(other)));
        }
        addInside(usage.outline(), other, enclosingTags(other), new HashSet<>(), others);
      }
    }
    return report(usage, hotkeys(usage, chords, enclosingTags(usage.element())), others);
  }

  /** Reports a chord that an element rendered earlier on this page also has. */
  void inPage(Usage usage, List<Chord> chords) {
    List<IProcessableElementTag> enclosingTags = new ArrayList<>(usage.context().getElementStack());
    Collections.reverse(enclosingTags);
    // All instances of a component share the same tag objects, so two dialogs cannot be told apart
    // here. Only page-wide hotkeys are compared.
    List<Hotkey> hotkeys =
        hotkeys(usage, chords, enclosingTags).stream()
            .filter(hotkey -> hotkey.within == null)
            .toList();
    report(usage, hotkeys, rendered);
    rendered.addAll(hotkeys);
  }

  private static boolean report(Usage usage, List<Hotkey> hotkeys, List<Hotkey> others) {
    for (Hotkey hotkey : hotkeys) {
      for (Hotkey other : others) {
        if (Objects.equals(hotkey.within, other.within)
            && hotkey.scope.equals(other.scope)
            && hotkey.chord.overlaps(other.chord)) {
          usage.fault(
              FaultCode.HOTKEY_CONFLICT,
              hotkey.chord.toString(),
              "The hotkey %s is taken by %s, at %s."
                  .formatted(hotkey.chord, other.chord, other.location),
              "Change one, or keep them apart with sc:hotkey-scope.");
          return true;
        }
      }
    }
    return false;
  }

  /** If the element is a component's tag, adds the hotkeys that the component always renders. */
  private static void addInside(
      Outline outline,
      Element element,
      List<IProcessableElementTag> outer,
      Set<String> entered,
      List<Hotkey> hotkeys) {
    Component component = element.isCall() ? outline.call(element).component() : null;
    if (component == null || !entered.add(component.key())) {
      return;
    }
    for (Element inner : component.outline().elements()) {
      if (inner.withAncestors().allMatch(Conflicts::isUnconditional)) {
        List<IProcessableElementTag> enclosingTags = new ArrayList<>(enclosingTags(inner));
        enclosingTags.addAll(outer);
        hotkeys.addAll(hotkeys(component.outline(), inner, enclosingTags));
        addInside(component.outline(), inner, enclosingTags, entered, hotkeys);
      }
    }
  }

  /** Ignores the element's own faults, which are reported when that element is checked. */
  private static List<Hotkey> hotkeys(
      Outline outline, Element element, List<IProcessableElementTag> enclosingTags) {
    Usage usage =
        new Usage(fault -> {}, outline, element)
            .at(element.tag().getAttribute(Directive.PREFIX, "hotkey"));
    return hotkeys(usage, Chord.readAll(usage), enclosingTags);
  }

  private static List<Hotkey> hotkeys(
      Usage usage, List<Chord> chords, List<IProcessableElementTag> enclosingTags) {
    String scope = "";
    IProcessableElementTag within = null;
    for (IProcessableElementTag tag : enclosingTags) {
      String written = tag.getAttributeValue(Directive.PREFIX, "hotkey-scope");
      if (scope.isEmpty() && written != null) {
        scope = written.strip().toLowerCase(Locale.ROOT);
      }
      String name = tag.getElementCompleteName();
      if (scope.equals(HotkeyDirectives.FOCUS)
          || name.equalsIgnoreCase("template")
          || DIALOG.matcher(name).matches()) {
        within = tag;
        break;
      }
    }
    String location =
        "line %s of %s"
            .formatted(usage.tag().getLine(), usage.outline().name().replaceFirst(".*:", ""));
    List<Hotkey> hotkeys = new ArrayList<>();
    for (Chord chord : chords) {
      hotkeys.add(new Hotkey(chord, scope, within, location));
    }
    return hotkeys;
  }

  private static boolean alwaysRenderedTogether(Element one, Element other) {
    Set<Element> first = one.withAncestors().collect(Collectors.toSet());
    Set<Element> second = other.withAncestors().collect(Collectors.toSet());
    return Stream.concat(first.stream(), second.stream())
        .filter(element -> first.contains(element) != second.contains(element))
        .allMatch(Conflicts::isUnconditional);
  }

  private static boolean isUnconditional(Element element) {
    return CONDITIONALS.stream().noneMatch(name -> element.tag().hasAttribute("th", name))
        && element.directive("bind-if").isEmpty()
        && element.directive("bind-each").isEmpty()
        && !element.scName().equals("slot");
  }

  private static List<IProcessableElementTag> enclosingTags(Element element) {
    return element.withAncestors().map(Element::tag).toList();
  }
}
