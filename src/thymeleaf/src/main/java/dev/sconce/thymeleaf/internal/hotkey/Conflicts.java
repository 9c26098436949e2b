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
 * Finds hotkeys that would be active together. A template's text shows those that are certain to
 * meet, its components' among them. A render shows the rest of its page.
 */
public final class Conflicts {
  private static final Pattern DIALOG = Pattern.compile("(?i)dialog|sc:(.*[.:])?(modal|confirm)");
  private static final List<String> UNCERTAIN =
      List.of("if", "unless", "case", "each", "fragment", "remove", "replace");

  /**
   * A chord and where it holds.
   *
   * @param scope its name in small letters, or empty
   * @param within the dialog or the focus that confines it; null for the whole page
   */
  private record Claim(Chord chord, String scope, @Nullable Object within, String place) {}

  private final List<Claim> rendered = new ArrayList<>();

  /** Reports a chord that the template's text gives to another element, and says whether it did. */
  static boolean inText(Usage usage, List<Chord> chords) {
    List<Claim> others = new ArrayList<>();
    for (Element other : usage.outline().elements()) {
      if ((other.isCall() || other.directive("hotkey").isPresent())
          && alwaysMeet(usage.element(), other)) {
        if (other.start() < usage.element().start()) {
          others.addAll(claims(usage.outline(), other, around(other)));
        }
        addInside(usage.outline(), other, around(other), new HashSet<>(), others);
      }
    }
    return report(usage, claims(usage, chords, around(usage.element())), others);
  }

  /** Reports a chord that this render has given to another element. */
  void inPage(Usage usage, List<Chord> chords) {
    List<IProcessableElementTag> around = new ArrayList<>(usage.context().getElementStack());
    Collections.reverse(around);
    // Each use of a component has the same tags, so what is confined cannot be told apart here.
    List<Claim> claims =
        claims(usage, chords, around).stream().filter(claim -> claim.within == null).toList();
    report(usage, claims, rendered);
    rendered.addAll(claims);
  }

  private static boolean report(Usage usage, List<Claim> claims, List<Claim> others) {
    for (Claim claim : claims) {
      for (Claim other : others) {
        if (Objects.equals(claim.within, other.within)
            && claim.scope.equals(other.scope)
            && claim.chord.overlaps(other.chord)) {
          usage.fault(
              FaultCode.HOTKEY_CONFLICT,
              claim.chord.toString(),
              "The hotkey %s is taken by %s, at %s."
                  .formatted(claim.chord, other.chord, other.place),
              "Change one, or keep them apart with sc:hotkey-scope.");
          return true;
        }
      }
    }
    return false;
  }

  /** Adds what a component is certain to claim, if the element is its tag. */
  private static void addInside(
      Outline outline,
      Element element,
      List<IProcessableElementTag> outer,
      Set<String> entered,
      List<Claim> claims) {
    Component component = element.isCall() ? outline.call(element).component() : null;
    if (component == null || !entered.add(component.key())) {
      return;
    }
    for (Element inner : component.outline().elements()) {
      if (ancestors(inner).allMatch(Conflicts::isCertain)) {
        List<IProcessableElementTag> around = new ArrayList<>(around(inner));
        around.addAll(outer);
        claims.addAll(claims(component.outline(), inner, around));
        addInside(component.outline(), inner, around, entered, claims);
      }
    }
  }

  /** The element's own faults are reported where it is checked. */
  private static List<Claim> claims(
      Outline outline, Element element, List<IProcessableElementTag> around) {
    Usage usage =
        new Usage(fault -> {}, outline, element)
            .at(element.tag().getAttribute(Directive.PREFIX, "hotkey"));
    return claims(usage, Chord.readAll(usage), around);
  }

  private static List<Claim> claims(
      Usage usage, List<Chord> chords, List<IProcessableElementTag> around) {
    String scope = "";
    Object within = null;
    for (IProcessableElementTag tag : around) {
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
    String place =
        "line %s of %s"
            .formatted(usage.tag().getLine(), usage.outline().name().replaceFirst(".*:", ""));
    List<Claim> claims = new ArrayList<>();
    for (Chord chord : chords) {
      claims.add(new Claim(chord, scope, within, place));
    }
    return claims;
  }

  private static boolean alwaysMeet(Element one, Element other) {
    Set<Element> first = ancestors(one).collect(Collectors.toSet());
    Set<Element> second = ancestors(other).collect(Collectors.toSet());
    return Stream.concat(first.stream(), second.stream())
        .filter(element -> first.contains(element) != second.contains(element))
        .allMatch(Conflicts::isCertain);
  }

  private static boolean isCertain(Element element) {
    return UNCERTAIN.stream().noneMatch(name -> element.tag().hasAttribute("th", name))
        && element.directive("bind-if").isEmpty()
        && element.directive("bind-each").isEmpty()
        && !element.ownName().equals("slot");
  }

  private static List<IProcessableElementTag> around(Element element) {
    return ancestors(element).map(Element::tag).toList();
  }

  /** The element, then its parent, and so on. */
  private static Stream<Element> ancestors(Element element) {
    Element parent = element.parent();
    return Stream.concat(Stream.of(element), parent == null ? Stream.empty() : ancestors(parent));
  }
}
