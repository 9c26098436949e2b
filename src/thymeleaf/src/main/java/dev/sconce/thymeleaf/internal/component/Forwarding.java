package dev.sconce.thymeleaf.internal.component;

import dev.sconce.thymeleaf.internal.template.Attributes;
import dev.sconce.thymeleaf.internal.template.Usage;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.standard.expression.StandardExpressionExecutionContext;

/**
 * How a caller's attribute meets the element's own: lists add up, and otherwise the caller wins.
 */
final class Forwarding {
  private static final Set<String> WORD_LISTS = Set.of("class", "aria-describedby", "rel");

  /** The attributes that hold a JSON array of instructions for a script. */
  private static final Set<String> NOTES =
      Set.of("data-sconce-attr", "data-sconce-class", Islands.ATTRIBUTE);

  /** The attributes that concern the whole component, and not the control in it. */
  private static final Set<String> OF_THE_WHOLE =
      Set.of("class", "style", "hidden", "data-sconce-class", "data-sconce-key", Islands.ATTRIBUTE);

  private Forwarding() {}

  /** Whether an attribute goes to the root even if another element has {@code sc:attrs}. */
  static boolean needsRoot(String name) {
    return OF_THE_WHOLE.contains(name);
  }

  /** Whether the caller's value for an attribute is added to the element's own. */
  static boolean addsUp(String name) {
    return WORD_LISTS.contains(name) || name.equals("style") || NOTES.contains(name);
  }

  static void set(
      Usage usage, IElementTagStructureHandler handler, String name, @Nullable String text) {
    IAttribute computed = Attributes.find(usage.tag(), "th", name);
    IAttribute written = Attributes.find(usage.tag(), "", name);
    String own = written == null ? "" : Attributes.text(written);
    if (computed != null) {
      // Thymeleaf's catch-all has yet to run, and would overwrite what is set here.
      own =
          Objects.toString(
              Arguments.evaluate(usage.at(computed), StandardExpressionExecutionContext.RESTRICTED),
              "");
      handler.removeAttribute("th", name);
    }
    if (text == null) {
      handler.setAttribute(name, null);
    } else {
      Attributes.set(handler, name, own.isBlank() ? text : join(name, own, text));
    }
  }

  private static String join(String name, String own, String given) {
    if (WORD_LISTS.contains(name)) {
      return String.join(" ", new LinkedHashSet<>(Attributes.words(own + " " + given)));
    }
    if (name.equals("style")) {
      return own.strip().replaceFirst(";?$", "; ") + given;
    }
    return NOTES.contains(name) ? joinNotes(own, given) : given;
  }

  /** One JSON array of the items of two, neither of which is empty. */
  static String joinNotes(String first, String second) {
    return first.substring(0, first.length() - 1) + "," + second.substring(1);
  }
}
