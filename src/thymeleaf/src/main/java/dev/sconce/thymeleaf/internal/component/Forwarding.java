package dev.sconce.thymeleaf.internal.component;

import dev.sconce.thymeleaf.internal.app.RowDirectives;
import dev.sconce.thymeleaf.internal.app.ValueDirectives;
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
 * Merges a caller's attribute with the element's own: lists and styles are concatenated, and
 * otherwise the caller's value wins.
 */
final class Forwarding {
  private static final Set<String> WORD_LISTS = Set.of("class", "aria-describedby", "rel");

  /** The attributes that hold a JSON array for a script. */
  private static final Set<String> JSON_ARRAYS =
      Set.of(ValueDirectives.BOUND_ATTRIBUTES, ValueDirectives.BOUND_CLASSES, Islands.ATTRIBUTE);

  /** The attributes that apply to the whole component, rather than to a control inside it. */
  private static final Set<String> ROOT_ONLY =
      Set.of(
          "class",
          "style",
          "hidden",
          ValueDirectives.BOUND_CLASSES,
          RowDirectives.KEY,
          Islands.ATTRIBUTE);

  private Forwarding() {}

  /** Whether an attribute goes to the root even if another element has {@code sc:attrs}. */
  static boolean needsRoot(String name) {
    return ROOT_ONLY.contains(name);
  }

  /** Whether the caller's value is appended to the element's own, instead of replacing it. */
  static boolean isMerged(String name) {
    return WORD_LISTS.contains(name) || name.equals("style") || JSON_ARRAYS.contains(name);
  }

  static void set(
      Usage usage, IElementTagStructureHandler handler, String name, @Nullable String text) {
    IAttribute computed = Attributes.find(usage.tag(), "th", name);
    IAttribute written = Attributes.find(usage.tag(), "", name);
    String own = written == null ? "" : Attributes.text(written);
    if (computed != null) {
      // Thymeleaf's fallback processor for th:* has not run yet, and would overwrite this value.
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
    return JSON_ARRAYS.contains(name) ? joinArrays(own, given) : given;
  }

  /** Concatenates two non-empty JSON arrays. */
  static String joinArrays(String first, String second) {
    return first.substring(0, first.length() - 1) + "," + second.substring(1);
  }
}
