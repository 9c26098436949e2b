package dev.sconce.thymeleaf.internal.check;

import dev.sconce.thymeleaf.internal.template.Attributes;
import dev.sconce.thymeleaf.internal.template.Outline;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.model.ITemplateEvent;

/** Finds the identifiers in a template's expressions. It may find extra ones, but misses none. */
final class ExpressionNames {
  /** The two stars of {@code collections['posts/**']} count as a word. */
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]+|\\*\\*");

  /** The start of an inlined expression, or of an element in Thymeleaf's textual syntax. */
  private static final Pattern INLINED = Pattern.compile("\\[[\\[(#]");

  private ExpressionNames() {}

  static Set<String> in(Outline outline) {
    return outline.events().stream()
        .flatMap(ExpressionNames::expressions)
        .flatMap(expression -> WORD.matcher(expression).results())
        .map(MatchResult::group)
        .collect(Collectors.toSet());
  }

  /** Includes every dialect's attributes, and comments, in which Thymeleaf also inlines. */
  private static Stream<String> expressions(ITemplateEvent event) {
    if (event instanceof IProcessableElementTag tag) {
      return Stream.of(tag.getAllAttributes()).filter(Attributes::isPrefixed).map(Attributes::text);
    }
    return event instanceof CharSequence text && INLINED.matcher(text).find()
        ? Stream.of(text.toString())
        : Stream.empty();
  }
}
