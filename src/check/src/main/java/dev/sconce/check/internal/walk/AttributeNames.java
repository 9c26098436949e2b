package dev.sconce.check.internal.walk;

import dev.sconce.check.internal.expression.Verdicts;
import dev.sconce.check.internal.markup.MarkupTag;
import dev.sconce.check.internal.markup.TagAttribute;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.Spelling;
import dev.sconce.thymeleaf.internal.template.HtmlAttributes;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thymeleaf.standard.processor.StandardConditionalFixedValueTagProcessor;
import org.thymeleaf.standard.processor.StandardNonRemovableAttributeTagProcessor;
import org.thymeleaf.standard.processor.StandardRemovableAttributeTagProcessor;

/**
 * Checks the names of a tag's attributes. Thymeleaf takes any unknown {@code th:x} as an order to
 * set the attribute {@code x}, so a misspelt instruction does nothing, in silence.
 */
final class AttributeNames {
  private static final Pattern EXPRESSION = Pattern.compile("\\s*[$*#@]\\{[^{}]+}\\s*");

  /** A name that is near one of these is taken for a misspelling. */
  private static final Set<String> INSTRUCTIONS =
      Set.of(
          "action",
          "alt-title",
          "assert",
          "attr",
          "attrappend",
          "attrprepend",
          "case",
          "checked",
          "class",
          "classappend",
          "disabled",
          "each",
          "errorclass",
          "errors",
          "field",
          "fragment",
          "href",
          "if",
          "include",
          "inline",
          "insert",
          "lang-xmllang",
          "object",
          "remove",
          "replace",
          "selected",
          "style",
          "styleappend",
          "switch",
          "text",
          "unless",
          "utext",
          "value",
          "with");

  private static final Set<String> KNOWN =
      Stream.of(
              INSTRUCTIONS.toArray(String[]::new),
              new String[] {"ref", "xmlbase", "xmllang", "xmlspace"},
              StandardConditionalFixedValueTagProcessor.ATTR_NAMES,
              StandardNonRemovableAttributeTagProcessor.ATTR_NAMES,
              StandardRemovableAttributeTagProcessor.ATTR_NAMES)
          .flatMap(Stream::of)
          .collect(Collectors.toUnmodifiableSet());

  private static final Set<String> LAYOUT =
      Set.of(
          "decorate",
          "decorator",
          "fragment",
          "insert",
          "include",
          "replace",
          "title-pattern",
          "collect",
          "define",
          "substituteby");

  private AttributeNames() {}

  static void check(MarkupTag tag, Verdicts verdicts) {
    if (tag.name().startsWith("th:") && !tag.name().equals("th:block")) {
      verdicts.report(
          tag.span()
              .error(
                  FaultCode.TEMPLATE,
                  "Thymeleaf has no element <%s>.".formatted(tag.name()),
                  "Did you mean <th:block>?"));
    }
    checkLayout(tag, verdicts);
    for (TagAttribute attribute : tag.attributes()) {
      Optional<Fault> fault =
          switch (attribute.prefix()) {
            case "th" -> unknown(tag, attribute);

            case "" -> unevaluated(tag, attribute);
            default -> Optional.empty();
          };
      fault.ifPresent(verdicts::report);
    }
  }

  static void checkLayout(MarkupTag tag, Verdicts verdicts) {
    tag.attributes().stream()
        .filter(attribute -> attribute.prefix().equals("layout"))
        .forEach(attribute -> misspelt(attribute, LAYOUT).ifPresent(verdicts::report));
  }

  /** Reports what would have worked on a tag, had {@code th:replace} not come first. */
  static void checkReplaced(MarkupTag tag, Verdicts verdicts) {
    for (String name : List.of("if", "unless", "each", "case", "with", "object")) {
      TagAttribute lost = tag.attribute("th", name);
      if (lost != null) {
        verdicts.report(
            lost.nameSpan()
                .warning(
                    FaultCode.MISPLACED_ATTRIBUTE,
                    "th:%s has no effect here, as th:replace comes first and takes the tag away."
                        .formatted(name),
                    "Put it on a <th:block> around the tag."));
      }
    }
  }

  /** On a component, Sconce's own check tells props from attributes. */
  private static Optional<Fault> unknown(MarkupTag tag, TagAttribute attribute) {
    String name = attribute.name();
    if (KNOWN.contains(name)
        || HtmlAttributes.isStandard(name)
        || HtmlAttributes.isExtension(name)
        || tag.name().startsWith("sc:")) {
      return Optional.empty();
    }
    boolean hasOwnAttributes =
        tag.name().contains("-")
            || tag.ancestry().anyMatch(outer -> outer.name().matches("svg|math"));
    Optional<String> nearest = Spelling.nearest(name, KNOWN);
    return misspelt(attribute, INSTRUCTIONS)
        .filter(fault -> !hasOwnAttributes || name.length() > 2)
        .or(
            () ->
                Optional.of(
                        attribute
                            .nameSpan()
                            .warning(
                                FaultCode.UNKNOWN_ATTRIBUTE,
                                "Neither Thymeleaf nor HTML has an attribute \"%s\"."
                                    .formatted(name),
                                nearest
                                    .map("Did you mean \"th:%s\"?"::formatted)
                                    .orElse(
                                        "For an attribute of your own, write th:data-%s."
                                            .formatted(name))))
                    .filter(fault -> !hasOwnAttributes));
  }

  /** A name that is two or more edits away may be an attribute of the user's own. */
  private static Optional<Fault> misspelt(TagAttribute attribute, Set<String> known) {
    String prefix = attribute.prefix() + ":";
    return Spelling.nearest(attribute.name(), known)
        .filter(
            nearest -> !nearest.equals(attribute.name()) && isOneEdit(attribute.name(), nearest))
        .map(
            nearest ->
                attribute
                    .nameSpan()
                    .error(
                        FaultCode.UNKNOWN_ATTRIBUTE,
                        "There is no attribute %s.".formatted(prefix + attribute.name()),
                        "Did you mean \"%s\"?".formatted(prefix + nearest)));
  }

  private static boolean isOneEdit(String a, String b) {
    int start = 0;
    while (start < Math.min(a.length(), b.length()) && a.charAt(start) == b.charAt(start)) {
      start++;
    }
    int endA = a.length();
    int endB = b.length();
    while (endA > start && endB > start && a.charAt(endA - 1) == b.charAt(endB - 1)) {
      endA--;
      endB--;
    }
    String left = a.substring(start, endA);
    String right = b.substring(start, endB);
    return Math.max(left.length(), right.length()) <= 1
        || (left.length() == 2 && new StringBuilder(left).reverse().toString().equals(right));
  }

  /**
   * In plain HTML the text may be meant for a script's own templates, so that is only a warning.
   */
  private static Optional<Fault> unevaluated(MarkupTag tag, TagAttribute attribute) {
    if (!attribute.value().contains("{")
        || !EXPRESSION.matcher(attribute.value()).matches()
        || tag.has("th", attribute.name())
        || tag.name().equals("sc:prop")) {
      return Optional.empty();
    }
    Fault fault =
        attribute
            .span()
            .error(
                FaultCode.UNEVALUATED,
                "This attribute has no th:, so the page shows its expression as it is written.",
                "Write th:%s.".formatted(attribute.name()));
    return Optional.of(tag.name().startsWith("sc:") ? fault : fault.asWarning());
  }
}
